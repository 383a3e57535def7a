"""`tts rules check`: validate the rules and run their examples.

An example needs the whole pipeline, so this sits above it. Start with `check.check_folder`.
"""
