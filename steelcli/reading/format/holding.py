"""How a member is held: supports, buckling lengths, restraints and lateral-torsional buckling."""

import re
from collections.abc import Iterable, Iterator, Mapping
from math import ceil
from typing import Literal, NamedTuple

from steelcli.model.member import Buckling, FrameNode, Ltb, Member, Neighbour, Restraint, Spring
from steelcli.model.result import Refusal
from steelcli.model.section import AXES, MAJOR
from steelcli.reading import limits, quantities, units
from steelcli.reading.format import values as v
from steelcli.reading.format.sections import PLAIN_SECTION
from steelcli.reading.grammar import Either, Many, Reader, Record, Scalar, Values, at_most_one, choice
from steelcli.reading.tree import Node

_CONTINUOUS = "write spans: 4 x 6 m in place of length; supports sets the two outer ones"
_KINDS = ("pinned-pinned", "fixed-pinned", "pinned-fixed", "fixed-fixed", "cantilever")
_SUPPORT = choice(*_KINDS, instead={"continuous": _CONTINUOUS, "overhang": "write spans, and overhangs: {end: 1.5 m}"})
_HOLDS = choice("section", "top", "centre", "bottom", "nothing")
SUPPORTS = Either(_SUPPORT, mapping=Record({**dict.fromkeys(AXES, _SUPPORT), "holds": _HOLDS}))
POSITIONS = Many(v.POSITION, limits.POSITIONS, lone=True)

_ARM = v.bounded(units.LENGTH, -1e5, "is too far from the section: check the number and its unit", 1e5)
ECCENTRICITY = Record(dict.fromkeys(AXES, Either(_ARM, Many(_ARM, 2, 2))))


def _buckling_length(text: str, reader: Reader) -> Buckling:
    if text[0].isalpha() and quantities.share_of_length(text) is None:
        if text.lower() == "analysis":
            raise Refusal("analysis is said for minor, and then gives the torsional critical force too")
        if text.lower() != "prevented":
            raise Refusal(f"'{text[:40]}' is not known: write a length, a factor such as 0.7 L, or prevented")
        return Buckling(0.0)
    if text.replace(".", "").replace(",", "").isdigit() and text.strip("0.,"):
        raise Refusal(f"{text} has no unit: write {text} L for a factor, or {text} m for a length")
    return Buckling(v.STRETCH.convert(text, reader))


def _in_frame(axis: int) -> Record:
    def neighbour(usual: int) -> Record:
        def build(values: Values, reader: Reader) -> Neighbour:
            bent_about = AXES.index(values["axis"]) if "axis" in values else usual
            return Neighbour(values["section"], values["length"], bent_about, values.get("far-end", "rigid"))

        return Record(fields, ("section", "length"), build)

    fields = {"section": PLAIN_SECTION, "length": v.LENGTH, "axis": choice(*AXES)}
    columns = Many(neighbour(axis), 4, 0, lone=True)
    fields = fields | {"far-end": choice("rigid", "pinned", "fixed")}
    beams = Many(neighbour(0), 8, 0, lone=True)
    ideal = choice("fixed", "pinned")
    node = Either(
        Scalar(ideal.wanted, lambda text, reader: FrameNode(ideal.convert(text, reader) == "fixed"), ideal.schema()),
        mapping=Record({"beams": beams, "columns": columns}, (), lambda values, reader: FrameNode(**values)),
    )
    return Record({"sway": v.FLAG, "bottom": node, "top": node, "length": v.STRETCH}, (), _frame, _frame_rules)


def _frame(values: Values, reader: Reader) -> Buckling:
    nodes = (values["bottom"], values["top"]) if "top" in values else None
    return Buckling(values.get("length"), values.get("sway"), nodes)


def _frame_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    if present.keys() & {"length", "bottom", "top", "sway"} not in (
        {"length"},
        {"length", "sway"},
        {"bottom", "top", "sway"},
    ):
        yield Refusal("give either length, or the frame: sway, bottom and top")
    elif values.get("sway") and all(
        end in values and not (values[end].fixed or values[end].beams) for end in ("bottom", "top")
    ):
        yield Refusal(
            "a column that sways and is pinned at both ends is a mechanism: fix an end, give its beams, or brace it",
            "sway",
        )


