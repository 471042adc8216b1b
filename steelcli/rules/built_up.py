"""Built-up columns: the model of ENV 1993-1-1 5.9 and EN 1993-1-1 6.4, with each part checked by the chosen code."""

from collections.abc import Mapping
from math import hypot, inf, pi, sqrt

from steelcli.mechanics.columns import euler
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.plane import Plane, superpose
from steelcli.model.member import Buckling, Ltb, Member
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, not_verified
from steelcli.model.section import MAJOR, MINOR, BuiltUp, Section
from steelcli.model.steel import E
from steelcli.rules.design import Design

PLANES = 2  # of lacing or battens, in each direction
_MODEL = (
    "e0 = L/500; Ncr,eff = π²·E·Ieff/L²; Ms = (N·e0 + M)/(1 − N/Ncr,eff − N/Sv); "
    "Nch = N/n + Ms·h0·Ach/(2·Ieff); Vs = max(π·Ms/L, (π·N·e0/L + V)/(1 − N/Ncr,eff − N/Sv))"
)


def _side(column: BuiltUp) -> tuple[float, float]:
    """The area and the second moment of the chords on one side."""
    return column.chord.A * column.chords / 2, column.chord_inertia * column.chords / 2


def effective_inertia(column: BuiltUp, length: float) -> float:
    area, inertia = _side(column)
    laced = 0.5 * column.spacing**2 * area
    if column.kind == "laced":
        return laced
    slenderness = length / sqrt((laced + 2 * inertia) / (2 * area))
    return laced + 2 * inertia * min(max(2 - slenderness / 75, 0.0), 1.0)


def shear_stiffness(column: BuiltUp, rigid_from: float = inf) -> float:
    """Sv. Battens count as rigid once n·Ib/h0 reaches `rigid_from` times Ich/a."""
    a, h0 = column.panel, column.spacing
    if column.diagonal:
        d, Ad = column.diagonal_length, column.diagonal.A
        Sv = PLANES * E * Ad * a * h0**2 / d**3
        if column.lacing == "pratt" and column.post:
            return Sv / (1 + Ad * h0**3 / (column.post.A * d**3))
        return Sv / 2 if column.lacing == "warren" else Sv
    inertia = _side(column)[1]
    rigid = 2 * pi**2 * E * inertia / a**2
    if not column.batten or (stiffness := PLANES * column.batten.I[MAJOR] / h0 / (inertia / a)) >= rigid_from:
        return rigid
    return min(rigid, 24 * E * inertia / (a**2 * (1 + 2 / stiffness)))


def second_order_shear(N: float, bow_slope: float, M: float, V: float, span: float, left: float) -> float:
    """Vs. The outside loads count once: by their own shear, or by the π·M/L that the codes put in its place."""
    return (pi * N * bow_slope + max(V, pi * M / span)) / left


def packing_shear(N: float, V: float, a: float, i_min: float, h0: float) -> float:
    """Vl: that of 2.5 % of the compression, and that of an outside shear across the gap."""
    return 0.25 * 0.025 * N * a / i_min + V * a / h0


def _relabelled(rule: Rule, checks: list[Check], values: Mapping[str, float]) -> list[Check]:
    """A part's checks under one id, of which the worst will be kept."""
    return [
        check._replace(
            rule=Rule(
                rule.id,
                ", ".join(filter(None, (rule.clause, check.rule.clause))),
                check.rule.unit,
                "; ".join(filter(None, (rule.formula, check.rule.formula))),
            ),
            values={**values, **check.values},
            x=None,
        )
        for check in reversed(checks)
    ]


