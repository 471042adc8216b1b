"""Built-up columns: each part is checked by the chosen code, under the forces that the model gives it."""

from collections.abc import Mapping
from math import hypot, inf
from typing import NamedTuple

from steelcli.equations import Force, Length, noted
from steelcli.mechanics.diagram import Diagram
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.plane import Plane, superpose
from steelcli.model.member import Buckling, Ltb, Member
from steelcli.model.phrase import say
from steelcli.model.result import Check, Rule, compare, not_verified
from steelcli.model.section import MAJOR, MINOR, BuiltUp, Section
from steelcli.rules import built_up_model as model
from steelcli.rules.bracing import as_chord_of
from steelcli.rules.built_up_model import effective_inertia, shear_stiffness
from steelcli.rules.design import Design

_OTHER_PLANE = say("from the moment of the other plane, with no second bow")
_HALF_WAVE = say("the buckling length, at most the member's own, or twice a cantilever's")


class SecondOrder(NamedTuple):
    """The column in one plane, once it has bent."""

    L: float
    h0: float
    Ach: float
    Ieff: float
    Sv: float
    Ncr_eff: float
    e0: float
    Ms: float
    Nch: float
    Vs: float


def _relabelled(rule: Rule, checks: list[Check], values: Mapping[str, float]) -> list[Check]:
    """A part's checks under one id, of which the worst will be kept."""
    return [
        check._replace(
            rule=Rule(rule.id, ", ".join(filter(None, (rule.clause, check.rule.clause))), check.rule.unit),
            values={**values, **check.values},
            x=None,
        )
        for check in reversed(checks)
    ]


