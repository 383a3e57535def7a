"""The installed release."""

from importlib import metadata


def version() -> str:
    try:
        return metadata.version("mandarin-rule-tts")
    except metadata.PackageNotFoundError:  # run from a checkout that is not installed
        return "0"
