"""Klatt's cascade/parallel formant synthesizer (1980), and the analysis that drives it.

`analysis` fits its filters to spectra, `source_fit` its voice source to a speaker, and `synthesis`
renders them. Start with `parameters`.
"""
