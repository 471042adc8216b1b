"""Where along a member of varying section the worst cross-section is."""

from collections.abc import Callable, Hashable
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar

from steelcli.mechanics.deflection import grid
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.model.member import Member
from steelcli.model.section import MAJOR, MINOR
from steelcli.model.variation import Variation

Found = TypeVar("Found")

_STEPS = 8  # along a stretch between knots
_CLOSEST = 1 / 256  # of that stretch
_NEAR = 0.8  # of the worst so far: a station below this is not looked at more closely


class Station(NamedTuple, Generic[Found]):
    size: float
    kind: Hashable  # such as the section's class: where it changes, the size may jump
    found: Found


def _first_places(member: Member, variation: Variation, forces: Forces) -> set[float]:
    diagrams = [forces.moment(axis) for axis in (MAJOR, MINOR) if forces.planes[axis]]
    diagrams += [forces.axial] if isinstance(forces.axial, Diagram) else []
    places = {x for diagram in diagrams for x, _ in diagram.landmarks()} | {*variation.knots}
    for start, end in pairwise(variation.knots):
        if variation.varies(start, end) or len(diagrams) > 1 or member.web:
            places.update(grid(start, end, _STEPS)[:-1])
    if member.web and member.web.stiffeners:
        places.update(x + side for x in member.web.stiffeners.at for side in (-1.0, 1.0))
    return {x for x in places if 0 <= x <= member.length}


def searched(
    member: Member, variation: Variation, forces: Forces, at: Callable[[float], Station[Found]]
) -> dict[float, Station[Found]]:
    """Stations at the diagrams' landmarks and at equal steps; then closer, by the worst and where the kind changes."""
    stations = {x: at(x) for x in sorted(_first_places(member, variation, forces))}
    for start, end in pairwise(variation.knots):
        while variation.varies(start, end):
            xs = sorted(x for x in stations if start <= x <= end)
            sizes = [stations[x].size for x in xs]
            worst, enough = max(sizes), _NEAR * max(station.size for station in stations.values())
            # At an end of the stretch, one look just inside it shows whether the peak is there.
            finest = (end - start) * (1 / 24 if worst in (sizes[0], sizes[-1]) else 1 / 48)
            wanted = [
                (a + b) / 2
                for a, b in pairwise(xs)
                if (larger := max(stations[a].size, stations[b].size)) > enough
                and (
                    (larger == worst and b - a > 2 * finest)
                    or (stations[a].kind != stations[b].kind and b - a > _CLOSEST * (end - start))
                )
            ]
            if not wanted:
                break
            stations.update((x, at(x)) for x in wanted)
    return stations
