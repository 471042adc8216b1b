"""The marks of an xlsx workbook."""

import io
import re
from collections.abc import Collection, Iterator
from xml.etree import ElementTree
from zipfile import ZipFile

from steelcli.reading.workbook_cells.marks import ERROR, PER_CENT, PER_CENT_FORMATS, UNCOMPUTED, Marks, shows_per_cent

_SUSPECT = re.compile(rb"""<(?:\w+:)?f[ />]| t=["']e["']""")
_RECOMPUTED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")


def _per_cent_styles(archive: ZipFile) -> set[str]:
    if "xl/styles.xml" not in archive.namelist():
        return set()
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    own = (each for each in styles.iterfind("{*}numFmts/*") if shows_per_cent(each.get("formatCode", "")))
    formats = {*map(str, PER_CENT_FORMATS), *(each.get("numFmtId") for each in own)}
    return {str(index) for index, each in enumerate(styles.iterfind("{*}cellXfs/*")) if each.get("numFmtId") in formats}


def _mark(cell: ElementTree.Element, by_script: bool, per_cent: Collection[str]) -> str:
    """A script leaves its formulas empty, or at 0."""
    value = cell.findtext("{*}v") or ""
    empty = not value and cell.get("t") not in ("str", "inlineStr")
    if cell.find("{*}f") is not None and (empty or (by_script and value in ("", "0"))):
        return UNCOMPUTED
    if cell.get("t") == "e":
        return value or ERROR
    return PER_CENT if value and cell.get("s") in per_cent else ""


def _marked(xml: bytes, by_script: bool, per_cent: Collection[str]) -> Iterator[tuple[tuple[int, int], str]]:
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if not element.tag.endswith("}row"):
            continue
        for cell in element:
            if (mark := _mark(cell, by_script, per_cent)) and (at := re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", ""))):
                column = sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(at[1])))
                yield (int(at[2]) - 1, column - 1), mark
        element.clear()


def marks(archive: ZipFile) -> Iterator[Marks]:
    """Of each sheet in turn."""
    book, relations = archive.read("xl/workbook.xml"), archive.read("xl/_rels/workbook.xml.rels")
    parts = {each.get("Id"): each.get("Target", "") for each in ElementTree.fromstring(relations)}
    per_cent = _per_cent_styles(archive)
    for sheet in ElementTree.fromstring(book).iterfind("{*}sheets/*"):
        target = next((parts.get(value, "") for key, value in sheet.items() if key.endswith("}id")), "")
        part = "xl/" + target.lstrip("/").removeprefix("xl/")
        xml = archive.read(part) if part in archive.namelist() else b""
        suspect = _SUSPECT.search(xml) or any(f' s="{style}"'.encode() in xml for style in per_cent)
        yield dict(_marked(xml, bool(_RECOMPUTED.search(book)), per_cent)) if suspect else {}
