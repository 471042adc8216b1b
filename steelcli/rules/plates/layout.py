"""A web's panels and stiffeners: all that does not depend on the loads."""

from bisect import bisect_right
from collections.abc import Callable
from itertools import pairwise
from math import inf

from steelcli.model.member import Member, Web
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check
from steelcli.model.steel import epsilon
from steelcli.rules.plates import stiffeners
from steelcli.rules.plates.edition import Edition, Steel
from steelcli.rules.plates.stiffeners import Post


class Layout:
    def __init__(self, member: Member, steel: Steel, edition: Edition, assume: Callable[[Phrase], None]) -> None:
        self.member, self.section, self.steel, self.edition, self.assume = (
            member,
            member.section,
            steel,
            edition,
            assume,
        )
        self.web = member.web or Web()
        self.longitudinal = () if edition.post_critical else self.web.longitudinal
        self.posts: dict[float, Post] = {}
        self.bounds = [0.0, member.length]  # of the panels, between rigid stiffeners
        self.rigid_ends = bool(self.web.end_post and self.web.end_post.rigid)
        self.checks: list[Check] = []
        if member.web:
            self._transverse()
            self._end_posts()
            self._longitudinal()
            self.checks = [check._replace(rule=check.rule._replace(loaded=False)) for check in self.checks]

    def _transverse(self) -> None:
        given, section, L = self.web.stiffeners, self.section, self.member.length
        if not given:
            return
        if not given.sides:
            self.assume(say("The stiffeners are taken on one side of the web; say sides: 2 otherwise."))
        inner = [x for x in given.at if 0 < x < L]
        around = [0.0, *inner, L]
        for x in given.at:
            before = x - max((other for other in around if other < x), default=x)
            after = min((other for other in around if other > x), default=x) - x
            width = stiffeners.acting_web(section.tw, self.steel.fy, before / 2, after / 2)
            post = self.posts[x] = stiffeners.post(given.plate, given.sides or 1, section.tw, width)
            if x in inner:
                check = stiffeners.stiffness(post, section.hw, section.tw, min(before, after), x, self.edition)
                self.checks.append(check)
                if check.status(1.0) == "pass":
                    self.bounds.insert(-1, x)
        self.checks.append(stiffeners.torsion("stiffener.torsion", given.plate, self.steel.fy, self.edition))

    def _end_posts(self) -> None:
        given, section = self.web.end_post, self.section
        if not given:
            return
        if not given.plate:
            self.assume(say("The end posts are taken on trust, as their plates are not given."))
            return
        self.checks.append(stiffeners.torsion("stiffener.torsion", given.plate, self.steel.fy, self.edition))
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

    @property
    def supports(self) -> list[float]:
        """The ends that have a reaction."""
        held = zip((0.0, self.member.length), self.member.lateral_ends, strict=True)
        return [x for x, end in held if end != "free" and not (x and self.member.supports[0] == "cantilever")]

    @property
    def longest_panel(self) -> float:
        return max(end - start for start, end in pairwise(self.bounds))

    def panel_at(self, x: float) -> int:
        return min(bisect_right(self.bounds, x), len(self.bounds) - 1) - 1

    def panel_length(self, index: int) -> float:
        """Infinite where nothing stiffens the web between its supports."""
        return self.bounds[index + 1] - self.bounds[index] if len(self.bounds) > 2 else inf

    def panel_name(self, index: int) -> Phrase:
        return say("panel {0}, from {1:m} to {2:m}", index + 1, self.bounds[index], self.bounds[index + 1])

    def flange_width(self, index: int, reach: float) -> float:
        """The width of a flange that acts with one web: at most `reach` thicknesses each side of it."""
        section, flange = self.section, self.section.flanges[index]
        sides = 2 if section.shape == "I" else 1
        return min(flange.b / section.webs, section.tw + sides * reach * flange.t)

    @property
    def flange_reach(self) -> float:
        return 15 * epsilon(self.steel.fy)
