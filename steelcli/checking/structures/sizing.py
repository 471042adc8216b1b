"""Light sections with which a structure passes. The members of a group keep one section.

Sections draw forces to themselves, so the search has three stages. Each group takes the lightest section that passes
under the last forces, and the structure is analysed again, until that settles. While it does not pass, groups are
made heavier. Then each group is tried lighter, with a whole analysis. So the answer always passes as a whole.
"""

from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from steelcli import codes
from steelcli.checking.batch import Checked, Task, as_problem
from steelcli.checking.completing import strictly
from steelcli.checking.sizing import MCR_LEFT_OUT, Search, kept_as_typed
from steelcli.checking.structures.whole import StructureAnalysis
from steelcli.mechanics.effects import weight
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Problem, Refusal, Result
from steelcli.model.section import Section
from steelcli.model.steel import GRAVITY
from steelcli.model.structure import Framed, Structure
from steelcli.model.studies import Candidate, Sizing
from steelcli.reading.casefile import Entry
from steelcli.reading.format.structure import members, written
from steelcli.reading.grammar import Reader, Reported
from steelcli.reading.tree import Node

_ROUNDS, _STEPS = 6, 60
_MISSES = 3  # lighter sections in a row that fail, after which a group is left as it is
_EFFORT = 6000  # members that the last stage may check
_FEW = 8  # groups, each of which is tried in turn against a sway or a critical factor
_PROMISING = 1.5  # under the forces of another section: a utilisation above this will not come down to 1
_WHATEVER_THE_SECTION = ("frame.analysis", "support.sideways", "support.bearing")
_RANKS = ("pass", "not-verified", "fail")
_TOGETHER = say("The structure passes with all these sections together, and was analysed again with them.")

Choice = dict[str, Section]  # by group


class _Trial(NamedTuple):
    choice: Choice
    task: Task
    analysis: StructureAnalysis
    results: list[Result]  # the structure's, then its members'

    @property
    def structure(self) -> Structure:
        return self.analysis.ultimate.structure


def _with_section(keys: written.Keys, section: Section) -> written.Keys:
    """A typed Mcr belongs to the section that it was found for."""
    line = next(iter(keys.values())).line if keys else 0
    if "ltb" in keys and isinstance(ltb := keys["ltb"].value, dict):
        keys = keys | {"ltb": Node({key: node for key, node in ltb.items() if key != "mcr"}, line)}
    return keys | {"section": Node(section.name, line)}


def _excess(checks: Sequence[Check], limit: float) -> float:
    """The utilisation over its limit; above 1 for whatever does not pass, and another section might mend."""
    sizes = (
        max((check.utilisation or 0.0) / limit, 1.001 * (check.status(limit) != "pass"))
        for check in checks
        if check.utilisation is not None or check.rule.id not in _WHATEVER_THE_SECTION
    )
    return max(sizes, default=0.0)


def _worst(results: Sequence[Result]) -> Result:
    return max(results, key=lambda result: (_RANKS.index(result.status), result.utilisation or 0.0))


