"""Recordings and their labels.

`listing` finds out what each file holds, with `table`, `transcripts`, `textgrid` and `texts` for
the kinds of label. `recordings` cuts out isolated syllables, and `alignment` finds those of
sentences. Start with `gather.gather`.
"""
