"""An item's description, as rows of a label and some words."""

from collections.abc import Iterator
from math import degrees, tan
from typing import NamedTuple

from steelcli.model.items import Bolts, Frame, Item, Panel
from steelcli.model.loading import Limit
from steelcli.model.member import Buckling, FrameNode, Member, Neighbour, Strip, Web
from steelcli.model.phrase import Phrase, say
from steelcli.model.section import MAJOR, MINOR, BuiltUp
from steelcli.reports.language import Language

_MODES = (say("major"), say("minor"), say("torsional"))
_SUPPORTS = {
    "pinned-pinned": say("pinned at both ends"),
    "fixed-fixed": say("fixed at both ends"),
    "fixed-pinned": say("fixed at the start, pinned at the end"),
    "pinned-fixed": say("pinned at the start, fixed at the end"),
    "cantilever": say("cantilever, fixed at the start"),
}
_HELD = {
    "section": say("the whole section"),
    "top": say("the top flange"),
    "centre": say("the shear centre"),
    "bottom": say("the bottom flange"),
}
_WORDS = {
    "fork": say("fork"),
    "free": say("free"),
    "fixed": say("fixed"),
    "pinned": say("pinned"),
    "rigid": say("rigid"),
    "warping-fixed": say("fixed against warping"),
    "lateral-fixed": say("fixed sideways"),
    "floor": say("floor"),
    "roof": say("roof"),
    "column": say("column"),
    "walked-roof": say("roof that is often walked on"),
    "brittle-finishes": say("floor or roof under brittle finishes"),
    "under-columns": say("floor that carries columns"),
    "web": say("in the web"),
    "flanges": say("in the flanges"),
    "leg": say("in one leg"),
    "drilled": say("drilled"),
    "punched": say("punched"),
    "long": say("long leg"),
    "short": say("short leg"),
    "both": say("both legs"),
}


class Fact(NamedTuple):
    label: Phrase
    said: list[Phrase]


def _word(word: str) -> Phrase | str:
    return _WORDS.get(word, word)


def _given(*phrases: object) -> list[Phrase]:
    return [each for each in phrases if isinstance(each, Phrase)]


def _places(places: tuple[float, ...]) -> tuple[Phrase, ...]:
    return tuple(say("{0:m}", x) for x in places)


def _strip(plate: Strip) -> Phrase:
    return say("flat {0} × {1:mm}", *plate)


def is_cut_from_a_frame(member: Member) -> bool:
    """All its forces come from a table, and nothing is said of its supports."""
    described = member.loads or member.spans or set(member.supports) != {"pinned-pinned"}
    return not described and all(each.tabled for each in member.forces)


def _geometry(member: Member) -> Iterator[Fact]:
    slope = member.slope and say("slope {0:.1f}° ({1:.1f} %)", degrees(member.slope), 100 * tan(member.slope))
    slope = say("slope {0:.1f}°", degrees(member.slope)) if abs(tan(member.slope)) > 2 else slope
    yield Fact(say("Length"), _given(say("{0:m}", member.length), slope))
    if variation := member.variation:
        depths = [say("{0:mm} at {1:m}", variation.depth(x, before=x == member.length), x) for x in variation.knots]
        yield Fact(say("Depth"), depths)
    major, minor = (_SUPPORTS[kind] for kind in member.supports)
    said = [major] if major == minor else [say("{0}: {1}", _MODES[MAJOR], major), say("{0}: {1}", _MODES[MINOR], minor)]
    if is_cut_from_a_frame(member):
        said = [say("those of the analysis that gave the forces")]
    elif spans := member.spans:
        overhangs = tuple(each for each in (spans.at[0], member.length - spans.at[-1]) if each)
        said = _given(
            say("supports at {0:list}", _places(spans.at)),
            say("outer ones: {0:list}", tuple(said)) if set(member.supports) != {"pinned-pinned"} else None,
            overhangs and say("overhanging by {0:list}", _places(overhangs)),
            spans.holds == "nothing" and say("the inner ones hold nothing sideways"),
        )
    rods = member.minor_supports and say("in the minor plane also at {0:list}", _places(member.minor_supports))
    yield Fact(say("Supports"), said + _given(rods))
    arms = [(_MODES[axis], arm) for axis, arm in enumerate(member.eccentricity) if arm]
    yield Fact(say("Eccentricity"), [say("{0}: {1}", axis, say("{0:mm} to {1:mm}", *arm)) for axis, arm in arms])


