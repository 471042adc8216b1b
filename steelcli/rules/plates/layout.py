"""A web's panels and stiffeners: all that does not depend on the loads."""

from bisect import bisect_right
from collections.abc import Callable
from itertools import pairwise
from math import inf

from steelcli.model.member import Member, Strip, Web
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Rule, not_verified
from steelcli.model.section import MAJOR, Section
from steelcli.model.steel import epsilon
from steelcli.rules.design import strength
from steelcli.rules.plates import stiffeners
from steelcli.rules.plates.edition import Edition, Steel
from steelcli.rules.plates.stiffeners import Post

_SHORTEST_PANEL = 1 / 3  # web depths. A shorter one earns no more resistance, and asks no more of its stiffeners.
_LEAST_POST_SPACING = 0.1  # web depths
_BARE = Web()


def _supports(member: Member) -> list[float]:
    """Every position that has a reaction in the major plane."""
    if member.spans:
        return [support.at for support in member.supports_in(MAJOR)]
    start, end = member.ltb.ends or ("fork", "fork")
    found = [*member.inner_supports] if start == "free" else [0.0, *member.inner_supports]
    if end != "free" and member.supports[MAJOR] != "cantilever":
        found.append(member.length)
    return sorted(found)


def acting_flange(section: Section, index: int, reach: float) -> float:
    """The width of a flange that acts with one web: at most `reach` thicknesses each side of it."""
    flange, sides = section.flanges[index], 2 if section.shape == "I" else 1
    return min(flange.b / section.webs, section.tw + sides * reach * flange.t)


def flange_reach(fy: float) -> float:
    return 15 * epsilon(fy)


