"""Webs, holes and options."""

from collections.abc import Iterator, Mapping

from steelcli.model.member import EndPost, Holes, Longitudinal, Stiffeners, Web
from steelcli.model.result import Refusal
from steelcli.reading import limits, units
from steelcli.reading.format import values as v
from steelcli.reading.format.holding import POSITIONS, one_place, places
from steelcli.reading.grammar import Either, Many, Reader, Record, Scalar, Values, at_most_one, choice
from steelcli.reading.tree import Node

_GAMMA = v.number(1, 3)
OPTIONS = Record(
    {
        "gamma-m0": _GAMMA,
        "gamma-m1": _GAMMA,
        "gamma-m2": _GAMMA,
        "eta": v.number(1, 1.2),
        "ltb-method": choice("general", "rolled", "fr"),
        "interaction": choice("A", "B"),
        "adaptation": v.FLAG,
        "fatigue": v.FLAG,
    }
)


def _end_post(values: Values, reader: Reader) -> EndPost:
    rigid = values["type"] == "rigid"
    if ("spacing" in values) != (rigid and "plate" in values):
        raise Refusal(
            "a rigid end post is two stiffeners, so it has a plate and a spacing; a non-rigid one has no spacing"
        )
    return EndPost(rigid, values.get("plate"), values.get("spacing"))


def _web(values: Values, reader: Reader) -> Web:
    longitudinal = tuple(sorted(values.get("longitudinal", ())))
    return Web(values.get("stiffeners"), values.get("end-post"), values.get("support-bearing"), longitudinal)


_RIGIDITY = choice("rigid", "non-rigid")
WEB = Record(
    {
        "stiffeners": Record(
            {"every": v.STRETCH, "at": POSITIONS, "plate": v.PLATE, "sides": v.whole(1, 2)},
            ("plate",),
            lambda values, reader: Stiffeners(places(values, reader), values["plate"], values.get("sides")),
            lambda present, values: one_place(present, "every", "at"),
        ),
        "end-post": Either(
            Scalar(
                _RIGIDITY.wanted,
                lambda text, reader: EndPost(_RIGIDITY.convert(text, reader) == "rigid"),
                _RIGIDITY.schema(),
            ),
            mapping=Record({"type": _RIGIDITY, "plate": v.PLATE, "spacing": v.SIZE}, ("type",), _end_post),
        ),
        "support-bearing": v.SIZE,
        "longitudinal": Many(
            Record(
                {"from-top": v.SIZE, "plate": v.PLATE},
                ("from-top", "plate"),
                lambda values, reader: Longitudinal(values["from-top"], values["plate"]),
            ),
            20,
            lone=True,
        ),
    },
    (),
    _web,
    lambda present, values: at_most_one(present, "end-post", "support-bearing"),
)


def _holes(values: Values, reader: Reader) -> Holes:
    bolting = {key: values[key] for key in ("made", "bolts", "pitch", "edge", "leg") if key in values}
    return Holes(values["diameter"], values.get("count"), values.get("in"), pattern=values.get("at", ()), **bolting)


def _hole_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    yield from at_most_one(present, "count", "at")
    if "in" in present and "in" not in values:
        return
    if values.get("in") != "leg":
        for key in present.keys() & {"bolts", "pitch", "edge", "leg"}:
            yield Refusal(f"{key} is for an angle held by one leg: say in: leg", key)
        if not present.keys() & {"count", "at"}:
            yield Refusal("holes need their count in one cross-section, or their positions in at")
    elif "bolts" in values and (spare := "pitch" if values["bolts"] == 1 else "edge") in present:
        yield Refusal("one bolt has an edge distance, and several have a pitch", spare)
    for key, least in (("pitch", 1.0), ("edge", 0.5)):
        if key in values and values[key] <= least * values.get("diameter", 0.0):
            yield Refusal(f"with this {key}, no steel is left beside the hole", key)


HOLES = Record(
    {
        "diameter": v.SIZE,
        "count": v.whole(1, limits.POSITIONS),
        "in": choice("web", "flanges", "leg"),
        "made": choice("drilled", "punched"),
        "at": Many(Many(v.signed(units.LENGTH), 2, 2), limits.POSITIONS),
        "bolts": v.whole(1, limits.POSITIONS),
        "pitch": v.SIZE,
        "edge": v.SIZE,
        "leg": choice("long", "short"),
    },
    ("diameter",),
    _holes,
    _hole_rules,
)
