"""The stability of a member that twists, under one combination."""

from collections.abc import Mapping
from math import inf

from steelcli.equations import Moment, noted
from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, ratio
from steelcli.model.section import MAJOR, MINOR, TORSIONAL
from steelcli.rules.resisting import ResistingDesign
from steelcli.rules.torsion import annex_a, resistance
from steelcli.rules.torsion.section import CrossSections
from steelcli.rules.torsion.stations import Station, Stations

_RULE = Rule("interaction.torsion", annex_a.CLAUSE)
_OF_ST_VENANT = Rule("interaction.torsion", resistance.CLAUSE)
_OF_THE_MEMBER = ("buckling.", "ltb", "interaction")
_ABOVE_CRITICAL = say("a critical load is reached, so the twist grows without limit")
_LARGEST = say("the largest along the member")
_FROM_TWIST = say("the largest minor moment that the twist gives")
_OWN = say("the worst of the member's buckling checks, without torsion")
_WEIGHTED = say("the share of fy that St Venant's stress leaves, where the other forces need it")
_DIRECT = say("the larger share of the axial force and of the major moment, at that cross-section")
_WITH, _WITHOUT = say("(A.1), with torsion"), say("(A.1), without torsion")


def _strength_left(design: ResistingDesign, forces: Forces, sections: CrossSections, stations: Stations) -> float:
    """How much more the worst cross-section works with St Venant's stress than without."""
    NRk, My_Rk, Mz_Rk = map(float, design.characteristic(forces)[:3])

    def share(at: Station) -> float:
        return abs(at.cut.N) / NRk + at.cut.M[MAJOR] / My_Rk + at.cut.M[MINOR] / Mz_Rk

    def weakened(at: Station) -> float:
        return ratio(share(at), float(resistance.strength_left(at.Tt / sections.Wt, sections.tau_0)))

    return noted(ratio(max(map(share, stations.all)), max(map(weakened, stations.all))), "k_T", _WEIGHTED)


def _with_grown_torque(
    design: ResistingDesign, forces: Forces, sections: CrossSections, stations: Stations, k_alpha: float
) -> float:
    NRk, My_Rk = map(float, design.characteristic(forces)[:2])

    def share(at: Station) -> float:
        m = noted(max(abs(at.cut.N) / NRk, at.cut.M[MAJOR] / My_Rk), "m", _DIRECT)
        return annex_a.with_grown_torque(m, k_alpha, resistance.st_venant_stress(at.Tt, sections.Wt), sections.tau_0)

    return share(max(stations.all, key=share).explained())


def check(
    design: ResistingDesign, forces: Forces, plain: Mapping[str, Check], sections: CrossSections, stations: Stations
) -> Check | None:
    """`plain` is the code's own checks of the combination, by id. None where nothing can buckle."""
    section, N, (My, Mz), ltb = design.section, forces.compression, forces.M, plain.get("ltb")
    own = [each.utilisation or 0.0 for name, each in plain.items() if name.startswith(_OF_THE_MEMBER)]
    if not own or not (N or ltb):
        return None
    Mcr, Ncr_T = design.lateral.mcr(forces), design.Ncr[TORSIONAL] if N else inf
    values = {"My": My, "Mz": Mz} | ({"Mcr": Mcr} if ltb else {})
    if My >= Mcr or Ncr_T <= N:
        return Check(_RULE, inf, values=values, note=_ABOVE_CRITICAL)
    k_alpha = annex_a.amplification(My, Mcr) if ltb else 1.0
    k_alpha = annex_a.softened(k_alpha, N, Ncr_T) if Ncr_T < inf else k_alpha
    full, flanges, u_0 = design.characteristic(forces), sections.flanges, noted(float(max(own)), "u_0", _OWN)
    Wz = section.Wpl[MINOR] if sections.plastic else min(section.Wel[MINOR], float(full.Mz_Rk) / design.fy)
    Mz_Rd = annex_a.minor_resistance(Wz, design.fy, full.gamma_M1)
    Mz_phi = noted(stations.largest_minor_moment(), "Mz_phi", _FROM_TWIST, Moment)
    values |= {"Mz_phi": Mz_phi, "Mz_Rd": Mz_Rd, "k_alpha": k_alpha}
    if flanges:
        Mw = noted(abs(stations.twist.B.peak()[1]) / float(flanges.hs), "Mw", _LARGEST, Moment)
        Mf_Rd = annex_a.flange_resistance(
            flanges.Wf_pl if sections.plastic else flanges.Wf_el, design.fy, full.gamma_M1
        )
        m_T = annex_a.with_warping(Mz, Mz_phi, Mz_Rd, Mw, Mf_Rd, k_alpha)
        values |= {"Mw": Mw, "Mf_Rd": Mf_Rd}
    else:
        m_T = annex_a.without_warping(Mz_phi, Mz_Rd, k_alpha)
    if section.closed or section.shape == "round":
        k_T = _strength_left(design, forces, sections, stations)
        return Check(_OF_ST_VENANT, annex_a.of_a_tube(u_0, k_T, m_T), values=values | {"k_T": k_T})
    if not ltb:
        return Check(_RULE, annex_a.added_to_own(u_0, m_T), values=values)
    Cmz = max((float(each.values["Cmz"]) for each in plain.values() if "Cmz" in each.values), default=1.0)
    Mb_Rd = design.unmodified_resistance(ltb)
    m_M = annex_a.bending(My, Mb_Rd, Cmz, Mz, Mz_Rd)
    utilisation = annex_a.total(m_M, m_T)
    u_0 = noted(max(float(u_0), ratio(My, float(Mb_Rd))), "u_0", _OWN)
    if u_0 > m_M * (1 + 1e-9):
        utilisation = annex_a.added_to_own(u_0, m_T)
    elif u_0 < m_M * (1 - 1e-9):
        named = noted(utilisation, "u_T", _WITH), noted(m_M, "u_T0", _WITHOUT)
        if (phased := resistance.phased_in(u_0, *named)) < utilisation:
            values["as_written"], utilisation = float(utilisation), phased
    return Check(_RULE, utilisation, values=values | {"Mb_Rd": Mb_Rd})


def or_grown_torque(
    found: Check, design: ResistingDesign, forces: Forces, sections: CrossSections, stations: Stations
) -> Check:
    """The worse of an open section's `check`, and of its St Venant stress as the twist grows."""
    if found.rule != _RULE or "k_alpha" not in found.values:
        return found
    grown = _with_grown_torque(design, forces, sections, stations, found.values["k_alpha"])
    return Check(_OF_ST_VENANT, grown, values=found.values) if grown > (found.utilisation or 0.0) else found
