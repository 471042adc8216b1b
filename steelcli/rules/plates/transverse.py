"""Point loads and reactions: on the bare web, or on the stiffener that stands under them."""

from collections.abc import Callable, Iterator
from math import inf

from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.member import Strip
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, not_verified, ratio
from steelcli.model.section import MAJOR
from steelcli.rules.plates import patch, shear, stiffeners
from steelcli.rules.plates.layout import Layout
from steelcli.rules.plates.patch import Application, Press

_NO_BEARING = say("the web does not carry this load on a knife edge: give the load's bearing, or a stiffener under it")
_HELD = say("The web is taken as held at the supports; give web.support-bearing to check it there.")


def reaction(forces: Forces, x: float) -> float:
    """Unsigned, with any load that stands on the support."""
    plane = forces.planes[MAJOR]
    direct = sum(point.load for point in plane.points if point.at == x) if plane else 0.0
    return forces.cuts_at(x)[0].V[MAJOR] + abs(direct)


def stiffener_under(layout: Layout, press: Press) -> float | None:
    reach = (press.bearing or 0.0) / 2 + layout.section.flanges[press.flange].t
    held = [*layout.posts, *(layout.supports if layout.web.end_post else ())]
    return next((x for x in held if abs(x - press.at) <= reach), None)


def loads_on(layout: Layout, forces: Forces) -> list[Press]:
    plane = forces.planes[MAJOR]
    return patch.presses(plane.points, layout.section) if plane and plane.points else []


def _resistance(layout: Layout, press: Press, application: Application) -> Check:
    section, steel, edition, L = layout.section, layout.steel, layout.edition, layout.member.length
    hw, tw, tf = section.hw, section.tw, section.flanges[press.flange].t
    panel = layout.panel_at(press.at)
    a, ss = layout.panel_length(panel), min(abs(press.bearing or 0.0), hw)
    c = max(0.0, min(press.at, L - press.at) - ss / 2)
    kF = patch.buckling_factor(application, hw, a, ss, c)
    if application == "a" and layout.longitudinal and not edition.prestandard and a < inf:
        nearest = layout.longitudinal[-press.flange]
        b1 = hw - nearest.from_top if press.flange else nearest.from_top
        kF += patch.longitudinal_gain(hw, tw, a, b1, shear.stiffener_inertia(nearest.plate, tw, steel.fy))
    reach = inf if section.webs == 1 else 25.0 if edition.prestandard else layout.flange_reach
    bf = layout.flange_width(press.flange, reach)
    working = patch.effective_length(hw, tw, bf, tf, steel.fy, kF, ss, a, c if application == "c" else None)
    resistance = section.webs * working["chi_F"] * working["ly"] * tw * steel.fy / steel.gamma_M1
    values = {"ss": ss, "hw": hw, "tw": tw, "bf": bf, "tf": tf, "a": a, "kF": kF, **working}
    values |= {"c": c} if application == "c" else {}
    formula = patch.FORMULA.format(length=patch.END_LENGTH if application == "c" else patch.INNER_LENGTH)
    rule = Rule("web.patch", edition.clause("patch"), "kN", formula)
    note = say("type ({0}), {1}", application, layout.panel_name(panel))
    return compare(rule, press.force, resistance, values | {"fy": steel.fy, "gamma_M1": steel.gamma_M1}, press.at, note)


def _applications(layout: Layout, press: Press, others: list[Press]) -> Iterator[Application]:
    L, hw = layout.member.length, layout.section.hw
    facing = any(other.flange != press.flange and abs(other.at - press.at) < hw / 2 for other in others)
    yield "b" if facing else "a"
    end = 0.0 if press.at < L / 2 else L
    stiffened = end in layout.posts or (end in layout.supports and not layout.web.support_bearing)
    if not stiffened and abs(end - press.at) - abs(press.bearing or 0.0) / 2 < hw:
        yield "c"


