"""Learning the numbers in the prosody rules from labelled speech."""
