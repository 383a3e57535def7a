"""Signal processing on plain arrays; nothing here knows Mandarin."""
