"""Frames for the tests of their mechanics, in N and mm."""

from itertools import accumulate, pairwise
from math import dist, inf

import numpy as np

from steelcli.mechanics.frames import buckling, diagrams, loads, plastic, response, stiffness
from steelcli.mechanics.frames.layout import Layout
from steelcli.model.loading import Actions, LoadCase
from steelcli.model.member import Member
from steelcli.model.steel import E
from steelcli.model.structure import Base, Framed, Spread, Structure, StructureLoad
from steelcli.sections import catalogue
from steelcli.sections.grades import find_grade

PINNED, FIXED, ROLLER, SIDE_ROLLER = Base(True, True), Base(True, True, inf), Base(False, True), Base(True, False)
SECTION = catalogue.find("IPE 300")
EI, EA = E * SECTION.I[0], E * SECTION.A
BOTH = (True, True)


def bar(names, section=SECTION, variation=None, **keys):
    """Its nodes have one letter each."""
    return tuple(names), section, variation, keys


def udl(member, length, q, direction=(0.0, -1.0)):
    return Spread(member, 0.0, length, direction, q, q)


class Frame:
    def __init__(self, nodes, supports, bars, *cases):
        members = []
        for names, section, variation, keys in bars:
            at = tuple(accumulate((dist(nodes[a], nodes[b]) for a, b in pairwise(names)), initial=0.0))
            member = Member("".join(names), section, find_grade("S235"), at[-1], variation=variation)
            members.append(Framed(member, names, at, **keys))
        acting = tuple(StructureLoad(LoadCase("G", "permanent", Actions("")), tuple(acts)) for acts in cases)
        self.layout = Layout(Structure("F", nodes, supports, frozenset(nodes), tuple(members), acting))
        self.applied = loads.applied(self.layout, cases or [[]])
        self.loads = loads.released(self.layout, self.applied)
        stiffness.require_rigid(self.layout, self.loads.nodal)
        self.first = response.first_order(self.layout, self.loads)

    def second(self, lean=0.0):
        return response.second_order(self.layout, self.first, np.full(len(self.first.stable), lean))

    def critical(self):
        return buckling.critical_factors(self.layout, self.first.softening(self.layout), self.elastic())

    def elastic(self):
        return stiffness.elastic_matrices(self.layout, self.first.slack)

    def diagrams(self, member, of=None, row=0):
        reading = diagrams.Reading(self.layout, of or self.first)
        return reading.diagrams(self.layout.bars_of[member], [row], 1, (1e-6, 1e-3))[0]

    def at(self, array, node, row=0):
        return array[row, self.layout.number[node]]

    def collapse(self, moments, Np=1e12, left=lambda n, v: 1.0):
        members = [plastic.Yielding(lambda x, Mp=Mp: plastic.Strength(Np, 1e12, Mp), left) for Mp in moments]
        stations = plastic.Stations(self.layout, members, self.applied.lines.any(axis=(0, 2, 3)))
        return plastic.collapse(stations, self.first, 0)
