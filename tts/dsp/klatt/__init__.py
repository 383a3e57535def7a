"""Klatt's cascade/parallel formant synthesizer (1980), and the analysis that drives it.

`analysis` fits its filters to spectra, and `synthesis` renders them. Start with `parameters`.
"""
