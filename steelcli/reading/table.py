"""A table as spreadsheets and analysis programs save it: force tables and catalogues are both read through this."""

import csv
import io
import re
from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from math import isfinite

from steelcli.model.result import Problem, Refusal
from steelcli.reading import headings, limits, quantities, text
from steelcli.reading.headings import heading, split_heading, squashed
from steelcli.reading.sheets import Sheet

_DELIMITERS = (";", "\t", ",", "|")
_TITLE_ROWS = 50
_MAYBE_THOUSANDS = re.compile(r"(?<![\d.])[1-9]\d{0,2}\.\d{3}(?![\d.eE])")
_NUMBER = re.compile(r"\s*[-+−–]?[\d.,][\d.,' ]*(?:[eE][-+]?\d+)?\s*")
_THREE_DECIMALS = re.compile(r",\d{3}(?!\d)")


def plain_numbers(cells: Sequence[str]) -> list[float] | None:
    """All at once; None unless every one is written as Python would."""
    try:
        values = list(map(float, cells))
    except ValueError:
        return None
    return values if isfinite(sum(values)) and "_" not in "".join(cells) else None


def count_numbers(cells: Sequence[str]) -> int:
    return sum(bool(_NUMBER.fullmatch(cell[:60])) for cell in cells)


def _in_two_minds(cell: str) -> bool:
    return bool(quantities.AMBIGUOUS.fullmatch(cell.strip()))


def _may_group_thousands(dotted: str) -> bool:
    return bool(quantities.AMBIGUOUS.fullmatch(dotted.replace(".", ",")))


