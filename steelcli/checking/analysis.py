"""A member made ready for a code: its design, and the forces of each of its combinations."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import groupby, islice

from steelcli.checking import scope, tabled
from steelcli.mechanics import effects
from steelcli.mechanics.forces import Forces
from steelcli.model.loading import Combination, LoadCase
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Refusal, Rule, not_verified
from steelcli.model.round_off import RoundOff
from steelcli.rules import deflection
from steelcli.rules.built_up import BuiltUpColumn
from steelcli.rules.code import Code, Combiner
from steelcli.rules.critical import Lateral
from steelcli.rules.design import Design

MOST_COMBINATIONS = 10_000  # built from one member's loads
_LOAD_KEYS = ("category", "altitude", "parapet", "rapid")
_SLOPE = Rule("slope", "", loaded=False)


def _generated(combiner: Combiner, design: Design) -> list[Combination]:
    found = list(islice(combiner(design.member.loads, design.assume), MOST_COMBINATIONS + 1))
    if len(found) > MOST_COMBINATIONS:
        raise Refusal(
            f"these loads make more than {MOST_COMBINATIONS} combinations: merge those that always act together, "
            "or write the combinations yourself",
            "loads",
        )
    return list({frozenset(each.factors): each for each in reversed(found) if each.factors}.values())[::-1]


def _has(case: LoadCase, key: str) -> bool:
    return getattr(case, key) is not LoadCase._field_defaults[key]


def _without(case: LoadCase, key: str) -> LoadCase:
    return case._replace(**{key: LoadCase._field_defaults[key]})


def _built(combiner: Combiner, loads: Sequence[LoadCase]) -> tuple[list[Combination], list[Phrase]]:
    """The combinations, and what they assume."""
    assumed: list[Phrase] = []
    return list(islice(combiner(loads, assumed.append), MOST_COMBINATIONS)), assumed


class Analysis:
    def __init__(self, member: Member, code: Code, annex: str) -> None:
        self.member, self._rules = member, code.loads
        self.design = code.design(member, annex if annex in code.titles else "recommended")
        self.cases = {case.name: (case, effects.of_load_case(case, member)) for case in member.loads}
        self.checks: Callable[[Forces], list[Check]] = self.design.checks
        if member.built_up:
            self.checks = BuiltUpColumn(self.design, member.built_up).checks
        self._tabled: dict[Forces, tabled.Combination] = {}
        self.ultimate = list(self._ultimate())

    @cached_property
    def _round_off(self) -> RoundOff:
        return RoundOff.of(self.member.section, self.member.grade, self.member.length)

    def _ultimate(self) -> Iterator[Forces]:
        member = self.member
        for actions in member.forces:
            if actions.tabled and tabled.leaves_doubt(actions):
                rows = tabled.Combination(actions, actions.tabled, member, self._round_off)
                self._tabled.update(dict.fromkeys(rows.forces, rows))
                yield from rows.forces
            else:
                yield from effects.settled(actions.name, effects.of_actions(actions, member), member)
        if member.loads:
            for combination in member.ultimate or _generated(self._rules.ultimate, self.design):
                yield from effects.settled(combination.name, effects.of_combination(combination, self.cases), member)

    def _checked(self, combinations: Sequence[Forces]) -> tabled.Checked:
        member, fy = self.member, self.design.fy
        return [(forces, self.checks(forces) + scope.beyond(member, forces, fy)) for forces in combinations]

    def _solved_and_checked(self, combinations: Sequence[Forces]) -> tabled.Checked:
        Lateral.solve_together([(self.design.lateral, combinations)])
        return self._checked(combinations)

    def at_ultimate(self, limit: float) -> tabled.Checked:
        """Every ultimate combination with its checks. One from a table may have several diagrams."""
        tabled.warn_of_two_stations(self.design)
        checked = self._checked(self.ultimate)
        if not self._tabled:
            return checked
        governing = tabled.largest(checked)
        reviewed: tabled.Checked = []
        for rows, group in groupby(checked, lambda each: self._tabled.get(each[0])):
            own = list(group)
            reviewed += rows.reviewed(own, self._solved_and_checked, limit, governing) if rows else own
            for phrase in rows.assumptions() if rows else ():
                self.design.assume(phrase)
        return reviewed

    def keys_for_loads(self) -> Iterator[Check]:
        """What becomes of the keys that act on loads alone, on a member with factored forces."""
        member, assume = self.member, self.design.assume
        for key in member.idle_defaults:
            assume(
                say("The key {0} of defaults is unused: it needs loads, and this member's forces are factored.", key)
            )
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

    def _reads(self, key: str) -> bool:
        """Whether a key of the load cases counts. Some codes read one in their accidental combinations alone."""
        member, ultimate = self.member, self._rules.ultimate
        if key in self._rules.keys:
            return key == "rapid" or not (member.ultimate and member.service)
        stripped = [_without(case, key) for case in member.loads]
        return not member.ultimate and _built(ultimate, stripped) != _built(ultimate, member.loads)

    def in_service(self) -> Iterator[Check]:
        member, design = self.member, self.design
        if member.ultimate and not member.service:
            design.assume(say("The service combinations are the code's own."))
        if member.ultimate:
            factored = {name for combination in member.ultimate for name, _ in combination.factors}
            for name in (name for name in self.cases if name not in factored):
                design.assume(say("The load {0} is in no ultimate combination: it counts in service only.", name))
        for key in _LOAD_KEYS:
            if any(_has(case, key) for case in member.loads) and not self._reads(key):
                design.assume(say("The key {0} of a load is unused: these combinations do not read it.", key))
        if not any(case.self_weight for case in member.loads):
            design.assume(say("The member's own weight is not added; say self-weight: true in a permanent load."))
        combinations = member.service or _generated(self._rules.service, design)
        yield from deflection.checks(design, self._rules, combinations, self.cases)
        for combination in combinations if member.section.process == "welded" else ():
            for forces in effects.settled(combination.name, effects.of_combination(combination, self.cases), member):
                yield from (check._replace(combination=forces.name) for check in design.service_checks(forces))


def solve_together(analyses: Iterable[Analysis]) -> None:
    Lateral.solve_together((analysis.design.lateral, analysis.ultimate) for analysis in analyses)
