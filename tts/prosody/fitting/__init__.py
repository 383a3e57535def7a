"""Learning the numbers in the prosody rules from labelled speech.

`corpus` reads the data, `rhythm` fits durations and `melody` fits F0. Start with `fit`.
"""
