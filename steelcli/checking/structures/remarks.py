"""What is assumed about a structure, and what in it is legal and probably wrong."""

from collections.abc import Iterator

import numpy as np

from steelcli.checking import combining
from steelcli.checking.structures.shortfall import shortfall
from steelcli.checking.structures.ultimate import Ultimate
from steelcli.mechanics.frames.layout import Layout
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check
from steelcli.model.structure import Structure

_TOUCHING = 10.0  # mm
_LOOSEST_SWAY = 100.0  # height over sway
_MOST_NAMED = 10
_LARGE = 20.0  # the structure's size over a movement that small-displacement theory cannot follow


def _portal(structure: Structure) -> Iterator[Phrase]:
    nodes = tuple(say("{0} ({1:m}; {2:m})", name, *structure.nodes[name]) for name in "ABCDE")
    members = tuple(f"{each.member.name} {'–'.join(each.nodes)}" for each in structure.members[:4])
    yield say(
        "The portal stands for the nodes {0:list}; supports at A and E; and the members {1:list}, tops outward.",
        nodes,
        members,
    )


def _imperfection(ultimate: Ultimate) -> Iterator[Phrase]:
    lean, outline = ultimate.rules.lean, ultimate.outline
    if lean and outline:
        yield say(
            "The structure leans by φ = 1/{0:.0f}, to the right (→) and to the left (←): it is {1:m} high, "
            "and counts {2} for its columns and {3} for its storeys.",
            1 / lean(outline),
            *outline,
        )
    elif lean and not ultimate.structure.imperfections:
        yield say("No sway imperfection is applied, as asked.")
    if ultimate.lengths_from_alpha_cr:
        yield say(
            "Buckling lengths in the plane come from αcr, under each combination; a bar between pins keeps its own."
        )
    else:
        yield say(
            "Buckling lengths in the plane run between the points that hold each member, "
            "whose own bow is left to its checks."
        )


def assumptions(ultimate: Ultimate) -> Iterator[Phrase]:
    structure, members = ultimate.structure, ultimate.structure.members
    if structure.portal:
        yield from _portal(structure)
    yield say("Members meet on their axes. Joints are rigid unless pinned, and neither they nor the bases are checked.")
    yield say("The supports, and the nodes that are said to be held, are held out of the plane and against twist.")
    if ultimate.alpha_cr.min() < np.inf:
        yield from _imperfection(ultimate)
    if any(each.member.variation for each in members):
        yield say("Haunches and tapers stiffen the frame with their whole section, on a straight axis.")
    if any(each.tension_only for each in members):
        yield say("A bar that takes tension alone carries nothing while slack, and its weight hangs on its ends.")
    for name in sorted(ultimate.loads.patterned):
        if sum(part.case.name == name for part in ultimate.loads.parts) > 1:
            yield say(
                "The load {0} acts stretch by stretch, in its worst patterns; a combination names its own.",
                name,
            )
    if ultimate.loads.searched:
        yield say(
            "The stretches are too many for every pattern to be tried, so the worst are sought. "
            "A check of buckling or of combined forces within {0:.0f} % of its limit is then not verified.",
            100 * shortfall(ultimate),
        )
    for load in (load for load in structure.loads if load.by_floor):
        yield say(
            "The load {0} is patterned on one floor at a time, with the others loaded in full (EN 1991-1-1 6.2.1).",
            load.case.name,
        )
    if not any(case.self_weight for case in ultimate.cases):
        yield say("The structure's own weight is not added; say self-weight: true in a permanent load.")
    yield from combining.about_loads(ultimate.code.loads, ultimate.cases, structure.ultimate, structure.service)
    yield from ultimate.assumptions
    idle = ("sway",) if structure.sway and not ultimate.holding.columns else ()
    for key in (*structure.unused, *idle):
        yield say("An input ({0}) does not apply to this structure, and is unused.", key)


def _passed_nodes(layout: Layout) -> Iterator[Phrase]:
    offsets = layout.places[None] - layout.places[layout.ends[:, 0], None]
    along, aside = (np.einsum("bnk,bk->bn", offsets, way) for way in (layout.along, layout.across))
    passed = (np.abs(aside) < _TOUCHING) & (along > 1) & (along < layout.length[:, None] - 1)
    for bar, node in np.argwhere(passed)[:_MOST_NAMED].tolist():
        yield say(
            "{0} passes through the node {1} without joining it: name it among the member's nodes if they are joined.",
            layout.structure.members[layout.bars[bar].member].member.name,
            layout.names[node],
        )


def _doubled(layout: Layout) -> Iterator[Phrase]:
    first: dict[frozenset[int], int] = {}
    for bar in layout.bars:
        if (other := first.setdefault(frozenset(bar.nodes), bar.member)) != bar.member:
            names = (layout.structure.members[index].member.name for index in (other, bar.member))
            yield say("{0} and {1} both run from {2} to {3}.", *names, *(layout.names[node] for node in bar.nodes))


def warnings(ultimate: Ultimate, sway: Check | None) -> Iterator[Phrase]:
    layout = ultimate.layout
    yield from _passed_nodes(layout)
    yield from _doubled(layout)
    moved = np.hypot(*np.moveaxis(ultimate.first.movements[..., :2], -1, 0)).max(axis=0)
    if moved.max() > np.hypot(*np.ptp(layout.places, axis=0)) / _LARGE:
        yield say(
            "The node {0} moves by {1:mm} at the ultimate state: the structure is nearly a mechanism, or far too weak.",
            layout.names[int(moved.argmax())],
            float(moved.max()),
        )
    elif sway and sway.unlimited and sway.demand and sway.demand > sway.values["h"] / _LOOSEST_SWAY:
        yield say(
            "The sway is {0:mm}, or H/{1:.0f}, and nothing limits it: give the key sway.",
            sway.demand,
            sway.values["h"] / sway.demand,
        )
