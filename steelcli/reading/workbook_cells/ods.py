"""The marks of an ods workbook."""

import re
from itertools import product
from xml.parsers import expat
from zipfile import ZipFile

from steelcli.reading.workbook_cells.marks import ERROR, PER_CENT, UNCOMPUTED, Marks

_SUSPECT = re.compile(rb"""table:formula=|value-type=["'](?:error|percentage)""")
_SHOWN_ERROR = re.compile(r"#[^\W\d_]|Err:\d")
_CELLS = ("table:table-cell", "table:covered-table-cell")


def _mark(cell: dict[str, str], shown: str | None) -> str:
    """Some programs save an error as 0, and only show that it is one."""
    kind, formula = cell.get("office:value-type"), "table:formula" in cell
    if "error" in (kind, cell.get("calcext:value-type")) or (formula and _SHOWN_ERROR.match(shown or "")):
        return ERROR
    if formula and shown is None and (not kind or cell.get("office:value") == "0"):
        return UNCOMPUTED
    return PER_CENT if kind == "percentage" else ""


class _Walk:
    def __init__(self) -> None:
        self.sheets: list[Marks] = []
        self._rows, self._columns = range(0), range(0)  # that the element in hand stands for
        self._cell: dict[str, str] = {}
        self._shown: str | None = None  # its last paragraph

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self.sheets.append({})
            self._rows = range(0)
        elif tag == "table:table-row":
            first, self._columns = self._rows.stop, range(0)
            self._rows = range(first, first + int(attributes.get("table:number-rows-repeated", 1)))
        elif tag in _CELLS:
            first, self._cell, self._shown = self._columns.stop, attributes, None
            self._columns = range(first, first + int(attributes.get("table:number-columns-repeated", 1)))
        elif tag == "text:p":
            self._shown = ""

    def text(self, characters: str) -> None:
        if self._shown is not None:
            self._shown += characters

    def end(self, tag: str) -> None:
        if tag in _CELLS and (mark := _mark(self._cell, self._shown)):
            self.sheets[-1] |= dict.fromkeys(product(self._rows, self._columns), mark)


def marks(archive: ZipFile) -> list[Marks]:
    """Of each sheet in turn; none if no cell is suspect."""
    walk, parser = _Walk(), expat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler, parser.EndElementHandler = walk.start, walk.text, walk.end
    if _SUSPECT.search(content := archive.read("content.xml")):
        parser.Parse(content, True)
    return walk.sheets
