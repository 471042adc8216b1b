"""A structure's load cases, and what each puts on its nodes and members."""

import re
from collections.abc import Iterator, Mapping, Sequence

from steelcli.model.loading import Actions, LoadCase
from steelcli.model.result import Refusal
from steelcli.model.section import Pair, Point
from steelcli.model.structure import Act, Concentrated, Framed, NodeLoad, Spread, StructureLoad, Warming
from steelcli.reading import limits, quantities, units
from steelcli.reading.format import loading
from steelcli.reading.format import values as v
from steelcli.reading.format.structure.later import Later, unknown
from steelcli.reading.grammar import Either, Many, Named, Reader, Record, Scalar, Values, at_most_one, choice
from steelcli.reading.tree import Node

Intensity = float | v.PerArea

_WAYS: dict[str, Pair] = {"down": (0.0, -1.0), "up": (0.0, 1.0), "left": (-1.0, 0.0), "right": (1.0, 0.0)}
_FORCES = (*_WAYS, "normal")
_DETAILS = ("category", "altitude", "parapet", "rapid")
_ON_A_NODE = 0.5  # mm: a position this near a node is at it
_INSIDE_A_PIN = 1.0  # mm
_DEGREES = re.compile(r"(.*?\d) ?(?:K|°C|ºC|degC|C)")
_KEYS = {  # that each kind of act can have
    "node": ("node", *_WAYS, "moment"),
    "temperature": ("members", "temperature"),
    "at": ("members", "at", *_FORCES, "moment", "level", "bearing"),
    "members": ("members", *_FORCES, "from", "to", "per", "spacing", "level"),
}
_CALLED = {"node": "a load on a node", "temperature": "a temperature", "at": "a point load", "members": "a line load"}


def _intensity(text: str, reader: Reader) -> Intensity:
    if units.usual_dimension(quantities.unit_in(text)) is units.FORCE:
        raise Refusal(f"{text} is a force: say where it stands, with at, or give a load per length or per area")
    found: Intensity = v.DISTRIBUTED.convert(text, reader)
    return found


def _degrees(text: str, reader: Reader) -> float:
    found = _DEGREES.fullmatch(text)
    if not found or abs(degrees := quantities.number(found[1], "K")) > 200:
        raise Refusal(f"write a change of temperature of at most 200 K, such as 30 K or -25 °C, not {text[:40]}")
    return degrees


_INTENSITY = Scalar(v.DISTRIBUTED.wanted, _intensity, v.DISTRIBUTED.schema())
_SPREAD = Either(_INTENSITY, Many(_INTENSITY, 2, 2))
_ANY_SIZE = Scalar("a force, or a load per length or per area", v.TEXT.convert, v.FORCE.schema())
_PATTERN_WORDS = _BY_FLOOR, _ALL = "by-floor", "all"
_PATTERN = Scalar(
    "true, false, by-floor or all",
    lambda text, reader: text.lower() if text.lower() in _PATTERN_WORDS else v.FLAG.convert(text, reader),
    {"anyOf": [v.FLAG.schema(), {"enum": list(_PATTERN_WORDS)}]},
)
_PLACES = Many(v.POSITION, limits.POSITIONS, lone=True)
_ACT = {
    "members": Many(v.TEXT, limits.STRUCTURE_MEMBERS, lone=True),
    "node": Many(v.TEXT, limits.STRUCTURE_NODES, lone=True),
    **dict.fromkeys(_FORCES, Later(Either(_ANY_SIZE, Many(_INTENSITY, 2, 2)))),
    "moment": v.MOMENT,
    "at": Later(_PLACES),
    "from": Later(v.POSITION),
    "to": Later(v.POSITION),
    "per": choice("length", "plan"),
    "spacing": v.LENGTH,
    "level": loading.LEVEL,
    "bearing": v.GAP,
    "temperature": Scalar("a change of temperature, such as 30 K", _degrees),
}


def _act_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    if not present.keys() & {"node", "members"}:
        yield Refusal("say what it acts on, with node or members")
        return
    yield from at_most_one(present, "node", "members")
    kind = next(key for key in _KEYS if key in present)
    for key in present:
        if key in _ACT and key not in (*_KEYS[kind], "members"):
            yield Refusal(f"{key} does not belong to {_CALLED[kind]}, whose keys are {', '.join(_KEYS[kind])}", key)
    if not present.keys() & {*_FORCES, "moment", "temperature"}:
        yield Refusal(f"nothing acts here: give {', '.join(_FORCES)}, moment or temperature")


