"""The body of a Word document (ECMA-376), with its tracked changes accepted."""

import posixpath
from xml.etree.ElementTree import Element

from tts.system.archives import ZipArchive
from tts.text.documents.prose import Prose

# What is not read, and what the notice calls it, if a reader could have seen it.
_UNREAD = {
    "del": "deleted passage",
    "footnoteReference": "footnote",
    "endnoteReference": "footnote",
    "commentReference": "comment",
    "headerReference": "page header",
    "footerReference": "page footer",
    "pic": "picture",
    "chart": "picture",
    "object": "embedded object",
    "altChunk": "embedded object",
    # Fallback repeats a text box for older programs, and rt is the pinyin above a word.
    **dict.fromkeys(("moveFrom", "Fallback", "rt", "pPr", "rPr"), ""),
}
_SWITCHED_OFF = ("0", "false", "off")


def read_docx(content: bytes, prose: Prose) -> None:
    archive = ZipArchive(content, "DOCX")
    root = archive.xml(_main_part(archive))
    if root.tag != "document":
        raise archive.damaged("it holds no Word document")
    try:
        _read(root, prose)
    except RecursionError:
        raise archive.damaged("its parts nest too deeply") from None
    prose.end_row()


def _main_part(archive: ZipArchive) -> str:
    for link in archive.xml("_rels/.rels") if "_rels/.rels" in archive else ():
        if link.get("Type", "").endswith("/officeDocument"):
            return posixpath.normpath(link.get("Target", ""))
    return "word/document.xml"


def _read(element: Element, prose: Prose) -> None:
    tag = element.tag
    if tag in _UNREAD:
        if _UNREAD[tag]:
            prose.skipped[_UNREAD[tag]] += 1
    elif tag == "t":
        prose.add(element.text or "")
    elif tag == "noBreakHyphen":
        prose.add("-")
    elif tag in ("tab", "ptab"):
        prose.end_cell()
    elif tag in ("br", "cr"):
        prose.end_line()
    elif tag == "sym":  # a glyph of a symbol font, with no character of its own
        prose.skipped["symbol"] += 1
    elif tag == "oMath":
        prose.skipped["equation"] += 1
    elif tag != "r" or not _read_marked_run(element, prose):
        if tag == "tr":
            prose.start_row()
        elif tag == "p":
            prose.end_paragraph()  # a text box stands inside another paragraph
        for child in element:
            _read(child, prose)
        if tag == "tr":
            prose.end_row()
        elif tag == "p":
            prose.end_paragraph()


def _read_marked_run(run: Element, prose: Prose) -> bool:
    """Deal with a run that is hidden, struck out, raised or lowered, and say whether it was one."""
    marks = {mark.tag: mark.get("val", "on") for mark in run.iterfind("rPr/*")}
    text = "".join(part.text or "" for part in run.iterfind("t"))
    if not text:
        return False
    for mark, noun in (("vanish", "hidden passage"), ("strike", "deleted passage")):
        if marks.get(mark, "off") not in _SWITCHED_OFF:
            prose.skipped[noun] += 1
            return True
    if marks.get("vertAlign") in ("superscript", "subscript"):
        prose.add_shifted(text, marks["vertAlign"] == "superscript")
        return True
    return False
