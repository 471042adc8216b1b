"""What the terminal reports have in common."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence, Sized
from typing import NamedTuple

from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Problem, Result, Run, Status
from steelcli.model.studies import Sizing
from steelcli.reports.language import Language, visible
from steelcli.reports.layout import COLOURS, WARNING, Line, Span, paragraph

AS_GIVEN = say("Factored forces are taken as given under every code, though the codes' load factors differ.")
_MANY = 30


class View(NamedTuple):
    language: Language
    room: int = 80
    explain: bool = False
    assumptions: bool = False  # a batch lists them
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


def problem_lines(problems: Sequence[Problem], language: Language) -> list[Line]:
    """One line each, unwrapped, for editors and for grep."""
    word = (language.text(say("error: ")), f"bold {COLOURS['error']}")
    return [
        [(f"{location(file, line)}: ", "bold"), word, (visible(language.error(message)), "")]
        for file, line, message in problems
    ]


def section_of(result: Result, language: Language) -> str:
    return visible(language.section(result.section or ""))


def leading_label(result: Result, language: Language) -> str:
    return language.label_of(leading) if (leading := result.leading) else ""


def leading_verdict(result: Result, language: Language, bar: int = 0) -> Line:
    leading = result.leading
    return verdict(leading.utilisation if leading else None, result.status, language, bar)


def facts(result: Result, language: Language) -> list[str]:
    number = result.section_class and language.text(say("class {0}", result.section_class))
    steel = (section_of(result, language), language.grade(result.grade or ""))
    return [visible(fact) for fact in (*steel, number, result.title) if fact]


def bullets(phrases: Iterable[Phrase], view: View, style: str = "") -> list[Line]:
    texts = (visible(view.language.text(phrase)) for phrase in phrases)
    return [line for text in texts for line in paragraph(text, view.room, "  • ", style)]


def warning_block(phrases: Sequence[Phrase], view: View) -> list[Line]:
    title = view.language.text(say("Warnings"))
    return [[(title, f"bold {WARNING}")], *bullets(phrases, view, WARNING)] if phrases else []


def assumption_block(phrases: Sequence[Phrase], view: View) -> list[Line]:
    return [[(view.language.text(say("Assumptions")), "bold")], *bullets(phrases, view)] if phrases else []


def _grouped(
    results: Sequence[Result], said: Callable[[Result], Sequence[Phrase]], whose: Callable[[Result], str], view: View
) -> list[Phrase]:
    """Each sentence once, with its own figures, after the names of all that it concerns."""
    concerned: dict[str, dict[str, None]] = {}
    for result in results:
        for phrase in said(result):
            concerned.setdefault(view.language.text(phrase), {})[whose(result)] = None
    everyone = len(set(map(whose, results))) if concerned else 0
    return [
        say("All {0}: {1}", everyone, text) if len(names) == everyone > 3 else say("{0:list}: {1}", tuple(names), text)
        for text, names in concerned.items()
    ]


def namer(results: Sequence[Result]) -> Callable[[Result], str]:
    """A member's name, with its place if another file has one of that name."""
    uses = Counter(name for name, _, _ in {(result.name, result.file, result.line) for result in results})
    return lambda result: result.name + (f" ({location(result.file, result.line)})" if uses[result.name] > 1 else "")


def shared_assumptions(results: Sequence[Result], view: View, whose: Callable[[Result], str]) -> list[Line]:
    """Listed if the view asks for them, and else counted."""
    if view.assumptions:
        return assumption_block(_grouped(results, lambda result: result.assumptions, whose, view), view)
    count = len({phrase for result in results for phrase in result.assumptions})
    if count == 1:
        said = say("1 assumption was made: --assumptions shows it.")
    else:
        said = say("{0} assumptions were made: --assumptions lists them.", count)
    return paragraph(view.language.text(said), view.room) if count else []


def shared_warnings(results: Sequence[Result], view: View, whose: Callable[[Result], str]) -> list[Line]:
    return warning_block(_grouped(results, lambda result: result.warnings, whose, view), view)


def unsized(sizing: Sizing, language: Language) -> str:
    if sizing.passed_over:
        return language.text(say("Passed over: this shape is not sized."))
    return language.text(say("None of the {0} sections passes.", sizing.tried)) if sizing.tried else ""


def saving(sizings: Sequence[Sizing], language: Language) -> str:
    answered = [each for each in sizings if each.passing]
    tonnes = round(sum(each.saved(each.passing[0]) or 0.0 for each in answered)) / 1000
    change = say("{0:.3f} t saved", tonnes) if tonnes >= 0 else say("{0:.3f} t more", -tonnes)
    counted = say("{0} of {1} sized", len(answered), len(sizings))
    return language.text(say("{0}: {1}", counted, change) if any(each.current for each in answered) else counted)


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
