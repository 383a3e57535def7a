"""The stored voice format, and building it from recordings."""
