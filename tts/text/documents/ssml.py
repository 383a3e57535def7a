"""The subset of SSML that Chinese cloud services share. Nothing is fetched or expanded."""

import math
import re
from dataclasses import dataclass, field, replace
from xml.parsers import expat

from tts.errors import TTSError
from tts.rulebook.book import Rulebook, Section
from tts.rulebook.phonology import phonology
from tts.text.documents.inline import forced
from tts.text.normalize.rewriting import Rewriter
from tts.text.pinyin import parse_reading
from tts.utterance import INTONATION_BREAK, PHRASE_BREAK, WORD_BREAK, Style, Token

DEEPEST = 32
_LONGEST_READING = 200  # syllables
_LIMITS = {"rate": (0.25, 4.0), "pitch": (-24.0, 24.0), "volume": (0.0, 4.0), "strength": (0, 4)}
_EMPHASES = ("none", "reduced", "moderate", "strong")
_QUIET = ("speak", "p", "s", "mark", "lang", "w", "token")  # they need no warning
_AMOUNT = re.compile(r"([+-]?)([0-9]{1,9}(?:\.[0-9]*)?|\.[0-9]+) *(%|st|db|hz|ms|s|x)?")
_REFERENCE_HZ = 180  # between a man's and a woman's, for a pitch change given in Hz


def compile_names(book: Rulebook) -> dict[str, dict[str, float]]:
    """The values that words such as `slow` stand for, by attribute."""
    names: dict[str, dict[str, float]] = {attribute: {} for attribute in _LIMITS}
    for key, entry in book.table("ssml").items():
        if key not in _LIMITS or not isinstance(entry.value, dict):
            raise entry.error(f"expected one of {', '.join(_LIMITS)}, with names and numbers")
        low, high = _LIMITS[key]
        for name in entry.value:
            value = entry.text(name)
            if not re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", value) or not low <= float(value) <= high:
                raise entry.error(f"{name} must be a number from {low} to {high}")
            names[key][name] = float(value)
    return names


SECTIONS = [Section("ssml", compile_names)]


def parse_ssml(source: str, book: Rulebook, style: Style) -> tuple[list[Token | None], list[str]]:
    """The text's pieces, with None where a sentence must end, and the warnings."""
    parser = _Parser(source, book, style)
    parser.run()
    return parser.pieces, list(parser.warnings)


@dataclass
class _Element:
    style: Style
    role: str = ""
    name: str = ""
    start: int = 0
    first_piece: int = 0
    attributes: dict[str, str] = field(default_factory=dict)


