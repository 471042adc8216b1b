"""A member made ready for a code: its design, and the forces of each of its combinations."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from steelcli.mechanics import effects
from steelcli.mechanics.forces import Forces
from steelcli.model.loading import Combination
from steelcli.model.member import Member
from steelcli.model.phrase import say
from steelcli.model.result import Check, Refusal
from steelcli.rules.code import Code, Combiner
from steelcli.rules.critical import Lateral
from steelcli.rules.design import Design

MOST_COMBINATIONS = 10_000  # built from one member's loads
_LOAD_KEYS = ("category", "altitude", "parapet", "rapid")


def _generated(combiner: Combiner, design: Design) -> list[Combination]:
    found = list(islice(combiner(design.member.loads, design.assume), MOST_COMBINATIONS + 1))
    if len(found) > MOST_COMBINATIONS:
        raise Refusal(
            f"these loads make more than {MOST_COMBINATIONS} combinations: merge those that always act together, "
            "or write the combinations yourself",
            "loads",
        )
    return list({frozenset(each.factors): each for each in reversed(found) if each.factors}.values())[::-1]


class Analysis:
    def __init__(self, member: Member, code: Code, annex: str) -> None:
        self.member, self._rules = member, code.loads
        self.design = code.design(member, annex if annex in code.titles else "recommended")
        self.cases = {case.name: (case, effects.of_load_case(case, member)) for case in member.loads}
        self.checks: Callable[[Forces], list[Check]] = self.design.checks
        if member.built_up:
            from steelcli.rules.built_up import BuiltUpColumn

            self.checks = BuiltUpColumn(self.design, member.built_up).checks
        self.ultimate = list(self._ultimate())

    def _ultimate(self) -> Iterator[Forces]:
        member = self.member
        for actions in member.forces:
            yield from effects.settled(actions.name, effects.of_actions(actions, member), member)
        if member.loads:
            for combination in member.ultimate or _generated(self._rules.ultimate, self.design):
                yield from effects.settled(combination.name, effects.of_combination(combination, self.cases), member)

    def in_service(self) -> Iterator[Check]:
        from steelcli.rules import deflection

        member, design = self.member, self.design
        if member.ultimate and not member.service:
            design.assume(say("The service combinations are the code's own."))
        if member.ultimate:
            factored = {name for combination in member.ultimate for name, _ in combination.factors}
            for name in (name for name in self.cases if name not in factored):
                design.assume(say("The load {0} is in no ultimate combination: it counts in service only.", name))
        for key in _LOAD_KEYS:
            unread = key not in self._rules.keys or (member.ultimate and member.service and key != "rapid")
            if unread and any(getattr(case, key) not in (None, False) for case in member.loads):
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
