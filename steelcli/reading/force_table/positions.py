"""Positions that are not plain lengths."""

import re

from steelcli.model.result import Refusal
from steelcli.reading import quantities
from steelcli.reading.table import Table

_START = re.compile(r"(?:origine?|orige[nm]|début|start|anfang|początek)\b", re.IGNORECASE)
_END = re.compile(r"(?:end|extrémité|extremite|fi[mn]|fine|final|ende|koniec)\b", re.IGNORECASE)
_NTH = re.compile(r"(\d{1,6})/(\d{1,6})", re.ASCII)
SIDES = ("-", "+")  # of a station, as in 2,000-


def _point(cell: str) -> float:
    """Robot's origin, end, and 2/5 for the second of five points."""
    if _START.match(cell) or _END.match(cell):
        return 0.0 if _START.match(cell) else 1.0
    found = _NTH.fullmatch(cell)
    if not found or not 1 <= int(found[1]) <= int(found[2]) or int(found[2]) < 2:
        raise Refusal(f"the point '{cell[:40]}' is not origin, end or such as 2/5: export points at equal steps")
    return (int(found[1]) - 1) / (int(found[2]) - 1)


class Positions:
    """Reads one table's x: `lengths`, or shares of the length as `per cent`, `marked` with %, `points` or `nodes`."""

    def __init__(self, table: Table, kind: str) -> None:
        self._table, self._kind = table, kind
        self._nodes: dict[str, list[str]] = {}  # of each bar, as they come

    def _node(self, cell: str, bar: str, opens: bool) -> float:
        nodes = self._nodes.setdefault(bar, [])
        if cell not in nodes:
            nodes.append(cell)
        if not cell or nodes.index(cell) > 1:
            raise Refusal(f"a bar has two nodes, and '{cell[:40]}' is neither of this one's")
        if opens and nodes.index(cell):
            raise Refusal("the far node comes first here, so the rows have been sorted: export them again")
        return float(nodes.index(cell))

    def read(self, cell: str, line: int, bar: str, opens: bool) -> float:
        """`opens` is true of a combination's first row. Raises Refusal."""
        cell = cell.strip()
        if self._kind == "nodes":
            return self._node(cell, bar, opens)
        if self._kind == "points":
            return _point(cell)
        if cell.endswith(SIDES) and len(cell) > 1:
            cell = cell[:-1]
        if self._kind == "lengths":
            return self._table.number(cell, line)
        share = quantities.any_number(cell.removesuffix("%").strip())
        if share and self._kind == "marked" and not cell.endswith("%"):
            raise Refusal(f"{cell} has no unit, among positions in per cent")
        return share
