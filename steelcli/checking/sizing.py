"""The lightest section that passes."""

from collections.abc import Sequence
from typing import NamedTuple

from steelcli.checking.batch import Settings, Task, check_tasks
from steelcli.mechanics.effects import weight
from steelcli.model.member import Member
from steelcli.model.result import Problem, Refusal, Status
from steelcli.model.section import Section
from steelcli.model.steel import DENSITY, GRAVITY
from steelcli.model.studies import Candidate, Sizing
from steelcli.reading.tree import Node
from steelcli.sections import catalogue


class Search(NamedTuple):
    settings: Settings
    families: Sequence[str]
    wanted: int  # how many passing sections to find


def _with_section(task: Task, section: Section) -> Task:
    """The member is read again, so that every rule between its keys holds for the new section too."""
    node = task.entry.node
    children = node.value if isinstance(node.value, dict) else {}
    changed = Node(children | {"section": Node(section.name, node.line)}, node.line, node.size)
    return task._replace(entry=task.entry._replace(node=changed if children else node))


def _sized(search: Search, task: Task) -> tuple[Sizing, list[Problem]]:
    case, entry = task
    sizing = Sizing(case.file, entry.node.line, entry.name, "error")
    try:
        sections = {
            section.name: section for name in search.families for section in catalogue.family(name, case.office)
        }
    except Refusal as refusal:
        return sizing, [Problem("--family", None, str(refusal))]
    given = case.merged(entry).value
    if isinstance(given, dict) and "section" in given:
        (result,), problems = check_tasks(search.settings, [task])[0]
        member, _ = case.read(entry)
        if result.status == "error" or not isinstance(member, Member):
            return sizing, problems
        sizing = sizing._replace(current=Candidate(result, weight(member) / GRAVITY), length=member.length)

    passing: list[Candidate] = []
    misses: list[Candidate] = []
    problems = []
    for tried, section in enumerate(sorted(sections.values(), key=lambda each: each.A), 1):
        trial = _with_section(task, section)
        (result,), found = check_tasks(search.settings, [trial])[0]
        problems = problems or found
        sizing = sizing._replace(tried=tried)
        if result.status == "pass":
            passing.append(Candidate(result, section.A * DENSITY))
        elif result.status != "error" and not passing:
            misses.append(Candidate(result, section.A * DENSITY))
        if not sizing.length and result.status != "error" and isinstance(member := case.read(trial.entry)[0], Member):
            sizing = sizing._replace(length=member.length)
        if len(passing) == search.wanted:
            break
    if not passing and not misses:
        return sizing, problems
    nearest = min(misses, key=lambda miss: (miss.result.status == "fail", miss.result.utilisation or 0.0), default=None)
    status: Status = "pass" if passing else nearest.result.status if nearest else "fail"
    return sizing._replace(status=status, passing=tuple(passing), nearest_miss=nearest), []


def size_tasks(search: Search, tasks: Sequence[Task]) -> list[tuple[Sizing, list[Problem]]]:
    return [_sized(search, task) for task in tasks]
