"""Loads and reactions on a web: which of them a stiffener takes, and the checks of the others."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from math import copysign
from typing import NamedTuple

from steelcli.equations import Force, equation, noted
from steelcli.mechanics.forces import Cut, Forces
from steelcli.mechanics.peaks import Peaks
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, not_verified, ratio
from steelcli.model.section import MAJOR
from steelcli.rules.plates import entering, interaction, patch, posts, sharing, stresses
from steelcli.rules.plates.edition import cited
from steelcli.rules.plates.entering import TOP, Press
from steelcli.rules.plates.layout import Layout
from steelcli.rules.plates.patch import Application

_HELD = say("The web is taken as held at the supports; give web.support-bearing to check it there.")
_ON_BOTH_WEBS = say("A force is taken as bearing on both webs: the bending of the wall between them is not checked.")
_DIRECT = say("the section's utilisation by bending and axial force")
_SHOWN_FROM = 0.5  # η2 of an implied force. Up to 0.6, it cannot fail with bending.
_NEGLIGIBLE = 0.1  # of the least resistance


class Sorted(NamedTuple):
    """One combination's concentrated forces, by what takes them."""

    loads: Sequence[Press] = ()  # on the bare web
    reactions: Sequence[Press] = ()  # on the bare web
    stiffened: Sequence[Press] = ()

    @property
    def bare(self) -> list[Press]:
        return [*self.loads, *self.reactions]


_NOTHING = Sorted()


def sort(layout: Layout, forces: Forces) -> Sorted:
    plane, bearing = forces.planes[MAJOR], layout.web.support_bearing
    if not plane:
        return _NOTHING
    if (forces.V[MAJOR] or plane.points) and layout.undescribed_supports:
        layout.assume(_HELD)
    for phrase in entering.unchecked(layout, forces, plane):
        layout.assume(phrase)
    if not ((presses := entering.loads(layout, plane)) or bearing):
        return _NOTHING
    loads: list[Press] = []
    reactions: list[Press] = []
    stiffened: list[Press] = []
    for press in presses:
        taken, left = sharing.divided(layout, press)
        stiffened += taken
        loads += left
    for x in layout.supports if bearing else ():
        for press in entering.reactions(layout, forces, x, bearing or 0.0):
            if posts.takes_reaction(layout, press):
                stiffened.append(press)
            else:
                reactions.append(press)
    if layout.section.webs > 1 and any(not press.implied for press in (*loads, *reactions)):
        layout.assume(_ON_BOTH_WEBS)
    return Sorted(loads, reactions, stiffened)


@equation(cited("bending-patch"))
def force_share(F: Force, F_Rd: Force) -> float:
    eta_2 = ratio(F, F_Rd)
    return eta_2


@equation(cited("bending-patch"))
def force_and_bending(eta_1: float, eta_2: float) -> float:
    eta = eta_2 + 0.8 * eta_1
    return eta


def _applications(layout: Layout, press: Press, others: Sequence[Press]) -> Iterator[Application]:
    hw = layout.section.hw
    facing = any(
        other.flange != press.flange and not other.pulls and abs(other.at - press.at) < hw / 2
        for other in others
        if not other.implied or other.force > _NEGLIGIBLE * press.force
    )
    inner = (x for x in layout.undescribed_supports if 0 < x < layout.member.length)
    over_a_support = press.flange == TOP and any(abs(x - press.at) < hw / 2 for x in inner)
    yield "b" if facing or over_a_support else "a"
    if any(abs(end - press.at) - press.bearing / 2 < hw for end in layout.open_ends(press.at)):
        yield "c"


def _edge_stress(layout: Layout, forces: Forces, press: Press) -> float:
    """σx where the web meets the loaded flange, on the side of any jump that opposes σz most; compression positive."""
    section, flange = layout.section, layout.section.flanges[press.flange]
    z = flange.z - flange.t / 2 if press.flange == TOP else flange.z + flange.t / 2
    M = forces.moment(MAJOR).larger_at(press.at)
    sides = [stresses.longitudinal(cut.N, section.A, M, z, section.I[MAJOR]) for cut in forces.cuts_at(press.at)]
    return max(sides) if press.pulls else min(sides)


def _yielding(layout: Layout, forces: Forces, press: Press, ly: float) -> Iterator[Check]:
    """Under a force that pulls, and where σx and σz have opposite signs."""
    section, steel = layout.section, layout.steel
    sigma_z = stresses.transverse(-press.force if press.pulls else press.force, section.webs, ly, section.tw)
    sigma_x, tau = _edge_stress(layout, forces, press), 0.0
    if sigma_x * sigma_z < 0 and abs(sigma_x) > 1e-6 * steel.fy:
        tau = stresses.shear(max(cut.V[MAJOR] for cut in forces.cuts_at(press.at)), section.shear_plates[MAJOR])
    elif press.pulls:
        sigma_x = 0.0  # of the same sign, it would only relieve σz
    else:
        return
    values = {"ly": ly, "sigma_x": sigma_x, "sigma_z": sigma_z, "tau": tau, "fy": steel.fy, "gamma_M0": steel.gamma_M0}
    rule = Rule("web.local-yield", layout.edition.clause("local-yield"), "MPa")
    fyd = interaction.design_strength(steel.fy, steel.gamma_M0)
    yield compare(rule, stresses.equivalent(sigma_x, sigma_z, tau), fyd, values, press.at)


