"""A structure's members, each through the same checks as any other."""

from collections.abc import Collection, Iterator, Sequence
from functools import cached_property

from steelcli.checking.analysis import Analysis, Checks, checks_of, solve_together
from steelcli.checking.dossier import mass_of
from steelcli.checking.ledger import Checked, Ledger, verdict
from steelcli.checking.structures.acting import Acting, eccentric_either_way, standing_on_members
from steelcli.checking.structures.lengths import InPlane, Length, continuations, hinges_on, lengths_of
from steelcli.checking.structures.service import Service
from steelcli.checking.structures.shortfall import allowing_for_search
from steelcli.checking.structures.ultimate import Ultimate
from steelcli.checking.verify import Request, verify
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.frames.diagrams import Reading
from steelcli.mechanics.frames.layout import inertia
from steelcli.model.dossier import Dossier
from steelcli.model.member import Buckling, Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.reaction import Reaction
from steelcli.model.result import Check, Outcome, Result, Rule, not_verified
from steelcli.model.structure import Framed
from steelcli.rules.design import Design
from steelcli.rules.unused import unused

_SIDEWAYS = Rule("support.sideways", "", loaded=False)
_BEARING = Rule("support.bearing", "", loaded=False)
_ANALYSIS = Rule("frame.analysis", "", loaded=False)
_LOOSEST_LIMIT = 200.0  # span over deflection, in any of the codes
_TOGETHER = ("interaction", "buckling.general")
_MAGNIFIED = say(
    "it passes to first order, but not with the second-order effects that this code leaves out: stiffen the structure"
)
_EITHER_WAY = say("The moment of its eccentricity is taken both ways, as its side or its supports leave the sign open.")
_RANKS = ("pass", "not-verified", "fail")


def _with(member: Member, axis: int, buckling: Buckling) -> Member:
    modes = list(member.buckling)
    modes[axis] = buckling
    return member._replace(buckling=(modes[0], modes[1], modes[2]))


class LengthAnalysis(Analysis):
    """Its forces come from the structure; so do its buckling length and its hinges, combination by combination."""

    def __init__(self, ultimate: Ultimate, framed: Framed, length: Length, rows: dict[Forces, int]) -> None:
        self._structure, self._axis, self.length, self._rows = ultimate, framed.axis, length, rows
        self._in_plane = None if length.member.buckling[framed.axis] else InPlane(ultimate, length)
        member = _with(length.member, framed.axis, self._in_plane.usual) if self._in_plane else length.member
        super().__init__(member, ultimate.code, ultimate.annex)
        self.ultimate, self.in_service_forces = list(rows), list[Forces]()
        self._variants: dict[object, tuple[Design, Checks]] = {
            (member.buckling[framed.axis], ()): (self.design, self.checks)
        }
        self.checks = self._with_continuations
        self.beyond: list[float] = []  # by row: the most compression in the members that continue it
        self.magnified: list[Forces] = []  # to second order, where the code asks for first order alone

    def at_ultimate(self, limit: float) -> Checked:
        """A compressed member's own formulas magnify its stresses by αcr. Nothing does so for any other."""
        found = super().at_ultimate(limit)
        for forces in self.magnified:
            by_code = forces.compression and self._in_plane and self._in_plane.follows_alpha_cr
            ids = ("section",) if by_code else ("section", "buckling", "ltb")
            checks = self._variants[self.member.buckling[self._axis], ()][1](forces)
            beyond = [each for each in checks if each.rule.id.startswith(ids) and (each.utilisation or 0.0) > limit]
            found.append((forces, [each._replace(excuse=_MAGNIFIED) for each in beyond]))
        return found

    def _variant(self, buckling: Buckling, hinges: tuple[float, ...]) -> tuple[Design, Checks]:
        """What is found out of the plane holds for them all."""
        member = _with(self.member, self._axis, buckling)
        design = self.design.for_part(member._replace(hinges=tuple(sorted({*member.hinges, *hinges}))))
        design.lateral = self.design.lateral
        return design, checks_of(design)[0]

    def _with_continuations(self, forces: Forces) -> list[Check]:
        """An interaction takes the largest compression with the largest moment, wherever the strut is cut."""
        found = self._as_held(forces, row := self._rows[forces])
        if self.beyond and any(forces.M) and self.beyond[row] > 1.001 * forces.compression + 1:
            whole = self._as_held(Forces(forces.name, forces.length, self.beyond[row], forces.planes), row)
            found += [check for check in whole if check.rule.id.startswith(_TOGETHER)]
        return found

    def _as_held(self, forces: Forces, row: int) -> list[Check]:
        member, length = self.member, self.length
        buckling = self._in_plane.under(row, forces.compression) if self._in_plane else member.buckling[self._axis]
        formed = self._structure.hinges(row)
        hinges = hinges_on(self._structure.layout, length, formed) if formed else ()
        if (buckling, hinges) not in self._variants:
            assert buckling
            self._variants[buckling, hinges] = self._variant(buckling, hinges)
        design, checks = self._variants[buckling, hinges]
        found, plastic = checks(forces), self._structure.rules.plastic
        if hinges and plastic and plastic.between_hinges:
            found = [plastic.between_hinges(design, forces, check) for check in found]
        self.design.assumptions.update(design.assumptions)
        self.design.warnings.update(design.warnings)
        return found

    def keys_for_loads(self) -> Iterator[Check]:
        """And what else is checked once for all the combinations."""
        yield from (not_verified(_SIDEWAYS, reason) for reason in self.length.loose)
        yield from (not_verified(_BEARING, reason) for reason in self.length.shared)
        for forces in self.in_service_forces:
            yield from (check._replace(combination=forces.name) for check in self._in_service(forces))

    def reactions(self) -> tuple[Reaction, ...]:
        return ()


