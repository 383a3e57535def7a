"""Small DOCX and EPUB files."""

import io
import zipfile

WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


def docx(body, prolog=""):
    xml = f"{prolog}<w:document {WORD}><w:body>{body}</w:body></w:document>"
    return zipped({"word/document.xml": xml})


def epub(pages, others=None):
    """`pages` are bodies by file name, in reading order, and `others` are whole files."""
    others = others or {}
    items = "".join(
        f'<item id="{name}" href="{name.replace(" ", "%20")}" '
        f'properties="{"nav" if name == "nav.xhtml" else ""}"/>'
        for name in sorted(pages | others)
    )
    spine = "".join(f'<itemref idref="{name}"/>' for name in pages)
    package = (
        '<package xmlns="http://www.idpf.org/2007/opf">'
        f"<manifest>{items}</manifest><spine>{spine}</spine></package>"
    )
    container = '<container><rootfiles><rootfile full-path="OPS/a.opf"/></rootfiles></container>'
    members = {"META-INF/container.xml": container, "OPS/a.opf": package}
    for name, body in sorted(pages.items()):
        members[f"OPS/{name}"] = f"<html><head><title/></head><body>{body}</body></html>"
    for name, content in others.items():
        members[name if "/" in name else f"OPS/{name}"] = content
    return zipped(members)
