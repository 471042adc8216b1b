"""A member: its keys, the rules between them, and its model."""

from collections.abc import Iterator, Mapping
from itertools import chain, pairwise
from math import pi
from typing import TYPE_CHECKING

from steelcli.model.loading import Actions, Combination, LoadCase
from steelcli.model.member import Ltb, Member
from steelcli.model.result import Refusal
from steelcli.model.round_off import RoundOff
from steelcli.model.section import AXES, MINOR, MODES, BuiltUp, Section
from steelcli.reading import units
from steelcli.reading.combinations import parse_combination
from steelcli.reading.format import details, holding, loading, placed_loads, sections, spans, torsion, varying
from steelcli.reading.format import values as v
from steelcli.reading.grammar import Reader, Record, Values
from steelcli.reading.tree import Node

if TYPE_CHECKING:
    from steelcli.sections.varying import Taper

FIELDS = {
    "name": v.TEXT,
    "section": sections.SECTION,
    "grade": sections.GRADE,
    "length": v.LENGTH,
    "spans": spans.SPANS,
    "overhangs": spans.OVERHANGS,
    "haunches": varying.HAUNCHES,
    "spacing": v.LENGTH,
    "forces": loading.FORCES,
    "loads": loading.LOADS,
    "combinations": loading.COMBINATIONS,
    "deflection": loading.DEFLECTION,
    "slope": v.bounded(units.ANGLE, 0.0, "is not a slope from 0 to 90 deg", pi / 2),
    "supports": holding.SUPPORTS,
    "minor-supports": spans.SAG_RODS,
    "eccentricity": holding.ECCENTRICITY,
    "level": loading.LEVEL,
    "offset": torsion.OFFSET,
    "axes": loading.AXES,
    "buckling": holding.BUCKLING,
    "restraints": holding.RESTRAINTS,
    "ltb": holding.LTB,
    "web": details.WEB,
    "holes": details.HOLES,
    "welded-leg": sections.WELDED_LEG,
    "hinges": holding.POSITIONS,
    "options": details.OPTIONS,
}
REQUIRED = ("name", "section", "grade")
NEED_LOADS = ("combinations", "deflection", "slope")
_BENT_ANGLE = "a bent angle must say which axes its moments are about: axes: legs, or axes: principal"
_USUAL = {"name", "section", "grade", "length", "forces"}


def _written(values: Values) -> Iterator[tuple[str, tuple[str, ...]]]:
    given = values.get("combinations", "auto")
    for state, texts in (given if isinstance(given, dict) else {"ultimate": given}).items():
        if texts != "auto":
            yield state, texts


def written_combinations(values: Values, loads: list[str]) -> dict[str, tuple[Combination, ...]]:
    """By limit state."""
    return {state: tuple(parse_combination(text, loads) for text in texts) for state, texts in _written(values)}


def combination_rules(values: Values) -> Iterator[Refusal]:
    names, used, sound = list(values["loads"]), set[str](), True
    written = dict(_written(values))
    for text in chain(*written.values()):
        try:
            used.update(name for name, _ in parse_combination(text, names).factors)
        except Refusal as refusal:
            sound = False
            yield Refusal(f"combinations: {refusal}", "combinations")
    for name in names if sound and "ultimate" in written else ():
        if name not in used:
            yield Refusal(f"the load {name} is in no combination: add it to one, or remove it", "combinations")


