import importlib
from pathlib import Path

import pytest

TOOLS = Path(__file__).parents[2] / "tools"


@pytest.mark.parametrize(
    "name",
    sorted(path.stem for path in TOOLS.glob("*.py") if "__main__" in path.read_text("utf-8")),
)
def test_a_tool_finds_what_it_imports(name, monkeypatch):
    monkeypatch.syspath_prepend(TOOLS)
    assert callable(importlib.import_module(name).main)
