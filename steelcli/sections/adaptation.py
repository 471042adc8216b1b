"""How far a section can be bent past first yield for a given permanent set."""

from functools import lru_cache

from steelcli.model.section import MAJOR, Section
from steelcli.sections.geometry import above, bisect, quarter_turned


@lru_cache(maxsize=1024)
def moment_for_residual_strain(section: Section, axis: int, residual: float) -> float:
    """M/Me at which the extreme fibre, once unloaded, keeps `residual` times the yield strain."""
    outline = section.outline if axis == MAJOR else quarter_turned(section.outline)
    bottom, top = section.extent[axis]
    far = top if top >= -bottom else bottom

    def resultants(neutral: float, core: float) -> tuple[float, float]:
        """N/fy and M/fy, with yield reached at `core` either side of the neutral axis."""
        low, high = neutral - core, neutral + core
        _, first_low, second_low = above(outline, low)
        _, first_high, second_high = above(outline, high)
        force = (first_low - first_high) / core - section.A
        return force, (second_low + low * first_low - second_high - high * first_high) / core

    def bent(core: float) -> tuple[float, float]:
        """M/Me, and the extreme fibre's strain over the yield strain."""
        neutral = 0.0 if section.symmetric[axis] else bisect(lambda z: resultants(z, core)[0], bottom, top, 18)
        return resultants(neutral, core)[1] / section.Wel[axis], abs(far - neutral) / core

    def excess(core: float) -> float:
        moment, strain = bent(core)
        return strain - moment - residual

    return bent(bisect(excess, abs(far) / 3, abs(far), 18))[0]
