"""All that a member takes from a force table: its combinations' diagrams, which of them to check, and their review."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby

from steelcli.checking import sifting, tabled_ends
from steelcli.checking.ledger import Checked
from steelcli.checking.tabled import ROWS, Checker, Combination, fails, largest, leaves_doubt
from steelcli.mechanics.effects import Cases
from steelcli.mechanics.forces import Forces
from steelcli.mechanics.tabled_loads import TabledLoads
from steelcli.model import loading
from steelcli.model.phrase import say
from steelcli.model.result import Check
from steelcli.model.round_off import RoundOff
from steelcli.model.section import MAJOR
from steelcli.rules.design import Design

Combined = Callable[[], Sequence[loading.Combination]]  # gives the ultimate combinations of the load cases

_WORTH_SIFTING = 8  # combinations
_ADDED_UP = say(
    "The force table's load cases are added up, which holds for a linear analysis. "
    "No weight or imperfection is added to them."
)


class TableForces:
    def __init__(self, design: Design, cases: Cases) -> None:
        self._design, self._member, self._cases = design, design.member, cases
        self._floor = RoundOff.of(design.section, design.member.grade, design.member.length)
        self._rows: dict[Forces, Combination] = {}  # where each diagram comes from
        self._sieve: sifting.Sieve | None = None
        self.sifted: dict[Forces, list[Check]] = {}  # the checks that sifting has made

    def _forces(self, combinations: Iterable[Combination]) -> list[Forces]:
        found = {forces: rows for rows in combinations for forces in rows.forces}
        self._rows |= found
        return list(found)

    def _of_loads(self, combined: Combined) -> Iterator[Combination]:
        """Their rows are added up, and then checked as a combination's own rows would be."""
        loads = TabledLoads({case.name: case.actions for case in self._member.loads})
        self._design.assume(_ADDED_UP)
        if loads.interpolated:
            self._design.assume(say("A load case is interpolated where it lacks the stations of another."))
        for combination in combined():
            terms = ((factor, *self._cases[name]) for name, factor in combination.factors)
            parts = tuple((factor, case, found.planes[MAJOR]) for factor, case, found in terms)
            yield Combination(self._floor.cleared(loads.combined(combination)), self._member, self._floor, parts)

    def of_loads(self, combined: Combined) -> list[Forces]:
        return self._forces(self._of_loads(combined))

    def of_rows(self, actions: loading.Actions) -> list[Forces]:
        """Empty for forces that need no review, and are as good as typed."""
        return self._forces([Combination(actions, self._member, self._floor)]) if leaves_doubt(actions) else []

    def leading(self, combined: Combined) -> list[Forces]:
        """The few that are checked first, before `sift` adds others; none if all must be checked."""
        member = self._member
        if not ((member.loads or len(member.forces) >= _WORTH_SIFTING) and all(each.tabled for each in member.actions)):
            return []
        if not (ceilings := sifting.ceilings_of(self._design)):
            return []
        factored = [Combination(actions, member, self._floor) for actions in member.forces]
        self._sieve = sifting.Sieve(ceilings, [*factored, *(self._of_loads(combined) if member.loads else ())])
        return self._forces(self._sieve.first)

    def sift(self, leading: list[Forces], check: Checker, limit: float) -> list[Forces]:
        """The `leading` ones, with those that may be worse, in the table's order."""
        self._report_remarks()
        if not (sieve := self._sieve):
            return leading
        checked = check(leading)
        further = self._forces(sieve.further(checked, limit, self._fails_anyway(checked, limit)))
        alone = {forces: sieve.ceilings.checks_alone(forces) for forces in self._forces(sieve.only_largest())}
        self._sieve, self.sifted = None, dict(checked) | alone
        return sorted([*leading, *further, *alone], key=lambda forces: sieve.places[self._rows[forces]])

    def _report_remarks(self) -> None:
        """What the table's reader assumed or doubted."""
        for tabled in [each.tabled for each in self._member.actions if each.tabled]:
            for phrase in tabled.assumptions:
                self._design.assume(phrase)
            for phrase in tabled.warnings:
                self._design.warn(phrase)

    def _fails_anyway(self, checked: Checked, limit: float) -> bool:
        """Whatever lies between the stations."""
        unsure = {forces for forces, rows in self._rows.items() if rows.open_between_stations}
        return fails([(forces, checks) for forces, checks in checked if forces not in unsure], limit)

    def reviewed(self, checked: Checked, check: Checker, limit: float, each_counts: bool) -> Checked:
        """With what the rows leave open. Unless `each_counts`, no doubt is sought that the verdict would hide."""
        governing, rounding = largest(checked), each_counts or not self._fails_anyway(checked, limit)
        found: Checked = []
        for rows, group in groupby(checked, lambda each: self._rows.get(each[0])):
            own = list(group)
            if rows:
                own = rows.reviewed(own, check, limit, governing, rounding)
                rounding &= each_counts or not any(each.rule is ROWS for _, checks in own for each in checks)
                for phrase in rows.assumptions():
                    self._design.assume(phrase)
            found += own
        return found

    def of_its_ends(self, checks: Callable[[], Sequence[Check]]) -> Iterator[Check]:
        """`checks` are the member's others."""
        return tabled_ends.reviewed(self._design, checks)
