"""`tts rules check`: validate the rules, run their examples, and say why one did not fire.

An example needs the whole pipeline, so this sits above it. Start with `check.check_folder`.
`lint` finds rules that can never fire, and `misses` says why a rule did not fire in one text.
"""
