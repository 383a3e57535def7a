"""From recordings to a voice.

`corpus/` finds the syllables in the recordings, `take` analyses each one, `templates` stores them,
and `tables/` adds what the other back ends need. Start with `build.build_voice`.
"""
