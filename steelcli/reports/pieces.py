"""What the terminal reports have in common."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence, Sized
from typing import NamedTuple

from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Problem, Result, Run, Status
from steelcli.reports.language import Language, visible
from steelcli.reports.layout import COLOURS, WARNING, Line, Span, paragraph

AS_GIVEN = say("Factored forces are taken as given under every code, though the codes' load factors differ.")
_MANY = 30


class View(NamedTuple):
    language: Language
    room: int = 80
    explain: bool = False
    bulk: bool = False  # a report so long that the time of drawing its tables would show

    def of(self, items: Sized) -> "View":
        """For a report on these items."""
        return self._replace(bulk=len(items) > _MANY)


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


def heading(parts: Iterable[Span], view: View) -> list[Line]:
    """On one line if they fit; else each has its own."""
    spans = [span for span in parts if span[0]]
    if sum(len(text) + 2 for text, _ in spans) - 2 <= view.room:
        return [[span for each in spans for span in (("  ", ""), each)][1:]]
    return [line for text, style in spans for line in paragraph(text, view.room, style=style)]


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


def bullets(phrases: Iterable[Phrase], view: View, style: str = "") -> list[Line]:
    texts = (visible(view.language.text(phrase)) for phrase in phrases)
    return [line for text in texts for line in paragraph(text, view.room, "  • ", style)]


def warning_block(phrases: Sequence[Phrase], view: View) -> list[Line]:
    title = view.language.text(say("Warnings"))
    return [[(title, f"bold {WARNING}")], *bullets(phrases, view, WARNING)] if phrases else []


def assumption_block(phrases: Sequence[Phrase], view: View) -> list[Line]:
    return [[(view.language.text(say("Assumptions")), "bold")], *bullets(phrases, view)] if phrases else []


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
    return assumption_block(phrases, view)


def shared_warnings(results: Sequence[Result], view: View, whose: Callable[[Result], str]) -> list[Line]:
    """Each warning once, with its own figures, after the names of all that it concerns."""
    concerned: dict[str, dict[str, None]] = {}
    for result in results:
        for phrase in result.warnings:
            concerned.setdefault(view.language.text(phrase), {})[whose(result)] = None
    everyone = len(set(map(whose, results))) if concerned else 0
    phrases = [
        say("All {0}: {1}", everyone, text) if len(names) == everyone > 3 else say("{0:list}: {1}", tuple(names), text)
        for text, names in concerned.items()
    ]
    return warning_block(phrases, view)


def total(run: Run, language: Language) -> Line:
    counts, problems = Counter(result.status for result in run.results), len(run.problems)
    parts: dict[Status, Phrase] = {
        "pass": say("{0} passed", counts["pass"]),
        "fail": say("{0} failed", counts["fail"]),
        "not-verified": say("{0} not verified", counts["not-verified"]),
        "error": say("{0} not checked", counts["error"]),
    }
    spans = [(language.text(phrase), f"bold {COLOURS[status]}") for status, phrase in parts.items() if counts[status]]
    if warnings := sum(len(result.warnings) for result in run.results):
        counted = say("1 warning") if warnings == 1 else say("{0} warnings", warnings)
        spans.append((language.text(counted), f"bold {WARNING}"))
    if problems:
        spans.append(
            (
                language.text(say("1 error") if problems == 1 else say("{0} errors", problems)),
                f"bold {COLOURS['error']}",
            )
        )
    return [span for each in spans for span in ((", ", ""), each)][1:]
