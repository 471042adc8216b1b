"""The cross-sections of a member that twists, under one combination."""

from collections.abc import Callable, Collection, Iterator, Mapping
from functools import partial
from math import inf
from typing import NamedTuple

from steelcli.equations import noted
from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, ratio
from steelcli.model.section import AXES, MAJOR, MINOR, Pair, Section
from steelcli.model.steel import epsilon
from steelcli.rules.holes import net_section
from steelcli.rules.interplay import carried_shears
from steelcli.rules.resisting import ResistingDesign
from steelcli.rules.torsion import moduli, resistance, stresses
from steelcli.rules.torsion.stations import Station, Stations

SECTION = Rule("section.torsion", resistance.CLAUSE)
_SHEAR = [Rule(f"section.shear.{axis}", "EN 1993-1-1 6.2.7(9)", "kN") for axis in AXES]
_COMPACT = 10.0  # c/(t·ε) of a class 2 outstand
_EXHAUSTED = say("St Venant's stress leaves no strength for the other forces")
_WITH_TORSION = say("with the torsion at that cross-section")
_MAJOR, _MINOR = say("the major moment's share of its resistance"), say("the minor moment's share of its resistance")
_FLANGE = say("the warping moment's share of a flange's resistance")
_OWN = say("the code's own check of this cross-section")
_UNTWISTED = say("the code's own checks of this cross-section, without torsion")
_VON_MISES, _VON_MISES_UNTWISTED = say("von Mises, with torsion"), say("von Mises, without torsion")


class _Torsion(NamedTuple):
    """What it does at one station."""

    tau_t: float
    tau_w: float
    Mw: float
    Mz: float  # with the minor moment of the loads


def outstands_within(section: Section, limit: float, fy: float) -> bool:
    return all(plate.c <= limit * epsilon(fy) * plate.t for plate in section.plates if plate.outstand)


