"""Where the shipped data is."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel carries the data inside the package; a checkout has it beside the package.
_DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

SHIPPED_RULES = _DATA / "rules"
SHIPPED_VOICES = _DATA / "templates"
