"""A program of its own: a workbook on standard input, and the CSV of each sheet, in JSON, on standard output.

It runs apart because a damaged workbook, or one with a far-flung cell, can make the native reader abort its process.
"""

import csv
import io
import json
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from xml.etree import ElementTree
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum

if sys.platform != "win32":
    import resource

_UNCOMPUTED = "#FORMULA (open and save the workbook)"
_SUSPECT = re.compile(rb"""<(?:\w+:)?f[ />]| t=["']e["']""")
_RECOMPUTED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")

Cells = dict[tuple[int, int], str]  # by row and column, from 0


def _text(cell: object) -> str:
    """A whole number is written as it is shown, since it may be a name; a row stays on one line."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return " ".join(str(cell).splitlines())


def _valueless(xml: bytes, by_script: bool) -> Iterator[tuple[tuple[int, int], str]]:
    """Errors, and formulas that were never computed: a script leaves those empty, or at 0."""
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if not element.tag.endswith("}row"):
            continue
        for cell in element:
            value, at = cell.findtext("{*}v") or "", re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", ""))
            empty = not value and cell.get("t") not in ("str", "inlineStr")
            uncomputed = cell.find("{*}f") is not None and (empty or (by_script and value in ("", "0")))
            if at and (uncomputed or cell.get("t") == "e"):
                column = sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(at[1])))
                yield (int(at[2]) - 1, column - 1), _UNCOMPUTED if uncomputed else value
        element.clear()


def _flawed(data: bytes) -> dict[str, Cells]:
    """By sheet, the cells of an xlsx that the reader would give as empty, or as a false 0."""
    if not data.startswith(b"PK") or "xl/workbook.xml" not in (archive := ZipFile(io.BytesIO(data))).namelist():
        return {}
    book, relations = archive.read("xl/workbook.xml"), archive.read("xl/_rels/workbook.xml.rels")
    parts = {each.get("Id"): each.get("Target", "") for each in ElementTree.fromstring(relations)}
    found = {}
    for sheet in ElementTree.fromstring(book).iterfind(".//{*}sheet"):
        target = next((parts.get(value, "") for key, value in sheet.items() if key.endswith("}id")), "")
        part = "xl/" + target.lstrip("/").removeprefix("xl/")
        if part in archive.namelist() and _SUSPECT.search(xml := archive.read(part)):
            found[sheet.get("name", "")] = dict(_valueless(xml, bool(_RECOMPUTED.search(book))))
    return found


def _as_csv(sheet: CalamineSheet, flawed: Cells) -> str:
    rows = [[_text(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
    for (row, column), said in flawed.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = said
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(rows)
    return stream.getvalue()


def _sheets(data: bytes, most_cells: int) -> dict[str, str] | str:
    """Or the word for what is wrong."""
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    except PasswordError:
        return "locked"
    sheets, cells, flawed = {}, 0, _flawed(data)
    for listed in workbook.sheets_metadata:
        if listed.typ == SheetTypeEnum.WorkSheet and (sheet := workbook.get_sheet_by_name(listed.name)).end:
            cells += (sheet.end[0] + 1) * (sheet.end[1] + 1)
            if cells > most_cells:
                return "large"
            sheets[listed.name] = _as_csv(sheet, flawed.get(listed.name, {}))
    return sheets


def main() -> None:
    most_cells, most_memory = map(int, sys.argv[1:])
    if sys.platform != "win32":
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (most_memory, most_memory))
    json.dump(_sheets(sys.stdin.buffer.read(), most_cells), sys.stdout)


if __name__ == "__main__":
    main()
