"""The notes of check, compare and size, as HTML or PDF."""

from collections.abc import Sequence

from steelcli.model.result import Problem, Run, Status
from steelcli.model.studies import Sizing
from steelcli.reports.language import Language
from steelcli.reports.note import html, pdf, summaries
from steelcli.reports.note.compose import compose
from steelcli.reports.note.wording import signed

_WRITERS = {"html": html.write, "pdf": pdf.write}


def of_checks(kind: str, run: Run, every_check: bool, language: Language) -> bytes:
    words = signed(language)
    return _WRITERS[kind](compose(run, summaries.of_checks(run.results, words), run.status, every_check, words))


def of_comparison(kind: str, run: Run, codes: int, factored: bool, language: Language) -> bytes:
    words = signed(language)
    opening = summaries.of_comparison(run.results, codes, factored, words)
    return _WRITERS[kind](compose(run, opening, run.status, False, words))


def of_sizing(
    kind: str, sizings: Sequence[Sizing], problems: list[Problem], status: Status, language: Language
) -> bytes:
    words, run = signed(language), Run([each.passing[0].result for each in sizings if each.passing], problems)
    return _WRITERS[kind](compose(run, summaries.of_sizing(sizings, words), status, False, words))
