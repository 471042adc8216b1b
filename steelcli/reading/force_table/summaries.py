"""Rows of maxima and minima that stand at no station. They are passed over, so they must show nothing new."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from steelcli.model.result import Refusal
from steelcli.reading import quantities
from steelcli.reading.force_table.columns import Column, Layout

_DIGITS = 0.01  # of a force: what a summary may differ by from the row that it repeats

Store = Sequence[float]  # rows, packed


class Summary(NamedTuple):
    line: int
    block: int  # the line of the first of the summaries that it follows with no row between
    cells: list[str]
    names: tuple[str, str]  # its member and its combination, where it has its own


def _forces(summary: Summary, layout: Layout) -> Iterator[tuple[int, Column, float]]:
    """Unsigned and as typed, each with its place in a stored row."""
    for place, (quantity, column) in enumerate(layout.read.items(), 1):
        with suppress(Refusal):
            if quantity != "x":
                yield place, column, abs(quantities.any_number(summary.cells[column.place].strip()))


class _Ranges:
    """Of each column of some rows."""

    def __init__(self, width: int, stores: Iterable[Store] = ()) -> None:
        self._width, self.empty = width, True
        self._low, self._high = [0.0] * width, [0.0] * width
        for store in stores:
            self.add(store)

    def add(self, store: Store) -> None:
        for place in range(self._width) if store else ():
            values = store[place :: self._width]
            self._low[place], self._high[place] = min(self._low[place], *values), max(self._high[place], *values)
            self.empty = False

    def holds(self, place: int, size: float) -> bool:
        return size <= (1 + _DIGITS) * max(self._high[place], -self._low[place])

    def ends_at(self, place: int, size: float) -> bool:
        return any(abs(abs(end) - size) <= _DIGITS * size for end in (self._low[place], self._high[place]))


def _between(blocks: Sequence[int], stores: Iterable[Store], width: int) -> dict[int, _Ranges]:
    """For each block of summaries, the rows between it and the one before."""
    found = {block: _Ranges(width) for block in blocks}
    for store in stores:
        lines, start = store[::width], 0
        while start < len(lines) and (index := bisect_left(blocks, lines[start])) < len(blocks):
            end = max(start + 1, bisect_left(lines, blocks[index]))
            found[blocks[index]].add(store[start * width : end * width])
            start = end
    return found


def unreached(
    summaries: Sequence[Summary], stores: dict[str, dict[str, list[Store]]], layout: Layout
) -> Iterator[tuple[int, Column]]:
    """Where a summary has a force that no station reaches. `stores` are the sheet's, by member and combination.

    One that names no member is of the rows just above it, or of the whole sheet.
    """
    width, every = len(layout.scales), [store for own in stores.values() for each in own.values() for store in each]
    whole, above = _Ranges(width, every), _between(sorted({summary.block for summary in summaries}), every, width)
    for summary in summaries:
        member, case = summary.names
        if member:
            own = stores.get(member, {})
            rows = _Ranges(width, own.get(case) or [store for each in own.values() for store in each])
        else:
            rows = whole if above[summary.block].empty else above[summary.block]
        for place, column, size in () if rows.empty else _forces(summary, layout):
            if not (rows.holds(place, size) or (not member and whole.ends_at(place, size))):
                yield summary.line, column
                break