def _assumptions(framed: Framed, lengths: Sequence[LengthAnalysis]) -> Iterator[Phrase]:
    if len(lengths) > 1:
        yield say("It is checked length by length, between the nodes that hold it both ways.")
    if framed.axes == "legs" and any(any(forces.M) for each in lengths for forces in each.ultimate):
        yield say("The angle has one leg in the structure's plane; say axes: principal otherwise.")
    if not framed.has_top and any(
        plane and plane.levels - {"centre"} for each in lengths for forces in each.ultimate for plane in forces.planes
    ):
        yield say(
            "The vertical member's loads act on the side that destabilises; say top: left or top: right to place them."
        )
    if any(framed.member.eccentricity):
        yield say("The moment of its eccentricity is added to the member, and is not passed on to the structure.")
    if framed.member.buckling[framed.axis]:
        yield say("Its buckling length in the plane is taken as typed, and not from the structure.")
    if any(each.member.lateral_ends.count("lateral-fixed") and not framed.member.ltb.ends for each in lengths):
        yield say("The cantilever's root is fixed sideways but free to warp; its tip is free.")


def _worst_outcomes(results: Sequence[Result]) -> tuple[Outcome, ...]:
    worst: dict[str, Outcome] = {}
    for outcome in (outcome for result in results for outcome in result.outcomes):
        rivals = outcome, worst.get(outcome.combination, outcome)
        worst[outcome.combination] = max(rivals, key=lambda each: (_RANKS.index(each.status), each.utilisation or 0.0))
    return tuple(worst.values())


