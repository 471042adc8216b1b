"""Resistance curves, found by loading the member until the code's own checks are reached."""

from collections.abc import Callable, Sequence
from math import isnan, nan

from steelcli.checking.analysis import Analysis
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.plane import Plane, superpose
from steelcli.model.member import Member, Restraint
from steelcli.model.section import MAJOR, MINOR, Pair
from steelcli.model.studies import Curve, Plot
from steelcli.rules.code import Code

_POINTS = 36
_COUNTED = ("section.", "buckling.", "ltb", "interaction", "builtup.")  # those of the member, not of its web or details


def _stretched(member: Member, k: float) -> Member:
    """The member at k times its length, with its restraints and buckling lengths in proportion."""
    major, minor, torsional = (
        each and each._replace(length=each.length and k * each.length) for each in member.buckling
    )
    return member._replace(
        length=k * member.length,
        buckling=(major, minor, torsional),
        restraints=tuple(Restraint(at and k * at, holds) for at, holds in member.restraints),
        spans=member.spans and member.spans._replace(at=tuple(k * at for at in member.spans.at)),
        springs=tuple(each._replace(at=each.at and k * each.at) for each in member.springs),
        variation=member.variation and member.variation.stretched(k),
        ltb=member.ltb._replace(mcr=None, length=member.ltb.length and k * member.ltb.length),
        forces=(),
        loads=(),
        web=None,
        hinges=(),
    )


def _along(diagram: Diagram, k: float, scale: float = 1.0) -> Diagram:
    pieces = [(scale * a, scale * b / k, scale * c / k**2, scale * d / k**3) for a, b, c, d in diagram.pieces]
    return Diagram(tuple(k * x for x in diagram.xs), pieces)


def _same_moments(plane: Plane, k: float) -> Plane:
    """The same moments over k times the length."""
    lines = plane.raised_lines and _along(plane.raised_lines, k, k**-2)
    points = tuple((k * x, raised / k) for x, raised in plane.raised_points)
    return plane._replace(
        moment=_along(plane.moment, k), raised_lines=lines, raised_points=points, points=(), lines=(), extra_shear=None
    )


def _capacity(analysis: Analysis, loaded: Callable[[float], Forces], most: float) -> float:
    """The largest amount, up to `most`, at which nothing fails; NaN if that much cannot be verified."""

    def statuses(amount: float) -> set[str]:
        return {check.status(1.0) for check in analysis.checks(loaded(amount)) if check.rule.id.startswith(_COUNTED)}

    low, high = 0.0, most
    for _ in range(14):
        middle = (low + high) / 2
        low, high = (low, middle) if "fail" in statuses(middle) else (middle, high)
    return nan if "not-verified" in statuses(low) else low


class _Loading:
    """A member's combinations under one code, and the one whose moment diagram the curves scale."""

    def __init__(self, member: Member, code: Code, annex: str) -> None:
        self.member, self.code, self.annex = member, code, annex
        self.analysis = Analysis(member, code, annex)
        self.forces = self.analysis.ultimate
        self.axis = (
            MINOR
            if not any(each.M[MAJOR] for each in self.forces) and any(each.M[MINOR] for each in self.forces)
            else MAJOR
        )
        self.shape = max(self.forces, key=self._severity)
        variation, most = member.variation, 1.05 * self.analysis.design.fy
        sections = [variation.sections(x)[0] for x in variation.knots] if variation else [member.section]
        self.squash = most * max(section.A for section in sections)
        self.plastic = most * max(section.Wpl[self.axis] for section in sections)

    def _severity(self, forces: Forces) -> tuple[bool, float]:
        counted = (
            check.utilisation or 0.0 for check in self.analysis.checks(forces) if check.rule.id.startswith(_COUNTED)
        )
        return bool(forces.M[self.axis]), max(counted, default=0.0)

    def bent(self, N: float, M: float, k: float = 1.0, with_other: bool = False) -> Forces:
        L, own, peak = self.member.length, self.shape.planes[self.axis], self.shape.M[self.axis]
        if not own or not peak:
            own, peak = Plane(Diagram.straight(L, 1.0, 1.0)), 1.0
        plane = superpose([(M / peak, _same_moments(own, k))])
        plane = plane and plane._replace(unsigned=own.unsigned * M / peak)
        other = self.shape.planes[1 - self.axis] if with_other else None
        return Forces("", k * L, N, (plane, other) if self.axis == MAJOR else (other, plane))

    def against_length(self, compression: bool) -> Curve:
        points = []
        for step in range(2, _POINTS + 1):
            k = 2 * step / _POINTS
            analysis = Analysis(_stretched(self.member, k), self.code, self.annex)

            def loaded(amount: float, k: float = k) -> Forces:
                return self.bent(amount, 0.0, k) if compression else self.bent(0.0, amount, k)

            points.append(
                (k * self.member.length, _capacity(analysis, loaded, self.squash if compression else self.plastic))
            )
        demand = max(each.compression if compression else each.M[self.axis] for each in self.forces)
        return Curve(self.code.title(self.annex), tuple(points), ((self.member.length, demand),))

    def interaction(self) -> Curve:
        analysis, points = Analysis(self.member._replace(web=None, hinges=()), self.code, self.annex), list[Pair]()
        ends = [0.0, _capacity(analysis, lambda N: self.bent(N, 0.0, with_other=True), self.squash)]
        if any(each.tension for each in self.forces):
            ends[0] = -_capacity(analysis, lambda N: self.bent(-N, 0.0, with_other=True), self.squash)
        low, high = ends[0], self.squash if isnan(ends[1]) else ends[1]
        for step in range(_POINTS + 1):
            N = low + (high - low) * step / _POINTS

            def loaded(M: float, N: float = N) -> Forces:
                return self.bent(N, M, with_other=True)

            points.append((_capacity(analysis, loaded, self.plastic), N))
        design = tuple((each.M[self.axis], each.compression or -each.tension) for each in self.forces)
        return Curve(self.code.title(self.annex), tuple(points), design)


def plots(member: Member, codes: Sequence[Code], annex: str, kinds: Sequence[str]) -> list[Plot]:
    loadings = [_Loading(member, code, annex) for code in codes]
    first, found = loadings[0], []
    bent = bool(first.shape.M[first.axis])
    if "length" in kinds:
        if not bent or any(each.compression for each in first.forces):
            found.append(Plot("compression", first.axis, tuple(each.against_length(True) for each in loadings)))
        if bent:
            found.append(
                Plot("bending", first.axis, tuple(each.against_length(False) for each in loadings), first.shape.name)
            )
    if "interaction" in kinds:
        found.append(
            Plot("interaction", first.axis, tuple(each.interaction() for each in loadings), first.shape.name * bent)
        )
    twisted = any(forces.twisting for forces in first.forces)
    return [plot._replace(twisted=twisted) for plot in found]
