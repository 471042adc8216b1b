"""How a member is held: supports, buckling lengths, restraints and lateral-torsional buckling."""

from collections.abc import Iterable, Iterator, Mapping
from math import ceil

from steelcli.model.member import Buckling, FrameNode, Ltb, Neighbour, Restraint
from steelcli.model.result import Refusal
from steelcli.model.section import AXES
from steelcli.reading import limits, quantities, units
from steelcli.reading.format import values as v
from steelcli.reading.format.sections import PLAIN_SECTION
from steelcli.reading.grammar import Either, Many, Reader, Record, Scalar, Values, at_most_one, choice
from steelcli.reading.tree import Node

_SUPPORT = choice("pinned-pinned", "fixed-pinned", "pinned-fixed", "fixed-fixed", "cantilever")
SUPPORTS = Either(_SUPPORT, mapping=Record(dict.fromkeys(AXES, _SUPPORT)))
POSITIONS = Many(v.POSITION, limits.POSITIONS, lone=True)

_ARM = v.bounded(units.LENGTH, -1e5, "is too far from the section: check the number and its unit", 1e5)
ECCENTRICITY = Record(dict.fromkeys(AXES, Either(_ARM, Many(_ARM, 2, 2))))


def _buckling_length(text: str, reader: Reader) -> Buckling:
    if text[0].isalpha() and quantities.share_of_length(text) is None:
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
BUCKLING = Record(
    {
        "major": Either(_LENGTH, mapping=_in_frame(0)),
        "minor": Either(_LENGTH, mapping=_in_frame(1)),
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


def _restraints(values: Values, reader: Reader) -> tuple[Restraint, ...]:
    if "along" in values:
        return (Restraint(None, values["holds"]),)
    return tuple(Restraint(at, values["holds"]) for at in places(values, reader))


def together(groups: Iterable[Iterable[Restraint]]) -> tuple[Restraint, ...]:
    """Each restraint once. Two levels that are held at one place hold the section there."""
    levels: dict[float | None, set[str]] = {}
    found = dict.fromkeys(restraint for group in groups for restraint in group)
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
}
RESTRAINTS = Many(
    Record(_RESTRAINT, ("holds",), _restraints, lambda present, values: one_place(present, "at", "every", "along")),
    limits.POSITIONS,
    0,
    lone=True,
)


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
