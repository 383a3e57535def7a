"""Many texts to many files."""
