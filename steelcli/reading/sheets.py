"""A file of tables: one for text, and one for each sheet of a workbook."""

from typing import NamedTuple

from steelcli.model.result import Problem, Refusal
from steelcli.reading import limits, text


class Origin(NamedTuple):
    file: str
    sheet: str = ""

    def problem(self, line: int | None, message: str) -> Problem:
        return Problem(self.file, line, f"sheet {self.sheet}: {message}" if self.sheet else message)


class Sheet(NamedTuple):
    origin: Origin
    text: str
    guessed: bool = False  # it is not Unicode, and was taken as Windows-1252


def read(path: str, encoding: str | None = None) -> list[Sheet]:
    """Raises Refusal."""
    data = text.read_bytes(path, limits.TABLE_BYTES)
    if not data.startswith(text.PACKED):
        return [Sheet(Origin(path), *text.decode(data, encoding))]
    if encoding:
        raise Refusal("a workbook has no encoding to choose: remove the key")

    from steelcli.reading import workbook  # a table in text does not pay for it

    found = [Sheet(Origin(path, name), text.tidy(cells)) for name, cells in workbook.sheets(data).items()]
    if not (found := [sheet for sheet in found if sheet.text.strip(', \n"')]):
        raise Refusal("the workbook is empty")
    return found
