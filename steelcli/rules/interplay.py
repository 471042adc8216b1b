"""How forces in two planes act together, which Additif 80 and the Eurocodes write alike."""

from math import hypot

from steelcli.mechanics.forces import Forces
from steelcli.model.section import MAJOR, Pair, Section


def carried_shears(section: Section, V: Pair) -> Pair:
    """The shear on each shear area. Where both planes share one, it takes their resultant."""
    return (hypot(*V), 0.0) if section.one_shear_area and all(V) else V


def largest_shear(section: Section, forces: Forces, axis: int) -> Pair:
    """Where a shear area is the most loaded, and by how much."""
    if axis == MAJOR and section.one_shear_area and all(forces.V):
        cut = forces.worst(lambda each: hypot(*each.V))
        return cut.x, hypot(*cut.V)
    return forces.x_shear[axis], forces.V[axis]


def box_exponent(n: float) -> float:
    """α = β for a rectangular tube or box."""
    return 1.66 / (1 - 1.13 * n**2) if n <= 0.8 else 6.0


def biaxial(major: float, minor: float, alpha: float, beta: float) -> float:
    """The largest of the two ratios and of the sum of their powers."""
    if not (major and minor) or max(major, minor) > 1e30:
        return max(major, minor)
    return max(major, minor, float(major**alpha + minor**beta))
