"""A program of its own: a workbook on standard input, and the CSV of each sheet, in JSON, on standard output.

It runs apart because a damaged workbook, or one with a far-flung cell, can make the native reader abort its process.
"""

import csv
import io
import json
import sys
from contextlib import suppress

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum

if sys.platform != "win32":
    import resource


def _text(cell: object) -> str:
    """A whole number is written as it is shown, since it may be a name; a row stays on one line."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return " ".join(str(cell).splitlines())


def _as_csv(sheet: CalamineSheet) -> str:
    stream = io.StringIO()
    rows = sheet.to_python(skip_empty_area=False)
    csv.writer(stream, lineterminator="\n").writerows([_text(cell) for cell in row] for row in rows)
    return stream.getvalue()


def _sheets(data: bytes, most_cells: int) -> dict[str, str] | str:
    """Or the word for what is wrong."""
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    except PasswordError:
        return "locked"
    sheets, cells = {}, 0
    for listed in workbook.sheets_metadata:
        if listed.typ == SheetTypeEnum.WorkSheet and (sheet := workbook.get_sheet_by_name(listed.name)).end:
            cells += (sheet.end[0] + 1) * (sheet.end[1] + 1)
            if cells > most_cells:
                return "large"
            sheets[listed.name] = _as_csv(sheet)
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
