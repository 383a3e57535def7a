"""Where the shipped data is."""

from pathlib import Path

PACKAGE = Path(__file__).parents[1]
# A wheel carries the data inside the package; a checkout has it beside the package.
_DATA = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent

SHIPPED_RULES = _DATA / "rules"
RULE_PACKS = SHIPPED_RULES / "packs"  # read only when --rules names one
SHIPPED_VOICES = _DATA / "templates"
