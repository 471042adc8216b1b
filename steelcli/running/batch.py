"""The items of some case files, and their checking."""

import gc
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from steelcli import codes
from steelcli.codes.verify import Request, verify
from steelcli.model.phrase import say
from steelcli.model.result import Encoded, Problem, Refusal, Result, Run
from steelcli.reading.casefile import CaseFile, Entry
from steelcli.reading.discovery import case_files
from steelcli.reading.grammar import nearest
from steelcli.running.parallel import mapped

Answer = TypeVar("Answer")
Progress = Callable[[int, int], None]  # done, and total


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
        self, function: Callable[[Task], Answer], jobs: int | None, progress: Progress | None, repeats: int = 1
    ) -> Iterator[Answer]:
        weight = repeats * sum(case.weight(entry) for case, entry in self.tasks)
        for done, answer in enumerate(mapped(function, self.tasks, weight, jobs), 1):
            if progress:
                progress(done, len(self.tasks))
            yield answer

    def ordered(self, found: Iterable[Problem]) -> list[Problem]:
        """Its own problems and those found since: each once, by file and line."""
        problems = list(dict.fromkeys((*self.problems, *found)))
        files = {file: index for index, file in enumerate(dict.fromkeys(problem.file for problem in problems))}
        return sorted(problems, key=lambda problem: (files[problem.file], problem.line or 0))


def _gathered(cases: list[CaseFile], problems: list[Problem], names: Sequence[str]) -> Batch:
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


def open_files(
    paths: Sequence[str], exclude: Sequence[str] = (), names: Sequence[str] = (), reports: Sequence[str] = ()
) -> Batch:
    """`names` chooses among their items; `reports` are files of the product's own, which a folder may hold."""
    files, problems = case_files(paths, exclude, reports)
    collecting = gc.isenabled()
    gc.disable()  # reading makes a great many objects, and no garbage
    try:
        cases = [CaseFile(file, None, codes.NAMES, codes.ANNEXES) for file in files]
    finally:
        if collecting:
            gc.enable()
    return _gathered(cases, problems, names)


def open_text(text: str, label: str, names: Sequence[str] = ()) -> Batch:
    return _gathered([CaseFile(label, text, codes.NAMES, codes.ANNEXES)], [], names)


class Settings(NamedTuple):
    codes: tuple[str | None, ...] = (None,)  # None: each file's own
    annex: str | None = None
    request: Request = Request()
    encode: Callable[[Result], bytes] | None = None


def check_task(settings: Settings, task: Task) -> tuple[list[Result], list[Problem]]:
    """One result for each code. Whatever goes wrong is this item's error alone."""
    case, entry = task
    results, problems, item = [], [], None
    line, request = entry.node.line, settings.request
    for index, chosen in enumerate(settings.codes):
        name = task.code(chosen)
        try:
            if not index:
                item, problems = case.read(entry)
            if item:
                results.append(
                    _completed(
                        verify(item, codes.load(name), task.annex(settings.annex), request, case.file, line),
                        task,
                        request,
                    )
                )
                continue
        except Refusal as refusal:
            problems.append(Problem(case.file, entry.line_of(refusal.key), f"{entry.name}: {refusal}"))
        except Exception as error:
            message = f"{entry.name}: internal error ({type(error).__name__}: {error}); it was not checked, please report this"
            problems.append(Problem(case.file, line, message))
        results.append(Result(case.file, line, entry.name, entry.singular, name, "error", title=name))
    return results, problems


def _completed(result: Result, task: Task, request: Request) -> Result:
    """With what only the file knows."""
    case, entry = task
    if case.table and case.table.unread and entry.name in case.table.rows:
        unread = say("These columns of the force table are not read: {0:list}.", case.table.unread)
        result = result._replace(assumptions=(*result.assumptions, unread))
    if "title" in case.settings:
        result = result._replace(heading=case.settings["title"])
    return result._replace(source=case.source(entry)) if request.sketch else result


def _encoded_task(settings: Settings, task: Task) -> tuple[list[Encoded], list[Problem]]:
    results, problems = check_task(settings, task)
    return [Encoded(result.status, settings.encode(result)) for result in results if settings.encode], problems


def check(batch: Batch, settings: Settings, jobs: int | None = 1, progress: Progress | None = None) -> Run:
    if settings.encode:
        written = list(batch.map(partial(_encoded_task, settings), jobs, progress, len(settings.codes)))
        problems = batch.ordered(problem for _, found in written for problem in found)
        return Run([], problems, tuple(each for results, _ in written for each in results))
    answers = list(batch.map(partial(check_task, settings), jobs, progress, len(settings.codes)))
    problems = batch.ordered(problem for _, found in answers for problem in found)
    return Run([result for results, _ in answers for result in results], problems)
