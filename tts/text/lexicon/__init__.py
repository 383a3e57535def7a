"""Words and their readings.

`dictionary` is the large compiled word list, `segment` divides text into words, and `polyphones`
chooses readings by context. Start with `words`, which lays the rule files over the dictionary.
"""
