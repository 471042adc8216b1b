"""Styled lines of text. Nothing in a text is ever read as markup."""

import re
import textwrap
from collections.abc import Sequence

from steelcli.model.result import Status

Span = tuple[str, str]  # text, and its style
Line = list[Span]

COLOURS: dict[Status, str] = {"pass": "green", "fail": "red", "not-verified": "yellow", "error": "magenta"}
WARNING = "yellow"


def paragraph(text: str, room: int, first: str = "", style: str = "") -> list[Line]:
    """Wrapped, with its later lines hanging under `first`."""
    if len(first) + len(text) <= room:
        return [[(first + text, style)]]
    # A number stays on one line with its unit, and a French colon with its word.
    glued = re.sub(r"(?<=\d) (?=(?:mm|m|kN|kNm|MPa)\b)| (?=[:;] )", "\0", text)
    lines = textwrap.wrap(
        glued,
        room,
        initial_indent=first,
        subsequent_indent=" " * len(first),
        break_on_hyphens=False,
        break_long_words=False,
    )
    return [[(line.replace("\0", " "), style)] for line in lines]


def stacked(blocks: Sequence[Sequence[Line]]) -> list[Line]:
    """With an empty line between those that have anything."""
    blank: Line = []
    return [line for block in blocks if block for line in (blank, *block)][1:]


def plain(lines: Sequence[Line]) -> str:
    return "".join("".join(text for text, _ in line) + "\n" for line in lines)
