"""Which of many sums of the same loads can govern a member. All the sums are measured at once, as matrix products.

Each check grows with one effect, or with two that act together. So it is at its worst under a sum that leads in one of
them, or in some mix of the two; and the others need not be checked.
"""

from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise
from math import ceil

import numpy as np
from numpy.typing import NDArray

from steelcli.mechanics.diagram import Diagram, common_breaks
from steelcli.mechanics.effects import Cases, Effects
from steelcli.mechanics.plane import Plane
from steelcli.mechanics.stability import ranking
from steelcli.mechanics.stability.elements import Array
from steelcli.model.loading import Combination
from steelcli.model.member import Member
from steelcli.model.section import MAJOR, MINOR

Indices = NDArray[np.intp]

_APART = ("accidental", "seismic")  # kinds of load that may change the resistances
_STEPS = 24  # along a span
_ALL_RANKED = 200  # sums: of more, only those with an extreme moment are tested for buckling
_PLATEAU = 0.4  # as a slenderness
_MIXES = (0.25, 0.6, 1.0, 1.7, 4.0)  # of a second effect, with the first


def _weights(combinations: Sequence[Combination]) -> tuple[list[str], Array]:
    """The cases that they name, and their factors: combinations × cases."""
    columns: dict[str, int] = {}
    terms = [
        (row, columns.setdefault(name, len(columns)), factor)
        for row, combination in enumerate(combinations)
        for name, factor in combination.factors
    ]
    rows, places, factors = zip(*terms, strict=True)
    weights = np.zeros((len(combinations), len(columns)))
    np.add.at(weights, (rows, places), factors)
    return list(columns), weights


def furthest(
    combinations: Sequence[Combination], shapes: dict[str, list[list[float]]], allowed: Sequence[float]
) -> Combination:
    """The one under which some place moves most, against what it may. Each case has its movements in both planes."""
    names, weights = _weights(combinations)
    major, minor = (weights @ (np.array([shapes[name][axis] for name in names]) / allowed) for axis in (MAJOR, MINOR))
    return combinations[int((major**2 + minor**2).max(axis=1).argmax())]


def _scaled(effect: Array) -> Array:
    found: Array = effect / (np.abs(effect).max() or 1.0)
    return found


def _mixed(first: Array, second: Array) -> Iterator[Array]:
    """Where both act, each against its own largest value."""
    first, second = _scaled(first), _scaled(second)
    return (np.where(first > 1e-9, first + share * second, 0.0) for share in _MIXES)