def bare_web(layout: Layout, forces: Forces, direct_stress: Callable[[Cut], float]) -> Iterator[Check]:
    """`direct_stress` is η1: the share of the section's strength that bending and axial force take at a cut."""
    bearing, edition = layout.web.support_bearing, layout.edition
    loads = [press for press in loads_on(layout, forces) if stiffener_under(layout, press) is None]
    reactions = [Press(x, reaction(forces, x), bearing, 1) for x in layout.supports] if bearing else []
    if forces.V[MAJOR] and not bearing and not layout.web.end_post:
        layout.assume(_HELD)
    if any(press.bearing is None for press in loads):
        layout.assume(say("A point load with no bearing is taken on a knife edge."))
    for press in (*patch.grouped(loads, layout.section.hw), *reactions):
        excuse = _NO_BEARING if press.bearing is None or press.bearing < 0 else None
        candidates = (_resistance(layout, press, each) for each in _applications(layout, press, [*loads, *reactions]))
        check = min(candidates, key=lambda candidate: candidate.resistance or 0.0)
        yield check._replace(excuse=excuse)
        eta_1, eta_2 = max(map(direct_stress, forces.cuts_at(press.at))), check.utilisation or 0.0
        rule = Rule("web.bending-patch", edition.clause("bending-patch"), "", "η2 + 0.8·η1 ≤ 1.4")
        both = compare(rule, eta_2 + 0.8 * eta_1, 1.4, {"eta_1": eta_1, "eta_2": eta_2}, press.at, check.note)
        yield both._replace(excuse=excuse)
        if edition.prestandard and any(abs(hinge - press.at) <= layout.section.h / 2 for hinge in layout.member.hinges):
            rule = Rule("hinge.web", edition.clause("strut"), "", "η2 ≤ 0.5")
            yield Check(rule, ratio(eta_2, 0.5), eta_2, 0.5, {"eta_2": eta_2}, press.at, excuse=excuse)


def _loaded_end(layout: Layout, post: stiffeners.Post, bar: Strip, press: Press) -> Iterator[Check]:
    at_an_end = press.at in (0.0, layout.member.length)
    ly = _resistance(layout, press, "c" if at_an_end else "a").values["ly"]
    share = press.force / layout.section.webs
    for check in stiffeners.loaded_end(post, bar, layout.section.tw, ly, share, press.at, layout.steel, layout.edition):
        yield check._replace(excuse=press.excuse)


def struts(layout: Layout, forces: Forces, from_tension_field: Callable[[float], float]) -> Iterator[Check]:
    """Each stiffener carries the loads that stand on it, and what the web's tension field leaves it."""
    section, steel, edition, web = layout.section, layout.steel, layout.edition, layout.web
    loads = loads_on(layout, forces)
    if web.stiffeners:
        bar = web.stiffeners.plate
        for x, post in layout.posts.items():
            direct = [press for press in loads if stiffener_under(layout, press) == x]
            pressed = sum(press.force for press in direct)
            force = pressed + from_tension_field(x)
            direct = [press._replace(at=x, force=pressed) for press in direct]
            if x in layout.supports and not web.end_post and not web.support_bearing:
                direct.append(Press(x, reaction(forces, x), bar[1], 1))
                force = max(force, direct[-1].force)
            if force:
                share = force / section.webs
                yield stiffeners.strut("stiffener.strength", post, bar, section.hw, share, x, steel, edition)
            for press in direct:
                yield from _loaded_end(layout, post, bar, press)
    if web.end_post and web.end_post.plate:
        bar = web.end_post.plate
        width = stiffeners.acting_web(section.tw, steel.fy, inf, (web.end_post.spacing or 0.0) / 2)
        post = stiffeners.post(bar, 2, section.tw, width)
        for x in layout.supports:
            press = Press(x, reaction(forces, x), bar[1], 1)
            share = press.force / section.webs
            yield stiffeners.strut("stiffener.bearing", post, bar, section.hw, share, x, steel, edition)
            yield from _loaded_end(layout, post, bar, press)


def without_web(layout: Layout, forces: Forces) -> Iterator[Check]:
    """A point load on a shape that has no web between two flanges."""
    plane = forces.planes[MAJOR]
    if plane and any(point.bearing is not None for point in plane.points):
        reason = say("there is no rule for a load's bearing on this shape")
        yield not_verified(Rule("web.patch", layout.edition.clause("patch")), reason)
    elif plane and plane.points and layout.section.shape not in ("flat", "round"):
        layout.assume(say("The wall is taken as stiff enough under each point load: its local bending is not checked."))
