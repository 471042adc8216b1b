"""A member's web under one combination: shear buckling panel by panel, and all that goes with it."""

from collections.abc import Callable, Iterator
from functools import partial
from math import inf
from typing import NamedTuple

from steelcli.equations import Force, noted, remembered
from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare
from steelcli.model.section import MAJOR, MINOR, Section
from steelcli.model.steel import epsilon
from steelcli.rules.plates import flats, interaction, posts, shear, stiffeners, transverse, welds
from steelcli.rules.plates.edition import Edition
from steelcli.rules.plates.layout import Layout, acting_flange, flange_reach
from steelcli.rules.plates.stiffened import Sheet, analyse

Areas = tuple[float, ...]

_NO_END_POST = say("this web buckles in shear, which needs stiffeners at the supports: say web.end-post")
_BARE_TIP = say("the web buckles in shear at the free end, where nothing holds its edge: give a stiffener there")
_NO_FRAME = say("no stiffener joins the flanges at the free end")
_HINGE = say("plastic rotation is used")
_PLASTIC = say("the plastic moment is used")
_ELASTIC = say("the elastic moment is used")
_COMPRESSED_PART = say("in the compressed part of the web and its stiffeners")
_BY_SECTION = say("the section's utilisation by bending and axial force")


class Strength(NamedTuple):
    """What the code that classes the section knows of it, under one combination."""

    direct_stress: Callable[[Cut], float]  # η1
    flanges: Areas  # effective
    fyd: float
    spare: float = 1.0  # the share of the flanges that bending in the minor plane leaves