class Loader:
    """Reads loads for one structure."""

    def __init__(self, nodes: Mapping[str, Point], members: Sequence[Framed], spacing: float | None) -> None:
        self._nodes, self._members, self._spacing = nodes, members, spacing
        self._named: dict[str, list[int]] = {}
        for index, framed in enumerate(members):
            for name in filter(None, (framed.member.name, framed.group)):
                self._named.setdefault(name, []).append(index)
        self._kind = ""
        self.used_spacing = False

    def _along(self, framed: Framed) -> Pair:
        (x0, y0), (x1, y1) = self._nodes[framed.nodes[0]], self._nodes[framed.nodes[-1]]
        return (x1 - x0) / framed.at[-1], (y1 - y0) / framed.at[-1]

    def _direction(self, key: str, framed: Framed | None) -> Pair:
        if key in _WAYS or not framed:
            return _WAYS[key]
        if not framed.has_top:
            raise Refusal(
                f"a normal load presses on the top, and {framed.member.name} is vertical: "
                "give it top: left or top: right, or give the load as left or right",
                key,
            )
        x, y = self._along(framed)
        return framed.side * y, -framed.side * x

    def _force(self, values: Values, reader: Reader, framed: Framed | None) -> Pair:
        parts = [
            (reader.read(v.FORCE, values[key], key), self._direction(key, framed)) for key in _FORCES if key in values
        ]
        return sum(size * way[0] for size, way in parts), sum(size * way[1] for size, way in parts)

    def _per_length(self, load: Intensity, key: str, values: Values, framed: Framed) -> float:
        size, per_area = (load.pressure, True) if isinstance(load, v.PerArea) else (load, False)
        gravity = key in ("down", "up")
        if per_area:
            if not (spacing := values.get("spacing", self._spacing)):
                raise Refusal("a load per area needs spacing, the width that the structure carries", key)
            self.used_spacing |= "spacing" not in values
            size *= spacing
        elif size and "spacing" in values:
            raise Refusal("spacing is for a load per area, and this one is per length", "spacing")
        usual = "plan" if per_area and gravity and self._kind in ("snow", "imposed") else "length"
        if values.get("per", usual) == "length":
            return size
        if not gravity or abs(self._along(framed)[0]) < 1e-6:
            raise Refusal(
                f"a load on the plan acts up or down on a member that is not vertical: say per: length "
                f"for {framed.member.name}",
                key,
            )
        return size * abs(self._along(framed)[0])

    def _on_member(self, index: int, values: Values, reader: Reader) -> Iterator[Act]:
        framed, level = self._members[index], values.get("level", self._members[index].level)
        reader.length = framed.at[-1]

        def snapped(x: float) -> float:
            return next((at for at in framed.at if abs(at - x) <= _ON_A_NODE), x)

        if "temperature" in values:
            yield Warming(index, values["temperature"])
        elif framed.tension_only:
            raise Refusal(f"{framed.member.name} is tension-only, and cannot be bent: load its nodes", "members")
        elif "at" in values:
            force, moment = self._force(values, reader, framed), values.get("moment", 0.0)
            # A moment on a pinned end bends its own member, and not those beyond the pin.
            inside = {0.0: _INSIDE_A_PIN * framed.pins[0], framed.at[-1]: -_INSIDE_A_PIN * framed.pins[1]}
            for x in map(snapped, reader.read(_PLACES, values["at"], "at")):
                shift = inside.get(x, 0.0) if moment else 0.0
                yield Concentrated(index, x, force, 0.0 if shift else moment, level, values.get("bearing"))
                if shift:
                    yield Concentrated(index, x + shift, (0.0, 0.0), moment)
        else:
            start, end = (
                snapped(reader.read(v.POSITION, values[key], key)) if key in values else usual
                for key, usual in (("from", 0.0), ("to", framed.at[-1]))
            )
            if end - start < 1:
                raise Refusal("a line load runs from a smaller position to a larger one", "to")
            for key in (key for key in _FORCES if key in values):
                given = reader.read(_SPREAD, values[key], key)
                ends = (given, given) if isinstance(given, float | v.PerArea) else given
                first, last = (self._per_length(each, key, values, framed) for each in ends)
                yield Spread(index, start, end, self._direction(key, framed), first, last, level)

    def _acts(self, values: Values, reader: Reader) -> list[Act]:
        if "temperature" in values and self._kind not in ("thermal", "accidental"):
            raise Refusal(
                f"a temperature belongs to a load of kind thermal, and this one is {self._kind}", "temperature"
            )
        key, kind, known = ("node", "node", self._nodes) if "node" in values else ("members", "member", self._named)
        for name in values[key]:
            if name not in known:
                raise unknown(kind, name, known, key)
        chosen = values[key] if key == "node" else [index for name in values[key] for index in self._named[name]]
        if len(set(chosen)) < len(chosen):
            raise Refusal(f"{key}: one is named twice, and would be loaded twice", key)
        if key == "node":
            return [
                NodeLoad(name, self._force(values, reader, None), values.get("moment", 0.0)) for name in values[key]
            ]
        return [act for index in chosen for act in self._on_member(index, values, reader)]

    def _case(self, values: Values, reader: Reader) -> StructureLoad:
        self._kind = values["kind"]
        spec = Many(Record(_ACT, (), self._acts, _act_rules), limits.ACTS, lone=True)
        groups = reader.read(spec, values["acts"], "acts") if "acts" in values else ()
        details = {key: values[key] for key in _DETAILS if key in values}
        case = LoadCase("", values["kind"], Actions(""), "transverse" if values.get("self-weight") else "", **details)
        acts = tuple(act for group in groups for act in group)
        warms = any(isinstance(act, Warming) for act in acts)
        if values.get("pattern") and warms:
            raise Refusal("pattern is for forces, which can stand on some stretches alone", "pattern")
        pattern = values.get("pattern", case.kind == "imposed")
        return StructureLoad(case, acts, bool(pattern), pattern == _BY_FLOOR, pattern == _ALL)

    def spec(self) -> Named:
        fields = {
            **{key: loading.LOAD_KEYS[key] for key in ("kind", *_DETAILS)},
            "pattern": _PATTERN,
            "self-weight": v.FLAG,
            "acts": Later(Many(Record(_ACT), limits.ACTS, lone=True)),
        }
        wanted = "load cases by name, such as G: {kind: permanent, ...}"
        return Named(wanted, Record(fields, ("kind",), self._case, _case_rules), limits.LOADS)


def _case_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    if "acts" not in present and not values.get("self-weight"):
        yield Refusal("nothing acts here: give acts, or self-weight: true")
    yield from loading.kind_rules(present, values)
