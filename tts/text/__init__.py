"""The front end: from text to syllables with tones and breaks."""