_LENGTH = Scalar("a length, a factor such as 0.7 L, or prevented", _buckling_length)
_MINOR_LENGTH = Scalar(
    "a length, a factor such as 0.7 L, prevented, or analysis",
    lambda text, reader: Buckling(analysed=True) if text.lower() == "analysis" else _buckling_length(text, reader),
)
BUCKLING = Record(
    {
        "major": Either(_LENGTH, mapping=_in_frame(0)),
        "minor": Either(_MINOR_LENGTH, mapping=_in_frame(1)),
        "torsional": _LENGTH,
    }
)


def places(values: Values, reader: Reader) -> tuple[float, ...]:
    """The positions that `at` or `every` give."""
    if "every" not in values:
        return tuple(sorted(set(values["at"])))
    step, L = values["every"], reader.length or values["every"] * 2
    bays = ceil(L / step - 1e-3)
    if bays > limits.POSITIONS + 1:
        raise Refusal(
            f"every {step / 1000:g} m makes more than {limits.POSITIONS} along the member: check its unit", "every"
        )
    if step > L * (1 + 1e-4):
        raise Refusal(f"every {step / 1000:g} m is longer than the member, so it places nothing", "every")
    return tuple(round(step * index, 6) for index in range(1, bays))


def one_place(present: Mapping[str, Node], *keys: str) -> Iterator[Refusal]:
    yield from at_most_one(present, *keys)
    if not present.keys() & set(keys):
        yield Refusal(f"say where, with one of: {', '.join(keys)}")


def _restraints(values: Values, reader: Reader) -> tuple[Restraint | Spring, ...]:
    """A restraint is rigid sideways unless it has a stiffness that way. One on the section is half on each flange."""
    holds, sideways = values["holds"], values.get("stiffness") or values.get("shear-stiffness", 0.0)
    rotation = values.get("rotation-stiffness", _Rotation(0.0, False)).stiffness
    levels: tuple[Literal["top", "centre", "bottom"], ...] = ("top", "bottom") if holds == "section" else (holds,)
    found: list[Restraint | Spring] = []
    for at in (None,) if "along" in values else places(values, reader):
        found += [] if sideways else [Restraint(at, holds)]
        found += [
            Spring(at, level, sideways / len(levels), rotation / len(levels))
            for level in levels
            if sideways or rotation
        ]
    return tuple(found)


def _restraint_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    yield from one_place(present, "at", "every", "along")
    along = "along" in present
    if along and "stiffness" in present:
        yield Refusal("all along, a restraint has a shear-stiffness, such as 2000 kN", "stiffness")
    if not along and "shear-stiffness" in present:
        yield Refusal(
            "shear-stiffness is for along: all; at a point, give a stiffness such as 500 kN/m", "shear-stiffness"
        )
    if rotation := values.get("rotation-stiffness"):
        if rotation.per_length != along:
            yield Refusal("rotation-stiffness is in kNm/m all along, and in kNm at a point", "rotation-stiffness")
        if values.get("holds") == "section" and not present.keys() & {"stiffness", "shear-stiffness"}:
            yield Refusal("holds: section is rigid against twist: say the level that is held, such as top", "holds")


class _Rotation(NamedTuple):
    stiffness: float
    per_length: bool


def _rotation_stiffness(text: str, reader: Reader) -> _Rotation:
    text = re.sub(r" ?/ ?rad\b", "", text)
    per_length = units.usual_dimension(quantities.unit_in(text)) is units.LINE_MOMENT
    stiffness = quantities.quantity(text, units.LINE_MOMENT if per_length else units.MOMENT)
    if stiffness <= 0:
        raise Refusal(f"{text} is not a stiffness, which is positive")
    return _Rotation(stiffness, per_length)


