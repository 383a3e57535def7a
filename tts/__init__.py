"""Offline Mandarin text-to-speech by rules."""
