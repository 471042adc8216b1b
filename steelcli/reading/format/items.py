"""Panels, bolt groups and frames."""

from collections.abc import Iterator, Mapping
from math import pi

from steelcli.model.items import BoltForces, Bolts, Frame, FrameColumn, Panel, PanelForces
from steelcli.model.result import Refusal
from steelcli.reading import limits, units
from steelcli.reading.format import values as v
from steelcli.reading.format.details import OPTIONS
from steelcli.reading.format.sections import GRADE
from steelcli.reading.grammar import Many, Reader, Record, Scalar, Spec, Values, choice
from steelcli.reading.tree import Node

_PITCHES = {12: 1.75, 14: 2.0, 16: 2.0, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3.0, 27: 3.0, 30: 3.5, 33: 3.5, 36: 4.0}
_BOLT_YIELD = {"8.8": 640.0, "10.9": 900.0}


def _forces(fields: Mapping[str, Spec]) -> Many:
    def something_acts(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
        if len(values) == len(present) and not any(values.get(key) for key in fields):
            yield Refusal(f"nothing acts here: give {' or '.join(fields)}")

    return Many(Record({"name": v.TEXT, **fields}, rules=something_acts), limits.WRITTEN_COMBINATIONS, lone=True)


def _named(entries: tuple[Values, ...], state: str, first: str, second: str) -> Iterator[tuple[str, float, float]]:
    for index, entry in enumerate(entries, 1):
        yield entry.get("name", f"{state} {index}"), entry.get(first, 0.0), entry.get(second, 0.0)


def _panel(values: Values, reader: Reader) -> Panel:
    stiffeners = values.get("stiffeners", {})
    number, width, thickness = stiffeners.get("count", 0), values["width"], values["thickness"]
    if width / (number + 1) <= max(thickness, stiffeners["plate"][1] if number else 0):
        raise Refusal(
            "the plate between stiffeners is no wider than it is thick: check the sizes and their units", "width"
        )
    if "over-support" in values and "span" not in values:
        raise Refusal("over-support is for shear lag, which needs the span", "over-support")
    return Panel(
        values["name"],
        values["grade"],
        width,
        values["length"],
        thickness,
        number,
        stiffeners.get("plate"),
        values.get("span"),
        values.get("over-support", False),
        tuple(PanelForces(*each) for each in _named(values["forces"], "ULS", "compression", "shear")),
        values.get("options", {}),
    )


PANEL = Record(
    {
        "name": v.TEXT,
        "grade": GRADE,
        "width": v.LENGTH,
        "length": v.LENGTH,
        "thickness": v.SIZE,
        "stiffeners": Record({"count": v.whole(1, 100), "plate": v.PLATE}, ("count", "plate")),
        "span": v.LENGTH,
        "over-support": v.FLAG,
        "forces": _forces({"compression": v.MAGNITUDE, "shear": v.MAGNITUDE}),
        "options": OPTIONS,
    },
    ("name", "grade", "width", "length", "thickness", "forces"),
    _panel,
)


def stress_area(diameter: int) -> float:
    """As, from the mean of the pitch diameter and the root diameter."""
    return pi * (diameter - (0.6495 + 1.2268) / 2 * _PITCHES[diameter]) ** 2 / 4


def _bolts(values: Values, reader: Reader) -> Bolts:
    diameter, plate = int(values["size"][1:]), values["plate"]
    forces, service = (
        tuple(BoltForces(*each) for each in _named(values.get(key, ()), state, "shear", "tension"))
        for key, state in (("forces", "ULS"), ("service", "SLS"))
    )
    group = diameter, stress_area(diameter), _BOLT_YIELD[values["class"]], values["count"], values.get("planes", 1)
    return Bolts(values["name"], *group, plate["thickness"], plate["grade"], values.get("friction"), forces, service)


_CLASSES = choice(*_BOLT_YIELD)
_ON_BOLTS = _forces({"shear": v.MAGNITUDE, "tension": v.MAGNITUDE})
BOLTS = Record(
    {
        "name": v.TEXT,
        "size": choice(*(f"M{diameter}" for diameter in _PITCHES)),
        "class": Scalar(
            _CLASSES.wanted,
            lambda text, reader: _CLASSES.convert(text.replace(",", "."), reader),
            {"enum": [8.8, 10.9, *_BOLT_YIELD]},
        ),
        "count": v.whole(1, 1000),
        "planes": v.whole(1, 10),
        "plate": Record({"thickness": v.SIZE, "grade": GRADE}, ("thickness", "grade")),
        "forces": _ON_BOLTS,
        "friction": v.number(0.05, 0.6),
        "service": _ON_BOLTS,
    },
    ("name", "size", "class", "count", "plate", "forces"),
    _bolts,
)

_COLUMN = Record(
    {"height": v.LENGTH, "drift": v.signed(units.LENGTH)},
    ("height", "drift"),
    lambda values, reader: FrameColumn(values["height"], abs(values["drift"])),
)
FRAME = Record(
    {
        "name": v.TEXT,
        "analysis": choice("first-order", "second-order"),
        "alpha-cr": v.number(0.01, 1e6),
        "alpha-p": v.number(0.01, 1e6),
        "columns": Many(_COLUMN, 1000, lone=True),
    },
    ("name", "analysis", "alpha-cr", "columns"),
    lambda values, reader: Frame(
        values["name"],
        values["analysis"] == "first-order",
        values["alpha-cr"],
        values.get("alpha-p"),
        values["columns"],
    ),
)
