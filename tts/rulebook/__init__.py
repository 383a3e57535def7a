"""Load, validate, match and trace YAML rules."""
