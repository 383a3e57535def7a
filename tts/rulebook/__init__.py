"""Load, validate, match and trace YAML rules.

`parse` and `sources` read the files, `slips` reads a user's rule as it was meant, and `conditions`
matches a rule's `when`. Most other modules each check the values of one rule file. Start with
`book.Rulebook`.
"""
