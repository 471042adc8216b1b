"""A structure's reactions and displacements, and the shapes that are drawn of it."""

from collections.abc import Sequence
from math import inf

import numpy as np

from steelcli.checking.structures.service import Service
from steelcli.checking.structures.ultimate import Ultimate
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.frames import buckling, diagrams
from steelcli.mechanics.frames.banded import Array
from steelcli.mechanics.frames.layout import Layout
from steelcli.mechanics.frames.stiffness import OUTER, elastic_matrices
from steelcli.model.loading import Combination
from steelcli.model.reaction import HIGHEST, LOWEST
from steelcli.model.result import Result
from steelcli.model.section import Pair
from steelcli.model.structure_result import (
    Analysed,
    Displacement,
    FormedHinge,
    FrameSketch,
    Moved,
    NodeReaction,
    Rating,
    Trace,
)

_PLACES = np.linspace(0.0, 1.0, 17)
_NOISE = 1e-9  # of the largest of its kind


def _cleared(values: Array) -> Array:
    """Without round-off. Moments count as forces on a lever of a metre."""
    sizes = np.abs(values) / (1.0, 1.0, 1e3)[: values.shape[-1]]
    return np.where(sizes > _NOISE * sizes.max(initial=0.0), values, 0.0)


def analysed(ultimate: Ultimate) -> Analysed:
    """A load that the structure cannot carry alone, with its slack bars, has no rows of its own."""
    layout, structure, names = ultimate.layout, ultimate.structure, [case.name for case in ultimate.cases]
    alone = ultimate.loads.first_order([ultimate.loads.whole(Combination(name, ((name, 1.0),))) for name in names])
    rows = {name: row for row, name in enumerate(names) if alone.stable[row]}
    supports = [layout.number[name] for name in structure.supports]
    forces = {name: alone.reactions[row, supports] for name, row in rows.items()}
    if not ultimate.unstable.any():
        every = ultimate.response.reactions[:, supports]
        forces |= {HIGHEST: every.max(axis=0), LOWEST: every.min(axis=0)}
    hinges = ultimate.collapses[ultimate.weakest].hinges if ultimate.collapses else ()
    return Analysed(
        structure,
        ultimate.method,
        float(ultimate.alpha_cr.min()),
        tuple(
            NodeReaction(case, node, *own)
            for case, values in forces.items()
            for node, own in zip(structure.supports, _cleared(values).tolist(), strict=True)
        ),
        tuple(
            Displacement(case, node, *own)
            for case, row in rows.items()
            for node, own in zip(layout.names, _cleared(alone.movements[row, :, :2]).tolist(), strict=True)
        ),
        tuple(FormedHinge(layout.bars[each.bar].member, each.x, each.factor, each.closed) for each in hinges),
    )


def _traces(layout: Layout, movements: Array, waves: Array) -> tuple[Trace, ...]:
    """Of one row."""

    def trace(bars: list[int]) -> Trace:
        return tuple(
            (layout.bars[bar].start + place * float(layout.length[bar]), (right, up))
            for bar in bars
            for place, (right, up) in zip(
                _PLACES.tolist(),
                diagrams.moved(layout, movements[None], waves[None], bar, _PLACES)[0].tolist(),
                strict=True,
            )
        )

    return tuple(map(trace, layout.bars_of))


def _deflected(layout: Layout, service: Service) -> Moved | None:
    if not service.whole:
        return None
    loadings, found = service.whole
    sizes = np.abs(found.movements[..., :2]).max(axis=(1, 2)) + np.abs(found.waves[..., 0] * layout.length / 4).max(
        axis=1
    )
    row = int(sizes.argmax())
    return Moved(loadings[row].name, _traces(layout, found.movements[row], found.waves[row]))


def _buckled(ultimate: Ultimate) -> Moved | None:
    layout, row = ultimate.layout, int(ultimate.alpha_cr.argmin())
    if ultimate.alpha_cr[row] == inf:
        return None
    own = ultimate.first.rows(np.array([row]))
    softenings, elastic = own.softening(layout), elastic_matrices(layout, own.slack)
    shape = buckling.mode(layout, softenings, elastic, float(buckling.critical_factors(layout, softenings, elastic)[0]))
    return Moved(
        ultimate.loadings[row].name, _traces(layout, shape.movements.reshape(-1, 3), shape.strains[0, :, OUTER:])
    )


def _points(diagram: Diagram | float | None, length: float) -> tuple[Pair, ...]:
    if isinstance(diagram, Diagram):
        return diagram.sampled(24)
    return ((0.0, diagram), (length, diagram)) if diagram else ()


def sketch(ultimate: Ultimate, service: Service, combination: str, results: Sequence[Result]) -> FrameSketch:
    """Under that combination if it is an ultimate one, and else under the one that bends the structure most."""
    layout, found = ultimate.layout, ultimate.response
    rows = [row for row, loading in enumerate(ultimate.loadings) if loading.name == combination]
    row = rows[0] if rows else int(np.abs(diagrams.probed(layout, found)[2]).max(axis=(1, 2)).argmax())
    reading, members = diagrams.Reading(layout, found.rows(np.array([row]))), ultimate.structure.members
    drawn = [
        (reading.diagrams(layout.bars_of[index], [0], framed.side, (1.0, 1e3))[0], framed.member.length)
        for index, framed in enumerate(members)
    ]
    return FrameSketch(
        ultimate.loadings[row].name,
        tuple(_points(own.moment, length) for own, length in drawn),
        tuple(_points(own.compression, length) for own, length in drawn),
        _deflected(layout, service),
        _buckled(ultimate),
        tuple(Rating(result.leading and result.leading.utilisation, result.status) for result in results),
    )