class _Sizer:
    def __init__(self, search: Search, task: Task) -> None:
        self._search, self._task, self._node = search, task, task.case.merged(task.entry)
        self._code, self._annex = codes.load(task.code(search.settings.codes[0])), task.annex(search.settings.annex)
        self._request = search.settings.request._replace(working=False, sketch=False)
        self._trials: dict[tuple[str, ...], _Trial | None] = {}
        self.problems: list[Problem] = []
        self.groups: dict[str, list[int]] = {}
        self._options: dict[str, list[Section]] = {}
        self._misses: dict[str, dict[Section, Result]] = {}
        self._given: _Trial | None = None
        self._unsized: set[str] = set()  # the groups that have no section yet

    def _analysed(self, choice: Choice) -> _Trial | None:
        if (key := tuple(f"{group} {section.name}" for group, section in choice.items())) not in self._trials:
            node = written.with_each_member(
                self._node, lambda group, keys: _with_section(keys, choice[group]) if group in choice else keys
            )
            task, self._trials[key] = (
                self._task._replace(entry=self._task.entry._replace(node=node, chosen=frozenset())),
                None,
            )
            structure, problems = task.case.read(task.entry)
            try:
                if isinstance(structure, Structure):
                    analysis = StructureAnalysis(structure, self._code, self._annex)
                    self._trials[key] = _Trial(choice, task, analysis, analysis.results(self._request))
            except Refusal as refusal:
                problems = [as_problem(task, refusal)]
            self.problems = self.problems or problems
        return self._trials[key]

    def start(self) -> _Trial | None:
        """As given. A member that has no section starts in the middle of the families."""
        offered = self._search.sections(self._task.case, self._search.families)

        def note(group: str, keys: written.Keys) -> written.Keys:
            self._unsized.update([group] * ("section" not in keys))
            return keys

        written.with_each_member(self._node, note)
        if not (first := self._analysed({group: offered[len(offered) // 2] for group in self._unsized if offered})):
            return None
        self._given, framed = first, first.structure.members
        for index, each in enumerate(framed):
            self.groups.setdefault(each.group or each.member.name, []).append(index)
        shapes = {section.shape for section in offered}
        some_fit = any(each.member.section.shape in shapes for each in framed)
        for group, (index, *_) in self.groups.items():
            member = framed[index].member
            fits = member.section.shape in shapes or not some_fit
            if options := offered * fits if offered else self._search.own_family(self._task.case, member):
                self._options[group] = options
        return first

    def _framed(self, trial: _Trial, index: int, section: Section) -> Framed | None:
        node, case = written.members_of(self._node)[index], self._task.case
        assert isinstance(node.value, dict)
        try:
            found: Framed = Reader(case.file, case.office).read(
                members.record(trial.structure.nodes), Node(_with_section(node.value, section), node.line), "member"
            )
        except Reported:
            return None
        return found

    def _under_last_forces(self, trial: _Trial, group: str, section: Section, enough: float = 1.0) -> float:
        """Its excess, under the combinations that governed. It stops at the first member that is beyond `enough`."""
        checking, worst = trial.analysis.members, 0.0
        if self._search.trying:
            self._search.trying(section.name)
        for index in sorted(self.groups[group], key=lambda each: -(trial.results[1 + each].utilisation or 0.0)):
            if not (framed := self._framed(trial, index, section)):
                return inf
            last = trial.results[1 + index]
            first = {last.governing.combination} if last.governing and not last.governing.in_service else set()
            others = {check.combination for check in last.checks if not check.in_service} - first
            for combinations in [each for each in (first - {""}, others - {""}) if each] or [set()]:
                try:
                    result = checking.result(
                        index, framed, checking.prepare(index, framed, combinations), self._request
                    )
                except Refusal:
                    return inf
                warned = 1.001 * bool(self._request.strict and result.warnings)
                if (worst := max(worst, _excess(result.checks, self._request.limit), warned)) > 1:
                    self._misses.setdefault(group, {}).setdefault(section, result)
                if worst > enough:
                    return worst
        return worst

    def _lightest(self, trial: _Trial, group: str, above: float = 0.0) -> Section | None:
        options = (section for section in self._options[group] if above < section.A)
        return next((section for section in options if self._under_last_forces(trial, group, section) <= 1), None)

    def settled(self, trial: _Trial) -> _Trial:
        seen = []
        for _ in range(_ROUNDS):
            choice = {group: self._lightest(trial, group) or options[-1] for group, options in self._options.items()}
            if choice in seen or not (again := self._analysed(choice)):
                break
            seen.append(choice)
            trial = again
        return trial

    def _stiffer(self, trial: _Trial, group: str) -> Choice:
        now, axis = trial.choice[group], trial.structure.members[self.groups[group][0]].axis
        options = (each for each in self._options[group] if each.A > now.A and each.I[axis] > 1.1 * now.I[axis])
        return {group: section} if (section := next(options, None)) else {}

    def _heavier(self, trial: _Trial) -> _Trial | None:
        limit, own = self._request.limit, trial.results[0].checks[:-1]
        changes: Choice = {}
        for group in self._options:
            results = [trial.results[1 + index] for index in self.groups[group]]
            if any(_excess(each.checks, limit) > 1 or (self._request.strict and each.warnings) for each in results):
                section = self._lightest(trial, group, trial.choice[group].A)
                changes |= {group: section} if section else {}
        if changes or (before := _excess(own, limit)) <= 1:
            return self._analysed(trial.choice | changes) if changes else None
        steps = list(filter(None, (self._stiffer(trial, group) for group in self._options)))
        if len(steps) > _FEW or before == inf:
            return self._analysed(trial.choice | {group: section for step in steps for group, section in step.items()})

        def gain(other: _Trial) -> float:
            return (before - _excess(other.results[0].checks[:-1], limit)) / (_mass(other) - _mass(trial))

        return max(filter(None, (self._analysed(trial.choice | step) for step in steps)), key=gain, default=None)

    def repaired(self, trial: _Trial) -> _Trial:
        for _ in range(_STEPS if trial.choice.keys() == self._options.keys() else 0):
            if trial.results[0].status == "pass" or not (heavier := self._heavier(trial)) or heavier is trial:
                break
            trial = heavier
        return trial

    def _lighter(self, trial: _Trial, group: str) -> _Trial | None:
        misses = 0
        for section in reversed([each for each in self._options[group] if trial.choice[group].A > each.A]):
            if misses == _MISSES or len(self._trials) * len(trial.results) > _EFFORT:
                break
            if self._under_last_forces(trial, group, section, _PROMISING) > _PROMISING:
                continue
            if other := self._analysed(trial.choice | {group: section}):
                if other.results[0].status == "pass":
                    return other
                self._misses.setdefault(group, {})[section] = self._reason(other, group)
            misses += 1
        return None

    def trimmed(self, trial: _Trial) -> _Trial:
        changed = trial.results[0].status == "pass" and trial.choice.keys() == self._options.keys()
        while changed:
            changed = False
            for group in self._options:
                while lighter := self._lighter(trial, group):
                    trial, changed = lighter, True
        return trial

    def _reason(self, trial: _Trial, group: str) -> Result:
        """The group's worst member, or the structure if that is what does not pass."""
        own, whole = _worst([trial.results[1 + index] for index in self.groups[group]]), trial.results[0]
        sound = whole.status == "pass" or (own.status == whole.status and own.checks[0].rule.id != "frame.analysis")
        return own if sound else whole._replace(section=own.section, assumptions=())

    def _candidate(self, trial: _Trial, group: str, result: Result) -> Candidate:
        own = [trial.structure.members[index].member for index in self.groups[group]]
        return Candidate(
            result, sum(weight(each) * each.length for each in own) / sum(each.length for each in own) / GRAVITY
        )

    def _nearest_miss(self, trial: _Trial, group: str) -> Candidate | None:
        chosen, misses = trial.choice[group], self._misses.get(group, {})
        if not (section := max((each for each in misses if each.A < chosen.A), key=lambda each: each.A, default=None)):
            return None
        return Candidate(misses[section], self._candidate(trial, group, misses[section]).mass * section.A / chosen.A)

    def _typed_for_another(self, group: str, section: Section) -> Iterator[tuple[Member, list[Phrase]]]:
        """Each of the group's members as given, with the warning about what is kept of it."""
        assert self._given
        for index in () if group in self._unsized else self.groups[group]:
            member, node = self._given.structure.members[index].member, written.members_of(self._node)[index]
            yield member, kept_as_typed(Task(self._task.case, Entry("members", member.name, node)), member, section)

    def _answer(self, whole: Result, result: Result, group: str, section: Section) -> Result:
        given = list(self._typed_for_another(group, section))
        left_out = [MCR_LEFT_OUT] * any(bool(member.ltb.mcr) for member, _ in given)
        kept = dict.fromkeys(phrase for _, own in given for phrase in own)
        result = result._replace(
            assumptions=(_TOGETHER, *left_out, *whole.assumptions, *result.assumptions),
            warnings=(*kept, *whole.warnings, *result.warnings),
        )
        return strictly(result) if self._request.strict else result

    def sizings(self, trial: _Trial) -> Iterator[Sizing]:
        given, passes = self._given, trial.results[0].status == "pass"
        assert given
        whole, *results = self._search.check(trial.task, in_full=True).results
        for group, indices in self.groups.items():
            own = [trial.structure.members[index] for index in indices]
            sizing = Sizing(
                self._task.case.file,
                own[0].line,
                f"{whole.name}/{group}",
                whole.status,
                sum(each.member.length for each in own),
                len(self._options.get(group, ())),
                None if group in self._unsized else self._candidate(given, group, self._reason(given, group)),
            )
            if group not in trial.choice:
                yield sizing._replace(
                    current=self._candidate(trial, group, self._reason(trial, group)), passed_over=True
                )
            elif not passes:
                yield sizing._replace(nearest_miss=self._candidate(trial, group, self._reason(trial, group)))
            else:
                result = self._answer(whole, _worst([results[index] for index in indices]), group, trial.choice[group])
                best = self._candidate(trial, group, result)
                if result.status == "pass":
                    yield sizing._replace(passing=(best,), nearest_miss=self._nearest_miss(trial, group))
                else:
                    yield sizing._replace(status=result.status, nearest_miss=best)


def _mass(trial: _Trial) -> float:
    return sum(weight(each.member) * each.member.length for each in trial.structure.members)


def sized(search: Search, task: Task) -> Checked[Sizing]:
    """One answer for each group."""
    case, entry = task
    failed = Sizing(case.file, entry.node.line, entry.name, "error")
    sizer = _Sizer(search, task)
    try:
        first = sizer.start()
    except Refusal as refusal:
        return Checked([failed], [Problem("--family", None, str(refusal))])
    if not first:
        return Checked([failed], sizer.problems)
    return Checked(list(sizer.sizings(sizer.trimmed(sizer.repaired(sizer.settled(first))))), [])
