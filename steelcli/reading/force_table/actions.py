"""A member's combinations, from its rows."""

from array import array
from collections.abc import Iterator, Sequence
from itertools import pairwise, repeat

from steelcli.model.loading import Actions, Bending, Tabled, Unread
from steelcli.model.result import Problem, Refusal
from steelcli.reading import limits, units
from steelcli.reading.force_table import envelope, order
from steelcli.reading.force_table.columns import QUANTITIES, Layout
from steelcli.reading.force_table.order import Row
from steelcli.reading.force_table.rows import Rows

_SLACK_MM, _SLACK_SHARE = 6.0, 1e-3  # how far the stations may miss an end: the larger of the two


def _along(xs: Sequence[float], lines: Sequence[float], length: float) -> list[float]:
    """The stations, stretched to span the member exactly."""
    start, end, slack = min(xs), max(xs), max(_SLACK_MM, _SLACK_SHARE * length)
    if abs(start) > slack or abs(end - length) > slack or end <= start:
        raise Refusal(
            f"its stations run from {start / 1000:g} m to {end / 1000:g} m, "
            f"and must span the length, 0 to {length / 1000:g} m",
            str(int(lines[xs.index(start if abs(start) > slack else end)])),
        )
    return [length if x == end else round((x - start) / (end - start) * length, 3) for x in xs]


def _unpacked(store: "array[float]", layout: Layout, length: float) -> list[Row]:
    first_watched = 1 + len(QUANTITIES)
    width = first_watched + len(layout.watched)
    lines = store[::width]
    if len(lines) > limits.STATIONS:
        raise Refusal(f"there are more than {limits.STATIONS} stations")
    read: list[Sequence[float]] = []
    for place, quantity in enumerate(QUANTITIES, 1):
        values: Sequence[float] = store[place::width]
        if column := layout.read.get(quantity):
            scale, dimension = column.scale, column.dimension
            values = [scale * value for value in values]
            if quantity == "x":
                values = _along(values, lines, length)
            elif max(values) > dimension.largest or min(values) < -dimension.largest:
                raise Refusal(f"a value is too large for {dimension.name}: check the column's unit")
        read.append(values)
    watched = [
        [column.scale * value for value in store[place::width]]
        for place, column in enumerate(layout.watched, first_watched)
    ]
    return list(map(Row, lines, *read, zip(*watched, strict=True) if watched else repeat(())))


def _unread(rows: Sequence[Row], layout: Layout, dimension: units.Dimension) -> tuple[Unread, ...]:
    return tuple(
        Unread(column.heading, tuple(row.watched[index] for row in rows))
        for index, column in enumerate(layout.watched)
        if column.dimension is dimension
    )


def _block(xs: Sequence[float], moments: Sequence[float], shears: tuple[float, ...]) -> Bending | None:
    if not any(moments) and not any(shears):
        return None
    return Bending(stations=tuple(zip(xs, moments, strict=True)), shears=shears)


def _diagrams(name: str, rows: Sequence[Row], layout: Layout) -> Actions:
    _, xs, axial, major, minor, shear_major, shear_minor, _ = zip(*rows, strict=True)
    tabled = Tabled(xs)
    if layout.watched:
        tabled = Tabled(xs, _unread(rows, layout, units.MOMENT), _unread(rows, layout, units.FORCE))
    return Actions(
        name,
        axial[0],
        _block(xs, major, shear_major if "shear-major" in layout.read else ()),
        _block(xs, minor, shear_minor if "shear-minor" in layout.read else ()),
        tuple(zip(xs, axial, strict=True)) if min(axial) != max(axial) else (),
        tabled=tabled,
    )


def _actions(name: str, rows: list[Row], layout: Layout, called_an_envelope: bool) -> list[Actions]:
    plain = all(before.x < after.x for before, after in pairwise(rows))
    if called_an_envelope or (not plain and order.several_diagrams(rows)):
        return envelope.peaks(name, rows, layout.watched)
    return [_diagrams(name, rows if plain else order.in_order(rows), layout)]


def combinations(member: str, rows: Rows, length: float) -> Iterator[Actions | Problem]:
    envelopes = envelope.by_name(rows.combinations)
    for name, store in rows.combinations.items():
        sides = envelopes.get(name, [name])
        if name != sides[0]:
            continue
        try:
            own = [row for side in sides for row in _unpacked(rows.combinations[side], rows.layout, length)]
            yield from _actions(" / ".join(sides), own, rows.layout, name in envelopes or name in rows.marked)
        except Refusal as refusal:
            yield Problem(rows.file, int(refusal.key or store[0]), f"member {member}, combination {name}: {refusal}")
