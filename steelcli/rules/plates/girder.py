"""A member's web under one combination: shear buckling panel by panel, and all that goes with it."""

from collections.abc import Callable, Iterator
from functools import partial
from math import inf, sqrt
from typing import NamedTuple

from steelcli.mechanics.forces import Cut, Forces
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, ratio
from steelcli.model.section import MAJOR
from steelcli.model.steel import E, epsilon
from steelcli.rules.plates import interaction, posts, shear, stiffeners, transverse, welds
from steelcli.rules.plates.layout import Layout
from steelcli.rules.plates.stiffened import Sheet, analyse

Areas = tuple[float, ...]

_SLENDERNESS = "λw = hw/(37.4·tw·ε·√kτ); "
_ROTATED_STRESS = (
    _SLENDERNESS + "χw = min(η, 0.83/λw), or 1.37/(0.7 + λw) from 1.08 with a rigid end post; "
    "c = a·(0.25 + 1.6·bf·tf²/(tw·hw²)); χf = √3·bf·tf²/(c·tw·hw)·(1 − (M/Mf,Rd)²); "
    "Vb,Rd = min(η, χw + χf)·fy·hw·tw/(√3·γM1)"
)
_POST_CRITICAL = (
    _SLENDERNESS + "χw = 1 up to 0.8, 1 − 0.625·(λw − 0.8) up to 1.2, then 0.9/λw; Vba,Rd = χw·fy·hw·tw/(√3·γM1)"
)
_NO_END_POST = say("this web buckles in shear, which needs stiffeners at the supports: say web.end-post")
_BARE_TIP = say("the web buckles in shear at the free end, where nothing holds its edge: give a stiffener there")
_INTERACTION = "η1 + (1 − Mf,Rd/Mpl,Rd)·(2·η3 − 1)² ≤ 1"
_COMPRESSED = "w = min(1, σN/σM)·min(1, 10·σN/fy), at the web's edge; w·(η1 + (2·η3 − 1)²) ≤ 1"


