"""Numbers, dates, codes and signs into words, by the rules in rules/normalize/.

`patterns` compiles a rule's pattern, `matching` runs it, and `rewriting` and `numbers` say the
result. Start with `stage.normalize`.
"""
