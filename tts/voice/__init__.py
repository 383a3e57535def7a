"""The stored voice format, read and written.

`store` opens and saves a voice folder. Start with `format`, which says what a voice holds.
"""
