"""The actions of `tts voice` that are slow to import, one module for each.

`cli/voice.py` parses their arguments. Start with `build`.
"""