class Members:
    def __init__(self, ultimate: Ultimate, service: Service, doubt: Phrase | None) -> None:
        """`doubt` is why the structure's forces cannot be relied on."""
        self._ultimate, self._service, self._doubt = ultimate, service, doubt
        self._reading, self._standing = Reading(ultimate.layout, ultimate.response), standing_on_members(ultimate)
        left_out = ultimate.left_out()
        self._left_out = left_out and (left_out[0], Reading(ultimate.layout, left_out[1]))

    @cached_property
    def _in_service(self) -> Reading | None:
        return self._service.whole and Reading(self._ultimate.layout, self._service.whole.response)

    def prepare(self, index: int, framed: Framed, only: Collection[str] = ()) -> list[LengthAnalysis]:
        """`framed` may have another section than the one analysed. `only` are the combinations that are wanted."""
        ultimate, found = self._ultimate, []
        rows = [
            row
            for row, loading in enumerate(ultimate.loadings)
            if loading.members is None or index in loading.members or ultimate.collapses
        ]
        rows = [row for row in rows if ultimate.loadings[row].name in only] or rows
        for length in lengths_of(ultimate, index, framed):
            acting = Acting(ultimate, framed, length, self._standing[index])
            found.append(
                LengthAnalysis(ultimate, framed, length, acting.forces(self._reading, ultimate.loadings, rows))
            )
            if self._left_out and (supple := [row for row in rows if row in self._left_out[0]]):
                found[-1].magnified = list(acting.forces(self._left_out[1], ultimate.loadings, supple))
            if bars := continuations(ultimate, length):
                found[-1].beyond = self._reading.most_compression(bars).tolist()
            if framed.member.section.process == "welded" and (state := self._service.whole) and self._in_service:
                every = range(len(state.loadings))
                found[-1].in_service_forces = list(acting.forces(self._in_service, state.loadings, every))
        return found

    def result(self, index: int, framed: Framed, lengths: Sequence[LengthAnalysis], request: Request) -> Result:
        ultimate, ledger = self._ultimate, Ledger(request.limit)
        results = [verify(each, ultimate.code, ultimate.annex, request) for each in lengths]
        for each, result in zip(lengths, results, strict=True):
            origin = each.length.origin
            ledger.add(
                check._replace(x=check.x + origin) if origin and check.x is not None else check
                for check in result.checks
            )
        sags = list(self._service.deflections(index, inertia(framed) / inertia(ultimate.structure.members[index])))
        ledger.add([*sags, *([not_verified(_ANALYSIS, self._doubt)] if self._doubt else ())])
        checks = ledger.checks()
        if index in ultimate.loads.searched:
            checks = allowing_for_search(ultimate, checks, request.limit)
        checks = [check for check in checks if check.rule.id != "section.unloaded" or len(checks) == 1]
        status, governing = verdict(checks, request.limit)
        worst = max(results, key=lambda result: (_RANKS.index(result.status), result.utilisation or 0.0))
        assumptions = [phrase for result in results for phrase in result.assumptions]
        if any(forces.compression or forces.tension for each in lengths for forces in each.ultimate):
            assumptions = [phrase for phrase in assumptions if phrase != unused("eccentricity")]
        if eccentric_either_way(ultimate.layout, framed, ultimate.layout.bars_of[index]):
            assumptions.append(_EITHER_WAY)
        assumptions += [*_assumptions(framed, lengths), *map(unused, self._idle_keys(index, framed))]
        design = lengths[0].design
        return worst._replace(
            name=f"{ultimate.structure.name}/{framed.member.name}",
            line=framed.line,
            status=status,
            governing=governing,
            checks=tuple(checks),
            assumptions=tuple(dict.fromkeys(assumptions)),
            warnings=(
                *dict.fromkeys(phrase for each in results for phrase in each.warnings),
                *self._sagging(index, sags),
            ),
            outcomes=_worst_outcomes(results),
            dossier=self._dossier(framed, (design.fy, design.fu)) if request.sketch else None,
        )

    def _dossier(self, framed: Framed, strengths: tuple[float, float]) -> Dossier:
        (x0, y0), (x1, y1) = (self._ultimate.structure.nodes[framed.nodes[end]] for end in (0, -1))
        return Dossier(framed.member, (), mass_of(framed.member), strengths, upright=y1 - y0 > 3 * abs(x1 - x0))

    def _idle_keys(self, index: int, framed: Framed) -> Iterator[str]:
        limits, acts = framed.member.deflection, (act for own in self._standing[index].values() for act in own)
        if framed.level is not None and all(act.level != framed.level for act in acts):
            yield "level"
        if limits and limits.variable and all(case.kind == "permanent" for case in self._ultimate.cases):
            yield "deflection.variable"

    def _sagging(self, index: int, sags: Sequence[Check]) -> Iterator[Phrase]:
        ultimate = self._ultimate
        overhangs = all(len(ultimate.holding.spans_of[bar][-1].nodes) == 1 for bar in ultimate.layout.bars_of[index])
        for check in sags:
            span = check.values["L"]
            if check.unlimited and check.demand and check.demand > span * (1 + overhangs) / _LOOSEST_LIMIT:
                yield say(
                    "The deflection is {0:mm}, or L/{1:.0f}, and nothing limits it: give the key deflection.",
                    check.demand,
                    span / check.demand,
                )

    def results(self, request: Request, only: Sequence[Collection[str]] = ()) -> list[Result]:
        """A few members at a time, so that their critical moments are found together."""
        members, found = self._ultimate.structure.members, list[Result]()
        for start in range(0, len(members), 32):
            some = range(start, min(start + 32, len(members)))
            prepared = {index: self.prepare(index, members[index], only[index] if only else ()) for index in some}
            solve_together(each for lengths in prepared.values() for each in lengths)
            found += [self.result(index, members[index], lengths, request) for index, lengths in prepared.items()]
        return found
