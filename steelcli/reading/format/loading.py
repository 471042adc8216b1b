"""Bending blocks, factored forces, load cases and their combinations."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple, get_args

from steelcli.model.loading import Actions, Bending, DeflectionLimits, Kind, Level, Limit, LineLoad, LoadCase, PointLoad
from steelcli.model.result import Refusal
from steelcli.model.section import Pair
from steelcli.reading import limits, quantities, units
from steelcli.reading.format import torsion
from steelcli.reading.format import values as v
from steelcli.reading.grammar import (
    Either,
    Many,
    Named,
    Reader,
    Record,
    Scalar,
    Values,
    at_most_one,
    choice,
    in_any_case,
)
from steelcli.reading.tree import Node

_LEVELS = {"top": "top", "centre": "centre", "center": "centre", "bottom": "bottom"}
_DESCRIBING = {"name", "axes", "kind", "category", "rapid", "altitude", "parapet", "pattern"}
_OWNERS = {
    "category": "imposed",
    "rapid": "imposed",
    "altitude": "snow",
    "parapet": "snow",
    "self-weight": "permanent",
    "maintenance": "imposed",
}


def _level(text: str, reader: Reader) -> Level:
    if text[0].isalpha():
        return _LEVELS.get(text.lower()) or str(choice("top", "centre", "bottom").convert(text, reader))
    height = quantities.quantity(text, units.LENGTH)
    if abs(height) > 2e4:
        raise Refusal(f"{text} is too far from the section: check the number and its unit")
    return height


LEVEL = Scalar("top, centre, bottom, or a height above the shear centre", _level, {"type": ["string", "integer"]})
AXES = choice("legs", "principal")


class _Distributed(NamedTuple):
    line: LineLoad
    per_area: bool


def _distributed(start: float, end: float, *loads: float | v.PerArea) -> _Distributed:
    kinds = {isinstance(load, v.PerArea) for load in loads if load}
    if len(kinds) > 1:
        raise Refusal("give both ends of a load per length, or both per area", "load")
    sizes = [load.pressure if isinstance(load, v.PerArea) else load for load in loads]
    return _Distributed(LineLoad(start, end, sizes[0], sizes[-1]), True in kinds)


def _line(values: Values, reader: Reader) -> _Distributed:
    start, end, load = values.get("from", 0.0), values.get("to", reader.length or 1e9), values["load"]
    if end - start < 1e-3:
        raise Refusal("a line load runs from a smaller position to a larger one", "to")
    return _distributed(start, end, *((load,) if isinstance(load, float | v.PerArea) else load))


def _stations(points: tuple[float | Pair, ...], length: float) -> tuple[Pair, ...]:
    moments = [point for point in points if isinstance(point, float)]
    if len(moments) == len(points):
        steps = len(moments) - 1
        return tuple((length if step == steps else length * step / steps, M) for step, M in enumerate(moments))
    stations = [point for point in points if isinstance(point, tuple)]
    if moments:
        raise Refusal("a diagram is either moments at equal steps or a list of {at, moment}, not both", "diagram")
    if stations[0][0] > stations[-1][0]:
        stations.reverse()
    stations.sort(key=lambda station: station[0])
    xs = [x for x, _ in stations]
    if (xs[0], xs[-1]) != (0.0, length):
        raise Refusal(f"a diagram must run from 0 to the member's length, {length / 1000:g} m", "diagram")
    if xs[1] == 0 or xs[-2] == length or any(a == c for (a, _), (_, c) in pairwise(pairwise(xs))):
        raise Refusal("two moments at one position are a jump: there can be no third, and none at an end", "diagram")
    return tuple(stations)


def _bending(values: Values, reader: Reader) -> Bending:
    L, lines = reader.length or 1.0, values.get("lines", ())
    if udl := values.get("udl"):
        lines = (_distributed(0.0, L, udl), *lines)
    return Bending(
        values.get("level"),
        values.get("ends"),
        tuple([each.line for each in lines if not each.per_area]),
        values.get("points", ()),
        values.get("moments", ()),
        _stations(values["diagram"], L) if "diagram" in values and reader.length else (),
        (),
        abs(values.get("moment", 0.0)),
        abs(values.get("shear", 0.0)),
        per_area=tuple([each.line for each in lines if each.per_area]),
        offset=values.get("offset"),
    )


def _bending_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    if present.keys() <= {"level", "offset"}:
        yield Refusal("a bending block needs loads, ends, a diagram or a moment")
    elif len(present) > 1:
        loads = [key for key in present if key in ("ends", "udl", "lines", "points", "moments")]
        peaks = [key for key in present if key in ("moment", "shear")]
        ways = [way[0] for way in (loads, peaks, ["diagram"] * ("diagram" in present)) if way]
        if len(ways) > 1:
            message = (
                f"{ways[0]} and {ways[1]} cannot both be given: describe bending by its loads, its diagram or its peaks"
            )
            yield Refusal(message, ways[1])


_AT_MOMENT = Record({"at": v.POSITION, "moment": v.MOMENT}, ("at", "moment"), lambda x, reader: (x["at"], x["moment"]))
_POINT = {"at": v.POSITION, "load": v.FORCE}


def _block(point: Record, **own: Scalar) -> Record:
    line = {"from": v.POSITION, "to": v.POSITION, "load": Either(v.DISTRIBUTED, Many(v.DISTRIBUTED, 2, 2))}
    fields = {
        "udl": v.DISTRIBUTED,
        "ends": Many(v.MOMENT, 2, 2),
        "points": Many(point, limits.POSITIONS, 0, lone=True),
        "lines": Many(Record(line, ("load",), _line), limits.POSITIONS, 0, lone=True),
        "moments": Many(_AT_MOMENT, limits.POSITIONS, 0, lone=True),
        "level": LEVEL,
        "moment": v.MOMENT,
        "shear": v.FORCE,
        "diagram": Many(Either(v.MOMENT, mapping=_AT_MOMENT), limits.STATIONS, 2),
    }
    return Record(fields | own, (), _bending, _bending_rules)


def _point(values: Values, reader: Reader) -> PointLoad:
    return PointLoad(**values)


_ACTING = {
    "compression": v.COMPRESSION,
    "tension": v.TENSION,
    "major": _block(
        Record(_POINT | {"bearing": v.GAP, "level": LEVEL, "offset": torsion.OFFSET}, ("at", "load"), _point),
        offset=torsion.OFFSET,
    ),
    "minor": _block(Record(_POINT, ("at", "load"), _point)),
    "torque": torsion.TORQUE,
    "axes": AXES,
}


def _actions(values: Values, reader: Reader) -> Actions:
    axial = values.get("compression", 0.0) - values.get("tension", 0.0)
    return Actions(
        values.get("name", ""),
        axial,
        values.get("major"),
        values.get("minor"),
        (),
        values.get("axes"),
        torque=values.get("torque"),
    )


def _acting_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    if "compression" in present:
        yield from at_most_one(present, "compression", "tension")
    elif present.keys() <= _DESCRIBING:
        yield Refusal("nothing acts here: give compression, tension, major, minor or torque")
    yield from kind_rules(present, values)


def kind_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    if kind := values.get("kind"):
        if "pattern" in present and kind not in ("imposed", "snow", "wind", "thermal"):
            yield Refusal(f"pattern belongs to a variable load, and this one is {kind}", "pattern")
        for key in present:
            if _OWNERS.get(key, kind) != kind:
                yield Refusal(f"{key} belongs to a load of kind {_OWNERS[key]}, and this one is {kind}", key)


def _self_weight(text: str, reader: Reader) -> str:
    return "axial" if text.lower() == "axial" else "transverse" if v.FLAG.convert(text, reader) else ""


def _load_case(values: Values, reader: Reader) -> LoadCase:
    details = {
        key: values[key]
        for key in ("category", "altitude", "parapet", "rapid", "pattern", "maintenance")
        if key in values
    }
    return LoadCase("", values["kind"], _actions(values, reader), values.get("self-weight", ""), **details)


FORCES = Many(Record({"name": v.TEXT, **_ACTING}, (), _actions, _acting_rules), limits.WRITTEN_COMBINATIONS, lone=True)
LOAD_KEYS = {
    "kind": choice(*get_args(Kind)),
    **_ACTING,
    "self-weight": Scalar("true, false or axial", _self_weight, {"anyOf": [v.FLAG.schema(), in_any_case(["axial"])]}),
    "category": choice(*"ABCDEFGH"),
    "altitude": v.signed(units.LENGTH),
    "parapet": v.FLAG,
    "rapid": v.FLAG,
    "pattern": v.FLAG,
    "maintenance": v.FLAG,
}
LOADS = Named(
    "load cases by name, such as G: {kind: permanent, ...}",
    Record(LOAD_KEYS, ("kind",), _load_case, _acting_rules),
    limits.LOADS,
)

_WRITTEN = Either(choice("auto"), Many(v.TEXT, limits.WRITTEN_COMBINATIONS))
COMBINATIONS = Either(
    choice("auto"), Many(v.TEXT, limits.WRITTEN_COMBINATIONS), Record({"ultimate": _WRITTEN, "service": _WRITTEN})
)


def _limit(text: str, reader: Reader) -> Limit:
    size, share = v.at_least(1e-3)(text, reader), quantities.share_of_length(text)
    return Limit(size) if share is None else Limit(share, relative=True)


_SAG = Scalar("a limit, such as L/250 or 15 mm", _limit)
_USES = choice("floor", "roof", "column", "walked-roof", "brittle-finishes", "under-columns")


def _deflection(text: str, reader: Reader) -> DeflectionLimits:
    if text[:2].isalpha():
        return DeflectionLimits(use=_USES.convert(text, reader))
    return DeflectionLimits(_SAG.convert(text, reader))


def _limit_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    for key in ("total", "variable"):
        yield from at_most_one(present, "use", key)


DEFLECTION = Either(
    Scalar("a use such as floor, roof or column, or a limit such as L/250", _deflection),
    mapping=Record(
        {"total": _SAG, "variable": _SAG, "use": _USES, "twist": torsion.TWIST},
        (),
        lambda values, reader: DeflectionLimits(**values),
        _limit_rules,
    ),
)
