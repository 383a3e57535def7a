"""The front end: from text to syllables with tones and breaks.

`sentences` cuts the text up. The stages are `normalize/`, `pronounce`, `phrase` and `sandhi`, in
that order. Start with `sentences`.
"""