class CrossSections:
    """`plain` is the code's own checks of the combination, by id."""

    def __init__(self, design: ResistingDesign, forces: Forces, plain: Mapping[str, Check]) -> None:
        self._section, self._plain = design.section, plain
        section, self._own = design.section, design.resisting(forces)
        self._fyd, self.tau_0 = resistance.strengths(design.fy, self._own.gamma_M0)
        self.Wt, self.flanges = moduli.torsion_modulus(section), moduli.flanges(section)
        if net := net_section(design.member, design.assume):
            self.Wt = moduli.net_torsion_modulus(self.Wt, section.A, net[0])
        self._axial = bool(forces.compression or forces.tension)
        # Warping compresses a flange's tip, whatever the other forces do.
        self.plastic = bool(self.flanges) and self._own.plastic and outstands_within(section, _COMPACT, design.fy)
        self._sheared_axes = [axis for axis in (MAJOR, MINOR) if _SHEAR[axis].id in plain]
        self._measure: Callable[[Station], float]
        self._as_written: Callable[[Station], float] | None = None  # where the rule is phased in
        if not section.plates or section.closed:
            self._measure = self._of_a_tube
        elif self.plastic:
            self._measure = self._of_a_plastic_section
        else:
            self._measure = self._of_an_elastic_section
            self._as_written = partial(self._of_an_elastic_section, phased=False)

    def _resistance(self, check_id: str) -> float:
        check = self._plain.get(check_id)
        return inf if check is None or check.resistance is None else check.resistance

    def _torsion(self, at: Station) -> _Torsion:
        flanges, (My, Mz) = self.flanges, at.cut.M
        Mw, tau_w = resistance.warping(at.B, flanges.hs, at.Tw, flanges.Ww) if flanges else (0.0, 0.0)
        Mz = resistance.minor_moment(Mz, at.phi, My, at.Mz_r) if My or at.Mz_r else Mz
        return _Torsion(resistance.st_venant_stress(at.Tt, self.Wt), tau_w, Mw, Mz)

    def _shear_left(self, torsion: _Torsion, axis: int) -> float:
        """Warping shears the flanges of an I-section, and all of a channel."""
        if not self.flanges:
            return resistance.shear_left_in_a_tube(torsion.tau_t, self.tau_0)
        if self._section.shape == "I" and axis == MAJOR:
            return resistance.shear_left_in_an_i(torsion.tau_t, self.tau_0)
        return resistance.shear_left_with_warping(torsion.tau_t, torsion.tau_w, self.tau_0)

    def _shears(self, cut: Cut, torsion: _Torsion) -> Pair:
        major, minor = (
            resistance.equivalent_shear(V, self._shear_left(torsion, axis), self._resistance(_SHEAR[axis].id))
            if V
            else 0.0
            for axis, V in enumerate(cut.V)
        )
        return major, minor

    def _axial_share(self, N: float) -> float:
        N_Rd = self._resistance("section.compression" if N > 0 else "section.tension")
        return resistance.axial_share(N, N_Rd) if N else 0.0

    def _with_less_strength(self, cut: Cut, torsion: _Torsion) -> Pair:
        """The code's own checks with fy reduced for St Venant's stress: of the axial force, and of all together."""
        if not (cut.N or cut.M[MAJOR] or torsion.Mz):
            return 0.0, 0.0
        if not (k_T := resistance.strength_left(torsion.tau_t, self.tau_0)):
            return 0.0, noted(inf, "m", _EXHAUSTED)
        N, My, Mz = resistance.on_full_strength(cut.N, cut.M[MAJOR], torsion.Mz, k_T)
        together = self._own.share(Cut(cut.x, N, (My, Mz), self._shears(cut, torsion)))
        return self._axial_share(N), noted(together, "m", _OWN)

    def _of_a_tube(self, at: Station) -> float:
        """Or of a solid bar."""
        together = resistance.without_warping(*self._with_less_strength(at.cut, self._torsion(at)))
        return max(resistance.torque_share(at.Tt, self.Wt, self.tau_0), together)

    def _of_a_plastic_section(self, at: Station) -> float:
        assert self.flanges
        cut, torsion = at.cut, self._torsion(at)
        V = self._shears(cut, torsion)

        def alone(My: float, Mz: float) -> float:
            return self._own.share(Cut(cut.x, 0.0, (My, Mz), V)) if My or Mz else 0.0

        Mz_w = resistance.as_minor_moment(torsion.Mw, self._section.Wpl[MINOR], self.flanges.Wf_pl)
        mw = noted(alone(0.0, Mz_w), "mw", _FLANGE)
        my, mz = noted(alone(cut.M[MAJOR], 0.0), "my", _MAJOR), noted(alone(0.0, torsion.Mz), "mz", _MINOR)
        together = max(
            resistance.plastic(my, mw, mz), resistance.plastic_with_torque(my, mz, torsion.tau_t, self.tau_0)
        )
        if self._axial:
            together = max(together, resistance.plastic_with_axial(*self._with_less_strength(cut, torsion), mw))
        return max(together, resistance.stress_share(torsion.tau_t, torsion.tau_w, self.tau_0))

    def _untwisted(self, cut: Cut) -> float:
        shears = carried_shears(self._section, cut.V)
        shares = [ratio(V, self._resistance(_SHEAR[axis].id)) for axis, V in enumerate(shears)]
        return noted(float(max(self._own.share(cut), self._axial_share(cut.N), *shares)), "u_0", _UNTWISTED)

    def _of_an_elastic_section(self, at: Station, phased: bool = True) -> float:
        cut, torsion, flanges, shape = at.cut, self._torsion(at), self.flanges, stresses.shape_of(self._section)
        plain = stresses.Acting(abs(cut.N), *cut.M, *cut.V)
        twisted = plain._replace(Mz=torsion.Mz, Mw=torsion.Mw, tau_t=torsion.tau_t, tau_w=torsion.tau_w)
        u_0, found = self._untwisted(cut), []
        with_and_without = (stresses.at_each_point(each, shape, flanges, self._fyd) for each in (twisted, plain))
        for u_T, u_T0 in zip(*with_and_without, strict=True):
            if phased and u_T0 > u_0 * (1 + 1e-9):
                named = noted(u_T, "u_T", _VON_MISES), noted(u_T0, "u_T0", _VON_MISES_UNTWISTED)
                found.append(min(u_T, resistance.phased_in(u_0, *named)))
            else:
                found.append(u_T)
        Mz = torsion.Mz
        if flanges:
            Mz = stresses.with_warping(Mz, resistance.as_minor_moment(torsion.Mw, shape.Wel_z, flanges.Wf_el))
        m = noted(self._own.share(Cut(cut.x, cut.N, (cut.M[MAJOR], Mz), self._shears(cut, torsion))), "m", _OWN)
        net = stresses.von_mises(stresses.on_the_net_section(m, self._fyd), torsion.tau_t, self._fyd)
        return net if net > max(found) * (1 + 1e-9) else max(found)

    def _sheared(self, axis: int, at: Station) -> Check:
        plain, torsion = self._plain[_SHEAR[axis].id], self._torsion(at)
        k_V, V = self._shear_left(torsion, axis), at.cut.V[axis]
        V = carried_shears(self._section, at.cut.V)[MAJOR] if axis == MAJOR else V
        values = {**plain.values, "tau_t": torsion.tau_t, "k_V": k_V}
        VT_Rd = resistance.shear_resistance(k_V, self._resistance(plain.rule.id))
        return compare(_SHEAR[axis], V, VT_Rd, values, at.cut.x, _WITH_TORSION)

    def _shear_share(self, axis: int, at: Station) -> float:
        return self._sheared(axis, at).utilisation or 0.0

    def own_share(self, stations: Stations) -> float:
        """The most that torsion alone takes of the section's strength."""
        Wf = self.flanges.Wf_el if self.flanges else inf
        found = map(self._torsion, stations.all)
        return max(max(each.tau_t / self.tau_0, each.Mw / (Wf * self._fyd)) for each in found)

    def bounds(self, stations: Stations) -> dict[str, float]:
        """By id, what no cross-section can exceed."""
        peaks, measure = stations.peaks(), self._as_written or self._measure
        lags = self._section.process == "welded"  # so that the resistance varies along the member
        found = {SECTION.id: inf if lags else max(map(measure, peaks))}
        return found | {_SHEAR[axis].id: self._shear_share(axis, peaks[0]) for axis in self._sheared_axes}

    def together(self, stations: Stations) -> Check:
        at, twist = stations.worst(self._measure), stations.twist
        phi, Tt, Tw, B = (abs(diagram.peak()[1]) for diagram in (twist.phi, twist.Tt, twist.Tw, twist.B))
        values = {"twist": phi, "Mw": B / float(self.flanges.hs) if self.flanges else 0.0, "Tt": Tt}
        values |= {"tau_t": Tt / float(self.Wt), "Wt": float(self.Wt)}
        if self.flanges:
            values |= {"Tw": Tw, "bimoment": B, "sigma_w": values["Mw"] / float(self.flanges.Wf_el)}
        utilisation = self._measure(at)
        if self._as_written and utilisation <= 1 < max(map(self._as_written, stations.peaks())):
            as_written = float(max(map(self._as_written, stations.all)))
            values |= {"as_written": as_written} if as_written > 1 else {}
        return Check(SECTION, utilisation, values=values, x=at.cut.x)

    def shears(self, stations: Stations, wanted: Collection[str]) -> Iterator[Check]:
        for axis in self._sheared_axes:
            if _SHEAR[axis].id in wanted:
                yield self._sheared(axis, stations.worst(partial(self._shear_share, axis)))
