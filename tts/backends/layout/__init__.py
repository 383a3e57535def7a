"""From a plan to frames, which is the same for every back end.

`units` chooses the templates, `score` times and joins them, and `frames` cuts the result into
pitch periods. Start with `frames.Framer`.
"""
