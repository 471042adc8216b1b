"""The lightest section that passes."""

import re
from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple

from steelcli.checking import substitution
from steelcli.checking.batch import Checked, Checking, Settings, Task, check_tasks, joined
from steelcli.checking.completing import stopped_by_a_warning, strictly
from steelcli.mechanics.effects import weight
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Problem, Refusal, Result, Status
from steelcli.model.section import Section
from steelcli.model.steel import DENSITY, GRAVITY
from steelcli.model.studies import Candidate, Sizing
from steelcli.reading.casefile import CaseFile
from steelcli.sections import catalogue

Trying = Callable[[str], None]  # is told each section's name

MCR_LEFT_OUT = say("The given Mcr is left out, as it belongs to one section: this section's comes from the analysis.")
_NOTABLY = 1.02  # a ratio of utilisations that is more than the rounding of a typed Mcr


class Search:
    def __init__(self, settings: Settings, families: Sequence[str], wanted: int, trying: Trying | None = None) -> None:
        """`wanted` is how many passing sections to find. With no `families`, each member keeps its own."""
        self.settings, self.families, self.wanted, self.trying = settings, tuple(families), wanted, trying
        self._plain = settings._replace(request=settings.request._replace(working=False, sketch=False))
        self._listed: dict[tuple[CaseFile | None, tuple[str, ...]], list[Section]] = {}

    def sections(self, case: CaseFile, families: tuple[str, ...]) -> list[Section]:
        """Lightest first. They are listed once, and once more for each file that has catalogues of its own."""
        key = case if case.office else None, families
        if key not in self._listed:
            named = {each.name: each for name in families for each in catalogue.family(name, case.office)}
            self._listed[key] = sorted(named.values(), key=lambda each: each.A)
        return self._listed[key]

    def own_family(self, case: CaseFile, member: Member) -> list[Section]:
        """Empty for a shape that is in no catalogue."""
        bare, process = catalogue.split_process(member.section.name)
        series = re.match(r"\D*", bare)
        try:
            return self.sections(case, (f"{series[0].strip()} {process}".strip(),)) if series else []
        except Refusal:
            return []

    def check(self, task: Task, in_full: bool = False) -> Checking:
        """Only `in_full` gathers what a note needs."""
        return check_tasks(self.settings if in_full else self._plain, [task])[0]

    def glance(self, task: Task, only: frozenset[str]) -> Result:
        """Under a few combinations: what fails under them fails under all."""
        request = self._plain.request._replace(only=only)
        return check_tasks(self._plain._replace(request=request), [task])[0].results[0]


def kept_as_typed(task: Task, member: Member, section: Section) -> list[Phrase]:
    """A warning, if figures that were measured on the member's own section are used for another."""
    keys = tuple(substitution.fitted_to_its_section(task, member, section))
    kept = say(
        "These were given for {0}, and are kept as typed: {1:list}. Make sure that they suit {2}.",
        member.section.name,
        keys,
        section.name,
    )
    return [kept] if keys and section != member.section else []


class _Given(NamedTuple):
    """The member with the section that its file gives."""

    member: Member
    result: Result


class _Trials:
    """One member, checked with one section after another."""

    def __init__(self, search: Search, task: Task, given: _Given | None) -> None:
        self._search, self._given, self._as_given = search, given, task
        self.length = given.member.length if given else 0.0
        self.problems: list[Problem] = []  # of the first section that has any
        self._haunched: dict[Section, Member] = {}
        self._governing: frozenset[str] = frozenset()  # combinations of loads, in the sections checked so far
        if given:
            self._learn(given.member, given.result)
        analysed = substitution.without_mcr(task)
        self._task = analysed or task
        self._assumptions: list[Phrase] = []
        self._warnings: list[Phrase] = []
        if analysed:
            self._assumptions.append(MCR_LEFT_OUT)
        if analysed and given and _is_worse(given.result, search.check(analysed).results[0]):
            self._warnings.append(
                say(
                    "The Mcr given for {0} is below the analysis. What it allows for is not counted for this section: "
                    "describe it with restraints, level or ltb.ends.",
                    given.member.section.name,
                )
            )

    def _learn(self, member: Member, result: Result) -> None:
        if member.loads and not member.forces:
            self._governing |= {check.combination for check in result.checks if check.combination}

    def plain_failure(self, section: Section) -> float | None:
        """If it fails under a combination that governed another section, a utilisation that it reaches at least."""
        if not self._governing:
            return None
        self._announce(section)
        as_given = self._given and self._given.member.section == section
        task = self._as_given if as_given else substitution.with_section(self._task, section)
        result = self._search.glance(task, self._governing)
        return result.utilisation or 0.0 if result.status == "fail" else None

    def _announce(self, section: Section) -> None:
        if self._search.trying:
            self._search.trying(section.name)

    def result(self, section: Section, in_full: bool = False) -> Result:
        self._announce(section)
        if self._given and self._given.member.section == section:
            return self._search.check(self._as_given, in_full).results[0] if in_full else self._given.result
        checked = self._search.check(substitution.with_section(self._task, section), in_full)
        (result,), self.problems = checked.results, self.problems or checked.problems
        if isinstance(checked.item, Member):
            self.length = checked.item.length
            self._learn(checked.item, result)
            self._haunched |= {section: checked.item} if checked.item.variation else {}
        kept = kept_as_typed(self._task, self._given.member, section) if self._given else []
        result = result._replace(
            assumptions=(*self._assumptions, *result.assumptions),
            warnings=(*self._warnings, *kept, *result.warnings),
        )
        return strictly(result) if self._search.settings.request.strict else result

    def mass(self, section: Section) -> float:
        """Per length, with its haunches."""
        given = self._given.member if self._given and self._given.member.section == section else None
        member = given or self._haunched.get(section)
        return weight(member) / GRAVITY if member else section.A * DENSITY


