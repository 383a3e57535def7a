"""Renderers that turn a plan into samples."""
