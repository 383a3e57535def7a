"""Formants that die away unevenly within a pitch period (Ohmura and Tanaka).

For a copy, `damping` measures the patterns and `resonance` renders them. Start with `resynthesis`,
which does both. For a voice, `components` and `amplitudes` turn a spectrum into parallel formants,
`driven` rings them with a recorded excitation, and `levelling` gives each period its level.
"""
