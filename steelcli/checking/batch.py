"""The items of some case files, and their checking."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from functools import partial
from typing import Generic, NamedTuple, TypeVar

from steelcli import codes
from steelcli.checking import completing, memory
from steelcli.checking.analysis import Analysis, solve_together
from steelcli.checking.dossier import dossier_of
from steelcli.checking.parallel import Work, WorkerLost, in_chunks
from steelcli.checking.verify import Prepared, Request, prepare, verify
from steelcli.model.items import Item
from steelcli.model.result import Encoded, Problem, Refusal, Result, Run, worst_status
from steelcli.model.structure import Structure
from steelcli.reading.casefile import CaseFile, Entry
from steelcli.reading.discovery import case_files
from steelcli.reading.grammar import nearest
from steelcli.reading.text import tidy

_FEW = 25  # items, whose records fit in a core's cache

Answer = TypeVar("Answer")
Encoder = Callable[[Sequence[Result]], bytes]
Progress = Callable[[int, int], None]  # done, and total


class Checked(NamedTuple, Generic[Answer]):
    """What some items give: an answer for each under each code, and their errors."""

    answers: list[Answer]
    problems: list[Problem]


def joined(parts: Sequence[Checked[Answer]]) -> Checked[Answer]:
    answers = [answer for each in parts for answer in each.answers]
    return Checked(answers, [problem for each in parts for problem in each.problems])


class Task(NamedTuple):
    case: CaseFile
    entry: Entry

    def code(self, chosen: str | None) -> str:
        return chosen or self.case.settings.get("code") or codes.NAMES[0]

    def annex(self, chosen: str | None) -> str:
        return chosen or self.case.settings.get("annex") or codes.ANNEXES[0]


class Batch(NamedTuple):
    cases: list[CaseFile]
    tasks: list[Task]
    problems: list[Problem]

    @property
    def inputs(self) -> list[str]:
        return [path for case in self.cases for path in case.inputs]

    @property
    def lang(self) -> str | None:
        """That of the first file which names one."""
        return next((case.settings["lang"] for case in self.cases if "lang" in case.settings), None)

    def map(
        self, work: Work[Task, Checked[Answer]], jobs: int | None, progress: Progress | None, repeats: int = 1
    ) -> Checked[Answer]:
        """All the tasks' answers, in order, and all the problems. `repeats` is how often the work checks an item."""
        weight = repeats * sum(case.weight(entry) for case, entry in self.tasks)
        chunks: list[Checked[Answer]] = []
        done, total = 0, len(self.tasks)
        try:
            for done, chunk in in_chunks(work, self.tasks, weight, jobs):
                chunks.append(chunk)
                if progress:
                    progress(done, total)
        except WorkerLost:
            message = (
                f"a worker was killed, most often for lack of memory, and {total - done} of "
                f"{total} items were not checked: try --jobs 1, or fewer files at once"
            )
            chunks.append(Checked([], [Problem("--jobs", None, message)]))
        answers, problems = joined(chunks)
        return Checked(answers, self.ordered(problems))

    def ordered(self, found: Iterable[Problem]) -> list[Problem]:
        """Its own problems and those found since: each once, by file and line."""
        problems = list(dict.fromkeys((*self.problems, *found)))
        files = {file: index for index, file in enumerate(dict.fromkeys(problem.file for problem in problems))}
        return sorted(problems, key=lambda problem: (files[problem.file], problem.line or 0))


def _among(tasks: Sequence[Task], names: set[str]) -> Iterator[Task]:
    for task in tasks:
        if task.entry.name in names:
            yield task
        elif parts := frozenset(task.entry.parts) & names:
            yield task._replace(entry=task.entry._replace(chosen=parts))


def _gathered(cases: list[CaseFile], problems: list[Problem], names: Sequence[str]) -> Batch:
    names = [tidy(name) for name in names]
    tasks = [Task(case, entry) for case in cases for entry in case.entries]
    problems = problems + [problem for case in cases for problem in case.problems]
    known = {name for _, entry in tasks for name in (entry.name, *entry.parts)} if names else set()
    chosen: set[str] = set()
    for name in names:
        matching = {name} if name in known else {each for each in known if fnmatchcase(each, name)}
        chosen |= matching
        if not matching:
            near = nearest(name, known)
            problems.append(
                Problem("--member", None, f"nothing is named '{name}'{f'; did you mean {near}?' if near else ''}")
            )
    return Batch(cases, list(_among(tasks, chosen)) if names else tasks, problems)