class Girder(Layout):
    @property
    def depth(self) -> float:
        """The simple post-critical method takes a rolled web between its fillets."""
        section = self.section
        return section.plates[0].c if self.edition.post_critical and section.process == "rolled" else section.hw

    @property
    def slender(self) -> bool:
        limit = 69.0 if self.edition.post_critical else 72 / self.steel.eta
        return self.depth / self.section.tw > limit * epsilon(self.steel.fy)

    def _flange_stress(self, cut: Cut, fyd: float) -> float:
        """η1 at the flanges' mid-plane, as ENV 1993-1-5 takes it."""
        section = self.section
        lever = max(abs(flange.z) for flange in section.flanges)
        return interaction.flange_stress(cut.N, section.A, cut.M[MAJOR], lever, section.I[MAJOR], fyd)

    def all_checks(
        self, forces: Forces, direct_stress: Callable[[Cut], float], flange_areas: Callable[[], Areas], number: int
    ) -> list[Check]:
        """From the code that classes the section come η1 at a cut, the effective flanges, and the class."""
        if not self.section.webs:
            return list(transverse.without_web(self, forces))
        steel = self.steel
        gamma_M = steel.gamma_M1 if number == 4 and self.edition.prestandard else steel.gamma_M0
        fyd = interaction.design_strength(steel.fy, gamma_M)

        def under_a_load(cut: Cut) -> float:
            return max(direct_stress(cut), self._flange_stress(cut, fyd) if self.edition.env_part_5 else 0.0)

        entering = transverse.sort(self, forces)
        found = [*self.checks, *transverse.bare_web(self, forces, entering, under_a_load)]
        beyond_web = False
        if forces.V[MAJOR] and self.slender:
            whole = Strength(direct_stress, flange_areas(), fyd)
            held = bool(self.web.end_post) or (self.rigid.issuperset(self.supports) and not entering.reactions)
            for panel in range(len(self.bounds) - 1):
                strength = self._beside_minor_bending(forces, panel, whole)
                buckling = self._shear(forces, panel, strength)
                if not held:
                    buckling = buckling._replace(doubt=_NO_END_POST)
                beyond_web |= (buckling.demand or 0.0) > buckling.values["Vbw"]
                found += [buckling, *self._bending_and_shear(forces, panel, buckling, strength)]
        if forces.V[MAJOR] and self.section.shape == "box":
            found += self._box_flange(forces, direct_stress)
        if forces.M[MAJOR]:
            member, signs = self.member, forces.signs[MAJOR]
            found += _flange_induced(
                self.section, steel.fy, self.edition, signs, number <= 2, bool(member.hinges), bool(member.web)
            )
        if self.member.web:
            frames = {x: check for x in self.bounds[1:-1] if (check := self._cross_frame(forces, x))}
            found += posts.checks(self, forces, entering.stiffened, partial(self._from_web, forces, frames))
            found += frames.values()
        return found + welds.checks(self, forces, entering.bare, beyond_web)

    def _beside_minor_bending(self, forces: Forces, panel: int, strength: Strength) -> Strength:
        if not forces.M[MINOR]:
            return strength
        Mz = abs(forces.moment(MINOR).part(*self.bounds[panel : panel + 2]).peak()[1])
        spare = interaction.spare_flanges(Mz, self.section.Wpl[MINOR], strength.fyd)
        return strength._replace(
            flanges=tuple(interaction.spare_area(Af, spare) for Af in strength.flanges), spare=spare
        )

    def _plastic_shear(self) -> float:
        section = self.section
        return shear.yield_force(section.webs, self.depth, section.tw, self.steel.fy, self.steel.gamma_M1)

    def _flanges_alone(self, N: float, strength: Strength) -> float:
        """Mf,Rd, reduced for the axial force."""
        (top, bottom), fyd = self.section.flanges, strength.fyd
        return interaction.flanges_alone(
            min(strength.flanges), top.z - bottom.z, fyd, N, top.b * top.t, bottom.b * bottom.t
        )

    def _shear(self, forces: Forces, panel: int, strength: Strength) -> Check:
        section, steel, edition, hw = self.section, self.steel, self.edition, self.depth
        start, end = self.bounds[panel : panel + 2]
        a, tips = self.sheared_length(start, end), self.bare_tips(start, end)
        slenderness, k_tau = shear.slenderness(hw, section.tw, a, steel.fy, edition, self.longitudinal)
        chi_w = shear.web_contribution(slenderness, steel.eta, self.anchored(start, end), edition)
        values = {"hw": hw, "tw": section.tw, "a": end - start, "k_tau": k_tau, "lambda_w": slenderness, "chi_w": chi_w}
        resistance = Vbw = shear.web_resistance(chi_w, self._plastic_shear())
        if not edition.post_critical:
            weaker = min(
                (0, 1),
                key=lambda index: (section.flanges[index].b * section.flanges[index].t, section.flanges[index].t),
            )
            bf, tf = acting_flange(section, weaker, flange_reach(steel.fy)), section.flanges[weaker].t
            M, Mf = abs(forces.moment(MAJOR).part(start, end).peak()[1]), self._flanges_alone(_axial(forces), strength)
            if strength.spare < 1:
                bf = interaction.spare_width(bf, strength.spare)
            if tips:
                chi_f = noted(0.0, "chi_f", _NO_FRAME)
            else:
                chi_f = shear.flange_contribution(bf, tf, hw, section.tw, self.counted_length(end - start), M, Mf)
            resistance = shear.resistance(chi_w, chi_f, steel.eta, self._plastic_shear())
            values |= {"bf": bf, "tf": tf, "M": M, "Mf": Mf, "chi_f": chi_f, "eta": steel.eta}
        values |= {"fy": steel.fy, "gamma_M1": steel.gamma_M1, "Vbw": Vbw, "panel": panel + 1}
        cut = forces.worst(lambda each: each.V[MAJOR], start, end)
        rule = Rule("web.shear", edition.clause("shear"), "kN")
        check = compare(rule, cut.V[MAJOR], resistance, values, cut.x, self.panel_name(panel))
        if tips and end - start < hw:  # so short a panel is stronger than a long one, by an amount that no rule gives
            check = check._replace(excuse=_BARE_TIP)
        if any(cut.V[MAJOR] > self._plastic_shear() / slenderness**2 for x in tips for cut in forces.cuts_at(x)):
            return check._replace(doubt=_BARE_TIP)
        return check

    def _plastic_moment(self, N: float, strength: Strength) -> float:
        """Of the effective flanges and the whole web, whatever its class; reduced for the axial force."""
        section, fyd = self.section, strength.fyd
        W = interaction.plastic_modulus(section, strength.flanges)
        return interaction.plastic_moment(W, fyd, N, section.A, section.shear_plates[MAJOR], section.doubly_symmetric)

    def _bending_and_shear(self, forces: Forces, panel: int, buckling: Check, strength: Strength) -> Iterator[Check]:
        section, edition, N, elastic = self.section, self.edition, _axial(forces), self.edition.env_part_5
        Vb = (buckling.resistance or 0.0) if elastic else buckling.values["Vbw"]
        if (buckling.demand or 0.0) <= Vb / 2 or not (forces.M[MAJOR] or N):
            return
        Mpl, name = self._plastic_moment(N, strength), self.panel_name(panel)
        Mf = min(self._flanges_alone(N, strength), Mpl)
        share = Mf / Mpl if Mpl else 0.0
        rule = Rule("web.bending-shear", edition.clause("bending-shear"))
        edge = min(abs(flange.z) - flange.t / 2 for flange in section.flanges)

        def bent(cut: Cut) -> Check:
            eta_1 = self._flange_stress(cut, strength.fyd) if elastic else interaction.bending_share(cut.M[MAJOR], Mpl)
            eta_3 = interaction.shear_share(cut.V[MAJOR], Vb)
            applies = eta_3 > 0.5 and (elastic or eta_1 >= share)
            values = {"eta_1": eta_1, "eta_3": eta_3, "Mf": Mf, "Mpl": Mpl, "panel": panel + 1}
            utilisation = interaction.bending_and_shear(eta_1, eta_3, Mf, Mpl) if applies else 0.0
            return Check(rule, utilisation, None, None, values, cut.x, name)

        def compressed(cut: Cut) -> Check:
            """With the whole web in compression, the flanges have nothing to spare."""
            w = interaction.compressed_share(cut.N, section.A, cut.M[MAJOR], edge, section.I[MAJOR], self.steel.fy)
            eta_1 = (
                self._flange_stress(cut, strength.fyd)
                if elastic
                else noted(strength.direct_stress(cut), "eta_1", _BY_SECTION)
            )
            eta_3 = interaction.shear_share(cut.V[MAJOR], Vb)
            values = {"eta_1": eta_1, "eta_3": eta_3, "Mf": 0.0, "Mpl": Mpl, "w_c": w, "panel": panel + 1}
            utilisation = interaction.compressed_web(w, eta_1, eta_3) if eta_3 > 0.5 else 0.0
            return Check(rule, utilisation, None, None, values, cut.x, name)

        for at_cut in (bent, compressed) if forces.compression else (bent,):
            check = _worst(forces, at_cut, *self.bounds[panel : panel + 2])
            if check.utilisation:
                yield check

    def _box_flange(self, forces: Forces, direct_stress: Callable[[Cut], float]) -> Iterator[Check]:
        """A box's flange carries shear too: half of its peak, which is at the webs."""
        section, steel, flange = self.section, self.steel, self.section.flanges[0]
        slenderness, _ = shear.slenderness(flange.b - 2 * section.tw, flange.t, inf, steel.fy, self.edition, ())
        chi = shear.web_contribution(slenderness, steel.eta, False, self.edition)

        def eta_3(V: float) -> float:
            return interaction.box_flange_share(V, flange.b, flange.z, section.I[MAJOR], chi, steel.fy, steel.gamma_M1)

        rule = Rule("web.flange-shear", self.edition.clause("bending-shear"))

        def at_cut(cut: Cut) -> Check:
            eta_1, sheared = noted(direct_stress(cut), "eta_1", _BY_SECTION), eta_3(cut.V[MAJOR])
            utilisation = interaction.stress_and_shear(eta_1, sheared) if sheared > 0.5 else 0.0
            return Check(rule, utilisation, values={"eta_1": eta_1, "lambda_w": slenderness, "eta_3": sheared}, x=cut.x)

        if eta_3(forces.V[MAJOR]) > 0.5:
            yield at_cut(forces.worst(lambda cut: at_cut(cut).utilisation or 0.0))

    def _tension_field(self, forces: Forces, x: float) -> float:
        """The compression that a buckled web puts into the stiffener at x."""
        if x not in self.bounds[1:-1] or not self.slender:
            return 0.0
        index = self.bounds.index(x)
        before, after = self.bounds[index - 1], self.bounds[index + 1]
        steel, edition = self.steel, self.edition
        inset = 0.0 if edition.prestandard else min(self.depth, x - before, after - x) / 2  # 9.3.3(3): from the edge
        V = forces.worst(lambda cut: cut.V[MAJOR], before + inset, after - inset).V[MAJOR]
        removed = edition.env_part_5  # the prestandard loads a stiffener as if it were removed
        panels = [(before, after)] if removed else [(before, x), (x, after)]
        a = max(self.sheared_length(*panel) for panel in panels)
        slenderness, _ = shear.slenderness(self.depth, self.section.tw, a, steel.fy, edition, self.longitudinal)
        if not removed:
            return shear.tension_field(V, slenderness, self._plastic_shear())
        chi_w = shear.web_contribution(slenderness, steel.eta, self.anchored(before, after), edition)
        return shear.beyond_the_web(V, shear.web_resistance(chi_w, self._plastic_shear()))

    def _from_web(self, forces: Forces, frames: dict[float, Check], x: float) -> posts.FromWeb:
        sigma_m = frames[x].values["sigma_m"] if x in frames else 0.0
        return posts.FromWeb(
            self._tension_field(forces, x), flats.deviation_force(sigma_m, self.section.hw) if sigma_m else 0.0
        )

    def _cross_frame(self, forces: Forces, x: float) -> Check | None:
        """A transverse stiffener must also hold the longitudinal ones straight, under a moment of either sign."""
        post = self.posts.get(x) or self.end_posts.get(x)
        if not (post and self.longitudinal and (forces.compression or forces.M[MAJOR])):
            return None
        section, index = self.section, self.bounds.index(x)
        before, after = self.bounds[index - 1], self.bounds[index + 1]
        spans, (upper, lower), found = (x - before, after - x), section.flanges, []
        for _, M in forces.moment(MAJOR).part(before, after).extremes():
            edges = (upper.z - upper.t / 2, lower.z + lower.t / 2)
            top, bottom = (forces.compression / section.A + M * z / section.I[MAJOR] for z in edges)
            high, low = max(top, bottom), min(top, bottom)
            if high <= 1e-6:
                continue
            bars = sorted((s if top >= bottom else section.hw - s, bar) for s, bar in self.longitudinal)
            sheet = Sheet(section.hw, section.tw, max(spans), low / high, tuple(bars))
            values = analyse(sheet, self.steel.fy, self.edition).values
            share = min(1.0, values["sigma_cr_c"] / values["sigma_cr_p"]) if values.get("sigma_cr_p") else 1.0
            compressed = section.hw * min(1.0, high / (high - low) if high > low else 1.0)
            area = compressed * section.tw + sum(h * t for s, (h, t) in bars if s < compressed)
            force = noted((high + max(low, 0.0)) / 2 * area, "N", _COMPRESSED_PART, Force)
            steel = self.steel_of(post.bar)
            found.append(stiffeners.cross_frame(post, section.hw, spans, force, share, x, steel, self.edition))
        return max(found, key=lambda check: check.utilisation or 0.0, default=None)


