"""English words, said with the sounds of a Mandarin voice.

`words` finds the phonemes in `dictionary` or by `spelling`, and `sounds` maps them to units.
Start with `syllables`.
"""
