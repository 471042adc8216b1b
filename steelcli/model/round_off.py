"""What a solver leaves where there should be nothing: less than a millionth of the section's resistance."""

from math import sqrt
from typing import NamedTuple

from steelcli.model.loading import Actions, Bending
from steelcli.model.section import MAJOR, MINOR, Pair, Section
from steelcli.model.steel import Grade

SHARE = 1e-6


class RoundOff(NamedTuple):
    """The largest forces that are none."""

    axial: float
    moments: Pair
    shear: float
    torque: float
    length: float  # of the member

    @classmethod
    def of(cls, section: Section, grade: Grade, length: float) -> "RoundOff":
        stress, (Wy, Wz) = SHARE * grade.design[0].fy, section.Wel
        Wt = min(section.It / section.thickness, 2 * Wz)  # an open section's, or about a tube's
        shear = stress / sqrt(3)
        return cls(section.A * stress, (Wy * stress, Wz * stress), min(section.Av) * shear, Wt * shear, length)

    def _bends(self, block: Bending, axis: int) -> bool:
        moment = self.moments[axis]
        for _, M in block.stations or block.couples:
            if abs(M) > moment:
                return True
        load = min(self.shear, moment / self.length)
        for line in block.lines:
            if abs(line.at_start) * self.length > load or abs(line.at_end) * self.length > load:
                return True
        return (
            any(abs(point.load) > load for point in block.points)
            or any(abs(M) > moment for M in (block.moment, *(block.ends or ())))
            or any(abs(V) > self.shear for V in (block.shear, *block.shears))
        )

    def cleared(self, actions: Actions) -> Actions:
        """Without the axial forces and the planes of bending that are only round-off."""
        if actions.major and not self._bends(actions.major, MAJOR):
            actions = actions._replace(major=None)
        if actions.minor and not self._bends(actions.minor, MINOR):
            actions = actions._replace(minor=None)
        if 0 < abs(actions.axial) <= self.axial:
            actions = actions._replace(axial=0.0)
        if actions.axial_stations and any(0 < abs(N) <= self.axial for _, N in actions.axial_stations):
            stations = tuple((x, N if abs(N) > self.axial else 0.0) for x, N in actions.axial_stations)
            actions = actions._replace(axial_stations=stations if any(N for _, N in stations) else ())
        return actions
