"""Encoding, writing and playing audio."""
