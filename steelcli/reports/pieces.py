"""What the terminal reports have in common."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Problem, Result, Status
from steelcli.reports.language import Language, visible
from steelcli.reports.layout import COLOURS, Line, paragraph


class View(NamedTuple):
    language: Language
    room: int = 80
    explain: bool = False


def verdict(utilisation: float | None, status: Status, language: Language, bar: int = 0) -> Line:
    """A bar, the figure and the word."""
    colour, word = COLOURS[status], language.status(status)
    if utilisation is None:
        return [(word, f"bold {colour}")]
    filled = bar if utilisation >= 1 else min(bar - 1, round(utilisation * bar))
    drawn: Line = (
        [("█" * filled, colour), ("░" * (bar - filled) + " ", "dim")] if bar and status != "not-verified" else []
    )
    return [*drawn, (language.utilisation(utilisation) + " ", ""), (word, f"bold {colour}")]


def header(language: Language, *phrases: Phrase | None) -> list[Line]:
    return [[(language.text(phrase), "dim")] if phrase else [] for phrase in phrases]


def location(file: str, line: int | None) -> str:
    return visible(f"{file}:{line}" if line else file)


def problem_lines(problems: Sequence[Problem]) -> list[Line]:
    """One line each, unwrapped, for editors and for grep."""
    return [
        [(f"{location(file, line)}: ", "bold"), ("error: ", f"bold {COLOURS['error']}"), (visible(message), "")]
        for file, line, message in problems
    ]


def facts(result: Result, language: Language) -> list[str]:
    number = result.section_class and language.text(say("class {0}", result.section_class))
    return [visible(fact) for fact in (result.section, result.grade, number, result.title) if fact]


def assumption_lines(phrases: Sequence[Phrase], view: View) -> list[Line]:
    return [line for phrase in phrases for line in paragraph(visible(view.language.text(phrase)), view.room, "  • ")]


def _some(names: Sequence[str]) -> Phrase:
    return say("{0:list}", tuple(names)) if len(names) <= 3 else say("{0} and {1} others", names[0], len(names) - 1)


def shared_assumptions(results: Sequence[Result], view: View, by_code: bool = False) -> list[Line]:
    """Each kind of assumption once, with whom it concerns: members, or for a lone member its codes."""
    groups: dict[str, dict[str, Phrase]] = {}
    for result in results:
        for phrase in result.assumptions:
            numeric = any(not isinstance(argument, str) for argument in phrase.arguments)
            group = groups.setdefault(phrase.template if numeric else view.language.text(phrase), {})
            group.setdefault(result.code if by_code else result.name, phrase)
    phrases = []
    for group in groups.values():
        names, first = list(group), next(iter(group.values()))
        if any(phrase != first for phrase in group.values()):
            phrases.append(say("{0} ({1})", first, say("{0}; likewise {1}", names[0], _some(names[1:]))))
        else:
            phrases.append(first if len(names) == len(results) else say("{0} ({1})", first, _some(names)))
    return [[(view.language.text(say("Assumptions")), "bold")], *assumption_lines(phrases, view)] if phrases else []


def total(statuses: Sequence[Status], problems: int, language: Language) -> Line:
    counts = Counter(statuses)
    parts: dict[Status, Phrase] = {
        "pass": say("{0} passed", counts["pass"]),
        "fail": say("{0} failed", counts["fail"]),
        "not-verified": say("{0} not verified", counts["not-verified"]),
        "error": say("{0} not checked", counts["error"]),
    }
    spans = [(language.text(phrase), f"bold {COLOURS[status]}") for status, phrase in parts.items() if counts[status]]
    if problems:
        spans.append(
            (
                language.text(say("1 error") if problems == 1 else say("{0} errors", problems)),
                f"bold {COLOURS['error']}",
            )
        )
    return [span for each in spans for span in ((", ", ""), each)][1:]