def _internal(error: Exception) -> str:
    if isinstance(error, MemoryError):
        return memory.EXHAUSTED
    return f"internal error ({type(error).__name__}: {error}); please report this"


def _opened(file: str, text: str | None, problems: list[Problem]) -> CaseFile | None:
    """Whatever goes wrong is this file's error alone."""
    try:
        return CaseFile(file, text, codes.NAMES, codes.ANNEXES)
    except Exception as error:
        problems.append(Problem(file, None, _internal(error)))
        return None


def open_files(
    paths: Sequence[str], exclude: Sequence[str] = (), names: Sequence[str] = (), reports: Sequence[str] = ()
) -> Batch:
    """`names` choose items, also as patterns; `reports` are files of the product's own, which a folder may hold."""
    files, problems = case_files(paths, exclude, reports)
    with memory.uncollected():
        cases = [case for file in files if (case := _opened(file, None, problems))]
    return _gathered(cases, problems, names)


def open_text(text: str, label: str, names: Sequence[str] = ()) -> Batch:
    problems: list[Problem] = []
    case = _opened(label, tidy(text), problems)
    return _gathered([case] if case else [], problems, names)


class Settings(NamedTuple):
    codes: tuple[str | None, ...] = (None,)  # None: each file's own
    annex: str | None = None
    request: Request = Request()
    encode: Encoder | None = None
    compared: bool = False  # the report itself says that factored forces are taken as given


def as_problem(task: Task, error: Exception) -> Problem:
    """Whatever goes wrong is this item's error alone."""
    case, entry = task
    if isinstance(error, Refusal):
        return Problem(case.file, entry.line_of(error.key), f"{entry.name}: {error}")
    return Problem(case.file, entry.node.line, f"{entry.name}: {_internal(error)}")


class Checking:
    """One item on its way to a result under each code. A step that fails leaves a problem, and the others go on."""

    def __init__(self, task: Task, settings: Settings) -> None:
        self._task, self._settings, self._request = task, settings, settings.request
        self._annex = task.annex(settings.annex)
        self._by_code: list[list[Result]] = []  # a structure has its members' results after its own
        self.problems: list[Problem] = []
        self.prepared: Prepared | None = None  # for the code in hand
        self.item: Item | Structure | None = self._attempt(self._read)

    @property
    def results(self) -> list[Result]:
        """Each under every code in turn. A code that refuses a structure leaves its members unchecked."""
        if len(self._by_code) == 1 and not self._task.entry.chosen:
            return self._by_code[0]
        chosen, fullest = self._task.entry.chosen, max(self._by_code, key=len)
        return [
            own[rank] if rank < len(own) else own[0]._replace(name=named.name, line=named.line, kind=named.kind)
            for rank, named in enumerate(fullest)
            if not (rank and chosen) or named.name in chosen
            for own in self._by_code
        ]

    def _attempt(self, step: Callable[..., Answer], *arguments: object) -> Answer | None:
        try:
            return step(*arguments)
        except Exception as error:
            self.problems.append(as_problem(self._task, error))
            return None

    def _read(self) -> Item | Structure | None:
        item, problems = self._task.case.read(self._task.entry)
        self.problems += problems
        return item

    def prepare(self, chosen: str | None) -> None:
        self._code = codes.load(self._task.code(chosen))
        if self.item and not isinstance(self.item, Structure):
            self.prepared = self._attempt(prepare, self.item, self._code, self._annex, self._request)

    def solve_alone(self) -> None:
        if isinstance(self.prepared, Analysis):
            self.prepared = self._attempt(_solved, self.prepared)

    def sift(self) -> bool:
        """Whether more critical moments are to be found."""
        if not isinstance(self.prepared, Analysis):
            return False
        further = self._attempt(self.prepared.sift, self._request.limit)
        self.prepared = None if further is None else self.prepared
        return bool(further)

    def check_combinations(self) -> None:
        if isinstance(self.prepared, Analysis):
            checked = self._attempt(self.prepared.at_ultimate, self._request.limit)
            self.prepared = None if checked is None else self.prepared

    def verify(self) -> None:
        """Under the code that it was last prepared for."""
        (case, entry), code = self._task, self._code.name
        if isinstance(self.item, Structure):
            found = self._attempt(self._analysed, self.item)
        else:
            found = self._attempt(self._verified, self.prepared, self.item) if self.prepared else None
        self._by_code.append(found or [Result(case.file, entry.node.line, entry.name, entry.singular, code, "error")])

    def _verified(self, prepared: Prepared, item: Item) -> list[Result]:
        (case, entry), code, request = self._task, self._code, self._request
        result = verify(prepared, code, self._annex, request, case.file, entry.node.line)
        if request.working:
            from steelcli.checking.explaining import explained  # a plain check records nothing

            result = explained(result, item, code, self._annex)
        if request.sketch:
            result = result._replace(dossier=dossier_of(result, prepared, code, case))
        return [self._completed(result, item)]

    def _analysed(self, structure: Structure) -> list[Result]:
        from steelcli.checking.structures.whole import StructureAnalysis  # a plain check does without the solver

        case, entry = self._task
        whole, *members = StructureAnalysis(structure, self._code, self._annex).results(self._request)
        return [
            self._completed(whole._replace(file=case.file, line=entry.node.line), structure),
            *(completing.with_its_file(each._replace(file=case.file), case, entry) for each in members),
        ]

    def _completed(self, result: Result, item: Item | Structure) -> Result:
        (case, entry), code = self._task, self._code.name
        result = completing.with_its_file(result, case, entry)
        if (written_for := case.settings.get("code", code)) != code:
            factored = case.has_factored_forces(entry) and not self._settings.compared
            foreign = completing.foreign_factors(item, factored, written_for, code)
            result = result._replace(warnings=(*result.warnings, *foreign))
        return completing.strictly(result) if self._request.strict else result