class _Screen:
    """A member's cases, measured at stations. Its arrays are cases × stations."""

    def __init__(self, member: Member, cases: Sequence[Effects], fy: float) -> None:
        self._member, self._fy, section = member, fy, member.section
        self._planes = [[each.planes[axis] for each in cases] for axis in (MAJOR, MINOR)]
        moments = [plane.moment for planes in self._planes for plane in planes if plane]
        unbent = Diagram.through([(x, 0.0) for x in member.bays])
        breaks = common_breaks([unbent, *moments])
        steps = [ceil(_STEPS * (b - a) / self._bay_at(a)) + 1 for a, b in pairwise(breaks)]
        piece = np.arange(len(steps)).repeat(steps)
        s = np.concatenate([np.linspace(0.0, b - a, n) for (a, b), n in zip(pairwise(breaks), steps, strict=True)])
        self._xs = np.array(breaks)[piece] + s
        self._M, self._V = [], []
        for axis, planes in enumerate(self._planes):
            cubics = np.array([(plane.moment if plane else unbent).on(breaks) for plane in planes])[:, piece]
            a, b, c, d = cubics.transpose(2, 0, 1)
            self._M.append((a + s * (b + s * (c + s * d))) / (self._moduli(axis) * fy))
            self._V.append((b + s * (2 * c + 3 * s * d)) / (section.A * fy))
        # Where the member is not the same all along, each station has its own worst sum.
        self._uneven = bool(member.variation or member.web or member.hinges or section.process == "welded")
        self._ranking: ranking.Ranking | None = None

    def _bay_at(self, x: float) -> float:
        return next(end - start for start, end in pairwise(self._member.bays) if x < end)

    def _moduli(self, axis: int) -> Array | float:
        variation, section = self._member.variation, self._member.section
        if not variation or axis == MINOR:
            return section.Wel[axis]
        return np.array([2 * variation.elastic(x).I[MAJOR] / variation.depth(x) for x in self._xs.tolist()])

    def _near(self, places: Sequence[float], last: bool = False) -> Indices:
        """A break has a station on each side: the first of them, or the last."""
        distances = np.abs(self._xs - np.array(places)[:, None]).round(3)
        found: Indices = len(self._xs) - 1 - distances[:, ::-1].argmin(axis=1) if last else distances.argmin(axis=1)
        return found

    def _pressing(self) -> Iterator[tuple[list[float], Array]]:
        """Forces on the web, in sets that it resists alike: their places, and their sizes in each case."""
        member, planes = self._member, self._planes[MAJOR]
        supports = [support.at for support in member.supports_in(MAJOR)]
        for places in (supports[:1], supports[1:-1], supports[-1:]):
            if places:
                yield places, np.array([[plane.reaction(x) if plane else 0.0 for x in places] for plane in planes])
        alike: dict[object, dict[float, Array]] = {}
        for case, plane in enumerate(planes):
            for at, load, bearing, height in plane.points if plane else ():
                near_an_end = min(at, member.length - at) < 3 * member.section.h
                loads = alike.setdefault((bearing, height, at in supports, near_an_end and at), {})
                loads.setdefault(at, np.zeros(len(planes)))[case] += load
        for loads in alike.values():
            places = list(loads)
            yield places, np.array([sum(each[x] for each in alike.values() if x in each) for x in places]).T

    def _von_mises(self, force: Array, moment: Array, shear: Array) -> Iterator[Array]:
        """Where the member sags and where it hogs, under a force that is spread over a short length or a long one."""
        section = self._member.section
        if not section.webs:
            return
        along, tau = moment * section.hw / section.h, shear * section.A / (section.webs * section.hw * section.tw)
        for spread in (0.25, 0.5, 1.0, 2.0):
            across = force / (spread * section.h * section.webs * section.tw * self._fy)
            stress = along**2 + across**2 + np.abs(along * across) + 3 * tau**2
            yield from (np.where((force > 0) & bent, stress, 0.0) for bent in (along >= 0, along <= 0))

    def _of_cross_sections(self, weights: Array) -> Iterator[Array]:
        """Each measure is sums × places."""
        (My, Mz), (Vz, Vy) = ([weights @ each for each in effect] for effect in (self._M, self._V))
        yield from (My, -My, Mz, -Mz, np.abs(Vz), np.abs(Vy))
        for places, forces in self._pressing():
            moment = My[:, self._near(places)]
            shear = np.maximum(*(np.abs(Vz[:, self._near(places, last)]) for last in (False, True)))
            for force in (weights @ forces, -weights @ forces):
                yield force
                yield from (*_mixed(force, moment), *_mixed(force, -moment))
                yield from self._von_mises(force, moment, shear)
        My, Mz = np.abs(My), np.abs(Mz)
        yield from _mixed(np.abs(Vz), My)
        if Mz.any():
            yield from (My + share * Mz for share in _MIXES)
            yield from (My**2 + share * Mz for share in _MIXES)

    def _of_spans(self, weights: Array, compressed: bool) -> Iterator[Array]:
        """A member's checks add up each plane's largest moment, wherever that is; or its moments within the spans."""
        moments = [np.abs(weights @ each) for each in self._M]
        My, Mz = (each.max(axis=1, keepdims=True) for each in moments)
        yield from (My + share * Mz for share in _MIXES)
        if compressed:
            # A span's equivalent uniform moment lies between the one at its middle and its largest.
            bays = self._member.bays
            middles, starts = self._near([(a + b) / 2 for a, b in pairwise(bays)]), self._near(bays[:-1], last=True)
            for peak in (0.0, 0.25, 1.0):
                My, Mz = (
                    (each[:, middles] + peak * np.maximum.reduceat(each, starts, axis=1)).max(axis=1, keepdims=True)
                    for each in moments
                )
                yield from (My + share * Mz for share in (0.0, *_MIXES))

    def leading(self, weights: Array, compressed: bool) -> set[int]:
        """The sums that lead in some measure of strength. They all have one axial force."""
        found: set[int] = set()
        for measure in (*self._of_spans(weights, compressed), *self._of_cross_sections(weights)):
            measure = measure if self._uneven else measure.max(axis=1, keepdims=True)
            found.update(measure.argmax(axis=0)[measure.max(axis=0) > 1e-12].tolist())
        return found

    def most_bent(self, weights: Array) -> int:
        My, Mz = (np.abs(weights @ each) for each in self._M)
        return int((My + Mz).max(axis=1).argmax())

    def extreme(self, weights: Array) -> set[int]:
        """The sums with the highest or the lowest major moment at a support, or in the middle of a span."""
        bays = self._member.bays
        moments = weights @ self._M[MAJOR][:, self._near([*bays[1:-1], *((a + b) / 2 for a, b in pairwise(bays))])]
        return {*moments.argmax(axis=0).tolist(), *moments.argmin(axis=0).tolist()}

    def least_stable(self, weights: Array, compression: float) -> set[int]:
        """The sums that lead in some mix of their moments and their nearness to lateral-torsional buckling."""
        planes: list[Plane | None] = self._planes[MAJOR]
        My, Mz = (np.abs(weights @ each).max(axis=1) for each in self._M)
        if not My.any():
            return set()
        self._ranking = self._ranking or ranking.Ranking(self._member, planes)

        shape = self._member.section.Wpl[MAJOR] / self._member.section.Wel[MAJOR]

        def measures(nearness: Array) -> Array:
            """From curves far below the elastic critical moment, to that moment itself."""
            lateral = [np.hypot(My, k * nearness) for k in (0.3, 0.6, 1.0, 1.7)] + [My + nearness, nearness]
            # A curve may step down where its plateau ends.
            lateral.append(np.where(nearness * shape > _PLATEAU**2 * My, My, 0.0))
            return np.array([each + share * Mz for each in lateral for share in (0.0, 0.5, 1.0)])

        first = int(My.argmax())
        return {row for N in {0.0, compression} for row in self._ranking.leading(weights, N, measures, first)}


