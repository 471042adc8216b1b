"""The items of some case files, and their checking."""

import gc
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple, TypeVar

from steelcli import codes
from steelcli.checking.analysis import Analysis, solve_together
from steelcli.checking.parallel import Work, in_chunks
from steelcli.checking.verify import Prepared, Request, prepare, verify
from steelcli.model.phrase import say
from steelcli.model.result import Encoded, Problem, Refusal, Result, Run
from steelcli.reading.casefile import CaseFile, Entry
from steelcli.reading.discovery import case_files
from steelcli.reading.grammar import nearest
from steelcli.reading.text import tidy
from steelcli.rules.code import Code

Answer = TypeVar("Answer")
Progress = Callable[[int, int], None]  # done, and total
Checked = tuple[list[Result], list[Problem]]  # one item: a result for each code, and its errors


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

    def map(
        self, work: Work[Task, Answer], jobs: int | None, progress: Progress | None, repeats: int = 1
    ) -> list[Answer]:
        weight = repeats * sum(case.weight(entry) for case, entry in self.tasks)
        answers: list[Answer] = []
        for chunk in in_chunks(work, self.tasks, weight, jobs):
            answers += chunk
            if progress:
                progress(len(answers), len(self.tasks))
        return answers

    def ordered(self, found: Iterable[Problem]) -> list[Problem]:
        """Its own problems and those found since: each once, by file and line."""
        problems = list(dict.fromkeys((*self.problems, *found)))
        files = {file: index for index, file in enumerate(dict.fromkeys(problem.file for problem in problems))}
        return sorted(problems, key=lambda problem: (files[problem.file], problem.line or 0))


def _gathered(cases: list[CaseFile], problems: list[Problem], names: Sequence[str]) -> Batch:
    names = [tidy(name) for name in names]
    tasks = [Task(case, entry) for case in cases for entry in case.entries]
    problems = problems + [problem for case in cases for problem in case.problems]
    known = {entry.name for _, entry in tasks} if names else set()
    for name in names:
        if name not in known:
            near = nearest(name, known)
            problems.append(
                Problem("--member", None, f"nothing is named '{name}'{f'; did you mean {near}?' if near else ''}")
            )
    return Batch(cases, [task for task in tasks if not names or task.entry.name in names], problems)


def _internal(error: Exception) -> str:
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
    """`names` chooses among their items; `reports` are files of the product's own, which a folder may hold."""
    files, problems = case_files(paths, exclude, reports)
    collecting = gc.isenabled()
    gc.disable()  # reading makes a great many objects, and no garbage
    try:
        cases = [case for file in files if (case := _opened(file, None, problems))]
    finally:
        if collecting:
            gc.enable()
    return _gathered(cases, problems, names)


def open_text(text: str, label: str, names: Sequence[str] = ()) -> Batch:
    problems: list[Problem] = []
    case = _opened(label, tidy(text), problems)
    return _gathered([case] if case else [], problems, names)


class Settings(NamedTuple):
    codes: tuple[str | None, ...] = (None,)  # None: each file's own
    annex: str | None = None
    request: Request = Request()
    encode: Callable[[Result], bytes] | None = None


def as_problem(task: Task, error: Exception) -> Problem:
    """Whatever goes wrong is this item's error alone."""
    case, entry = task
    if isinstance(error, Refusal):
        return Problem(case.file, entry.line_of(error.key), f"{entry.name}: {error}")
    return Problem(case.file, entry.node.line, f"{entry.name}: {_internal(error)}")


def _attempt(task: Task, problems: list[Problem], step: Callable[..., Answer], *arguments: object) -> Answer | None:
    try:
        return step(*arguments)
    except Exception as error:
        problems.append(as_problem(task, error))
        return None


def _verified(prepared: Prepared, code: Code, annex: str, request: Request, task: Task) -> Result:
    return _completed(verify(prepared, code, annex, request, task.case.file, task.entry.node.line), task, request)


def check_tasks(settings: Settings, tasks: Sequence[Task]) -> list[Checked]:
    """Stage by stage, so that all the critical moments are found at once, and each stage's code stays in cache."""
    checked: list[Checked] = [([], []) for _ in tasks]
    items = []
    for task, (_, problems) in zip(tasks, checked, strict=True):
        item, found = _attempt(task, problems, task.case.read, task.entry) or (None, [])
        items.append(item)
        problems += found
    for chosen in settings.codes:
        under = [(codes.load(task.code(chosen)), task.annex(settings.annex)) for task in tasks]
        prepared = [
            item and _attempt(task, problems, prepare, item, *code)
            for task, item, code, (_, problems) in zip(tasks, items, under, checked, strict=True)
        ]
        with suppress(Exception):  # the member at fault then meets it again, alone
            solve_together(each for each in prepared if isinstance(each, Analysis))
        for task, each, (code, annex), (results, problems) in zip(tasks, prepared, under, checked, strict=True):
            case, entry = task
            result = each and _attempt(task, problems, _verified, each, code, annex, settings.request, task)
            results.append(result or Result(case.file, entry.node.line, entry.name, entry.singular, code.name, "error"))
    return checked


def _completed(result: Result, task: Task, request: Request) -> Result:
    """With what only the file knows."""
    case, entry = task
    if case.table and case.table.unread and entry.name in case.table.rows:
        unread = say("These columns of the force table are not read: {0:list}.", case.table.unread)
        result = result._replace(assumptions=(*result.assumptions, unread))
    if "title" in case.settings:
        result = result._replace(heading=case.settings["title"])
    return result._replace(source=case.source(entry)) if request.sketch else result


def _encode_tasks(
    settings: Settings, encode: Callable[[Result], bytes], tasks: Sequence[Task]
) -> list[tuple[list[Encoded], list[Problem]]]:
    checked = check_tasks(settings, tasks)
    return [([Encoded(result.status, encode(result)) for result in results], problems) for results, problems in checked]


def check(batch: Batch, settings: Settings, jobs: int | None = 1, progress: Progress | None = None) -> Run:
    if settings.encode:
        written = batch.map(partial(_encode_tasks, settings, settings.encode), jobs, progress, len(settings.codes))
        problems = batch.ordered(problem for _, found in written for problem in found)
        return Run([], problems, tuple(each for results, _ in written for each in results))
    answers = batch.map(partial(check_tasks, settings), jobs, progress, len(settings.codes))
    problems = batch.ordered(problem for _, found in answers for problem in found)
    return Run([result for results, _ in answers for result in results], problems)