class Table:
    """Faults in its rows are gathered in `problems`."""

    def __init__(self, sheet: Sheet, wanted: Collection[str], one_row: bool = False) -> None:
        """The header is the early row that has the most of the `wanted` names.

        Unless it is of `one_row`, it may take in the rows beside that. Raises Refusal.
        """
        self.origin, self._text = sheet.origin, sheet.text
        self.problems: list[Problem] = []
        self.torn = False  # a row could not be split, so it is unknown whose it is
        self._unlisted = 0
        self._first_comma = self._first_doubt = (0, "")
        self._wanted = {squashed(split_heading(name)[0]) for name in wanted}
        early = {
            delimiter: dict(islice(self._numbered(self._text[:100_000], delimiter, quiet=True), _TITLE_ROWS + 1))
            for delimiter in ((",",) if sheet.origin.sheet else _DELIMITERS)
        }
        candidates = [(line, delimiter, row) for delimiter, rows in early.items() for line, row in rows.items()]
        if not candidates:
            raise Refusal("the table is empty")
        self.header_line, self._delimiter, names = max(
            candidates, key=lambda each: (self._count_wanted(each[2]), -each[0], len(each[2]))
        )
        self.columns = [heading(cell) for cell in names]
        self._header = [names]  # its rows
        if not one_row:
            self._widen_header(early[self._delimiter])
        for cell in (cell for row in self._header for cell in row if sheet.guessed and text.garbled(cell)):
            self.report(self.header_line, text.misread(cell, "encoding"))
            break

    def _count_wanted(self, row: Sequence[str]) -> int:
        worded = (cell for cell in row[:500] if not cell[:1].isdigit())
        return len(self._wanted.intersection([alias for cell in worded for alias in heading(cell).aliases]))

    def _widen_header(self, early: dict[int, list[str]]) -> None:
        """With a row of groups just above the names, and a row of units just below."""
        above, below = (early.get(self.header_line + step, []) for step in (-1, 1))
        named_alike = self._count_wanted(above) >= self._count_wanted(self._header[0])
        if len(above) - above.count("") > 2 and not count_numbers(above) and not named_alike:
            self.columns = headings.under_groups(self.columns, above)
            self._header.append(above)
        if not count_numbers(below) and headings.are_units(below):
            self.columns = headings.with_units(self.columns, below)
            self._header.append(below)

    def _numbered(self, source: str, delimiter: str, quiet: bool = False) -> Iterator[tuple[int, list[str]]]:
        reader = csv.reader(io.StringIO(source), delimiter=delimiter, skipinitialspace=True, strict=False)
        line = 1
        try:
            for row in reader:
                last = reader.line_num
                if row and (row[0].strip() or "".join(row).strip()):
                    if last > line and not quiet and self._swallows_rows(row):
                        self.torn = True
                        self.report(line, "a quote opened in this row is not closed, and hides the rows below it")
                    else:
                        yield line, row
                line = last + 1
        except csv.Error as error:
            if not quiet:
                self.torn = True
                self.report(line, f"the table cannot be read from here on ({error}): look for an unclosed quote")

    def _swallows_rows(self, row: list[str]) -> bool:
        """A note may run over several lines, but none of them looks like a row."""
        lines = (line.split(self._delimiter) for cell in row for line in cell.split("\n")[1:])
        return any(len(cells) > 2 and count_numbers(cells) > 1 for cells in lines)

    def _check_titles(self) -> None:
        """What stands above the header is passed over, so it must hold no data."""
        under_a_header = False
        for line, row in self._numbered(self._text[:100_000], self._delimiter, quiet=True):
            if line >= self.header_line:
                return
            numbers, filled = count_numbers(row), sum(bool(cell.strip()) for cell in row)
            if (numbers > 1 and under_a_header) or (numbers > 2 and filled >= min(5, len(self.columns))):
                self.torn = True
                advice = "give the table one header, above all its rows"
                self.report(line, f"this row stands above the header on line {self.header_line}: {advice}")
                return
            under_a_header |= self._count_wanted(row) > 2

    def report(self, line: int | None, message: str) -> None:
        if len(self.problems) < limits.TABLE_ERRORS:
            self.problems.append(self.origin.problem(line, message))
        else:
            self._unlisted += 1
            self.problems[-1] = self.origin.problem(
                line, f"{self._unlisted + 1} more errors in this table are not listed"
            )

    def find(self, names: Sequence[str]) -> int | None:
        """The column that has the first of these names that any has: as it is written, or else by an alias."""
        for name in (split_heading(name)[0] for name in names):
            found = [place for place, own in enumerate(self.columns) if own.name == name] or [
                place for place, own in enumerate(self.columns) if squashed(name) in own.aliases
            ]
            if len(found) > 1:
                self.report(self.header_line, f"two columns are named {self.columns[found[0]].text}: keep one")
            if found:
                return found[0]
        return None

    def peek(self) -> Iterator[tuple[int, list[str]]]:
        """The first rows, with no word of their faults."""
        for line, row in self._numbered(self._text[:100_000], self._delimiter, quiet=True):
            if line > self.header_line and row not in self._header:
                yield line, row + [""] * (len(self.columns) - len(row))

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Those below the header, as wide as it is; a header that is repeated is passed over."""
        width, header, header_line = len(self.columns), self._header, self.header_line
        self._check_titles()
        for line, row in self._numbered(self._text, self._delimiter):
            if line <= header_line or row in header:
                continue
            if len(row) == width:
                yield line, row
            elif len(row) > width and "".join(row[width:]).strip():
                self.torn = True
                advice = (
                    "put numbers with a decimal comma in quotes, or"
                    if self._delimiter == ","
                    else "remove the extra ones, or"
                )
                self.report(line, f"the row has {len(row)} cells and the header {width}: {advice} name every column")
            elif len(row) < width and any("\n" in cell for cell in row):
                self.torn = True
                self.report(line, "a quote opened in this row is not closed")
            else:
                yield line, row if len(row) >= width else row + [""] * (width - len(row))

    def numbers(self, cells: Sequence[str]) -> list[float] | None:
        """All at once; None unless they are plain, or have the decimal commas that the table has shown."""
        if not self._first_comma[0]:
            return plain_numbers(cells)
        joined = "\n".join(cells)
        if not self._first_doubt[0] and _THREE_DECIMALS.search(joined) and any(map(_in_two_minds, cells)):
            return None
        dotted = joined.replace(",", ".").split("\n")
        return plain_numbers(dotted) if len(dotted) == len(cells) else None

    def number(self, cell: str, line: int) -> float:
        """Raises Refusal. Whether a lone comma is a decimal one is settled by `check_decimal_marks`."""
        try:
            value = float(cell)
            if isfinite(value) and "_" not in cell:
                return value
        except ValueError:
            pass
        cell = cell.strip()
        if not cell:
            raise Refusal("the cell is empty: write 0 if that is meant")
        value = quantities.any_number(cell)
        if quantities.AMBIGUOUS.fullmatch(cell):
            self._first_doubt = self._first_doubt if self._first_doubt[0] else (line, cell)
        elif not self._first_comma[0] and cell.count(",") == 1 and cell.rfind(".") < cell.rfind(","):
            self._first_comma = line, cell
        return value

    def _dotted(self, numeric: Collection[int]) -> Iterator[tuple[int, str]]:
        """The numbers whose only mark is a point, with their lines."""
        for line, row in self._numbered(self._text, self._delimiter, quiet=True):
            for index in numeric if line > self.header_line else ():
                if index < len(row) and "." in row[index] and "," not in row[index]:
                    yield line, row[index].strip()

    def _in_doubt(self, numeric: Collection[int], proven: Collection[int]) -> tuple[int, str]:
        """The first number that can be read two ways, and its line; 0 if there is none."""
        if self._first_comma[0]:
            dotted = list(self._dotted(numeric))
            doubtful = (found for found in dotted if _may_group_thousands(found[1]))
            return next(doubtful, self._first_doubt if dotted else (0, ""))
        if self._first_doubt[0] or self._delimiter == "," or not _MAYBE_THOUSANDS.search(self._text):
            return self._first_doubt
        if all(_may_group_thousands(cell) for _, cell in self._dotted(numeric)):
            return next(self._dotted([index for index in numeric if index not in proven]), (0, ""))
        return 0, ""

    def check_decimal_marks(self, numeric: Collection[int], proven: Collection[int] = ()) -> bool:
        """1,200 is 1.2 only where other numbers show decimal commas, and 1.200 only where they show decimal points.

        Commas between the cells show decimal points too. In a `proven` column, a misread number would be refused.
        """
        line, cell = self._in_doubt(numeric, proven)
        if line:
            digits = cell.replace(",", "").replace(".", "")
            self.report(
                line,
                f"{cell} can be read two ways, as a decimal or as {digits}: "
                "save the table with one decimal mark and no other separator",
            )
        return not line