class BuiltUpColumn:
    def __init__(self, design: Design, column: BuiltUp) -> None:
        self._design, self._column, self._clauses = design, column, design.BUILT_UP
        a, chord = column.panel, column.chord
        # Warren lacing on four faces leaves an angle's nodes staggered.
        between_nodes = 1.52 * a if column.chords == 4 and column.lacing == "warren" else a
        self._between_nodes = self._part(chord, a, (between_nodes * (chord.shape == "angle"), between_nodes, 0.0))
        self._out_of_plane = self._part(chord, design.member.length, (design.lengths.Lcr[MINOR], a, 0.0), a)
        self._whole_chord = self._part(chord, design.member.length, (design.lengths.Lcr[MINOR], 0.0, 0.0))
        self._bars = {
            name: self._part(bar, length, (length * (name != "batten"),) * 3, one_leg=bar.shape == "angle")
            for name, bar, length in (
                ("diagonal", column.diagonal, column.diagonal_length),
                ("post", column.post, column.spacing),
                ("batten", column.batten, column.spacing),
            )
            if bar
        }
        if not column.close:
            design.assume(
                say("Loads and restraints act at the nodes. Lacing is centred on them, and its joints are not checked.")
            )
        if any(bar and bar.shape == "angle" for bar in (column.diagonal, column.post)):
            design.assume(say("Each angle of the lacing is taken as held by one leg, welded or on two bolts at least."))
        if "borrowed" in self._clauses:
            design.assume(say("Built-up members follow the model of ENV 1993-1-1, with this code's own buckling."))

    def _part(
        self, section: Section, length: float, buckling: tuple[float, ...], ltb: float = 0.0, one_leg: bool = False
    ) -> Design:
        major, minor, torsional = map(Buckling, buckling)
        held = Ltb(c1=1.0, c2=0.0, length=ltb) if ltb else Ltb(prevented=True)
        grade = self._design.member.grade
        part = Member("", section, grade, length, buckling=(major, minor, torsional), ltb=held, welded_leg="both")
        return self._design.for_part(part._replace(welded_leg="short") if one_leg else part)

    @staticmethod
    def _loaded(part: Design, N: float, major: Plane | None = None, minor: Plane | None = None) -> list[Check]:
        return part.checks(Forces("", part.member.length, N, (major, minor)))

    def checks(self, forces: Forces) -> list[Check]:
        return self._packed(forces) if self._column.close else self._spaced(forces)

    def _packed(self, forces: Forces) -> list[Check]:
        """Closely spaced chords are one member only if their packings are near enough."""
        column, found = self._column, self._design.checks(forces)
        if not (forces.compression or any(forces.M)):
            return found
        radius = column.chord.radius(MINOR)
        factor = 70 if column.kind == "starred" else 15
        rule = Rule(
            "builtup.spacing", self._clauses["close"], "mm", f"a ≤ {factor}·imin; Vl = 0.25·0.025·N·a/imin + V·a/h0"
        )
        # A back-to-back pair is drawn with its gap upright, and turned if it is the stiffer across the gap.
        across = MAJOR if self._design.section.rotation else MINOR
        V = hypot(*forces.V) if column.kind == "starred" else forces.V[across]
        slip = packing_shear(forces.compression, V, column.panel, radius, column.spacing)
        if slip:
            self._design.assume(say("Each packing's bolts or welds carry the shear Vl of builtup.spacing."))
        spacing = compare(rule, column.panel, factor * radius, {"a": column.panel, "i_min": radius, "Vl": slip})
        if column.panel <= factor * radius:
            return [*found, spacing._replace(note=say("the chords act as one"))]
        reason = say("the packings are more than {0:mm} apart, so the chords do not act as one", factor * radius)
        alone = self._loaded(self._between_nodes, forces.compression / 2)
        chord = _relabelled(Rule("builtup.chord", self._clauses["close"]), alone, {})
        return [*found, *chord, spacing._replace(utilisation=None, doubt=reason)]

    def _second_order(self, forces: Forces, axis: int, bowed: bool = True) -> dict[str, float]:
        column, N, L = self._column, forces.compression, self._design.lengths.Lcr[axis]
        Ieff = effective_inertia(column, L or self._design.member.length)
        Sv, Ncr = shear_stiffness(column, 10 if "rigid battens" in self._clauses else inf), euler(Ieff, L)
        left = 1 - N / Ncr - N / Sv if L else 1.0
        Ms = (N * bowed * L / 500 + forces.M[axis]) / left if left > 0 else inf
        # A buckling length beyond the member's own, or a cantilever's mirrored one, must not thin out π·M/L.
        member = self._design.member
        span = min(L or inf, member.length * (2 if member.supports[axis] == "cantilever" else 1))
        bow_slope = 1 / 500 if bowed and L else 0.0
        return {
            "L": L,
            "h0": column.spacing,
            "Ach": column.chord.A,
            "Ieff": Ieff,
            "Sv": Sv,
            "Ncr_eff": Ncr,
            "e0": L / 500,
            "Ms": Ms,
            "Nch": N / column.chords + Ms * column.spacing * column.chord.A / (2 * Ieff),
            "Vs": second_order_shear(N, bow_slope, forces.M[axis], forces.V[axis], span, left) if left > 0 else inf,
        }

    def _spaced(self, forces: Forces) -> list[Check]:
        column, member = self._column, self._design.member
        clause = self._clauses[column.kind]
        found = self._whole(forces)
        if member.length < 3 * column.panel * (1 - 1e-9):
            reason = say("the model holds for three panels or more")
            found.append(not_verified(Rule("builtup.panels", self._clauses["general"]), reason))
        for axis in (MAJOR, MINOR)[: column.chords // 2]:
            state = self._second_order(forces, axis)
            if column.chords == 4 and forces.M[1 - axis]:
                across = self._second_order(forces, 1 - axis, bowed=False)
                state["Nch"] += across["Nch"] - forces.compression / 4
            rule = Rule("builtup.chord", clause, "kN", _MODEL)
            if state["Nch"] == inf:
                found.append(Check(rule, inf, values=state, note=say("the compression is above the critical force")))
                continue
            found += _relabelled(rule, self._loaded(self._between_nodes, state["Nch"]), state)
            pulled = forces.tension / column.chords + state["Nch"] - forces.compression / column.chords
            if forces.tension:
                tie = self._loaded(self._between_nodes, -pulled)
                found += _relabelled(Rule("builtup.chord-tension", clause, "", _MODEL), tie, state)
            if column.chords == 2 and (any(forces.M) or forces.V[MINOR]):
                half = superpose([(0.5, forces.planes[MINOR])])
                bent = self._loaded(
                    self._out_of_plane, state["Nch"], half and Plane(half.moment, extra_shear=half.extra_shear)
                )
                if forces.tension and half:
                    bent += self._loaded(self._out_of_plane, -pulled, Plane(half.moment))
                found += _relabelled(Rule("builtup.chord-minor", clause, "", _MODEL), bent, state)
            if state["Vs"]:
                found += self._battens(forces, state, pulled) if column.batten else self._lacing(state)
        return found

    def _whole(self, forces: Forces) -> list[Check]:
        """The whole column as a solid one: out of the plane of the lacing, and in it where the code asks."""
        column, design, N = self._column, self._design, forces.compression
        if not N:
            return []
        found = []
        if column.chords == 2:
            for check in self._loaded(self._whole_chord, N / 2):
                if check.rule.id == "buckling.major" and check.demand and check.resistance:
                    rule = check.rule._replace(id="buckling.minor")
                    both = check._replace(rule=rule, demand=2 * check.demand, resistance=2 * check.resistance)
                    if check.rule.unit != "kN":
                        both = check._replace(rule=rule)
                    found.append(both._replace(note=say("the values are those of one chord")))
        if column.chords == 4 or "whole in plane" in self._clauses:
            # A strut of one chord's shape and of the whole column's slenderness has the same reduction.
            for axis in (MAJOR, MINOR)[: column.chords // 2]:
                L, chord = design.lengths.Lcr[axis], column.chord
                equivalent = L * sqrt(chord.I[MINOR] * column.chords / effective_inertia(column, L))
                strut = self._loaded(self._part(chord, L or 1.0, (0.0, equivalent, 0.0)), N / column.chords)
                rule = Rule(("buckling.major", "buckling.minor")[axis], self._clauses["general"])
                note = say("as one chord of the whole column's slenderness")
                mode = [check._replace(note=note) for check in strut if check.rule.id == "buckling.minor"]
                found += _relabelled(rule, mode, {"L": L})
        return found

    def _lacing(self, state: dict[str, float]) -> list[Check]:
        shear, found = state["Vs"] / PLANES, []
        for name, part in self._bars.items():
            rule = Rule(f"builtup.{name}", self._clauses["laced"], "", "Nd = Vs·d/(2·h0)")
            d = part.member.length
            values = {"Vs": state["Vs"], "d": d, "h0": self._column.spacing}
            found += _relabelled(rule, self._loaded(part, shear * d / self._column.spacing), values)
        return found

    def _battens(self, forces: Forces, state: dict[str, float], pulled: float) -> list[Check]:
        """Chords and battens bend as a Vierendeel girder, with points of inflection at their middles."""
        column, clause, Vs = self._column, self._clauses["battened"], state["Vs"]
        a, h0 = column.panel, column.spacing

        def reversing(length: float, moment: float) -> Plane:
            return Plane(Diagram.straight(length, moment, -moment))

        Mch = Vs * a / (2 * column.chords)
        outside = forces.M[MINOR] / 2 * (column.chords == 2)
        major = reversing(a, Mch) if column.chords == 4 else Plane(Diagram.straight(a, outside, outside))
        chord = self._loaded(self._between_nodes, state["Nch"], major, reversing(a, Mch))
        if forces.tension:
            chord += self._loaded(self._between_nodes, -pulled, major, reversing(a, Mch))
        batten = self._loaded(self._bars["batten"], 0.0, reversing(h0, Vs * a / (2 * PLANES)))
        values = {"Vs": Vs, "a": a, "h0": h0, "Nch": state["Nch"]}
        return [
            *_relabelled(Rule("builtup.chord-bending", clause, "", "Mch = Vs·a/(2·n)"), chord, values),
            *_relabelled(Rule("builtup.batten", clause, "", "Mb = Vs·a/4; Vb = Vs·a/(2·h0)"), batten, values),
        ]
