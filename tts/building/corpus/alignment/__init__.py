"""Find where each syllable of a known text is spoken, and whether it was read as written.

The model is a hidden semi-Markov model with one Gaussian for each state of an initial or a final.
`seed` trains it on the shipped voice and `training` adapts it to the speaker; `search` aligns,
`landmarks` sharpens the cuts, and `checking`, `tones` and `lists` find the slips of reading.
Start with `aligner.align`.
"""