def _section_rules(section: Section, spaced: bool, present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    if "length" in values and values["length"] < section.h / 4:
        yield Refusal("length: the member is shorter than a quarter of its depth: check the unit", "length")
    for key in ("holes", "hinges", "web", "ltb") if spaced else ():
        if key in present and values.get(key) != Ltb(prevented=True):
            yield Refusal(f"{key} does not apply to a laced or battened column: check its chord as a member", key)
    if (web := values.get("web")) and not spaced:
        depths = (0.0, *(each.from_top for each in web.longitudinal), section.hw)
        if not section.webs:
            yield Refusal(f"web applies to I-sections, channels and boxes, not to {section.name}", "web")
        elif any(low - high < section.tw for high, low in pairwise(depths)):
            yield Refusal(f"longitudinal stiffeners stand apart, within the web's {section.hw:g} mm", "web")
    holes = values.get("holes")
    if holes and holes.part and (section.has_legs != (holes.part == "leg") or not section.plates):
        yield Refusal(f"holes: {section.name} has no {holes.part}", "holes")
    if "welded-leg" in present and (spaced or not section.has_legs or (holes and holes.part == "leg")):
        yield Refusal("welded-leg is for an angle, or a pair of angles, that is not bolted through a leg", "welded-leg")
    if "ltb" in values and values["ltb"].c1 and not section.symmetric[0]:
        yield Refusal(
            "the closed formula leaves out the Wagner term of this section: remove c1, and Mcr is computed", "ltb"
        )
    if section.shape == "angle" and "axes" not in present:
        acting = [*values.get("forces", ()), *(case.actions for case in values.get("loads", {}).values())]
        if "grade" in values and "length" in values:
            floor = RoundOff.of(section, values["grade"], values["length"])
            acting = [floor.cleared(each) for each in acting]
        weighed = any(
            case.self_weight == "transverse" and not case.actions.axes for case in values.get("loads", {}).values()
        )
        if weighed or any((each.major or each.minor or "eccentricity" in present) and not each.axes for each in acting):
            yield Refusal(_BENT_ANGLE, "section")


def _whole(section: "Section | Taper | tuple[Section, BuiltUp]") -> tuple[Section, BuiltUp | None]:
    if isinstance(section, Section):
        return section, None
    return section if isinstance(section, tuple) else (section.deepest(), None)


def _rules(present: Mapping[str, Node], values: Values) -> Iterator[Refusal]:
    if present.keys() != _USUAL:
        yield from spans.rules(present, values)
        yield from varying.rules(present, values)
    if section := values.get("section"):
        whole, column = _whole(section)
        yield from _section_rules(whole, bool(column and not column.close), present, values)
    if len(values.get("forces", ())) > 1:
        names = [actions.name for actions in values["forces"] if actions.name]
        if len(set(names)) < len(names):
            yield Refusal("two combinations in forces have one name: rename one", "forces")
    if "loads" in values:
        yield from combination_rules(values)
    elif "loads" not in present:
        for key in NEED_LOADS:
            if key in present and values.get(key) != 0:  # slope: 0 sets a default aside
                yield Refusal(f"{key} needs loads, which are unfactored: forces are already combined", key)


def _with_defaults(actions: Actions, name: str, values: Values) -> Actions:
    if actions.name and values.keys().isdisjoint(("level", "offset", "axes")):
        return actions
    _, axial, major, minor, stations, axes, tabled, torque = actions
    if "level" in values:
        major, minor = (
            block._replace(level=values["level"]) if block and block.level is None else block
            for block in (major, minor)
        )
    if "offset" in values and major and major.offset is None:
        major = major._replace(offset=values["offset"])
    return Actions(actions.name or name, axial, major, minor, stations, axes or values.get("axes"), tabled, torque)


def _require_held_sideways(member: Member) -> None:
    if "cantilever" in member.supports and not member.ltb.ends:
        return
    ends, restraints = member.lateral_ends, member.restraints
    held = {x for x, end in zip((0.0, member.length), ends, strict=True) if end != "free"}
    held |= {
        round(at / member.length, 2) * member.length
        for at, holds in restraints
        if holds == "section" and at is not None
    }
    if len(held) > 1 or set(ends) & {"lateral-fixed", "fixed"} or (None, "section") in restraints:
        return
    if not member.spans or member.spans.holds == "section":
        raise Refusal(
            "with these ends the member is a mechanism sideways: fix one, or hold the section at two points", "ltb"
        )
    if not holding.is_held_by_levels(member):
        raise Refusal(
            "on these supports the member can roll or swing sideways: hold the section at them, "
            "or describe the restraints that hold it",
            "supports",
        )


def _require_plain_holding(member: Member) -> None:
    given = member.buckling[MINOR]
    if member.spaced and (len(member.bays) > 2 or member.springs or (given and given.analysed)):
        raise Refusal("a laced or battened column has one span, rigid restraints and a buckling length", "section")
    if member.springs and (member.ltb.c1 or member.ltb.mcr):
        raise Refusal("springs count in the analysis, which c1 and mcr replace: remove one or the other", "ltb")
    if len(member.bays) > 2 and any(each and each.nodes for each in member.buckling):
        raise Refusal("a buckling length from the frame is for a column of one span", "buckling")


def _held(member: Member, values: Values) -> Member:
    """With its supports and restraints."""
    supports, layout = values.get("supports", {}), spans.spans_of(values)
    major, minor, torsional = (values.get("buckling", {}).get(mode) for mode in MODES)
    restraints = values.get("restraints", ())
    member = member._replace(
        supports=(supports, supports)
        if isinstance(supports, str)
        else (supports.get("major", "pinned-pinned"), supports.get("minor", "pinned-pinned")),
        spans=layout,
        buckling=(major, minor, torsional),
        restraints=holding.together((*restraints, spans.held_by_supports(layout, member.length))),
        springs=holding.springs(restraints),
        ltb=values.get("ltb", Ltb()),
    )
    _require_held_sideways(member)
    _require_plain_holding(member)
    return member._replace(minor_supports=spans.sag_rods(values.get("minor-supports", ()), member))


def _loaded(member: Member, values: Values, floor: RoundOff) -> Member:
    """With its load cases and their combinations."""
    slope, given = values.get("slope", 0.0), values.get("loads", {})
    loads: list[LoadCase] = []
    for name, case in given.items():
        actions = placed_loads.per_length(case.actions, values.get("spacing"), slope, case.kind)
        case = placed_loads.with_maintenance(case._replace(name=name, actions=actions), member)
        loads.append(case._replace(actions=_with_defaults(floor.cleared(case.actions), name, values)))
    written = written_combinations(values, list(given))
    typed = [*values.get("forces", ()), *(case.actions for case in given.values())]
    return member._replace(
        loads=tuple(loads),
        ultimate=written.get("ultimate"),
        service=written.get("service"),
        deflection=values.get("deflection"),
        slope=slope,
        idle_keys=("spacing",) if "spacing" in values and not any(map(placed_loads.has_area_load, typed)) else (),
    )


def _build(values: Values, reader: Reader) -> Member:
    (section, column), length = _whole(values["section"]), values.get("length") or reader.length
    assert length, "the rules require a length or spans"
    if "spans" in values and length < section.h / 4:
        raise Refusal("spans: the member is shorter than a quarter of its depth: check the unit", "spans")
    given = [placed_loads.per_length(each, values.get("spacing")) for each in values.get("forces", ())]
    floor = RoundOff.of(section, values["grade"], length)
    numbered = enumerate((*given, *reader.tabled), 1)
    forces = tuple([_with_defaults(floor.cleared(each), f"ULS {at}", values) for at, each in numbered])
    variation = varying.variation_of(values, section, length)
    member = Member(values["name"], section, values["grade"], length, forces, built_up=column, variation=variation)
    if not values.keys() <= _USUAL:
        arms = [values.get("eccentricity", {}).get(axis) for axis in AXES]
        major_arm, minor_arm = (arm if arm is None or isinstance(arm, tuple) else (arm, arm) for arm in arms)
        member = _loaded(_held(member, values), values, floor)._replace(
            options=values.get("options", {}),
            eccentricity=(major_arm, minor_arm),
            web=values.get("web"),
            holes=values.get("holes"),
            welded_leg=values.get("welded-leg"),
            hinges=tuple(sorted(set(values.get("hinges", ())))),
        )
    acting = member.actions
    torsion.require_a_web(acting, section)
    if "offset" in values and not any(each.major for each in acting):
        member = member._replace(idle_keys=(*member.idle_keys, "offset"))
    if section.shape == "angle" and any((each.major or each.minor) and not each.axes for each in acting):
        raise Refusal(_BENT_ANGLE, "section")
    return member


MEMBER = Record(FIELDS, REQUIRED, _build, _rules)
DEFAULTS = Record({key: spec for key, spec in FIELDS.items() if key != "name"})