class Layout:
    def __init__(
        self,
        member: Member,
        steel: Steel,
        edition: Edition,
        assume: Callable[[Phrase], None],
        by_product_standard: bool = False,
    ) -> None:
        self.member, self.section, self.assume = member, member.section, assume
        self.steel, self.edition, self._by_product_standard = steel, edition, by_product_standard
        self.web = member.web or _BARE
        self.longitudinal = () if edition.post_critical else self.web.longitudinal
        self.supports = _supports(member)
        self.free_ends = [x for x in (0.0, member.length) if x not in self.supports]
        self.posts: dict[float, Post] = {}
        self.end_posts: dict[float, Post] = {}  # at each support, where their plates are given
        self.rigid = set(self.supports if self.web.end_post else ())  # where a stiffener holds the web straight
        self.rigid_ends = bool(self.web.end_post and self.web.end_post.rigid)
        self.least_resistance = 0.0  # kept here by patch.least_resistance
        self.checks: list[Check] = []
        if member.web:
            self._transverse()
            self._end_posts()
            self._longitudinal()
            self.checks = [check._replace(rule=check.rule._replace(loaded=False)) for check in self.checks]
        self.bounds = sorted({0.0, *self.rigid, member.length})  # of the panels

    def steel_of(self, bar: Strip) -> Steel:
        """A flat that is thicker than the section's plates may be weaker."""
        thickness = min(bar[1], self._thickest_tabled)
        if thickness <= self.section.thickness:
            return self.steel
        own = strength(self.member.grade, thickness, self._by_product_standard)
        return self.steel._replace(fy=min(self.steel.fy, own.fy))

    @property
    def _thickest_tabled(self) -> float:
        grade = self.member.grade
        return (grade.product if self._by_product_standard else grade.design)[-1].up_to

    def _flat(self, bar: Strip) -> None:
        """The prestandard's rule against torsional buckling is for longitudinal stiffeners alone."""
        if not self.edition.env_part_5:
            self.checks.append(stiffeners.torsion("stiffener.torsion", bar, self.steel.fy, self.edition))
        if bar[1] > self._thickest_tabled:
            reason = say("the grade has no tabled strength for a stiffener this thick: give its fy and fu")
            self.checks.append(not_verified(Rule("stiffener.strength", self.edition.clause("strut")), reason))

    def _transverse(self) -> None:
        given, section, L = self.web.stiffeners, self.section, self.member.length
        if not given:
            return
        if not given.sides:
            self.assume(say("The stiffeners are taken on one side of the web; say sides: 2 otherwise."))
        around = {0.0, *given.at, *self.rigid, L}
        for x in given.at:
            if x in self.supports and self.web.end_post and self.web.end_post.plate:
                self.assume(say("Where a stiffener falls on a support, the end post stands in its place."))
                continue
            before = x - max((other for other in around if other < x), default=x)
            after = min((other for other in around if other > x), default=x) - x
            width = stiffeners.acting_web(section.tw, self.steel.fy, before / 2, after / 2)
            post = self.posts[x] = stiffeners.post(given.plate, given.sides or 1, section.tw, width)
            a = self.counted_length(min(side for side in (before, after) if side))
            check = stiffeners.stiffness(post, section.hw, section.tw, a, x, self.edition)
            if 0 < x < L:
                self.checks.append(check)
            if check.status(1.0) == "pass":
                self.rigid.add(x)
        self._flat(given.plate)

    def _end_posts(self) -> None:
        given, section, L = self.web.end_post, self.section, self.member.length
        if not given:
            return
        if not given.plate:
            self.assume(say("The end posts are taken on trust, as their plates are not given."))
            return
        self.assume(say("Each end post has a flat on each side of the web."))
        for x in self.supports:
            outside = max(min(x, L - x), (given.spacing or 0.0) / 2)
            width = stiffeners.acting_web(section.tw, self.steel.fy, inf, outside)
            self.end_posts[x] = stiffeners.post(given.plate, 2, section.tw, width)
        self._flat(given.plate)
        if given.spacing:
            conditions = stiffeners.end_post(given.plate, given.spacing, section.hw, section.tw, self.edition)
            self.checks += conditions
            self.rigid_ends = all(check.status(1.0) == "pass" for check in conditions)

    def _longitudinal(self) -> None:
        if self.web.longitudinal and not self.longitudinal:
            self.assume(say("The longitudinal stiffeners are unused: this code has no rule for them."))
        if self.longitudinal:
            self.assume(say("Longitudinal stiffeners are on one face and hold the web; their own area is not counted."))
        depths = (0.0, *(each.from_top for each in self.longitudinal), self.section.hw)
        gaps = [high - low for low, high in pairwise(depths)]
        for each, beside in zip(self.longitudinal, pairwise(gaps), strict=True):
            ratio = self.section.tw / min(beside)
            self.checks.append(
                stiffeners.torsion("stiffener.longitudinal", each.plate, self.steel.fy, self.edition, ratio)
            )

    def stiffeners_under(self, at: float, flange: int, bearing: float) -> list[float]:
        """Those that a force on this bearing reaches, in order."""
        if not self.member.web:
            return []
        reach = bearing / 2 + self.section.flanges[flange].t
        held = {*self.posts, *(self.supports if self.web.end_post else ())}
        return sorted(x for x in held if abs(x - at) <= reach)

    def stiffener_under(self, at: float, flange: int, bearing: float) -> float | None:
        """The nearest of them."""
        return min(self.stiffeners_under(at, flange, bearing), key=lambda x: abs(x - at), default=None)

    @property
    def undescribed_supports(self) -> list[float]:
        """Those with no bearing, end post or stiffener."""
        if self.web.support_bearing or self.web.end_post:
            return []
        return [x for x in self.supports if x not in self.posts]

    def bare_tips(self, start: float, end: float) -> list[float]:
        """The ends of a stretch that are free, with no stiffener."""
        return [x for x in (start, end) if x in self.free_ends and x not in self.rigid]

    def bare_ends(self, at: float | None = None) -> list[float]:
        """The ends at which nothing holds the web's edge. A stiffener too weak for the force `at` it is nothing."""
        held = self.rigid if self.web.support_bearing else (*self.rigid, *self.supports)
        return [x for x in (0.0, self.member.length) if x not in held or (x == at and x in self.posts)]

    def open_ends(self, at: float) -> list[float]:
        """The bare ends that no stiffener parts from a force."""
        return [end for end in self.bare_ends(at) if not any(min(at, end) < x < max(at, end) for x in self.rigid)]

    def anchored(self, start: float, end: float) -> bool:
        """Whether the web's tension is held at both ends of a stretch."""
        return self._anchors(start, 0.0) and self._anchors(end, self.member.length)

    def _anchors(self, x: float, member_end: float) -> bool:
        """From x outwards: a depth of web, a rigid end post, or a second stiffener that makes one."""
        hw, (low, high) = self.section.hw, sorted((x, member_end))
        return high - low >= hw or any(
            abs(other - x) > _LEAST_POST_SPACING * hw or (self.rigid_ends and other in self.supports)
            for other in self.rigid
            if low <= other <= high
        )

    def room_for_flat(self, flange: int, sides: int) -> float:
        """The width of each flat that a flange covers. A channel's or a box's lies on one side of the web."""
        section = self.section
        beside = section.flanges[flange].b / section.webs - section.tw
        return beside / (2 if section.shape == "I" else sides)

    @property
    def shortest_panel(self) -> float:
        return min(end - start for start, end in pairwise(self.bounds)) if len(self.bounds) > 2 else inf

    @property
    def longest_panel(self) -> float:
        return max(end - start for start, end in pairwise(self.bounds))

    def panel_at(self, x: float) -> int:
        return min(bisect_right(self.bounds, x), len(self.bounds) - 1) - 1

    def length_around(self, x: float) -> float:
        """Of the panel under a force. On a stiffener that does not take it, of the two together."""
        index = self.panel_at(x)
        return self.panel_length(index) + (self.panel_length(index - 1) if index and self.bounds[index] == x else 0.0)

    def panel_length(self, index: int) -> float:
        """Infinite where nothing stiffens the web between its supports."""
        return self.bounds[index + 1] - self.bounds[index] if len(self.bounds) > 2 else inf

    def counted_length(self, a: float) -> float:
        """Of a panel, in its buckling factors."""
        return max(a, _SHORTEST_PANEL * self.section.hw)

    def sheared_length(self, start: float, end: float) -> float:
        """A panel with a free edge earns nothing from being short."""
        return inf if len(self.bounds) == 2 or self.bare_tips(start, end) else self.counted_length(end - start)

    def panel_name(self, index: int) -> Phrase:
        return say("panel {0}, from {1:m} to {2:m}", index + 1, self.bounds[index], self.bounds[index + 1])