def springs(groups: Iterable[Iterable[Restraint | Spring]]) -> tuple[Spring, ...]:
    found = tuple(each for group in groups for each in group if isinstance(each, Spring))
    if len({spring.at for spring in found}) > limits.POSITIONS:
        raise Refusal(f"there are more than {limits.POSITIONS} restraints: say along: all", "restraints")
    return found


def together(groups: Iterable[Iterable[Restraint | Spring]]) -> tuple[Restraint, ...]:
    """Each rigid restraint once. Two levels that are held at one place hold the section there."""
    levels: dict[float | None, set[str]] = {}
    found = dict.fromkeys(restraint for group in groups for restraint in group if isinstance(restraint, Restraint))
    for at, holds in found:
        levels.setdefault(at, set()).add(holds)
    if len(levels) > limits.POSITIONS:
        raise Refusal(f"there are more than {limits.POSITIONS} restraints: say along: all", "restraints")
    return tuple(dict.fromkeys(each if len(levels[each.at]) == 1 else Restraint(each.at, "section") for each in found))


_RESTRAINT = {
    "at": POSITIONS,
    "every": v.STRETCH,
    "along": choice("all"),
    "holds": choice("section", "top", "centre", "bottom"),
    "stiffness": v.bounded(units.LINE_LOAD, 1e-9, "is not a stiffness, which is positive"),
    "shear-stiffness": v.bounded(units.FORCE, 1e-9, "is not a stiffness, which is positive"),
    "rotation-stiffness": Scalar("a stiffness, such as 5 kNm/m", _rotation_stiffness),
}
RESTRAINTS = Many(
    Record(_RESTRAINT, ("holds",), _restraints, _restraint_rules),
    limits.POSITIONS,
    0,
    lone=True,
)


def is_held_by_levels(member: Member) -> bool:
    """Whether its restraints and springs together stop it sliding, swinging and rolling as one body."""
    section = member.section
    bottom, top = section.extent[MAJOR]
    heights = {"top": top / section.h, "centre": section.shear_centre[1] / section.h, "bottom": bottom / section.h}
    ends = [
        Restraint(x, "section")
        for x, end in zip((0.0, member.length), member.lateral_ends, strict=True)
        if end != "free"
    ]
    # What each one resists, of a slide, a swing about x = 0 and a roll.
    rows: set[tuple[float, float, float]] = set()
    for at, holds in (*ends, *member.restraints):
        levels = ("top", "bottom") if holds == "section" else (holds,)
        shares = (0.0, 1.0) if at is None else (round(at / member.length, 2),)
        rows |= {(1.0, share, heights[level]) for share in shares for level in levels}
    for at, level, sideways, rotation in member.springs:
        if sideways:
            rows.add((0.0, 1.0, 0.0) if at is None else (1.0, round(at / member.length, 2), heights[level]))
        if rotation:
            rows.add((0.0, 0.0, 1.0))
    (a, b, c), (_, d, e), (_, _, f) = ([sum(row[i] * row[j] for row in rows) for j in range(3)] for i in range(3))
    return a * (d * f - e * e) - b * (b * f - e * c) + c * (b * e - d * c) > 1e-6


def _ltb_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    yield from at_most_one(present, "mcr", "c1", "ends")
    if present.keys() & {"c2", "length"} and "c1" not in present:
        yield Refusal("c2 and length belong to the closed formula, which needs c1")


_PREVENTED = choice("prevented")
_LTB = {
    "mcr": v.bounded(units.MOMENT, 1.0, "is not a critical moment, which is positive"),
    "c1": v.number(0.2, 10),
    "c2": v.number(0, 10),
    "length": v.STRETCH,
    "ends": Many(choice("fork", "lateral-fixed", "warping-fixed", "fixed", "free"), 2, 2),
}
LTB = Either(
    Scalar("prevented", lambda text, reader: Ltb(bool(_PREVENTED.convert(text, reader))), _PREVENTED.schema()),
    mapping=Record(_LTB, (), lambda values, reader: Ltb(**values), _ltb_rules),
)
