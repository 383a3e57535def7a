"""Klatt's cascade/parallel formant synthesizer (1980), and the analysis that drives it."""
