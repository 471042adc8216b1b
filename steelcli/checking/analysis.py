"""A member made ready for a code: its design, and the forces of each of its combinations."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice

from steelcli import checking, rules
from steelcli.checking import combining, reactions, scope
from steelcli.checking.combining import MOST_COMBINATIONS
from steelcli.checking.ledger import Checked
from steelcli.checking.patterning import LoadCases
from steelcli.checking.refining import Refinement
from steelcli.checking.sketch import sketch_of
from steelcli.mechanics import effects
from steelcli.mechanics.forces import Forces
from steelcli.model.dossier import Sketch
from steelcli.model.loading import Combination
from steelcli.model.member import Member
from steelcli.model.phrase import say
from steelcli.model.reaction import Reaction
from steelcli.model.result import Check, Refusal, Rule, not_verified
from steelcli.rules import torsion, varying
from steelcli.rules.code import Code, Combiner
from steelcli.rules.critical import Lateral
from steelcli.rules.design import Design

Checks = Callable[[Forces], list[Check]]

_SLOPE = Rule("slope", "", loaded=False)


def checks_of(design: Design) -> tuple[Checks, Checks]:
    """Those of an ultimate combination, and those in service."""
    member = design.member
    if member.built_up:
        return rules.built_up.BuiltUpColumn(design, member.built_up).checks, design.service_checks
    if member.variation:
        along = varying.member.VaryingMember(design, member.variation)
        return along.checks, along.service_checks
    return design.checks, design.service_checks


class Analysis:
    def __init__(self, member: Member, code: Code, annex: str, only: Collection[str] = (), whole: bool = True) -> None:
        """With `only`, the loads' other combinations are left out.

        Unless it is `whole`, only the worst of each check is wanted, and at one limit: `ultimate` then lacks the
        combinations of a table that cannot govern.
        """
        self.member, self._rules, self._only, self._whole = member, code.loads, only, whole
        self.design = code.design(member, annex if annex in code.titles else "recommended")
        self._loads = LoadCases(member, self.design.assume)
        self.cases = self._loads.whole
        self._loads_are_tabled = bool(member.loads) and any(case.actions.tabled for case in member.loads)
        self._given: dict[str, effects.Effects] = {}  # the typed forces
        self._combined: list[effects.Effects] = []
        self.checks, self._in_service = checks_of(self.design)
        self._by_limit: dict[float, Checked] = {}
        self.table: checking.table_forces.TableForces | None = None
        if [actions for actions in member.actions if actions.tabled]:
            self.table = checking.table_forces.TableForces(self.design, self.cases)
        leading = self.table.leading(self._ultimate_combinations) if self.table and not (whole or only) else []
        self.ultimate = leading or list(self._ultimate())

    @cached_property
    def torsion(self) -> "torsion.member.Torsion":
        return torsion.member.Torsion(self.design)

    def _ultimate(self) -> Iterator[Forces]:
        member = self.member
        for actions in member.forces:
            if self.table and (reviewed := self.table.of_rows(actions)):
                yield from reviewed
            else:
                self._given[actions.name] = found = effects.of_actions(actions, member)
                yield from effects.settled(actions.name, found, member)
        if self.table and self._loads_are_tabled:
            yield from self.table.of_loads(self._ultimate_combinations)
        elif member.loads:
            for combination in self._loads.governing(self._ultimate_combinations(), self.design):
                self._combined.append(found := effects.of_combination(combination, self._loads.by_name))
                yield from effects.settled(combination.name, found, member)

    def _ultimate_combinations(self) -> list[Combination]:
        return self._combinations(self.member.ultimate, self._rules.ultimate)

    def _combinations(self, written: Sequence[Combination] | None, combiner: Combiner) -> list[Combination]:
        whole = written or combining.generated(combiner, self.member.loads, self.design.assume)
        if self._only:
            return list(self._loads.named(whole, self._only))
        patterned = self._loads.patterned(whole, bool(written))
        if len(found := list(islice(patterned, MOST_COMBINATIONS + 1))) > MOST_COMBINATIONS:
            raise Refusal(
                f"with their patterns, these loads make more than {MOST_COMBINATIONS} combinations: "
                "merge those that always act together, or say pattern: false",
                "loads",
            )
        return found

    def reactions(self) -> tuple[Reaction, ...]:
        """None for forces from a table, whose program has them."""
        if self.table:
            return ()
        cases, ultimate, envelopes = self._given, [*self._given.values(), *self._combined], []
        if self.cases:
            cases = {name: found for name, (_, found) in self.cases.items()} | cases
            envelopes = [*self._loads.envelopes(self.ultimate)]
        found = reactions.reactions(self.member, cases, ultimate, envelopes)
        for phrase in reactions.uplift(found, ultimate):
            self.design.assume(phrase)
        return found

    def _with_torsion(self, forces: Forces) -> list[Check]:
        own = self.checks(forces)
        return own + self.torsion.checks(forces, own) if forces.twisting else own

    def _checked(self, combinations: Sequence[Forces]) -> Checked:
        member, fy, known = self.member, self.design.fy, self.table.sifted if self.table else {}
        return [
            (forces, known.get(forces) or self._with_torsion(forces) + scope.beyond(member, forces, fy))
            for forces in combinations
        ]

    @property
    def unchecked(self) -> list[Forces]:
        return [each for each in self.ultimate if each not in self.table.sifted] if self.table else self.ultimate

    def sift(self, limit: float) -> bool:
        """Checks a table's leading combinations, and adds to `ultimate` those that may be worse: whether any are."""
        before = len(self.ultimate)
        if self.table:
            self.ultimate = self.table.sift(self.ultimate, self._checked, limit)
        return len(self.ultimate) > before

    def _solved_and_checked(self, combinations: Sequence[Forces]) -> Checked:
        _solve([(self.design, combinations)])
        return self._checked(combinations)

    def _patterns_checked(self, patterns: Sequence[Combination]) -> Checked:
        sums = ((each.name, effects.of_combination(each, self._loads.by_name)) for each in patterns)
        found = [forces for name, acting in sums for forces in effects.settled(name, acting, self.member)]
        return self._solved_and_checked(found)

    def at_ultimate(self, limit: float) -> Checked:
        """Every ultimate combination with its checks. One from a table may have several diagrams."""
        if limit not in self._by_limit:
            self._by_limit[limit] = self._reviewed(limit)
        return self._by_limit[limit]

    def _reviewed(self, limit: float) -> Checked:
        if self.table and self.sift(limit):
            solve_together([self])
        checked = self._checked(self.ultimate)
        if self._loads.has_patterns and not self._only:
            worse = Refinement(self._loads, self._patterns_checked, limit).further(checked)
            self.ultimate = list(dict.fromkeys([*self.ultimate, *(forces for forces, _ in worse)]))
            checked += worse
        return self.table.reviewed(checked, self._solved_and_checked, limit, self._whole) if self.table else checked

    def sketch(self, forces: Forces) -> Sketch:
        return sketch_of(
            self.design, forces, self.torsion.drawn(forces, self.checks(forces)) if forces.twisting else {}
        )

    def keys_for_loads(self) -> Iterator[Check]:
        """What becomes of the keys that act on loads alone, on a member with factored forces."""
        member, assume = self.member, self.design.assume
        for key in member.idle_defaults:
            assume(
                say("The key {0} of defaults is unused: it needs loads, and this member's forces are factored.", key)
            )
        if member.slope and self._loads_are_tabled:
            assume(say("The slope does not split the force table's load cases: they are about the section's own axes."))
        if not (member.slope and member.forces):
            return
        typed = [actions for actions in member.forces if actions.major and not actions.tabled]
        if any(not (member.loads and actions.minor) for actions in typed):
            reason = say(
                "slope splits loads, and not factored forces: give these as loads, "
                "or split them between major and minor and say slope: 0 on the member"
            )
            yield not_verified(_SLOPE, reason)
        else:
            assume(say("The slope does not split the factored forces: they are taken about the section's own axes."))

    def in_service(self) -> Iterator[Check]:
        member, design = self.member, self.design
        for phrase in combining.about_loads(self._rules, member.loads, member.ultimate, member.service):
            design.assume(phrase)
        if not (self._loads_are_tabled or any(case.self_weight for case in member.loads)):
            design.assume(say("The member's own weight is not added; say self-weight: true in a permanent load."))
        combinations = self._combinations(member.service, self._rules.service)
        yield from rules.deflection.checks(design, self._rules, combinations, self._loads.by_name)
        if (member.deflection and member.deflection.twist) or any(found.twisting for _, found in self.cases.values()):
            yield from self.torsion.in_service(combinations, self._loads.by_name)
        welded = member.section.process == "welded"
        for combination in self._loads.governing(combinations, design, in_service=True) if welded else ():
            acting = effects.of_combination(combination, self._loads.by_name)
            for forces in effects.settled(combination.name, acting, member):
                yield from (check._replace(combination=forces.name) for check in self._in_service(forces))


def _solve(members: Sequence[tuple[Design, Sequence[Forces]]]) -> None:
    """The critical moments; then the analyses that the checks will ask for, once those are known."""
    members = [(design, combinations) for design, combinations in members if not design.member.variation]
    Lateral.solve_together([(design.lateral, combinations) for design, combinations in members])
    sought = {
        (design.lateral, each): None
        for design, combinations in members
        for forces in combinations
        if (Mcr := design.lateral.solved(forces))
        for each in design.foreseen(forces, Mcr)
    }
    if sought:
        Lateral.seek_together(list(sought))


def solve_together(analyses: Iterable[Analysis]) -> None:
    _solve([(analysis.design, analysis.unchecked) for analysis in analyses])
