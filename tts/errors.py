"""The one exception that bad input raises."""


class TTSError(Exception):
    """Bad input, rules, voice or options. The message names the cause and the place."""
