"""How forces in two planes act together, which Additif 80 and the Eurocodes write alike."""

from math import hypot

from steelcli.equations import Force, equation
from steelcli.mechanics.forces import Forces
from steelcli.model.section import MAJOR, Pair, Section


@equation("")
def resultant_shear(Vz: Force, Vy: Force) -> Force:
    """On a section whose two planes share one shear area."""
    V: Force = hypot(Vz, Vy)
    return V


def carried_shears(section: Section, V: Pair) -> Pair:
    """The shear on each shear area. Where both planes share one, it takes their resultant."""
    return (resultant_shear(*V), 0.0) if section.one_shear_area and all(V) else V


def largest_shear(section: Section, forces: Forces, axis: int) -> Pair:
    """Where a shear area is the most loaded, and by how much."""
    if axis == MAJOR and section.one_shear_area and all(forces.V):
        cut = forces.worst(lambda each: hypot(*each.V))
        return cut.x, resultant_shear(*cut.V)
    return forces.x_shear[axis], forces.V[axis]


@equation("")
def box_exponent(n: float) -> float:
    """α = β for a rectangular tube or box."""
    alpha = 1.66 / (1 - 1.13 * n**2) if n <= 0.8 else 6.0
    return alpha


def _overflows(my: float, mz: float) -> bool:
    return my > 1e30 or mz > 1e30


@equation("")
def biaxial(my: float, mz: float, alpha: float, beta: float) -> float:
    """The largest of the two ratios and of the sum of their powers."""
    if not (my and mz) or _overflows(my, mz):
        utilisation = max(my, mz)
        return utilisation
    utilisation = max(my, mz, float(my**alpha + mz**beta))
    return utilisation
