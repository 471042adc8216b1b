"""Sections and grades."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from itertools import pairwise

from steelcli import sections
from steelcli.model.result import Refusal
from steelcli.model.section import BuiltUp, Section
from steelcli.model.steel import Grade, Strength
from steelcli.reading import limits, quantities, units
from steelcli.reading.format.values import GAP, LENGTH, PLATE, SIZE, bounded
from steelcli.reading.grammar import Either, Many, Reader, Record, Scalar, Spec, Tagged, Values, choice
from steelcli.reading.tree import Node
from steelcli.sections import built_up, catalogue, closed_shapes, open_shapes
from steelcli.sections.grades import find_grade

NAMED = Scalar("a section's name, such as HEA 340", lambda text, reader: catalogue.find(text, reader.office))


def _shape(
    name: str, fields: Mapping[str, Spec], optional: tuple[str, ...], build: Callable[[Values], object]
) -> dict[str, Record]:
    required = ["shape", *(key for key in fields if key not in optional)]
    rules = _RULES.get(name)
    return {name: Record({"shape": choice(name), **fields}, required, lambda values, reader: build(values), rules)}


def _flange_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    if {key for key in ("flanges", "top", "bottom") if key in present} not in ({"flanges"}, {"top", "bottom"}):
        yield Refusal("a welded I-section needs either flanges, or both top and bottom")


def _lacing_rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    if "lacing" in values and ("post" in present) == (values["lacing"] == "warren"):
        yield Refusal("warren lacing has no post; warren-posts and pratt need one", "post")


_RULES = {"welded-i": _flange_rules, "laced": _lacing_rules}


@lru_cache(maxsize=1024)
def _rolled_i(h: float, b: float, tw: float, tf: float, r: float) -> Section:
    return open_shapes.rolled_i(f"I {h:g}x{b:g}x{tw:g}x{tf:g}", open_shapes.Rolled(h, b, tw, tf, r))


def _welded_i(values: Values) -> Section:
    top, bottom = (values.get(side) or values["flanges"] for side in ("top", "bottom"))
    return open_shapes.welded_i(values["web"], top, bottom, values.get("weld"))


def _welded_or_tapered(values: Values, reader: Reader) -> "Section | sections.varying.Taper":
    if isinstance(values["web"][0], float):
        if "straight" in values:
            raise Refusal("straight is for a taper: give the web several depths, as [400x8 mm, 900x8 mm]", "straight")
        return _welded_i(values)
    depths, thicknesses = zip(*values["web"], strict=True)
    if len(set(thicknesses)) > 1:
        raise Refusal("a tapered web has one thickness: split the member where the thickness changes", "web")
    top, bottom = (values.get(side) or values["flanges"] for side in ("top", "bottom"))
    length = reader.length or max(depths)  # while the real one is itself in error
    taper = sections.varying.Taper(
        length, depths, thicknesses[0], top, bottom, values.get("weld"), values.get("straight", "top")
    )
    taper.deepest()  # which refuses plates that do not fit
    if any(abs(second - first) > length / (len(depths) - 1) for first, second in pairwise(depths)):
        raise Refusal("the web tapers by more than 45 deg, where beam theory does not hold", "web")
    return taper


def _spaced(values: Values) -> tuple[Section, BuiltUp]:
    chord, chords = values["chord"], int(values.get("chords", 2))
    if (chords == 4) != (chord.shape == "angle"):
        raise Refusal(
            "four chords are angles, and angles are four chords: say chords: 4, or use another chord", "chord"
        )
    batten = closed_shapes.flat(values["batten"]) if "batten" in values else None
    inertia = built_up.drawn_inertia(chord) if chord.shape == "angle" else chord.I[1]
    bars = values.get("diagonal"), values.get("post"), batten
    column = BuiltUp(
        values["shape"], chord, chords, values["spacing"], values["panel"], inertia, values.get("lacing", ""), *bars
    )
    return built_up.spaced(column), column


def _close(values: Values) -> tuple[Section, BuiltUp]:
    chord, starred = values["chord"], values["shape"] == "starred"
    if chord.shape != "angle" and (starred or chord.shape != "channel" or chord.rotation):
        raise Refusal(f"{values['shape']} chords are angles{'' if starred else ' or channels'}", "chord")
    section, spacing = (built_up.starred if starred else built_up.back_to_back)(chord, values["gap"])
    column = BuiltUp(values["shape"], chord, 2, spacing, values["panel"], built_up.drawn_inertia(chord))
    return section, column


_PLAIN_SHAPES = {
    **_shape(
        "welded-i",
        {"web": PLATE, "flanges": PLATE, "top": PLATE, "bottom": PLATE, "weld": SIZE},
        ("flanges", "top", "bottom", "weld"),
        _welded_i,
    ),
    **_shape(
        "rolled-i",
        {"h": SIZE, "b": SIZE, "tw": SIZE, "tf": SIZE, "r": GAP},
        (),
        lambda values: _rolled_i(*(values[key] for key in ("h", "b", "tw", "tf", "r"))),
    ),
    **_shape(
        "box",
        {"webs": PLATE, "flanges": PLATE, "weld": SIZE},
        ("weld",),
        lambda values: closed_shapes.box(values["webs"], values["flanges"], values.get("weld")),
    ),
    **_shape(
        "flat",
        {"size": Scalar(PLATE.wanted, lambda text, reader: quantities.strip(text))},
        (),
        lambda values: closed_shapes.flat(values["size"]),
    ),
    **_shape("round", {"diameter": SIZE}, (), lambda values: closed_shapes.round_bar(values["diameter"])),
}
PLAIN_SECTION = Either(NAMED, mapping=Tagged("shape", _PLAIN_SHAPES))

_CHORDS = choice("2", "4")
_FRAMEWORK = {
    "chord": PLAIN_SECTION,
    "chords": Scalar("2 or 4", _CHORDS.convert, {"enum": [2, 4]}),
    "spacing": SIZE,
    "panel": LENGTH,
}
_PACKED = {"chord": NAMED, "gap": GAP, "panel": LENGTH}
_LACING = {"lacing": choice("warren", "warren-posts", "pratt"), "diagonal": PLAIN_SECTION, "post": PLAIN_SECTION}
_BUILT_UP_SHAPES = {
    **_shape("laced", _FRAMEWORK | _LACING, ("chords", "post"), _spaced),
    **_shape("battened", _FRAMEWORK | {"batten": PLATE}, ("chords",), _spaced),
    **_shape("back-to-back", _PACKED, (), _close),
    **_shape("starred", _PACKED, (), _close),
}
_TAPERED = Record(
    {
        **_PLAIN_SHAPES["welded-i"].fields,
        "web": Either(PLATE, Many(PLATE, limits.DEPTHS, 2)),
        "straight": choice("top", "centre", "bottom"),
    },
    ("shape", "web"),
    _welded_or_tapered,
    _flange_rules,
)
_GUESSED = {
    **dict.fromkeys(("tapered", "taper", "tapered-i"), "write welded-i, with web: [400x8 mm, 900x8 mm]"),
    **dict.fromkeys(
        ("haunched", "haunch"), "name the section, and add haunches: [{at: 0, length: 2 m, depth: 400 mm}]"
    ),
}
SECTION = Either(NAMED, mapping=Tagged("shape", _PLAIN_SHAPES | {"welded-i": _TAPERED} | _BUILT_UP_SHAPES, _GUESSED))
WELDED_LEG = choice("long", "short", "both")


def _own_grade(values: Values, reader: Reader) -> Grade:
    fy, fu = values["fy"], values["fu"]
    if fu < fy:
        raise Refusal("fu is below fy: they may be swapped", "fu")
    table = (Strength(float("inf"), fy, fu),)
    return Grade(f"fy {fy:g} MPa", table, table)


GRADE = Either(
    Scalar("a grade, such as S235", lambda text, reader: find_grade(text)),
    mapping=Record(
        {
            "fy": bounded(units.STRESS, 100, "is outside the steels that the codes cover, 100 to 700 MPa", 700),
            "fu": bounded(units.STRESS, 100, "is outside the steels that the codes cover, 100 to 1000 MPa", 1000),
        },
        ("fy", "fu"),
        _own_grade,
    ),
)
