"""Numbers, dates, codes and signs into words, by the rules in rules/normalize/.

`markup` and `folded` prepare a sentence. `patterns` parses a rule's pattern, `compiling` turns it
into nodes and `matching` runs them; `rewriting` picks the rules to try at a place, by their
`outlines`. `writer`, `tables` and `numbers` say the result. `slips` and `lint` look after a user's
mistakes. Start with `stage.normalize`.
"""
