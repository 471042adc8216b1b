"""Where the buckling analysis needs nodes, and of what degree its elements must be."""

from bisect import bisect_left
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from math import ceil

from steelcli.mechanics.stability.elements import Mesh

CLOSEST = 5e-4  # of the length: restraints nearer than this are one


def _insert(nodes: list[float], candidates: Iterable[float], gap: float) -> None:
    for x in candidates:
        index = bisect_left(nodes, x)
        if all(abs(x - neighbour) >= gap for neighbour in nodes[max(index - 1, 0) : index + 1]):
            nodes.insert(index, x)


@lru_cache(maxsize=256)
def mesh_for(
    holds: tuple[float, ...], corners: tuple[float, ...], sharp: tuple[float, ...], layer: float, parts: int, rich: bool
) -> Mesh:
    """A mesh with a node at each of `holds` and `corners`, and at least `parts` elements.

    At a `sharp` point the rate of twist turns within the warping length `layer`, so the elements shrink towards it.
    A `rich` mesh has higher degrees, for a diagram that breaks inside an element.
    """
    nodes = [0.0, 1.0]
    _insert(nodes, holds, CLOSEST)
    bays = nodes.copy()
    _insert(nodes, corners, 4 * CLOSEST)
    for start, end in pairwise(nodes.copy()):
        pieces = ceil((end - start) * parts - 1e-9)
        _insert(nodes, (start + (end - start) * step / pieces for step in range(1, pieces)), CLOSEST)
    for start, end in pairwise(nodes.copy()):
        width = max(3 * layer, CLOSEST)
        while width < (end - start) / 5:
            sides = ((start, start + width), (end, end - width))
            _insert(nodes, (x for node, x in sides if any(abs(node - s) < 4 * CLOSEST for s in sharp)), CLOSEST / 2)
            width *= 12

    richness = (6 if len(bays) <= 4 else 4) + 2 * rich
    degrees = []
    for start, end in pairwise(nodes):
        bay = bisect_left(bays, end)
        share = (end - start) / (bays[bay] - bays[bay - 1])
        degrees.append(3 + ceil(richness * share**0.5 - 1e-9))
    return Mesh(tuple(nodes), tuple(degrees))