class _Parser:
    def __init__(self, source: str, book: Rulebook, style: Style) -> None:
        self.source = source
        self.book = book
        self.names = book.compiled(compile_names)
        self.pieces: list[Token | None] = []
        self.warnings: dict[str, None] = {}
        self.open = [_Element(style)]
        self.in_cdata = False
        body = source.lstrip("\ufeff").lstrip()
        has_root = re.match(r"<(\?xml|!DOCTYPE)", body)
        head, foot = ("", "") if has_root else ("<speak>", "</speak>")
        self.data = (head + body + foot).encode("utf-8", "surrogatepass")
        self.byte, self.char = 0, len(source) - len(body) - len(head)
        self.expat = expat.ParserCreate("utf-8")

    def run(self) -> None:
        parser = self.expat
        parser.StartElementHandler = self.start_element
        parser.EndElementHandler = self.end_element
        parser.CharacterDataHandler = self.characters
        parser.StartCdataSectionHandler = lambda: setattr(self, "in_cdata", True)
        parser.EndCdataSectionHandler = lambda: setattr(self, "in_cdata", False)
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self.refuse_entity
        try:
            parser.Parse(self.data, True)
        except expat.ExpatError as error:
            problem = expat.ErrorString(error.code) or "not well-formed"
            if "mismatched" in problem and self.open[-1].start >= 0:
                problem = f"<{self.open[-1].name}> is not closed"
            elif "invalid token" in problem:
                problem += "; write < as &lt; and & as &amp;, and put attributes in quotes"
            raise self.error(problem, parser.ErrorByteIndex) from None

    def position(self, byte: int | None = None) -> int:
        """Where the parser is, in code points of the source."""
        byte = self.expat.CurrentByteIndex if byte is None else byte
        if byte > self.byte:
            self.char += len(self.data[self.byte : byte].decode("utf-8", "ignore"))
            self.byte = byte
        return self.char

    def error(self, problem: str, byte: int | None = None) -> TTSError:
        before = self.source[: max(self.position(byte), 0)]
        line, column = before.count("\n") + 1, len(before.rpartition("\n")[2]) + 1
        return TTSError(f"SSML line {line}, column {column}: {problem}")

    def refuse_entity(self, name: str, *_: object) -> None:
        raise self.error(f"entities are not allowed ({name[:40]})")

    def characters(self, text: str) -> None:
        start = self.position()
        element = self.open[-1]
        end, literal = start + len(text), True
        if self.source[start] == "&" and not self.in_cdata:
            end, literal = self.source.index(";", start) + 1, False
        text = re.sub("[\n\r]", " ", text)  # in markup a line end is only layout
        last = self.pieces[-1] if self.pieces else None
        if last and last.literal and literal and last.end == start and len(last.text) < 4096:
            last.text, last.end = last.text + text, end
            return
        self.pieces.append(Token("han", text, start, end, literal, element.role, (), element.style))

    def start_element(self, tag: str, attributes: dict[str, str]) -> None:
        if len(self.open) > DEEPEST + 1:
            raise self.error(f"tags nest more than {DEEPEST} deep")
        name = tag.rpartition(":")[2]
        outer = self.open[-1]
        element = _Element(outer.style, outer.role, name, self.position(), 0, attributes)
        if name == "prosody":
            element.style = self.prosody(outer.style, attributes)
        elif name == "emphasis":
            level = attributes.get("level", "moderate")
            if level not in _EMPHASES:
                raise self.error(f"level is one of {', '.join(_EMPHASES)}, not {level[:40]!r}")
            element.style = outer.style._replace(emphasis=level)
        elif name == "voice":
            element.style = outer.style._replace(
                voice=attributes.get("name") or attributes.get("gender")
            )
        elif name == "say-as":
            element.role = self.say_as(attributes)
        elif name == "break":
            self.pieces.append(self.pause(element))
        elif name in ("p", "s"):
            self.pieces.append(None)
        elif name not in (*_QUIET, "phoneme", "sub"):
            self.warnings[f"<{tag[:40]}> is not supported; any text inside it is spoken"] = None
        element.first_piece = len(self.pieces)
        self.open.append(element)

    def end_element(self, _tag: str) -> None:
        element = self.open.pop()
        if element.name in ("p", "s"):
            self.pieces.append(None)
        elif element.name in ("phoneme", "sub"):
            key = "ph" if element.name == "phoneme" else "alias"
            if key not in element.attributes:
                raise self.error(f"<{element.name}> needs {key}")
            self.substitute(element, element.attributes[key])

    def substitute(self, element: _Element, value: str) -> None:
        inside = [p for p in self.pieces[element.first_piece :] if p and p.text.strip()]
        start, end = (
            (inside[0].start, inside[-1].end) if inside else (element.start, self.position())
        )
        text = "".join(piece.text for piece in inside).strip()
        if inside and inside[0].literal and inside[-1].literal:
            start += len(inside[0].text) - len(inside[0].text.lstrip())
            end -= len(inside[-1].text) - len(inside[-1].text.rstrip())
        whole = Token("han", text, start, end, end - start == len(text), "", (), element.style)
        if element.name == "sub":
            self.pieces[element.first_piece :] = [replace(whole, text=value, literal=False)] * bool(
                value
            )
            return
        reading = parse_reading(value[: 8 * _LONGEST_READING], phonology(self.book).syllables)
        alphabet = element.attributes.get("alphabet", "py")
        if reading and len(value) <= 8 * _LONGEST_READING and alphabet != "ipa":
            self.pieces[element.first_piece :] = forced(whole, reading)
        elif alphabet in ("py", "sapi") or "pinyin" in alphabet:
            raise self.error(f"ph={value[:40]!r} is not pinyin such as 'ni3 hao3'")
        else:
            self.warnings[f"<phoneme> takes pinyin, so alphabet {alphabet[:40]!r} is ignored"] = (
                None
            )

    def say_as(self, attributes: dict[str, str]) -> str:
        kind = attributes.get("interpret-as", "").lower()
        if kind != "name" and kind not in self.book.compiled(Rewriter).kinds:
            self.warnings[f"<say-as> does not know {kind[:40]!r}; it is read as usual"] = None
            return ""
        form = attributes.get("format", "").lower()
        return f"{kind}:{form}" if form and kind != "name" else kind

    def pause(self, element: _Element) -> Token:
        end = self.source.find(">", element.start) + 1
        token = Token("pause", "", element.start, end, False, style=element.style)
        if "time" in element.attributes:
            sign, amount, unit = self.amount("time", element.attributes["time"])
            if sign == "-" or unit not in ("", "s", "ms"):
                raise self.error("time is written as 500ms or 1.5s")
            token.pause = amount if unit == "s" else amount / 1000
            long, some = token.pause >= 0.2, token.pause > 0
            token.strength = INTONATION_BREAK if long else PHRASE_BREAK if some else WORD_BREAK
        if "strength" in element.attributes or token.pause is None:
            name = element.attributes.get("strength", "medium")
            if name not in self.names["strength"]:
                raise self.error(f"strength is one of {', '.join(self.names['strength'])}")
            token.strength = int(self.names["strength"][name])
        return token

    def amount(self, key: str, written: str) -> tuple[str, float, str]:
        found = _AMOUNT.fullmatch(written.strip().lower())
        if not found:
            raise self.error(f"cannot read {key}={written[:40]!r}")
        return found[1], float(found[1] + found[2]), found[3] or ""

    def prosody(self, style: Style, attributes: dict[str, str]) -> Style:
        for key, written in attributes.items():
            if key not in ("rate", "pitch", "volume"):
                self.warnings[f"<prosody> {key[:40]} is not supported"] = None
                continue
            change = self.names[key].get(written.strip().lower())
            if change is None:
                change = self.change(key, written)
            old = getattr(style, key)
            value = old + change if key == "pitch" else old * change
            low, high = _LIMITS[key]
            if not low <= value <= high:
                self.warnings[f"<prosody> {key} is kept between {low:g} and {high:g}"] = None
            style = style._replace(**{key: min(max(value, low), high)})  # type: ignore[arg-type]
        return style

    def change(self, key: str, written: str) -> float:
        """Semitones for pitch, otherwise a factor."""
        sign, amount, unit = self.amount(key, written)
        if (key, unit) == ("pitch", "st"):
            return amount
        if (key, unit) == ("volume", "db"):
            return 10 ** (min(amount, 100) / 20)
        if (key, unit) == ("pitch", "hz"):
            factor = bool(sign) + amount / _REFERENCE_HZ
        elif unit == "%" or (key == "volume" and not unit and abs(amount) > _LIMITS[key][1]):
            factor = bool(sign) + amount / 100
        elif unit in ("", "x"):
            if key == "pitch" and (sign or not amount):
                return amount
            factor = bool(sign) + amount
        else:
            raise self.error(f"{key} cannot be given in {unit}")
        return 12 * math.log2(max(factor, 0.01)) if key == "pitch" else factor