def _solved(analysis: Analysis) -> Analysis:
    solve_together([analysis])
    return analysis


def _find_critical_moments(items: Sequence[Checking]) -> None:
    try:
        solve_together(each.prepared for each in items if isinstance(each.prepared, Analysis))
    except Exception:  # one at a time, to find the member at fault
        for each in items:
            each.solve_alone()


def _prepare(items: Sequence[Checking], code: str | None) -> None:
    """Stage by stage, so that all the critical moments are found at once, and each stage's code stays in cache."""
    for each in items:
        each.prepare(code)
    _find_critical_moments(items)
    _find_critical_moments([each for each in items if each.sift()])


def _verify(items: Sequence[Checking]) -> None:
    for each in items:
        each.check_combinations()
    for each in items:
        each.verify()


def check_tasks(settings: Settings, tasks: Sequence[Task]) -> list[Checking]:
    items = [Checking(task, settings) for task in tasks]
    for code in settings.codes:
        _prepare(items, code)
        _verify(items)
    return items


def _gathered_results(items: Sequence[Checking]) -> Checked[Result]:
    results = [result for each in items for result in each.results]
    return Checked(results, [problem for each in items for problem in each.problems])


def _results(settings: Settings, tasks: Sequence[Task]) -> Checked[Result]:
    return _gathered_results(check_tasks(settings, tasks))


def _encoded(settings: Settings, encode: Encoder, tasks: Sequence[Task]) -> Checked[Encoded]:
    """Under one code. A few items at a time are verified, written and let go, while their records are in cache."""
    (code,), items, parts = settings.codes, [Checking(task, settings) for task in tasks], []
    _prepare(items, code)
    while items:
        few, items = items[:_FEW], items[_FEW:]
        _verify(few)
        results, problems = _gathered_results(few)
        parts.append(Checked([Encoded(worst_status(each.status for each in results), encode(results))], problems))
    return joined(parts)


def check(batch: Batch, settings: Settings, jobs: int | None = 1, progress: Progress | None = None) -> Run:
    if settings.encode:
        encoded, problems = batch.map(partial(_encoded, settings, settings.encode), jobs, progress, len(settings.codes))
        return Run([], problems, tuple(encoded))
    results, problems = batch.map(partial(_results, settings), jobs, progress, len(settings.codes))
    return Run(results, problems)
