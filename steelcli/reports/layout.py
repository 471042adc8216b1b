"""Styled lines of text, and columns of them. Nothing in a text is ever read as markup."""

import re
import textwrap
import unicodedata
from collections.abc import Sequence

from steelcli.model.result import Status

Span = tuple[str, str]  # text, and its style
Line = list[Span]

COLOURS: dict[Status, str] = {"pass": "green", "fail": "red", "not-verified": "yellow", "error": "magenta"}
WARNING = "yellow"


def width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(each) else 1 + (unicodedata.east_asian_width(each) in "WF") for each in text)


def line_width(line: Line) -> int:
    return sum(width(text) for text, _ in line)


def clipped(text: str, most: int) -> str:
    """Names often differ at either end, so the middle goes."""
    if width(text) <= most:
        return text
    keep = most - 1
    while width(cut := text[: (keep + 1) // 2] + "…" + text[len(text) - keep // 2 :]) > most and keep:
        keep -= 1
    return cut


def columns(rows: Sequence[Sequence[Line]], align: str, gap: int = 2) -> list[Line]:
    """`align` has < or > for each column; columns that are empty in every row but the first are left out."""
    sizes = [[line_width(cell) for cell in row] for row in rows]
    widths = [max(column) if any(column[1:]) or len(rows) == 1 else 0 for column in zip(*sizes, strict=True)]
    lines = []
    for row, row_sizes in zip(rows, sizes, strict=True):
        line: Line = []
        pending = 0
        for cell, size, room, side in zip(row, row_sizes, widths, align, strict=True):
            if not room:
                continue
            pending += room - size if side == ">" else 0
            if size:
                line += [(" " * pending, ""), *cell]
                pending = 0
            pending += gap + (room - size if side == "<" else 0)
        lines.append(line)
    return lines


def widest(lines: Sequence[Line]) -> int:
    return max(map(line_width, lines), default=0)


def paragraph(text: str, room: int, first: str = "", style: str = "") -> list[Line]:
    """Wrapped, with its later lines hanging under `first`."""
    if len(first) + len(text) <= room:
        return [[(first + text, style)]]
    # A number stays on one line with its unit.
    glued = re.sub(r"(?<=\d) (?=(?:mm|m|kN|kNm|MPa)\b)", "\0", text)
    lines = textwrap.wrap(
        glued,
        room,
        initial_indent=first,
        subsequent_indent=" " * len(first),
        break_on_hyphens=False,
        break_long_words=False,
    )
    return [[(line.replace("\0", " "), style)] for line in lines]


def indented(lines: Sequence[Line], spaces: int = 2) -> list[Line]:
    return [[(" " * spaces, ""), *line] for line in lines]


def stacked(blocks: Sequence[Sequence[Line]]) -> list[Line]:
    """With an empty line between those that have anything."""
    blank: Line = []
    return [line for block in blocks if block for line in (blank, *block)][1:]


def plain(lines: Sequence[Line]) -> str:
    return "".join("".join(text for text, _ in line) + "\n" for line in lines)
