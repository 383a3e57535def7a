"""Copy synthesis: a natural utterance analysed and spoken again."""
