"""Forces from an analysis program: a row for each member, combination and station."""

from array import array
from collections.abc import Collection, Iterator, Mapping
from itertools import groupby, pairwise
from operator import itemgetter
from typing import NamedTuple

from steelcli.model.loading import Actions, Bending
from steelcli.model.result import Problem, Refusal
from steelcli.reading import limits, units
from steelcli.reading.format.document import TABLE_COLUMNS
from steelcli.reading.grammar import Values, nearest
from steelcli.reading.table import Table, split_heading

_DIMENSIONS = (units.LENGTH, units.FORCE, units.MOMENT, units.MOMENT, units.FORCE, units.FORCE)  # from x on
_WIDTH = 1 + len(_DIMENSIONS)  # a stored row: its line, then those
_ABSENT = "none"
_SLACK = (6.0, 1e-3)  # how far the stations may miss an end: in mm, or as a share of the length

Row = tuple[float, ...]  # line, x, axial, major, minor, and the two shears


class Rows(NamedTuple):
    """One member's rows, packed, since a table may have millions."""

    file: str
    combinations: dict[str, "array[float]"]
    scales: tuple[float, ...]


class ForceTable(NamedTuple):
    file: str
    header_line: int
    rows: Mapping[str, Rows]
    spoilt: Collection[str]  # members that have a faulty row
    unread: tuple[str, ...]  # columns
    problems: list[Problem]


def _columns(table: Table, names: Mapping[str, tuple[str, str]], given: Collection[str]) -> list[int | None]:
    indices = []
    for column, (name, _) in names.items():
        index = None if name == _ABSENT and column in TABLE_COLUMNS[3:] else table.index(name)
        if index is None and name != _ABSENT and (column in given or not column.startswith("shear")):
            near = nearest(name, (cell.strip() for cell in table.headings))
            similar = f" (there is {near})" if near else ""
            without = f", or say {column}: none" if column in TABLE_COLUMNS[3:] else ""
            advice = f"name it in force-table, as columns: {{{column}: ...}}{without}"
            table.report(table.header_line, f"no column is named {name}{similar}: {advice}")
        elif index is None and column in TABLE_COLUMNS[:3]:
            table.report(table.header_line, f"the column {column} cannot be none")
        elif index is not None and index in indices:
            table.report(table.header_line, f"the column {table.headings[index].strip()} is named for two things")
        indices.append(index)
    return indices


def _scales(table: Table, indices: list[int | None], typed_units: list[str], settings: Values) -> tuple[float, ...]:
    signs = (
        1,
        1 if settings["axial"].startswith("compression") else -1,
        *[1 if settings["moments"].startswith("sagging") else -1] * 2,
        1,
        1,
    )
    scales = []
    for index, typed, dimension, sign in zip(indices, typed_units, _DIMENSIONS, signs, strict=True):
        scale = 0.0
        if index is not None:
            heading, unit = table.headings[index].strip(), table.columns[index][1]
            try:
                if not (unit or typed):
                    raise Refusal(f"it has no unit: write {heading} [{dimension.example}]")
                scale = sign * units.factor(unit or typed, dimension)
                if typed and scale != sign * units.factor(typed, dimension):
                    raise Refusal(f"the case file gives its unit as {typed}: make them agree")
            except Refusal as refusal:
                table.report(table.header_line, f"column {heading}: {refusal}")
        scales.append(scale)
    return tuple(scales)


def read(path: str, settings: Values, members: Collection[str]) -> ForceTable:
    """Raises Refusal if the file cannot be opened."""
    given = settings.get("columns", {})
    names = {column: split_heading(given.get(column, column)) for column in TABLE_COLUMNS}
    table = Table(path, [name for name, _ in names.values()])
    indices = _columns(table, names, given)
    scales = _scales(table, indices[2:], [unit for _, unit in names.values()][2:], settings)
    unread = tuple(cell.strip() for index, cell in enumerate(table.headings) if cell.strip() and index not in indices)
    member_at, combination_at = indices[:2]
    if table.problems or member_at is None or combination_at is None:
        return ForceTable(path, table.header_line, {}, members, unread, table.problems)

    folded = [name.casefold() for name in members]
    spellings = {name.casefold(): name for name in members} if len(set(folded)) == len(folded) else {}
    found: dict[str, Rows] = {}
    spoilt: set[str] = set()
    strangers: set[str] = set()
    stores: dict[tuple[str, str], array[float]] = {}
    numeric = [index for index in indices[2:] if index is not None]
    cells = itemgetter(*(-1 if index is None else index for index in indices[2:]))
    for line, row in table.rows():
        key = row[member_at], row[combination_at]
        if (store := stores.get(key)) is None:
            typed, combination = key[0].strip(), key[1].strip()
            name = typed if typed in members else spellings.get(typed.casefold())
            if name is None:
                if typed not in strangers:
                    strangers.add(typed)
                    near = nearest(typed, members) if len(strangers) < 20 else None
                    spoilt.update(filter(None, [near]))  # these rows may well be its own
                    table.report(
                        line,
                        f"the case file has no member named '{typed[:60]}'{f'; did you mean {near}?' if near else ''}",
                    )
                continue
            if not combination:
                table.report(line, "the row names no combination")
                spoilt.add(name)
                continue
            own = found.setdefault(name, Rows(path, {}, scales)).combinations
            if combination not in own and len(own) < 1000:
                combination = next((other for other in own if other.casefold() == combination.casefold()), combination)
            store = stores[key] = own.setdefault(combination, array("d"))
        row.append("0")  # what an absent column reads
        try:
            store.fromlist([line, *table.numbers(cells(row), line)])
        except Refusal:
            spoilt.add(key[0].strip() if key[0].strip() in members else spellings[key[0].strip().casefold()])
            for index in numeric:
                try:
                    table.number(row[index], line)
                except Refusal as refusal:
                    table.report(line, f"column {table.headings[index].strip()}: {refusal}")
    sound = table.check_decimal_marks(numeric) and not table.torn
    return ForceTable(path, table.header_line, found, spoilt if sound else members, unread, table.problems)


