"""The terminal's tables, drawn by rich. A cell wraps, and is never cut; its text is never read as markup."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from io import StringIO
from itertools import groupby, zip_longest
from typing import NamedTuple, cast

import rich.table
from rich.cells import cell_len
from rich.console import Console
from rich.padding import Padding
from rich.segment import Segment
from rich.text import Text

from steelcli.reports.layout import Line
from steelcli.reports.pieces import View

_NARROW = 12  # a column that wraps is kept this wide, if the room allows
_NARROWEST = 6
_LONGEST_WORD = 24  # a longer one may be folded

Row = list[Line]


class Column(NamedTuple):
    title: str = ""
    right: bool = False
    wraps: bool = False
    style: str = "dim"  # of its title


class Caption(NamedTuple):
    """Lines that stand between rows, outside the columns."""

    lines: list[Line]


class Table(NamedTuple):
    """A column that is empty in every row is left out, and so is a row of titles that are all empty."""

    columns: Sequence[Column]
    rows: Sequence[Row | Caption]
    gap: int = 2
    indent: int = 0


class _Fitted(NamedTuple):
    """A column that is shown: where its cell is in a row, and its width."""

    place: int
    width: int
    right: bool


def cell(text: str, style: str = "") -> Line:
    return [(text, style)]


def width(line: Line) -> int:
    text = "".join([text for text, _ in line])
    return len(text) if text.isascii() else cell_len(text)


def _longest_word(cells: Iterable[Line]) -> int:
    words = {word for line in cells for text, _ in line for word in text.split()}
    return min(_LONGEST_WORD, max(map(cell_len, words), default=0))


def _fit(table: Table, room: int, forced: bool = False) -> list[_Fitted] | None:
    """Of the columns that wrap, the widest gives way first. Only `forced` breaks words, or exceeds the room."""
    rows = [row for row in table.rows if not isinstance(row, Caption)]
    widths = {}
    for place, column in enumerate(table.columns):
        if widest := max([width(row[place]) for row in rows], default=0):
            widths[place] = max(widest, cell_len(column.title))
    excess = table.indent + sum(widths.values()) + table.gap * (len(widths) - 1) - room
    wrapping = [place for place in widths if table.columns[place].wraps and excess > 0]
    words = {
        place: _longest_word([cell(table.columns[place].title), *(row[place] for row in rows)]) for place in wrapping
    }
    stages = [{place: max(word, _NARROW) for place, word in words.items()}]
    if forced:
        stages += [{place: max(word, _NARROWEST) for place, word in words.items()}, dict.fromkeys(words, _NARROWEST)]
    for floors in stages:
        while excess > 0 and (spare := [place for place in floors if widths[place] > floors[place]]):
            widths[max(spare, key=widths.__getitem__)] -= 1
            excess -= 1
    if excess > 0 and not forced:
        return None
    return [_Fitted(place, size, table.columns[place].right) for place, size in widths.items()]


@cache
def _console() -> Console:
    """It only lays text out, so it is the same wherever that text goes."""
    return Console(file=StringIO(), width=100_000, height=100, legacy_windows=False, force_jupyter=False)


def _spans(segments: Iterable[Segment]) -> Line:
    return [(segment.text, str(segment.style) if segment.style else "") for segment in segments]


def _padded(line: Line, column: _Fitted, gap: int) -> Text | Padding:
    text = Text.assemble(*line, justify="right" if column.right else "left", overflow="fold")
    reaches_the_gap = width(line) > (0 if column.right else column.width)
    return Padding(text, (0, gap, 0, 0)) if reaches_the_gap else text  # padding doubles a cell's cost


def _by_rich(rows: Iterable[Row], columns: Sequence[_Fitted], gap: int) -> Iterator[Line]:
    grid = rich.table.Table.grid()
    for column in columns:
        # The gap is part of the column, since rich's versions count padding in a width differently.
        grid.add_column(width=column.width + gap)
    for row in rows:
        grid.add_row(*(_padded(row[column.place], column, gap) for column in columns))
    return map(_spans, _console().render_lines(grid, pad=False))


def _wrapped(line: Line, room: int) -> list[Line]:
    if width(line) <= room:
        return [line]
    parts = Text.assemble(*line).wrap(_console(), room, overflow="fold")
    return [_spans(part.render(_console())) for part in parts]


def _in_bulk(rows: Iterable[Row], columns: Sequence[_Fitted], gap: int) -> Iterator[Line]:
    """The same lines as rich's table, which takes seconds over ten thousand rows."""
    for row in rows:
        for parts in zip_longest(*(_wrapped(row[column.place], column.width) for column in columns), fillvalue=Line()):
            line: Line = []
            for index, column in enumerate(columns):
                spare = column.width - width(parts[index])
                before = spare if column.right else 0
                line += [(" " * before, ""), *parts[index], (" " * (spare - before + gap), "")]
            yield line


def _trimmed(line: Line) -> Line:
    while line and not line[-1][0].strip(" "):
        line.pop()
    return [*line[:-1], (line[-1][0].rstrip(" "), line[-1][1])] if line else []


def draw(table: Table, view: View) -> list[Line]:
    return draw_first([table], view)


def draw_first(layouts: Iterable[Table], view: View) -> list[Line]:
    """The first layout that fits, or else the last."""
    for table in layouts:
        if columns := _fit(table, view.room):
            break
    else:
        columns = _fit(table, view.room, forced=True)
    if not columns:
        return []
    titles = [cell(column.title, column.style) for column in table.columns]
    rows = [titles, *table.rows] if any(column.title for column in table.columns) else table.rows
    lay_out, lines = _in_bulk if view.bulk else _by_rich, list[Line]()
    for is_caption, group in groupby(rows, lambda row: isinstance(row, Caption)):
        if is_caption:
            lines += [line for caption in cast(Iterator[Caption], group) for line in caption.lines]
        else:
            laid = lay_out(cast(Iterator[Row], group), columns, table.gap)
            lines += [_trimmed([(" " * table.indent, ""), *line]) for line in laid]
    return lines
