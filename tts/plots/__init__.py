"""Pictures, drawn with Matplotlib.

`speech` draws a spoken text, `template` one syllable of a voice beside its recording, and
`attractor` a vowel of the dynamical back end. Start with `speech`.
"""