def _restraints(member: Member) -> Iterator[Phrase]:
    for holds, held in _HELD.items():
        places = [each.at for each in member.restraints if each.holds == holds]
        if None in places:
            yield say("{0} all along", held)
        if some := tuple(sorted(x for x in places if x is not None)):
            yield say("{0} at {1:list}", held, _places(some))
    for spring in member.springs:
        held = _HELD[spring.level]
        if spring.at is None:
            where = say("{0} all along", held)
            sideways, turning = say("{0:kN}", spring.sideways), say("{0} kNm/m", spring.rotation / 1e3)
        else:
            where = say("{0} at {1:list}", held, _places((spring.at,)))
            sideways, turning = say("{0:kN/m}", spring.sideways), say("{0:kNm}", spring.rotation)
        stiffness = _given(
            spring.sideways and say("sideways stiffness {0}", sideways),
            spring.rotation and say("rotational stiffness {0}", turning),
        )
        yield say("{0} ({1})", where, tuple(stiffness))


def _node(node: FrameNode, language: Language) -> tuple[Phrase, ...]:
    def bar(each: Neighbour) -> tuple[object, ...]:
        far_end = each.far_end != "rigid" and say("far end {0}", _word(each.far_end))
        details = _given(say("{0:m}", each.length), each.axis == MINOR and _MODES[MINOR], far_end)
        return (language.section(each.section.name), *details)

    bars = [say("beam ({0:list})", bar(each)) for each in node.beams]
    bars += [say("column ({0:list})", bar(each)) for each in node.columns]
    return tuple([_WORDS["fixed"]] * node.fixed + bars) or (_WORDS["pinned"],)


def _buckling(given: Buckling, language: Language) -> tuple[Phrase, ...]:
    said = _given(
        given.length == 0 and say("prevented"),
        given.length and say("{0:m}", given.length),
        given.analysed and say("by analysis of the restraints"),
        given.sway is not None and (say("sway") if given.sway else say("non-sway")),
        given.nodes and say("foot {0:list}, head {1:list}", *(_node(node, language) for node in given.nodes)),
    )
    return tuple(said)


def _stability(member: Member, language: Language) -> Iterator[Fact]:
    yield Fact(say("Restraints"), list(_restraints(member)))
    lengths = [(_MODES[mode], _buckling(given, language)) for mode, given in enumerate(member.buckling) if given]
    yield Fact(say("Buckling"), [say("{0}: {1}", mode, said) for mode, said in lengths if said])
    ltb = member.ltb
    said = _given(
        ltb.prevented and say("prevented"),
        ltb.mcr and say("Mcr = {0:kNm}, as given", ltb.mcr),
        ltb.c1 and say("C1 = {0}", ltb.c1),
        ltb.c2 is not None and say("C2 = {0}", ltb.c2),
        ltb.length and say("over {0:m}", ltb.length),
        ltb.ends and say("ends: {0:list}", tuple(map(_word, ltb.ends))),
    )
    yield Fact(say("Lateral buckling"), said)
    yield Fact(say("Plastic hinges"), list(_places(member.hinges)))


def _web(web: Web) -> Iterator[Phrase]:
    if stiffeners := web.stiffeners:
        sides = say("on both sides") if stiffeners.sides == 2 else say("on one side")
        yield say("stiffeners ({0}, {1}) at {2:list}", _strip(stiffeners.plate), sides, _places(stiffeners.at))
    for each in web.longitudinal:
        yield say("a longitudinal stiffener ({0}) {1:mm} from the top", _strip(each.plate), each.from_top)
    if post := web.end_post:
        kind = say("rigid end posts") if post.rigid else say("non-rigid end posts")
        details = tuple(_given(post.plate and _strip(post.plate), post.spacing and say("{0:mm} apart", post.spacing)))
        yield say("{0} ({1})", kind, details) if details else kind
    if web.support_bearing is not None:
        yield say("bearing on {0:mm} at the supports", web.support_bearing)


