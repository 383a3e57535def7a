"""Formants that die away unevenly within a pitch period (Ohmura and Tanaka).

`damping` measures the patterns and `resonance` renders them. Start with `resynthesis`, which
does both.
"""
