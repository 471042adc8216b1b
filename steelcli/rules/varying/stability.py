"""The stability of a member of varying section under one combination."""

from collections.abc import Callable
from functools import cached_property
from math import inf
from typing import NamedTuple

from steelcli.equations import Force, noted
from steelcli.mechanics.columns import critical_forces, euler
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule
from steelcli.model.section import MAJOR, MINOR, TORSIONAL
from steelcli.model.variation import Variation
from steelcli.rules.design import Characteristic, Design
from steelcli.rules.varying import general, in_plane
from steelcli.rules.varying.stations import Station, searched
from steelcli.rules.varying.twins import Twins

_GENERAL = Rule("buckling.general", general.CLAUSE)
_ANALYSED = say("by eigenvalue analysis, with the axial force, the moments, the load heights and the restraints")
_ABOVE_CRITICAL = say("the compression is above the critical force")


class _InPlane(NamedTuple):
    share: float
    section: Characteristic
    chi_y: float
    Mz: float


class Stability:
    def __init__(self, design: Design, variation: Variation, twins: Twins) -> None:
        self._design, self._variation, self._twins = design, variation, twins
        self._deepest = twins.at(max(variation.knots, key=variation.depth))[0]
        self._shares: dict[tuple[float, ...], float] = {}

    def _Ncr_y(self, forces: Forces) -> float:
        member, lengths = self._design.member, self._design.lengths
        if not (Lcr := lengths.Lcr[MAJOR]):
            return inf
        rigid = in_plane.rigid_ends(member, forces) if lengths.sway[MAJOR] and len(member.bays) == 2 else ()
        if rigid not in self._shares:
            self._shares[rigid] = in_plane.stiffness_share(member, Lcr, rigid)
        if not ((given := member.buckling[MAJOR]) and given.source):
            self._design.assume(say("In its plane, the member buckles over {0:m}.", Lcr))
        note = say("by eigenvalue analysis of the varying section, for a buckling length of {0:m}", Lcr)
        return noted(self._shares[rigid] * float(euler(member.section.I[MAJOR], Lcr)), "Ncr_y", note, Force)

    @cached_property
    def _typed_force(self) -> float:
        """The lowest Ncr of the buckling lengths that are typed for the other modes, with the shallowest section."""
        design = self._design
        typed = [mode for mode in (MINOR, TORSIONAL) if (given := design.member.buckling[mode]) and not given.analysed]
        if not typed:
            return inf
        sections = (self._variation.sections(x)[-1] for x in self._variation.knots)
        found = min(critical_forces(section, design.lengths.Lcr)[mode] for section in sections for mode in typed)
        if found > 1.01 * design.lateral.critical_force:
            design.assume(
                say(
                    "The typed lengths out of the plane are unused: the general method needs the restraints themselves."
                )
            )
        return found

    def _critical_factor(self, forces: Forces) -> float:
        design, L, N = self._design, forces.length, forces.compression
        if (None, "section") in design.member.restraints:
            return inf
        axial = forces.axial if isinstance(forces.axial, Diagram) and N else Diagram.straight(L, N, N)
        bent = bool(forces.M[MAJOR]) and design.lateral.can_analyse(forces)
        if not (N or bent):
            return inf
        acting = forces if bent else Forces(forces.name, L, forces.axial, (None, None))
        found = noted(design.lateral.with_compression(acting, axial), "alpha_cr_op", _ANALYSED)
        if N and self._typed_force < 0.99 * design.lateral.critical_force:
            alone = design.lateral.analysed(forces) / forces.M[MAJOR] if bent else inf
            return min(found, general.with_typed_length(alone, N, self._typed_force))
        return found

    def _in_plane(self, twin: Design, uniform: Forces, Ncr_y: float) -> _InPlane:
        N, (My, Mz), section = uniform.compression, uniform.M, twin.characteristic(uniform)
        if not N:
            return _InPlane(general.bending_share(My, section.My_Rk), section, 1.0, Mz)
        lambda_y = general.in_plane_slenderness(section.NRk, Ncr_y)
        chi_y = self._deepest.strut_reduction(lambda_y, MAJOR)
        return _InPlane(general.in_plane_share(N, My, section, lambda_y, chi_y), section, chi_y, Mz)

    def _station(self, forces: Forces, lag: Callable[[float], float], Ncr_y: float, x: float) -> Station[_InPlane]:
        sides = []
        for uniform in self._twins.uniform(forces, x, lag(x)):
            twin, own, best = min(
                ((twin, own, self._in_plane(twin, own, Ncr_y)) for twin, own in self._twins.carrying(uniform, x)),
                key=lambda each: each[2].share,
            )
            sides.append(
                Station(best.share, (twin.section.process, twin.section_class(own), _is_plastic(best, twin)), best)
            )
        return max(sides, key=lambda side: side.size)

    def check(self, forces: Forces, lag: Callable[[float], float]) -> Check | None:
        N = forces.compression
        if not (N or forces.M[MAJOR]):
            return None
        Ncr_y = self._Ncr_y(forces) if N else inf
        stations = searched(
            self._design.member, self._variation, forces, lambda x: self._station(forces, lag, Ncr_y, x)
        )
        x, (share, _, worst) = max(stations.items(), key=lambda each: each[1].size)
        alpha_cr_op = self._critical_factor(forces)
        alpha_ult_k, lambda_op = general.slenderness(share, alpha_cr_op)
        chi = noted(self._deepest.strut_reduction(lambda_op, MINOR), "chi", say("on the deepest section's curve"))
        chi_op = general.reduction(chi, self._deepest.lateral_reduction(lambda_op)) if lambda_op else 1.0
        values = {"alpha_cr_op": alpha_cr_op, "alpha_ult_k": alpha_ult_k, "lambda_op": lambda_op, "chi_op": chi_op}
        values |= {"gamma_M1": worst.section.gamma_M1} | ({"Ncr_y": Ncr_y, "chi_y": worst.chi_y} if N else {})
        mz = 0.0
        if forces.M[MINOR]:
            Ncr_z = min(self._typed_force, self._design.lateral.critical_force) if N else inf
            if Ncr_z <= N:
                return Check(_GENERAL, inf, values=values, x=x, note=_ABOVE_CRITICAL)
            bent = max((each.found for each in stations.values()), key=lambda each: each.Mz / each.section.Mz_Rk)
            mz = values["mz"] = general.minor_share(bent.Mz, bent.section.Mz_Rk, N, Ncr_z)
        return Check(_GENERAL, general.combined(alpha_ult_k, chi_op, mz, worst.section.gamma_M1), values=values, x=x)


def _is_plastic(found: _InPlane, twin: Design) -> bool:
    return found.section.My_Rk >= 0.999 * twin.section.Wpl[MAJOR] * twin.fy
