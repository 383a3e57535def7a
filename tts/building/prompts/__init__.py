"""What to record for a voice, and what a voice lacks.

`sentences` picks a script to read from any text, and `scripts/` holds those that are shipped.
`syllables` lists isolated syllables, and tells which of them a voice has. Start with `sentences`.
"""

from tts.building.prompts.syllables import Coverage, coverage, needed_syllables, prompts

__all__ = ["Coverage", "coverage", "needed_syllables", "prompts"]
