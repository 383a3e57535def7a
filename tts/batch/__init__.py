"""Many texts to many files.

`rows` makes the texts from lines, or from `tables` and a `template`. `spreadsheet` and
`cell_formats` read XLSX, and `journal` remembers what is up to date. Start with `run.run_batch`.
"""
