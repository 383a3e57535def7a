"""Outlines only save time: with them, the same rule must match as when all rules are tried."""

from pathlib import Path
from random import Random

from tts.rulebook.book import Rulebook
from tts.text.characters import fold
from tts.text.normalize.matching import Scan
from tts.text.normalize.rewriting import Rewriter


def test_no_rule_that_could_match_is_skipped():
    book = Rulebook()
    quick, thorough = book.compiled(Rewriter), Rewriter(book)
    for rule in thorough.rules:
        rule.previous, rule.needs = "", []
    usual = [rule for rule in thorough.rules if not rule.only_as]
    thorough._rules_at = lambda *_: usual
    lines = (Path(__file__).parent / "data/spoken.tsv").read_text("utf-8").splitlines()
    texts = [line.partition("\t")[0] for line in lines if "\t" in line]
    texts += [text for entry in book.rules("normalize") for text in entry.value["examples"]]
    random = Random(0)
    matches = 0
    for _ in range(120):
        first, second = random.sample(texts, 2)
        text = fold(first + random.choice(["", " ", "\t", "，"]) + second[:6])
        for position in (at for at, char in enumerate(text) if char != " "):
            found = [each.find(Scan(text), position, "") for each in (quick, thorough)]
            assert len({each and each.entry.key for each in found}) == 1, (text, position)
            matches += found[0] is not None
    assert matches > 300
