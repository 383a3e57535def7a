"""Durations, pauses and the Fujisaki F0 contour."""
