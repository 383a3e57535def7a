"""Many texts to many files.

`rows` reads the input, and `journal` remembers what is up to date. Start with `run.run_batch`.
"""
