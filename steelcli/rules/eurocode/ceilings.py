"""What each check of a combination cannot exceed, from its peak forces alone.

They are the checks' own equations, with the peaks taken together, the lowest Mcr that any such diagram has, and the
moment factors of a uniform moment. This is for the members whose checks are all known here: see `ceilings_for`.
"""

from math import inf
from typing import NamedTuple

from steelcli.mechanics.columns import share_of_critical
from steelcli.mechanics.forces import Cut
from steelcli.mechanics.peaks import Peaks, least_mcr
from steelcli.model.member import Ltb, Member
from steelcli.model.section import MAJOR, MINOR, TORSIONAL, Section
from steelcli.rules.design import Design
from steelcli.rules.eurocode import stability
from steelcli.rules.eurocode.design import EurocodeDesign
from steelcli.rules.eurocode.resistance import Combined
from steelcli.rules.eurocode.stability import BeamColumn, Twist
from steelcli.rules.lengths import longest_stretch, section_holds
from steelcli.rules.plates import entering, transverse

_MARGIN = 1 + 1e-9  # so that a combination which may equal the worst is checked too
_MISPLACED = 1e-3  # of the length: the analysis moves a restraint onto a node that is close by
_ANALYSED = 0.98  # of the critical force: the least that an analysis is asked to agree with
_DUNKERLEY = 1.25  # the largest sum of the two shares with which the closed formula leaves a member stable
_WIDEST = 1.25  # b/h: beyond 1.5, the French annex's χLT can rise with the slenderness
_KNOWN = ("forces", "loads", "ultimate", "service", "deflection", "slope", "options", "idle_keys", "idle_defaults")
_HOLDING = ("supports", "buckling", "restraints", "ltb")


class Bounded(NamedTuple):
    kind: object  # combinations of one kind take the same path through the checks, and so assume the same
    ceilings: dict[str, float]  # by the check's id. Those of one force alone are its very utilisation


class _Kind:
    """The combinations that have the same forces, whatever their sizes, and the same class."""

    def __init__(self, design: EurocodeDesign, peaks: Peaks, number: int) -> None:
        self._design, self._number = design, number
        resistance, (My, Mz) = design.resistance, peaks.M
        self._moments = [resistance.bending(axis, 1).resistance for axis in (MAJOR, MINOR)]
        if peaks.compression:  # all these grow alike
            struts = [resistance.compression().against(1.0), *design.buckling(1.0)]
            weakest = min(struts, key=lambda each: each.resistance or 0.0)
            self._strut = weakest.rule.id, weakest.resistance or 0.0
        acting = bool(peaks.compression or peaks.tension) + bool(My) + bool(Mz)
        self._combined = resistance.interaction(peaks, number, 1.0) if acting > 1 else None
        self._W = design.cross.lateral_modulus(peaks.signs[MAJOR], 1.0) if My else 0.0
        interacts = (peaks.compression and (My or Mz)) or (My and Mz)
        self._member = design.beam_column(peaks, peaks.M, number, 1.0) if interacts else None

    def alone(self, peaks: Peaks) -> dict[str, float]:
        resistance, (My_Rd, Mz_Rd) = self._design.resistance, self._moments
        found = {
            "section.tension": peaks.tension / resistance.tension.resistance,
            "section.shear.major": peaks.V[MAJOR] / resistance.Vpl[MAJOR],
            "section.shear.minor": peaks.V[MINOR] / resistance.Vpl[MINOR],
            "section.bending.major": peaks.M[MAJOR] / My_Rd,
            "section.bending.minor": peaks.M[MINOR] / Mz_Rd,
        }
        if peaks.compression:
            weakest, N_Rd = self._strut
            found[weakest] = peaks.compression / N_Rd
        return found

    def _section(self, combined: Combined, peaks: Peaks) -> float:
        """Where the axial force varies, so do the exponents of (6.41): none is below 1."""
        N, (My, Mz) = peaks.compression - peaks.tension, peaks.M
        if peaks.steady or not (My and Mz):
            return combined.utilisation(Cut(0.0, N, peaks.M, peaks.V))
        shares = [combined.utilisation(Cut(0.0, N, M, peaks.V)) for M in ((My, 0.0), (0.0, Mz))]
        return sum(shares) if max(shares) <= 1 else inf

    def _beyond_critical(self, N: float, My: float, Mcr: float) -> float:
        """Dunkerley's sum bounds the analysis, which is made only where the closed formula finds it stable."""
        Ncr_z, Ncr_T = self._design.Ncr[MINOR], self._design.Ncr[TORSIONAL]
        n = N / min(Ncr_z, Ncr_T)
        if n > 1 or n + My / Mcr <= 1:
            return 0.0
        return max(share_of_critical(N, My, Ncr_z, Ncr_T, Mcr), min(n + My / Mcr, _DUNKERLEY) / _ANALYSED)

    def together(self, peaks: Peaks, Mcr: float) -> dict[str, float]:
        design, N, My, twist = self._design, peaks.compression, peaks.M[MAJOR], Twist()
        found = {"section.combined": self._section(self._combined, peaks)} if self._combined else {}
        if Mcr < inf:
            twist = design.twist(None, Mcr, self._W)
            found["ltb"] = My / stability.buckling_moment(twist.chi, self._W, design.fy, design.steel.gamma_M1)
            if N:
                found["interaction.critical"] = self._beyond_critical(N, My, Mcr)
        if self._member:
            _, _, number, area, W, struts, _ = self._member
            if Mcr < inf and W[MAJOR] != self._W:
                twist = design.twist(None, Mcr, W[MAJOR])
            found |= design.interaction_ceilings(BeamColumn(N, peaks.M, number, area, W, struts, twist))
        return found


