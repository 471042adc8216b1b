"""How a member of varying section bends, against one that has its nominal section throughout."""

from functools import lru_cache
from itertools import pairwise

from steelcli.mechanics.diagram import Diagram, common_breaks
from steelcli.model.member import Member
from steelcli.model.variation import Variation

_STEPS = 32  # along each stretch that varies


@lru_cache(maxsize=64)
def _flexibility(variation: Variation, axis: int, nominal: float) -> Diagram:
    stations = []
    for start, end in pairwise(variation.knots):
        steps = _STEPS if variation.varies(start, end) else 1
        places = (start + (end - start) * step / steps for step in range(steps))
        stations += [(x, nominal / variation.elastic(x).I[axis]) for x in places]
        stations.append((end, nominal / variation.elastic(end, before=True).I[axis]))
    return Diagram.through(stations)


def flexibility_of(member: Member, axis: int) -> Diagram | None:
    """The nominal second moment over the real one; None for a prismatic member."""
    return _flexibility(member.variation, axis, member.section.I[axis]) if member.variation else None


def curvature(moment: Diagram, flexibility: Diagram | None) -> Diagram:
    """Times the nominal E·I. Where the section varies the pieces are short, so their fourth powers are left out."""
    if not flexibility:
        return moment
    flexibility = flexibility.part(moment.xs[0], moment.xs[-1])
    xs = common_breaks((moment, flexibility))
    pieces = zip(moment.on(xs), flexibility.on(xs), strict=True)
    return Diagram(xs, [(a * f, b * f + a * g, c * f + b * g, d * f + c * g) for (a, b, c, d), (f, g, _, _) in pieces])
