"""Signal processing on plain arrays. Nothing here knows Mandarin.

The modules here analyse and code speech, and each folder serves the back end of its name. Start
with `pitch`, `gci` and `lpc`.
"""