@remembered
def _flange_induced(
    section: Section, fy: float, edition: Edition, signs: tuple[int, ...], plastic: bool, hinged: bool, described: bool
) -> tuple[Check, ...]:
    """`described` is for a web that the member has a key for."""
    k = noted(0.3, "k", _HINGE) if hinged else noted(0.4, "k", _PLASTIC) if plastic else noted(0.55, "k", _ELASTIC)
    Afc = max(section.flanges[sign < 0].b * section.flanges[sign < 0].t for sign in signs)
    Aw = section.shear_plates[MAJOR]
    slenderness, limit = interaction.flange_induced(section.hw, section.tw, k, fy, Aw, Afc)
    # Far from its limit, a rolled section's proportion would only hide a lightly loaded member's utilisation.
    if not (section.process == "welded" or hinged or described or slenderness > limit / 2):
        return ()
    values = {"hw": section.hw, "tw": section.tw, "k": k, "Aw": Aw, "Afc": Afc, "fy": fy}
    return (compare(Rule("web.flange-induced", edition.clause("flange-induced")), slenderness, limit, values),)


def _worst(forces: Forces, at_cut: Callable[[Cut], Check], start: float, end: float) -> Check:
    return at_cut(forces.worst(lambda cut: at_cut(cut).utilisation or 0.0, start, end))


def _axial(forces: Forces) -> float:
    return max(forces.compression, forces.tension)
