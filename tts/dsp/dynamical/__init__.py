"""Vowels as attractors (Banbrook and McLaughlin).

`cycles` cuts and aligns recorded periods, and `prediction` measures how predictable they are.
Start with `attractor`, which follows them by local maps.
"""