class Ceilings:
    def __init__(self, design: EurocodeDesign) -> None:
        self._design, member = design, design.member
        self._twists = not (design.lateral.immune or member.held_all_along)
        self._stretch = longest_stretch(member, section_holds(member)) + _MISPLACED * member.length
        self._kinds: dict[object, _Kind] = {}

    def of(self, peaks: Peaks) -> Bounded | None:
        """None where there may be more to check, or a check may have no finite value."""
        design, (My, Mz), (Vz, Vy) = self._design, peaks.M, peaks.V
        Vpl = design.resistance.Vpl
        if Vz > Vpl[MAJOR] / 2 or Vy > Vpl[MINOR] / 2 or (peaks.compression and peaks.tension):
            return None
        if peaks.kinks and not transverse.takes_unremarked(design.girder, peaks):
            return None
        number, hogs = design.section_class(peaks), design.member.ltb.prevented and -1 in peaks.signs[MAJOR]
        felt = bool([kink for kink in peaks.kinks if abs(kink.force) > entering.LEAST_IMPLIED])
        absent = not peaks.compression, not peaks.tension, not My, not Mz, not Vz, not Vy
        kind = number, absent, peaks.loaded, felt, hogs
        own = self._kinds.get(kind) or self._kinds.setdefault(kind, _Kind(design, peaks, number))
        found = own.alone(peaks)
        Mcr = least_mcr(design.section, self._stretch, peaks) if self._twists else inf
        for check_id, ceiling in own.together(peaks, Mcr).items():
            if ceiling == inf:
                return None
            found[check_id] = _MARGIN * ceiling
        return Bounded(kind, found)


def _is_usual(section: Section) -> bool:
    if section.shape == "RHS":
        return True
    rolled = (section.shape, section.process, section.doubly_symmetric) == ("I", "rolled", True)
    return rolled and section.b <= _WIDEST * section.h and section.I[MAJOR] > section.I[MINOR]


def _is_plain(member: Member) -> bool:
    """It is compared with a plain one, so that a key which these bounds do not know is outside them.

    With one flange held all along, some diagrams have no Mcr at all, and take another path through the checks.
    """
    kept = {key: getattr(member, key) for key in (*_KNOWN, *_HOLDING)}
    return (
        member == Member(member.name, member.section, member.grade, member.length, **kept)
        and member.ltb == Ltb(member.ltb.prevented, ends=member.ltb.ends)
        and "free" not in member.lateral_ends
        and "cantilever" not in member.supports
        and (member.held_all_along or all(each.at is not None for each in member.restraints))
        and _is_usual(member.section)
    )


def ceilings_for(design: Design) -> Ceilings | None:
    """For a rolled I-section or a rectangular tube on one span, with a stocky bare web, and an analysed Mcr."""
    if not (isinstance(design, EurocodeDesign) and _is_plain(design.member)):
        return None
    return None if design.girder.slender or any(design.cross.shift) else Ceilings(design)
