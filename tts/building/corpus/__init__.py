"""Recordings and their labels.

`listing` finds out what each file holds, and `recordings` cuts the syllables out of it.
Start with `recordings.collect`.
"""
