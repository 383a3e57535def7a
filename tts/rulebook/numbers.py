"""Numbers in rule rows, checked against their ranges."""

from tts.rulebook.entry import Entry


def number(
    entry: Entry, key: str | None, low: float, high: float, default: float | None = None
) -> float:
    """The entry's value, or its field `key`."""
    if key is not None and default is not None and key not in entry.value:
        return default
    text = entry.text(key)
    try:
        value = float(text)
    except ValueError:
        value = float("nan")
    if not low <= value <= high:
        raise entry.error(f"{key or 'the value'} must be a number from {low:g} to {high:g}")
    return value
