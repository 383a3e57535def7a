"""Load, validate, match and trace YAML rules.

`parse` and `sources` read the files, and `conditions` matches a rule's `when`. The other modules
each check the values of one rule file. Start with `book.Rulebook`.
"""