def _is_worse(result: Result, other: Result) -> bool:
    """In any check."""
    others = {check.rule.id: check.utilisation or 0.0 for check in other.checks}
    return any((check.utilisation or 0.0) > _NOTABLY * others.get(check.rule.id, 0.0) for check in result.checks)


def _remoteness(miss: Candidate) -> tuple[bool, float]:
    """Those that only a warning stops are all as near, so the lightest of them is shown."""
    result = miss.result
    if any(check.utilisation == inf for check in result.checks):
        return result.status == "fail", inf  # its utilisation is that of the largest finite check
    return result.status == "fail", 0.0 if stopped_by_a_warning(result) else result.utilisation or 0.0


def _nearest_miss(trials: _Trials, misses: list[Candidate], failures: dict[Section, float]) -> Candidate | None:
    """`failures` have had a first look alone, and are checked in full only while one could be the nearest."""
    nearest = min(misses, key=_remoteness, default=None)
    for section in sorted(failures, key=failures.__getitem__):
        if nearest and _remoteness(nearest) <= (True, failures[section]):
            break
        miss = Candidate(trials.result(section), trials.mass(section))
        if miss.result.status != "error" and (not nearest or _remoteness(miss) < _remoteness(nearest)):
            nearest = miss
    return nearest


def _sized(search: Search, task: Task) -> Checked[Sizing]:
    case, entry = task
    if entry.kind == "structures":
        from steelcli.checking.structures.sizing import sized  # a member does without the solver

        return sized(search, task)
    sizing = Sizing(case.file, entry.node.line, entry.name, "error")
    try:
        sections = search.sections(case, search.families)
    except Refusal as refusal:
        return Checked([sizing], [Problem("--family", None, str(refusal))])
    given = None
    if "section" in substitution.keys(task):
        checked = search.check(task)
        if checked.results[0].status == "error" or not isinstance(checked.item, Member):
            return Checked([sizing], checked.problems)
        given = _Given(checked.item, checked.results[0])
        sizing = sizing._replace(current=Candidate(given.result, weight(given.member) / GRAVITY))
        sections = sections or search.own_family(case, given.member)
    elif not sections:
        return Checked(
            [sizing], [Problem(case.file, sizing.line, f"{entry.name}: give it a section, or give --family")]
        )

    trials, passing, misses = _Trials(search, task, given), list[Candidate](), list[Candidate]()
    failures: dict[Section, float] = {}
    for section in sections:
        sizing = sizing._replace(tried=sizing.tried + 1)
        if (at_least := trials.plain_failure(section)) is not None:
            failures |= {} if passing else {section: at_least}
            continue
        result = trials.result(section)
        if result.status == "pass":
            if not passing and search.settings.request.sketch:
                result = trials.result(section, in_full=True)
            passing.append(Candidate(result, trials.mass(section)))
        elif result.status != "error" and not passing:
            misses.append(Candidate(result, trials.mass(section)))
        if len(passing) == search.wanted:
            break
    nearest, sizing = _nearest_miss(trials, misses, failures), sizing._replace(length=trials.length)
    if not passing and not nearest:
        if given:
            return Checked([sizing._replace(status=given.result.status, passed_over=True)], [])
        return Checked([sizing], trials.problems)
    status: Status = "pass" if passing else nearest.result.status if nearest else "fail"
    return Checked([sizing._replace(status=status, passing=tuple(passing), nearest_miss=nearest)], [])


def size_tasks(search: Search, tasks: Sequence[Task]) -> Checked[Sizing]:
    return joined([_sized(search, task) for task in tasks])
