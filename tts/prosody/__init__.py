"""Durations, pauses and the Fujisaki F0 contour.

`timing` and `intonation` are the two stages, and `planning` turns their result into a plan.
`fitting/` learns the numbers in their rules. Start with `timing`.
"""
