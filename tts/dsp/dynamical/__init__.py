"""Vowels as attractors (Banbrook and McLaughlin).

`cycles` brings recorded periods into phase, and `attractor` lays them at the planned pitch.
Start with `maps`, whose local maps make a new trajectory around them.
"""
