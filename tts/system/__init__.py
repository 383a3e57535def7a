"""What the program needs from the machine. Nothing here knows about speech.

`files` and `encodings` read text as people save it, `atomic` writes files whole, `cache` keeps
what is slow to build, and `workers` spreads work over processes. Start with `files`.
"""