def _pressed(layout: Layout, check: Check, at: float, eta_1: float) -> Iterator[Check]:
    edition, eta_2 = layout.edition, force_share(check.demand or 0.0, check.resistance or 0.0)
    eta_1 = noted(eta_1, "eta_1", _DIRECT)
    yield check
    rule = Rule("web.bending-patch", edition.clause("bending-patch"))
    yield compare(rule, force_and_bending(eta_1, eta_2), 1.4, {"eta_1": eta_1, "eta_2": eta_2}, at, check.note)
    if edition.prestandard and any(abs(hinge - at) <= layout.section.h / 2 for hinge in layout.member.hinges):
        rule = Rule("hinge.web", edition.clause("strut"))
        yield Check(rule, ratio(eta_2, 0.5), eta_2, 0.5, {"eta_2": eta_2}, at)


def _candidates(layout: Layout, forces: Forces, found: Sorted) -> Iterator[Press]:
    """Every force on the bare web, less the implied ones that are plainly too small to matter."""
    plane, hw = forces.planes[MAJOR], layout.section.hw
    if not plane or not (found.loads or found.reactions or plane.lines):
        return
    least = patch.least_resistance(layout)
    for press in entering.grouped_by_panel(layout, found.loads) if found.loads else ():
        if not press.implied or press.force > _SHOWN_FROM * least:
            yield press
        elif press.force > _NEGLIGIBLE * least and press.bearing == 0:
            hogging = plane.moment.at(press.at) < 0
            if forces.tension or hogging == (press.flange == TOP):
                yield press
    yield from found.reactions
    lines = entering.SHORT * hw * sum([max(abs(line.at_start), abs(line.at_end)) for line in plane.lines])
    if lines > _NEGLIGIBLE * least and lines + sum(press.force for press in found.loads) > _SHOWN_FROM * least:
        spread = entering.spread(layout, plane, found.loads)
        yield from (press for press in spread if press.force > _SHOWN_FROM * least)


def takes_unremarked(layout: Layout, peaks: Peaks) -> bool:
    """Whether it is sure that `bare_web` has no check for the forces that these kinks imply.

    No resistance is below the least, so a force's σz is at most its share of that least, times fy/γM1.
    """
    least, section, steel = patch.least_resistance(layout), layout.section, layout.steel
    if len(peaks.kinks) * peaks.largest_kink <= _NEGLIGIBLE * least:
        return True
    close = [x1 for (x0, _, _), (x1, _, _) in pairwise(peaks.kinks) if x1 - x0 <= section.hw]
    if (sum([abs(force) for _, force, _ in peaks.kinks]) if close else peaks.largest_kink) > _SHOWN_FROM * least:
        return False
    tau = stresses.shear(peaks.V[MAJOR], section.shear_plates[MAJOR])
    for _, force, M in peaks.kinks:
        if abs(force) <= _NEGLIGIBLE * least:
            continue
        z = copysign(section.hw / 2, force)
        sigma_x = stresses.longitudinal(-peaks.tension, section.A, M, z, section.I[MAJOR])
        sigma_z = abs(force) / least * steel.fy / steel.gamma_M1
        if sigma_x < 0 and stresses.equivalent(sigma_x, sigma_z, tau) > steel.fy / steel.gamma_M0:
            return False
    return True


def bare_web(layout: Layout, forces: Forces, found: Sorted, direct_stress: Callable[[Cut], float]) -> Iterator[Check]:
    """`direct_stress` is η1: the share of the section's strength that bending and axial force take at a cut."""
    for press in _candidates(layout, forces, found):
        others = found.loads if press in found.reactions else found.bare
        resistances = [patch.resistance(layout, press, each) for each in _applications(layout, press, others)]
        weakest = min(resistances, key=lambda check: check.resistance or 0.0)
        ly = min(patch.pulled_length(check.values) if press.pulls else check.values["ly"] for check in resistances)
        shown = not press.implied or (weakest.utilisation or 0.0) > _SHOWN_FROM
        checks = list(_yielding(layout, forces, press, ly)) if shown or not press.bearing else []
        if press.implied:
            checks = [check for check in checks if check.status(1.0) != "pass"]
        if shown and not press.pulls:
            checks += _pressed(layout, weakest, press.at, max(map(direct_stress, forces.cuts_at(press.at))))
        yield from (check._replace(excuse=press.excuse) for check in checks)


def force_near(layout: Layout, forces: Forces, x: float, reach: float) -> float:
    """The concentrated loads within reach of x, or a reaction on its bearing there, whichever is the larger."""
    plane = forces.planes[MAJOR]
    if not plane:
        return 0.0
    loads = sum(point.load for point in plane.points if abs(point.at - x) <= reach)
    loads += sum(press.force for press, _ in entering.short_lines(layout, plane) if abs(press.at - x) <= reach)
    bearings = [at for at in layout.supports if layout.web.support_bearing and abs(at - x) <= reach]
    return max(map(abs, (loads, *(R for at in bearings for R in entering.reaction(forces, at)))))


def without_web(layout: Layout, forces: Forces) -> Iterator[Check]:
    """A concentrated load on a shape that has no web between two flanges."""
    plane = forces.planes[MAJOR]
    if not plane:
        return
    if any(point.bearing is not None for point in plane.points):
        reason = say("there is no rule for a load's bearing on this shape")
        yield not_verified(Rule("web.patch", layout.edition.clause("patch")), reason)
    elif layout.section.shape not in ("flat", "round") and plane.levels and (plane.points or plane.moment.kinks()):
        layout.assume(say("The wall is taken as stiff enough under each point load: its local bending is not checked."))
