"""A structure's loads cut into their shares, and each combination as factors on those."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import starmap
from typing import NamedTuple

import numpy as np

from steelcli.mechanics.frames import diagrams, loads, patterns, response
from steelcli.mechanics.frames.banded import Array
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.stiffness import require_rigid
from steelcli.model.loading import Combination, LoadCase
from steelcli.model.result import Refusal
from steelcli.model.structure import Act, NodeLoad

MOST_STATES = 200_000  # loadings times bars, before each leans both ways
_AXIAL_WEIGHTS = (-3.0, -1.0, 1.0, 3.0)  # beside a bending stress of either sign: in a section, and in a slender strut
_ENTRIES = 4_000_000  # in the matrices of the loadings that are solved together


class Part(NamedTuple):
    """A load, or its share on one stretch."""

    case: LoadCase
    place: str
    acts: tuple[Act, ...]
    floor: int = 0  # where its load is patterned one floor at a time


class Loading(NamedTuple):
    """A combination in one pattern, on a frame that leans one way."""

    name: str
    factors: tuple[float, ...]  # by part
    members: frozenset[int] | None = None  # that it can govern; None for all
    lean: float = 0.0


def batches(layout: Layout, count: int) -> list[np.ndarray]:
    """Rows that are few enough to be solved together."""
    step = max(1, _ENTRIES // max(100 * len(layout.pieces), layout.band.entries))
    return [np.arange(start, min(start + step, count)) for start in range(0, count, step)]


def _named(load: str, acting: dict[str, bool]) -> str:
    """Where it acts; or, if that is many places, the fewer where it does not."""
    on, off = ([place for place, acts in acting.items() if acts == wanted] for wanted in (True, False))
    if len(on) > max(len(off), patterns.FEW):
        return f"{load} = 0: {', '.join(off) or '-'}"
    return f"{load}: {', '.join(on) or '-'}"


class Loadings:
    def __init__(self, layout: Layout, limits_drift: bool) -> None:
        self._layout, self._limits_drift, structure = layout, limits_drift, layout.structure
        self._in_every_pattern = {load.case.name for load in structure.loads if load.every_pattern}
        self.searched: set[int] = set()  # the members whose worst pattern is sought, and may be missed
        self.parts: list[Part] = []
        for load in structure.loads:
            acts = loads.acts_of(load, structure)
            shares = patterns.shares(layout, acts) if load.patterned else []
            floors = patterns.floors(layout, shares) if load.by_floor else [0] * len(shares)
            parts = [Part(load.case, *share, floor) for share, floor in zip(shares, floors, strict=True)]
            self.parts += parts or [Part(load.case, "", acts)]
        self.patterned = {part.case.name for part in self.parts if part.place}
        on_stretches = (act for part in self.parts if part.place for act in part.acts)
        self._bent_by_shares = {act.member for act in on_stretches if not isinstance(act, NodeLoad)}
        self.applied = loads.applied(layout, [part.acts for part in self.parts])
        self._released = loads.released(layout, self.applied)
        require_rigid(layout, self._released.nodal)
        self._patterns: dict[object, list[patterns.Pattern]] = {}

    def released(self, loadings: Sequence[Loading]) -> loads.Released:
        factors = np.array([loading.factors for loading in loadings])
        return loads.Released(*(np.tensordot(factors, each, 1) for each in self._released))

    def first_order(self, loadings: Sequence[Loading]) -> response.Response:
        layout, released = self._layout, self.released(loadings)
        return response.joined(
            [response.first_order(layout, released.rows(rows)) for rows in batches(layout, len(loadings))]
        )

    @cached_property
    def _influences(self) -> list[list[Array]]:
        """By member and kind of effect: what each part adds at each place."""
        layout = self._layout
        each = response.linear(layout, self._released, np.zeros(self._released.shortening.shape, bool))
        N, V, M = diagrams.probed(layout, each)
        drifts = np.diff(each.movements[:, layout.ends, 0])
        found = []
        for framed, bars in zip(layout.structure.members, layout.bars_of, strict=True):
            pieces, section = (
                slice(layout.first_piece[bars[0]], layout.first_piece[bars[-1] + 1]),
                framed.member.section,
            )
            # As stresses, so that a kind of effect that is slight beside the others asks for no pattern.
            kinds = [N[:, pieces, 0] / section.A, V[:, pieces, ::6] / section.Av[framed.axis]]
            kinds.append(M[:, pieces, :: 1 if framed.member.variation else 3] / section.Wel[framed.axis])
            kinds += [kinds[2] + weight * kinds[0][..., None] for weight in _AXIAL_WEIGHTS]
            largest = max(np.abs(kind).sum(axis=0).max() for kind in kinds)
            kinds = [kind for kind in kinds if np.abs(kind).sum(axis=0).max() > 1e-3 * largest]
            kinds += [drifts[:, bars]] if self._limits_drift and abs(layout.along[bars[0], 1]) > 0.8 else []
            found.append([kind.reshape(len(self.parts), -1).T for kind in kinds])
        return found

    def _worst(self, shares: list[int], factors: list[float]) -> list[patterns.Pattern]:
        signs = [1.0 if factors[index] > 0 else -1.0 for index in shares]
        if (key := (*shares, *signs)) not in self._patterns:
            asked = any(self.parts[index].case.name in self._in_every_pattern for index in shares)
            if asked and len(shares) > patterns.MOST:
                raise Refusal(
                    f"pattern: all is for at most {patterns.MOST} stretches in a combination, "
                    f"and there are {len(shares)}: say pattern: true",
                    "loads",
                )
            few = asked or len(shares) <= patterns.FEW
            self._patterns[key] = patterns.every_pattern(len(shares)) if few else self._search(shares, signs)
        return self._patterns[key]

    def _search(self, shares: list[int], signs: list[float]) -> list[patterns.Pattern]:
        """It is exact for a member that feels one share alone, or that is only pulled and pushed."""
        influences = [[kind[:, shares] * signs for kind in kinds] for kinds in self._influences]
        for index, (framed, kinds) in enumerate(zip(self._layout.structure.members, influences, strict=True)):
            felt = np.abs(np.vstack([np.zeros(len(shares)), *kinds])).max(axis=0)
            only_axial = all(framed.pins) and len(framed.nodes) == 2 and index not in self._bent_by_shares
            if (felt > 1e-3 * felt.max()).sum() > 1 and not only_axial:
                self.searched.add(index)
        return patterns.worst_patterns([self.parts[index].floor for index in shares], influences)

    def whole(self, combination: Combination) -> Loading:
        factors = dict(combination.factors)
        return Loading(combination.name, tuple(factors.get(part.case.name, 0.0) for part in self.parts))

    def _patterned(self, combination: Combination, written: bool) -> Iterator[Loading]:
        whole = self.whole(combination)
        shares = [index for index, part in enumerate(self.parts) if part.place and whole.factors[index]]
        yield whole
        if not shares:
            return
        # A code's own combinations already hold the one in which a load is absent.
        absent = [patterns.Pattern((False,) * len(shares))] * written
        for pattern in dict.fromkeys([*self._worst(shares, list(whole.factors))[1:], *absent]):
            factors, places = list(whole.factors), dict[str, dict[str, bool]]()
            for index, acts in zip(shares, pattern.acting, strict=True):
                places.setdefault(self.parts[index].case.name, {})[self.parts[index].place] = acts
                factors[index] *= acts
            if any(factors):
                loaded = "; ".join(starmap(_named, places.items()))
                yield Loading(f"{whole.name} [{loaded}]", tuple(factors), pattern.members)

    def of(self, combinations: Iterable[Combination], written: bool) -> list[Loading]:
        found: list[Loading] = []
        for combination in combinations:
            found += self._patterned(combination, written)
            if len(found) > (most := MOST_STATES // len(self._layout.bars)):
                raise Refusal(
                    f"its combinations, with their patterns, are more than the {most} "
                    "that a structure of this size can have: write fewer, or say pattern: by-floor, or pattern: false",
                    "loads",
                )
        return found
