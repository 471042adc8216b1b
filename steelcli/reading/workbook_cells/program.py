"""Each sheet's cells, as text."""

import csv
import io
import json
import sys
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain, repeat
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum

from steelcli.reading.workbook_cells import ods, xls, xlsx
from steelcli.reading.workbook_cells.marks import PER_CENT, Marks

if sys.platform != "win32":
    import resource


def _text(cell: object) -> str:
    """A whole number is written as it is shown, since it may be a name; a row stays on one line."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return " ".join(str(cell).splitlines())


def _marks(data: bytes) -> Iterable[Marks]:
    """It raises for any other kind of workbook, whose errors would be read as empty cells."""
    if not data.startswith(b"PK"):
        return xls.marks(data)
    archive = ZipFile(io.BytesIO(data))
    return ods.marks(archive) if "content.xml" in archive.namelist() else xlsx.marks(archive)


def _as_csv(sheet: CalamineSheet, marks: Marks) -> str:
    rows: list[list[object]] = [list(row) for row in sheet.to_python(skip_empty_area=False)]
    for (row, column), mark in marks.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        if mark != PER_CENT:
            rows[row][column] = mark
        elif isinstance(value := rows[row][column], int | float):
            rows[row][column] = f"{100 * value:.12g}%"
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(map(_text, row) for row in rows)
    return stream.getvalue()


def _sheets(data: bytes, most_cells: int) -> dict[str, str] | str:
    """Or the word for what is wrong."""
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    except PasswordError:
        return "locked"
    sheets, cells = {}, 0
    for listed, marks in zip(workbook.sheets_metadata, chain(_marks(data), repeat({})), strict=False):
        if listed.typ == SheetTypeEnum.WorkSheet and (sheet := workbook.get_sheet_by_name(listed.name)).end:
            cells += (sheet.end[0] + 1) * (sheet.end[1] + 1)
            if cells > most_cells:
                return "large"
            sheets[listed.name] = _as_csv(sheet, marks)
    return sheets


def main() -> None:
    most_cells, most_memory = map(int, sys.argv[1:3])
    if sys.platform != "win32":
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (most_memory, most_memory))
    json.dump(_sheets(sys.stdin.buffer.read(), most_cells), sys.stdout)
