"""Lines onto a terminal, a pipe or a console that lacks Unicode."""

import os
import unicodedata
from collections.abc import Sequence
from typing import TextIO

from steelcli.reports.layout import Line, plain

_STAND_INS = {
    **dict(zip("█░▶◀•…–−·×²³⁴⁶’†‡§", "#.><*~--*x2346'+#$", strict=True)),
    "√": "sqrt",
    "≤": "<=",
    "≥": ">=",
    "∞": "inf",
    "°": "deg",
}


def room(stream: TextIO) -> int:
    """Columns to fill: the terminal's, or 80 where there is none."""
    try:
        return max(40, int(os.environ.get("COLUMNS") or os.get_terminal_size(stream.fileno()).columns or 80))
    except (OSError, ValueError):
        return 80


def _stand_in(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        word = name.rsplit(" ", 1)[-1].replace("LAMDA", "LAMBDA")
        return word.capitalize() if "CAPITAL" in name else word.lower()
    bare = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _STAND_INS.get(character) or bare or "?"


def encodable(text: str, encoding: str) -> str:
    if text.isascii():
        return text
    lacking = (each for each in set(text) if not each.encode(encoding, "ignore"))
    return text.translate({ord(each): _stand_in(each) for each in lacking})


def _coloured(stream: TextIO) -> bool:
    forced = os.environ.get("FORCE_COLOR", "").lower()
    return not os.environ.get("NO_COLOR") and (forced not in ("0", "false") if forced else stream.isatty())


def _broken_pipe() -> None:
    """In place of rich's own answer, which is to exit with 1: the code of a failed check."""
    raise BrokenPipeError


def show(lines: Sequence[Line], stream: TextIO) -> None:
    encoding = stream.encoding or "utf-8"
    if not encoding.lower().startswith("utf"):
        lines = [[(encodable(text, encoding), style) for text, style in line] for line in lines]
    if not _coloured(stream):
        stream.write(plain(lines))
    else:
        from rich.console import Console
        from rich.segment import Segment, Segments
        from rich.style import Style

        spans = (span for line in lines for span in (*line, ("\n", "")))
        segments = Segments(Segment(text, Style.parse(style) if style else None) for text, style in spans)
        console = Console(file=stream, force_terminal=True)
        vars(console)["on_broken_pipe"] = _broken_pipe
        console.print(segments, crop=False, end="")
    stream.flush()
