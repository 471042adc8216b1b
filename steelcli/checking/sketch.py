"""The figures of a calculation note, from the very forces that were checked."""

from collections.abc import Mapping
from math import inf

from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.model.dossier import Sketch
from steelcli.model.section import AXES, MAJOR, Pair
from steelcli.rules.design import Design


def sketch_of(design: Design, forces: Forces, torsion: Mapping[str, Diagram]) -> Sketch:
    member, plane = design.member, forces.planes[MAJOR]
    diagrams: dict[str, tuple[Pair, ...]] = {}
    if forces.compression or forces.tension:
        axial = forces.axial
        diagrams["axial"] = (
            axial if isinstance(axial, Diagram) else Diagram.straight(member.length, axial, axial)
        ).sampled()
    for axis, name in enumerate(AXES):
        shear = forces.moment(axis).derivative()
        if forces.M[axis]:
            diagrams[f"moment.{name}"] = forces.moment(axis).sampled()
        if abs(shear.peak()[1]) > 1e-6 * forces.V[axis]:
            diagrams[f"shear.{name}"] = shear.sampled()
    diagrams |= {name: diagram.sampled() for name, diagram in torsion.items()}
    lines = tuple((x, -q) for x, q in forces.moment(MAJOR).derivative().derivative().sampled())
    points = tuple((point.at, point.load) for point in plane.points) if plane else ()
    analysed = not (member.ltb.mcr or member.ltb.c1)
    mode = design.lateral.mode(forces) if plane and analysed and design.lateral.mcr(forces) < inf else ()
    return Sketch(member, forces.name, diagrams, lines, points, mode)