def _built_up(column: BuiltUp, language: Language) -> list[Phrase]:
    return _given(
        say("chords {0:mm} apart", column.spacing),
        say("joined every {0:mm}", column.panel),
        column.lacing and say("{0} lacing", column.lacing.capitalize()),
        column.diagonal and say("diagonals {0}", language.section(column.diagonal.name)),
        column.post and say("posts {0}", language.section(column.post.name)),
        column.batten and say("battens {0}", language.section(column.batten.name)),
    )


def _limit(limit: Limit) -> Phrase:
    return say("L/{0}", 1 / limit.size) if limit.relative else say("{0:mm}", limit.size)


def _details(member: Member, language: Language) -> Iterator[Fact]:
    if member.built_up:
        yield Fact(say("Make-up"), _built_up(member.built_up, language))
    yield Fact(say("Web"), list(_web(member.web)) if member.web else [])
    yield Fact(say("Welds"), _given(member.section.weld and say("throat {0:mm}", member.section.weld)))
    yield Fact(say("Welded by"), _given(member.welded_leg and _word(member.welded_leg)))
    if holes := member.holes:
        said = _given(
            say("diameter {0:mm}", holes.diameter),
            holes.number and say("{0} in the section", holes.number),
            *(_word(word) for word in (holes.part, holes.leg, holes.made) if word),
            holes.bolts and say("{0} in a row", holes.bolts),
            holes.pitch and say("pitch {0:mm}", holes.pitch),
            holes.edge and say("edge distance {0:mm}", holes.edge),
            *(say("{0:mm} along, {1:mm} across", *place) for place in holes.pattern),
        )
        yield Fact(say("Holes"), said)
    if limits := member.deflection:
        said = _given(
            limits.use and say("the code's, for: {0}", _word(limits.use)),
            limits.total and say("total {0}", _limit(limits.total)),
            limits.variable and say("variable {0}", _limit(limits.variable)),
            limits.twist and say("twist {0:.2f}°", degrees(limits.twist)),
        )
        yield Fact(say("Deflection limits"), said)


def _panel(panel: Panel, language: Language) -> Iterator[Fact]:
    yield Fact(
        say("Plate"), [say("{0:mm} wide, {1:mm} long, {2:mm} thick", panel.width, panel.length, panel.thickness)]
    )
    yield Fact(say("Stiffeners"), _given(panel.plate and say("{0} × {1}", panel.stiffeners, _strip(panel.plate))))
    yield Fact(say("Span"), _given(panel.span and say("{0:m}", panel.span), panel.hogging and say("over a support")))
    for each in panel.forces:
        said = [say("compression {0:kN}", each.compression), say("shear {0:kN}", each.shear)]
        yield Fact(say("{0}", language.combination(each.name)), said)


def _bolts(bolts: Bolts, language: Language) -> Iterator[Fact]:
    said = _given(
        say("{0} × {1}", bolts.number, say("diameter {0:mm}", bolts.diameter)),
        say("yield strength {0:MPa}", bolts.yield_strength),
        say("shear planes: {0}", bolts.planes),
        bolts.friction and say("friction {0}", bolts.friction),
    )
    yield Fact(say("Bolts"), said)
    yield Fact(say("Plate"), [say("{0:mm}", bolts.thickness)])
    for each in (*bolts.forces, *bolts.service):
        said = [say("shear {0:kN}", each.shear), say("tension {0:kN}", each.tension)]
        yield Fact(say("{0}", language.combination(each.name)), said)


def _frame(frame: Frame) -> Iterator[Fact]:
    order = say("first order") if frame.first_order else say("second order")
    factors = _given(say("αcr = {0}", frame.alpha_cr), frame.alpha_p and say("αp = {0}", frame.alpha_p))
    yield Fact(say("Analysis"), [order, *factors])
    yield Fact(say("Columns"), [say("height {0:m}, drift {1:mm}", *column) for column in frame.columns])


def facts(item: Item, language: Language) -> list[Fact]:
    if isinstance(item, Member):
        found = [*_geometry(item), *_stability(item, language), *_details(item, language)]
    elif isinstance(item, Panel):
        found = list(_panel(item, language))
    else:
        found = list(_bolts(item, language) if isinstance(item, Bolts) else _frame(item))
    return [fact for fact in found if fact.said]
