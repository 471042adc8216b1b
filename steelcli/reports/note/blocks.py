"""What a note is made of. Every text is in the reader's language already, and is never read as markup."""

from collections.abc import Sequence
from typing import NamedTuple

TONES = {"pass": "#1a7f37", "fail": "#cf222e", "not-verified": "#9a6700", "error": "#8250df", "quiet": "#57606a"}


class Text(NamedTuple):
    text: str
    tone: str = ""  # of TONES
    bold: bool = False
    gauge: float | None = None  # a bar before the text, filled this far; the tone is then the bar's
    link: str = ""  # a heading's anchor


class Maths(NamedTuple):
    """A node of a formula: `name`, `number`, `word` or `sign` with a text; else `row`, `fraction`, `index`, `power`,
    `root` or `fence` with parts. A fence's text is its two brackets, and a root's is its degree."""

    kind: str
    text: str = ""
    parts: "tuple[Maths, ...]" = ()


class Equation(NamedTuple):
    pieces: Sequence[Maths]  # a line may break between two
    aside: str
    sixths: int  # of the page's width


class Heading(NamedTuple):
    level: int  # 1 and 2 are listed in the contents
    text: str
    verdict: Text | None = None
    anchor: str = ""
    new_page: bool = False


class Paragraph(NamedTuple):
    texts: Sequence[Text]


class Bullets(NamedTuple):
    items: Sequence[str]
    warning: bool = False


class Column(NamedTuple):
    title: str = ""
    right: bool = False
    share: int = 0  # of the width that is left; 0 for as wide as its content


class Table(NamedTuple):
    columns: Sequence[Column]
    rows: Sequence[Sequence[Text]]


class Figure(NamedTuple):
    svg: str
    width: float  # mm
    caption: str = ""


class Working(NamedTuple):
    rows: Sequence[Sequence[Equation]]


class Beside(NamedTuple):
    """Stacks of blocks, side by side."""

    stacks: "Sequence[Sequence[Block]]"
    shares: Sequence[int]


class Together(NamedTuple):
    """Kept on one page, if they fit on one."""

    blocks: "Sequence[Block]"


Block = Heading | Paragraph | Bullets | Table | Figure | Working | Beside | Together


class Note(NamedTuple):
    language: str
    title: str
    subjects: Sequence[str]
    identity: Table  # the project, the standards and the verdict
    header: str
    footer: str
    contents: str  # their title; empty for a short note, which has no cover either
    blocks: Sequence[Block]


def table(columns: Sequence[Column], rows: Sequence[Sequence[Text | str]]) -> Table:
    """Without the columns that are empty in every row."""
    cells = [[Text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
    kept = [place for place in range(len(columns)) if any(row[place].text for row in cells)]
    return Table([columns[place] for place in kept], [[row[place] for place in kept] for row in cells])


def paragraph(text: str, tone: str = "") -> Paragraph:
    return Paragraph([Text(text, tone)])