def _roughness(before: Row, first: Row, second: Row, after: Row) -> tuple[float, float]:
    """How sharply the diagrams turn across a jump taken in this order."""
    turns = (
        abs((first[at] - before[at]) / (first[1] - before[1]) - (after[at] - second[at]) / (after[1] - second[1]))
        for at in (3, 4)
    )
    return sum(turns), abs(first[2] - before[2]) + abs(after[2] - second[2])


def _in_order(rows: list[Row]) -> list[Row]:
    """By x. The two sides of a jump keep the file's order if that follows x, and else take the smoother one."""
    steps = [b[1] - a[1] for a, b in pairwise(rows)]
    if min(steps) > 0:
        return rows
    followed = min(steps) >= 0 or max(steps) <= 0
    ordered = sorted(rows if min(steps) >= 0 else reversed(rows), key=itemgetter(1))
    groups = [list({row[1:]: row for row in group}.values()) for _, group in groupby(ordered, itemgetter(1))]
    for index, group in enumerate(groups):
        if index in (0, len(groups) - 1):
            # A jump at an end has no length of its own: the larger of each force stands.
            group[:] = [tuple(max(column, key=abs) for column in zip(*group, strict=True))]
        elif len(group) > 2:
            raise Refusal("more than two different rows stand at one x", str(int(group[2][0])))
        elif len(group) == 2 and not followed:
            before, after = groups[index - 1][-1], groups[index + 1][0]
            if _roughness(before, group[1], group[0], after) < _roughness(before, group[0], group[1], after):
                group.reverse()
    return [row for group in groups for row in group]


def _actions(name: str, store: "array[float]", scales: tuple[float, ...], length: float) -> Actions:
    rows = list(zip(*(store[start::_WIDTH] for start in range(_WIDTH)), strict=True))
    if len(rows) > limits.STATIONS:
        raise Refusal(f"there are more than {limits.STATIONS} stations")
    lines, *raw = zip(*(_in_order(rows) if len(rows) > 1 else rows), strict=True)
    xs, axial, major, minor, shear_major, shear_minor = (
        [scale * value for value in column] for scale, column in zip(scales, raw, strict=True)
    )
    slack = max(_SLACK[0], _SLACK[1] * length)
    if abs(xs[0]) > slack or abs(xs[-1] - length) > slack or xs[-1] <= xs[0]:
        line = lines[0] if abs(xs[0]) > slack else lines[-1]
        raise Refusal(
            f"its stations run from {xs[0] / 1000:g} m to {xs[-1] / 1000:g} m, "
            f"and must span the length, 0 to {length / 1000:g} m",
            str(int(line)),
        )
    for column, dimension in zip((axial, major, minor, shear_major, shear_minor), _DIMENSIONS[1:], strict=True):
        if max(column) > dimension.largest or min(column) < -dimension.largest:
            raise Refusal(f"a value is too large for {dimension.name}: check the column's unit")
    start, span = xs[0], xs[-1] - xs[0]
    xs = [round((x - start) / span * length, 3) for x in xs[:-1]] + [length]

    def block(moments: list[float], shears: list[float]) -> Bending | None:
        if not any(moments) and not any(shears):
            return None
        return Bending(stations=tuple(zip(xs, moments, strict=True)), shears=tuple(shears) if any(shears) else ())

    varying = tuple(zip(xs, axial, strict=True)) if min(axial) != max(axial) else ()
    return Actions(name, axial[0], block(major, shear_major), block(minor, shear_minor), varying)


def combinations(member: str, rows: Rows, length: float) -> Iterator[Actions | Problem]:
    for name, store in rows.combinations.items():
        try:
            yield _actions(name, store, rows.scales, length)
        except Refusal as refusal:
            yield Problem(rows.file, int(refusal.key or store[0]), f"member {member}, combination {name}: {refusal}")