class BuiltUpColumn:
    def __init__(self, design: Design, column: BuiltUp) -> None:
        self._design, self._column, self._clauses = design, column, design.BUILT_UP
        a, chord = column.panel, column.chord
        between_nodes = model.staggered_length(a) if column.chords == 4 and column.lacing == "warren" else a
        self._between_nodes = self._part(chord, a, (between_nodes * (chord.shape == "angle"), between_nodes, 0.0))
        self._out_of_plane = self._part(chord, design.member.length, (design.lengths.Lcr[MINOR], a, 0.0), a)
        self._out_of_plane.lengths = as_chord_of(design.member, design.lengths, self._out_of_plane.lengths)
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
        largest = model.largest_spacing(radius, column.kind == "starred")
        rule = Rule("builtup.spacing", self._clauses["close"], "mm")
        # A back-to-back pair is drawn with its gap upright, and turned if it is the stiffer across the gap.
        across = MAJOR if self._design.section.rotation else MINOR
        V = hypot(*forces.V) if column.kind == "starred" else forces.V[across]
        slip = model.packing_shear(forces.compression, V, column.panel, radius, column.spacing)
        if slip:
            self._design.assume(say("Each packing's bolts or welds carry the shear Vl of builtup.spacing."))
        spacing = compare(rule, column.panel, largest, {"a": column.panel, "i_min": radius, "Vl": slip})
        if column.panel <= largest:
            return [*found, spacing._replace(note=say("the chords act as one"))]
        reason = say("the packings are more than {0:mm} apart, so the chords do not act as one", largest)
        alone = self._loaded(self._between_nodes, model.chord_share(forces.compression, 2))
        chord = _relabelled(Rule("builtup.chord", self._clauses["close"]), alone, {})
        return [*found, *chord, spacing._replace(utilisation=None, doubt=reason)]

    def _second_order(self, forces: Forces, axis: int, bowed: bool = True) -> SecondOrder:
        column, member, L = self._column, self._design.member, self._design.lengths.Lcr[axis]
        N, M, h0, Ach = forces.compression, forces.M[axis], column.spacing, column.chord.A
        Ieff = effective_inertia(column, L or member.length)
        Sv = shear_stiffness(column, 10 if "rigid battens" in self._clauses else inf)
        Ncr, e0 = model.critical_force(Ieff, L), model.bow(L) if bowed else 0.0
        left = model.stiffness_left(N, Ncr, Sv) if L else 1.0
        Ms = model.second_order_moment(N, e0, M, left)
        Nch = model.chord_force(N, column.chords, Ms, h0, Ach, Ieff)
        # A buckling length beyond the member's own, or a cantilever's mirrored one, must not thin out π·M/L.
        span = min(L or inf, member.length * (2 if member.supports[axis] == "cantilever" else 1))
        Vs = model.second_order_shear(N, e0, L, M, forces.V[axis], noted(float(span), "l", _HALF_WAVE, Length), left)
        return SecondOrder(L, h0, Ach, Ieff, Sv, Ncr, e0, Ms, Nch, Vs)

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
                other = noted(across.Nch, "Nch_2", _OTHER_PLANE, Force)
                Nch = model.corner_force(state.Nch, other, forces.compression, column.chords)
                state = state._replace(Nch=Nch)
            rule, values = Rule("builtup.chord", clause, "kN"), state._asdict()
            if state.Nch == inf:
                found.append(Check(rule, inf, values=values, note=say("the compression is above the critical force")))
                continue
            found += _relabelled(rule, self._loaded(self._between_nodes, state.Nch), values)
            pulled = model.chord_tension(forces.tension, state.Nch, forces.compression, column.chords)
            if forces.tension:
                tie = self._loaded(self._between_nodes, -pulled)
                found += _relabelled(Rule("builtup.chord-tension", clause), tie, values)
            if column.chords == 2 and (any(forces.M) or forces.V[MINOR]):
                half = superpose([(0.5, forces.planes[MINOR])])
                bent = self._loaded(
                    self._out_of_plane, state.Nch, half and Plane(half.moment, extra_shear=half.extra_shear)
                )
                if forces.tension and half:
                    bent += self._loaded(self._out_of_plane, -pulled, Plane(half.moment))
                found += _relabelled(Rule("builtup.chord-minor", clause), bent, values)
            if state.Vs:
                found += self._battens(forces, state, pulled) if column.batten else self._lacing(state)
        return found

    def _whole(self, forces: Forces) -> list[Check]:
        """The whole column as a solid one: out of the plane of the lacing, and in it where the code asks."""
        column, design, N = self._column, self._design, forces.compression
        if not N:
            return []
        found = []
        if column.chords == 2:
            for check in self._loaded(self._whole_chord, model.chord_share(N, 2)):
                if check.rule.id == "buckling.major" and check.demand and check.resistance:
                    rule = check.rule._replace(id="buckling.minor")
                    both = check._replace(rule=rule)
                    if check.rule.unit == "kN":
                        both = both._replace(demand=2 * check.demand, resistance=model.both_chords(check.resistance))
                    found.append(both._replace(note=say("the values are those of one chord")))
        if column.chords == 4 or "whole in plane" in self._clauses:
            # A strut of one chord's shape and of the whole column's slenderness has the same reduction.
            for axis in (MAJOR, MINOR)[: column.chords // 2]:
                L, chord = design.lengths.Lcr[axis], column.chord
                equivalent = model.equivalent_length(L, column.chords, chord.I[MINOR], effective_inertia(column, L))
                strut = self._loaded(
                    self._part(chord, L or 1.0, (0.0, equivalent, 0.0)), model.chord_share(N, column.chords)
                )
                rule = Rule(("buckling.major", "buckling.minor")[axis], self._clauses["general"])
                note = say("as one chord of the whole column's slenderness")
                mode = [check._replace(note=note) for check in strut if check.rule.id == "buckling.minor"]
                found += _relabelled(rule, mode, {"L": L})
        return found

    def _lacing(self, state: SecondOrder) -> list[Check]:
        found = []
        for name, part in self._bars.items():
            rule = Rule(f"builtup.{name}", self._clauses["laced"])
            d = part.member.length
            values = {"Vs": state.Vs, "d": d, "h0": state.h0}
            found += _relabelled(rule, self._loaded(part, model.lacing_force(state.Vs, d, state.h0)), values)
        return found

    def _battens(self, forces: Forces, state: SecondOrder, pulled: float) -> list[Check]:
        """Chords and battens bend as a Vierendeel girder, with points of inflection at their middles."""
        column, clause, Vs = self._column, self._clauses["battened"], state.Vs
        a, h0 = column.panel, column.spacing

        def reversing(length: float, moment: float) -> Plane:
            return Plane(Diagram.straight(length, moment, -moment))

        Mch = model.chord_moment(Vs, a, column.chords)
        outside = forces.M[MINOR] / 2 * (column.chords == 2)
        major = reversing(a, Mch) if column.chords == 4 else Plane(Diagram.straight(a, outside, outside))
        chord = self._loaded(self._between_nodes, state.Nch, major, reversing(a, Mch))
        if forces.tension:
            chord += self._loaded(self._between_nodes, -pulled, major, reversing(a, Mch))
        batten = self._loaded(self._bars["batten"], 0.0, reversing(h0, model.batten_moment(Vs, a)))
        values = {"Vs": Vs, "a": a, "h0": h0, "Nch": state.Nch}
        return [
            *_relabelled(Rule("builtup.chord-bending", clause), chord, values),
            *_relabelled(Rule("builtup.batten", clause), batten, values),
        ]