def _grouped(keys: Sequence[Hashable]) -> list[list[int]]:
    groups: dict[Hashable, list[int]] = {}
    for index, key in enumerate(keys):
        groups.setdefault(key, []).append(index)
    return list(groups.values())


def governing(
    member: Member, cases: Cases, patterns: Sequence[Combination], origins: Sequence[str], fy: float, buckles: bool
) -> set[str]:
    """The names of those to check. `origins` has the combination that each is a pattern of."""
    names, weights = _weights(patterns)
    screen = _Screen(member, [cases[name][1] for name in names], fy)
    kept, extreme = set(), set()
    for rows in _grouped(origins):
        kept.add(rows[screen.most_bent(weights[rows])])
        extreme |= {rows[index] for index in screen.extreme(weights[rows])}
    # Sums are compared only with those that have the same axial force, in the same design situation.
    forces = [cases[name][1].axial for name in names]
    axial = np.array([N.peak()[1] if isinstance(N, Diagram) else N for N in forces])
    apart = [cases[name][0].kind in _APART for name in names]
    for rows in _grouped([(row[axial != 0].tobytes(), row[apart].any()) for row in weights]):
        compression = max(0.0, float(weights[rows[0]] @ axial))
        kept |= {rows[index] for index in screen.leading(weights[rows], compression > 0)}
        if buckles:
            likely = [row for row in rows if row in extreme or row in kept or len(rows) <= _ALL_RANKED]
            kept |= {likely[index] for index in screen.least_stable(weights[likely], compression)}
    return {patterns[row].name for row in kept}
