"""Beams of every kind, drawn from a seed."""

import random

from steelcli.mechanics.plane import height_of, solve
from steelcli.mechanics.stability import critical
from steelcli.mechanics.stability.beam import Beam
from steelcli.model.loading import Bending, LineLoad, PointLoad
from steelcli.model.member import Ltb, Member, Restraint
from steelcli.sections.catalogue import find
from steelcli.sections.closed_shapes import flat
from steelcli.sections.grades import find_grade
from steelcli.sections.open_shapes import welded_i
from tests.mechanics.reference_beam import reference_mcr

NAMES = ("IPE 100", "IPE 300", "IPE 600", "HEA 200", "HEM 300", "UPE 200", "T 100", "RHS 200x100x5", "L 100x50x6")
SECTIONS = [
    *map(find, NAMES),
    flat((200, 15)),
    welded_i((1200, 8), (400, 20), (400, 20)),
    welded_i((600, 8), (350, 20), (150, 10)),
]
HELD = ("fork", "fork", "fork", "lateral-fixed", "warping-fixed", "fixed")


def random_beam(seed):
    draw = random.Random(seed)
    section = draw.choice(SECTIONS)
    L = section.h * draw.uniform(6, 50)
    supports = draw.choice(["pinned-pinned"] * 3 + ["fixed-fixed", "fixed-pinned", "cantilever"])
    ends = (
        (draw.choice(["lateral-fixed", "fixed"]), "free")
        if supports == "cantilever"
        else tuple(draw.choices(HELD, k=2))
    )

    def place():
        return L * draw.randint(1, 39) / 40

    restraints = [
        Restraint(place(), draw.choice(["section", "top", "bottom"])) for _ in range(draw.choice([0, 0, 1, 2, 5]))
    ]
    if draw.random() < 0.2:
        restraints.append(Restraint(None, draw.choice(["top", "bottom"])))
    q = draw.uniform(-1, 1)
    lines = draw.choice([(), (LineLoad(0.0, L, q, q),), (LineLoad(place(), L, q, draw.uniform(-1, 1)),)])
    points = tuple(PointLoad(place(), L * draw.uniform(-1, 1)) for _ in range(draw.choice([0, 1, 1, 3])))
    couples = ((place(), L**2 * draw.uniform(-0.2, 0.2)),) if draw.random() < 0.15 else ()
    given = draw.random() < 0.3 or not (lines or points)
    moments = (L**2 * draw.uniform(-0.1, 0.1), L**2 * draw.uniform(-0.1, 0.1)) if given else None
    bending = Bending(draw.choice(["top", "centre", "bottom"]), moments, lines, points, couples)
    member = Member(
        "", section, find_grade("S235"), L, (), (supports,) * 2, restraints=tuple(restraints), ltb=Ltb(ends=ends)
    )
    return member, solve(bending, member, 0)


def both_mcr(member, plane):
    """The product's critical moment, and the reference's."""
    section = member.section
    restraints = [(at, None if holds == "section" else height_of(holds, section)) for at, holds in member.restraints]
    line = plane.raised_lines.at if plane.raised_lines else lambda x: 0.0
    reference = reference_mcr(
        section,
        member.length,
        plane.moment.at,
        line,
        plane.raised_points,
        restraints,
        member.lateral_ends,
        plane.moment.xs,
    )
    return critical.critical_moment(Beam(member), plane), reference
