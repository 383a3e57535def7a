"""The limits that keep the code easy to find one's way in."""

import ast
from collections import Counter
from pathlib import Path

PACKAGE = Path(__file__).parents[1] / "tts"
PACKAGES = [path.parent for path in PACKAGE.rglob("__init__.py")]


def test_few_modules_are_loose_and_no_folder_is_crowded():
    assert len(list(PACKAGE.glob("*.py"))) <= 10
    assert [folder for folder in PACKAGES if len(list(folder.glob("*.*"))) > 18] == []


def test_no_class_name_has_two_meanings():
    trees = (ast.parse(path.read_text("utf-8")) for path in PACKAGE.rglob("*.py"))
    names = Counter(
        node.name.lstrip("_")
        for tree in trees
        for node in tree.body
        if isinstance(node, ast.ClassDef)
    )
    assert [name for name, count in names.items() if count > 1] == []