class Strength(NamedTuple):
    """What the code that classes the section knows of it, under one combination."""

    direct_stress: Callable[[Cut], float]  # η1
    flanges: Areas  # effective
    fyd: float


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
        return (abs(cut.N) / section.A + cut.M[MAJOR] * lever / section.I[MAJOR]) / fyd

    def all_checks(
        self, forces: Forces, direct_stress: Callable[[Cut], float], flange_areas: Callable[[], Areas], number: int
    ) -> list[Check]:
        """From the code that classes the section come η1 at a cut, the effective flanges, and the class."""
        if not self.section.webs:
            return list(transverse.without_web(self, forces))
        steel = self.steel
        fyd = steel.fy / (steel.gamma_M1 if number == 4 and self.edition.prestandard else steel.gamma_M0)

        def under_a_load(cut: Cut) -> float:
            return max(direct_stress(cut), self._flange_stress(cut, fyd) if self.edition.env_part_5 else 0.0)

        entering = transverse.sort(self, forces)
        found = [*self.checks, *transverse.bare_web(self, forces, entering, under_a_load)]
        beyond_web = False
        if forces.V[MAJOR] and self.slender:
            strength = Strength(direct_stress, flange_areas(), fyd)
            for panel in range(len(self.bounds) - 1):
                buckling = self._shear(forces, panel, strength)
                beyond_web |= (buckling.demand or 0.0) > buckling.values["Vbw"]
                found += [buckling, *self._bending_and_shear(forces, panel, buckling, strength)]
        if forces.V[MAJOR] and self.section.shape == "box":
            found += self._box_flange(forces, direct_stress)
        if forces.M[MAJOR]:
            found += self._flange_induced(forces, number <= 2)
        if self.member.web:
            frames = {x: check for x in self.bounds[1:-1] if (check := self._cross_frame(forces, x))}
            found += posts.checks(self, forces, entering.stiffened, partial(self._from_web, forces, frames))
            found += frames.values()
        if self.section.weld:
            found += welds.checks(self, forces, entering.bare, self.section.weld, beyond_web)
        return found

    def _plastic_shear(self) -> float:
        section = self.section
        return section.webs * self.depth * section.tw * self.steel.fy / (sqrt(3) * self.steel.gamma_M1)

    def _flanges_alone(self, N: float, strength: Strength) -> float:
        """Mf,Rd, reduced for the axial force."""
        (top, bottom), fyd = self.section.flanges, strength.fyd
        left = max(0.0, 1 - N / ((top.b * top.t + bottom.b * bottom.t) * fyd))
        return min(strength.flanges) * (top.z - bottom.z) * fyd * left

    def _shear(self, forces: Forces, panel: int, strength: Strength) -> Check:
        section, steel, edition, hw = self.section, self.steel, self.edition, self.depth
        start, end = self.bounds[panel : panel + 2]
        a = self.panel_length(panel)
        slenderness, k_tau = shear.slenderness(hw, section.tw, a, steel.fy, edition, self.longitudinal)
        chi_w = shear.web_contribution(slenderness, steel.eta, self.anchored(start, end), edition)
        values = {"hw": hw, "tw": section.tw, "a": end - start, "k_tau": k_tau, "lambda_w": slenderness, "chi_w": chi_w}
        chi = chi_w
        if not edition.post_critical:
            weaker = min(
                (0, 1),
                key=lambda index: (section.flanges[index].b * section.flanges[index].t, section.flanges[index].t),
            )
            bf, tf = self.flange_width(weaker, self.flange_reach), section.flanges[weaker].t
            M, Mf = abs(forces.moment(MAJOR).part(start, end).peak()[1]), self._flanges_alone(_axial(forces), strength)
            chi_f = shear.flange_contribution(bf, tf, hw, section.tw, end - start, ratio(M, Mf) if Mf else inf)
            chi = min(steel.eta, chi_w + chi_f)
            values |= {"bf": bf, "tf": tf, "M": M, "Mf": Mf, "chi_f": chi_f, "eta": steel.eta}
        values |= {"fy": steel.fy, "gamma_M1": steel.gamma_M1, "Vbw": chi_w * self._plastic_shear(), "panel": panel + 1}
        cut = forces.worst(lambda each: each.V[MAJOR], start, end)
        rule = Rule(
            "web.shear", edition.clause("shear"), "kN", _POST_CRITICAL if edition.post_critical else _ROTATED_STRESS
        )
        check = compare(rule, cut.V[MAJOR], chi * self._plastic_shear(), values, cut.x, self.panel_name(panel))
        if not self.web.end_post:
            return check._replace(doubt=_NO_END_POST)
        tips = [x for x in self.free_ends if start <= x <= end and x not in self.rigid]
        if any(cut.V[MAJOR] > self._plastic_shear() / slenderness**2 for x in tips for cut in forces.cuts_at(x)):
            return check._replace(doubt=_BARE_TIP)
        return check

    def _plastic_moment(self, N: float, strength: Strength) -> float:
        """Of the effective flanges and the whole web, whatever its class; reduced for the axial force."""
        section, fyd = self.section, strength.fyd
        W = interaction.plastic_modulus(section, strength.flanges)
        web_share = min(0.5, section.shear_plates[MAJOR] / section.A) if section.doubly_symmetric else 0.0
        return W * fyd * max(0.0, min(1.0, (1 - N / (section.A * fyd)) / (1 - web_share / 2)))

    def _bending_and_shear(self, forces: Forces, panel: int, buckling: Check, strength: Strength) -> Iterator[Check]:
        section, edition, N, elastic = self.section, self.edition, _axial(forces), self.edition.env_part_5
        Vb = (buckling.resistance or 0.0) if elastic else buckling.values["Vbw"]
        if (buckling.demand or 0.0) <= Vb / 2 or not (forces.M[MAJOR] or N):
            return
        Mpl, name = self._plastic_moment(N, strength), self.panel_name(panel)
        share = min(1.0, self._flanges_alone(N, strength) / Mpl) if Mpl else 0.0
        rule = Rule("web.bending-shear", edition.clause("bending-shear"), "", _INTERACTION)
        edge = min(abs(flange.z) - flange.t / 2 for flange in section.flanges)

        def bent(cut: Cut) -> Check:
            eta_1 = self._flange_stress(cut, strength.fyd) if elastic else ratio(cut.M[MAJOR], Mpl)
            eta_3 = cut.V[MAJOR] / Vb
            applies = eta_3 > 0.5 and (elastic or eta_1 >= share)
            values = {"eta_1": eta_1, "eta_3": eta_3, "Mf": share * Mpl, "Mpl": Mpl, "panel": panel + 1}
            utilisation = interaction.bending_and_shear(eta_1, eta_3, share) if applies else 0.0
            return Check(rule, utilisation, None, None, values, cut.x, name)

        def compressed(cut: Cut) -> Check:
            """With the whole web in compression, the flanges have nothing to spare."""
            w = interaction.compressed_share(cut.N / section.A, cut.M[MAJOR] * edge / section.I[MAJOR], self.steel.fy)
            eta_1 = self._flange_stress(cut, strength.fyd) if elastic else strength.direct_stress(cut)
            eta_3 = cut.V[MAJOR] / Vb
            values = {"eta_1": eta_1, "eta_3": eta_3, "Mf": 0.0, "Mpl": Mpl, "w_c": w, "panel": panel + 1}
            utilisation = w * interaction.bending_and_shear(eta_1, eta_3, 0.0) if eta_3 > 0.5 else 0.0
            return Check(rule._replace(formula=_COMPRESSED), utilisation, None, None, values, cut.x, name)

        for at_cut in (bent, compressed) if forces.compression else (bent,):
            check = _worst(forces, at_cut, *self.bounds[panel : panel + 2])
            if check.utilisation:
                yield check

    def _box_flange(self, forces: Forces, direct_stress: Callable[[Cut], float]) -> Iterator[Check]:
        """A box's flange carries shear too: half of its peak, which is at the webs."""
        section, steel, flange = self.section, self.steel, self.section.flanges[0]
        slenderness, _ = shear.slenderness(flange.b - 2 * section.tw, flange.t, inf, steel.fy, self.edition, ())
        chi = shear.web_contribution(slenderness, steel.eta, False, self.edition)
        per_newton = flange.b * flange.z / (4 * section.I[MAJOR]) / (chi * steel.fy / (sqrt(3) * steel.gamma_M1))

        def measure(cut: Cut) -> float:
            eta_3 = cut.V[MAJOR] * per_newton
            return direct_stress(cut) + (2 * eta_3 - 1) ** 2 if eta_3 > 0.5 else 0.0

        if forces.V[MAJOR] * per_newton > 0.5:
            cut = forces.worst(measure)
            values = {"eta_1": direct_stress(cut), "lambda_w": slenderness, "eta_3": cut.V[MAJOR] * per_newton}
            rule = Rule("web.flange-shear", self.edition.clause("bending-shear"), "", "η1 + (2·η3 − 1)² ≤ 1")
            yield Check(rule, measure(cut), values=values, x=cut.x)

    def _flange_induced(self, forces: Forces, plastic: bool) -> Iterator[Check]:
        section, fy = self.section, self.steel.fy
        k = 0.3 if self.member.hinges else 0.4 if plastic else 0.55
        Afc = max(section.flanges[sign < 0].b * section.flanges[sign < 0].t for sign in forces.signs[MAJOR])
        Aw = section.shear_plates[MAJOR]
        slenderness, limit = section.hw / section.tw, k * E / fy * sqrt(Aw / Afc)
        # Far from its limit, a rolled section's proportion would only hide a lightly loaded member's utilisation.
        if section.process == "welded" or self.member.hinges or self.member.web or slenderness > limit / 2:
            rule = Rule("web.flange-induced", self.edition.clause("flange-induced"), "", "hw/tw ≤ k·E/fy·√(Aw/Afc)")
            yield compare(
                rule, slenderness, limit, {"hw": section.hw, "tw": section.tw, "k": k, "Aw": Aw, "Afc": Afc, "fy": fy}
            )

    def _tension_field(self, forces: Forces, x: float) -> float:
        """The compression that a buckled web puts into the stiffener at x."""
        if x not in self.bounds[1:-1] or not self.slender:
            return 0.0
        index = self.bounds.index(x)
        before, after = self.bounds[index - 1], self.bounds[index + 1]
        V = forces.worst(lambda cut: cut.V[MAJOR], before, after).V[MAJOR]
        steel, edition = self.steel, self.edition
        removed = edition.env_part_5  # the prestandard loads a stiffener as if it were removed
        a = after - before if removed else max(x - before, after - x)
        slenderness, _ = shear.slenderness(self.depth, self.section.tw, a, steel.fy, edition, self.longitudinal)
        anchored = self.anchored(before, after)
        carried = shear.web_contribution(slenderness, steel.eta, anchored, edition) if removed else slenderness**-2
        return max(0.0, V - carried * self._plastic_shear())

    def _from_web(self, forces: Forces, frames: dict[float, Check], x: float) -> posts.FromWeb:
        sigma_m = frames[x].values["sigma_m"] if x in frames else 0.0
        return posts.FromWeb(self._tension_field(forces, x), stiffeners.deviation_force(sigma_m, self.section.hw))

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
            force, steel = (high + max(low, 0.0)) / 2 * area, self.steel_of(post.bar)
            found.append(stiffeners.cross_frame(post, section.hw, spans, force, share, x, steel, self.edition))
        return max(found, key=lambda check: check.utilisation or 0.0, default=None)


def _worst(forces: Forces, at_cut: Callable[[Cut], Check], start: float, end: float) -> Check:
    return at_cut(forces.worst(lambda cut: at_cut(cut).utilisation or 0.0, start, end))


def _axial(forces: Forces) -> float:
    return max(forces.compression, forces.tension)
