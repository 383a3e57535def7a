"""The page on which a reader records a script, served on loopback by `tts voice record`.

`folder` keeps the script and the takes, `review` checks a take, `building` makes the voice, and
`handler` is the HTTP side. It needs no optional package. Start with `studio`.
"""
