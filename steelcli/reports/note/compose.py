"""The one description of a calculation note."""

from collections.abc import Iterable, Iterator, Sequence

from steelcli import __version__
from steelcli.model.phrase import say
from steelcli.model.result import Result, Run, Status
from steelcli.reports import pieces
from steelcli.reports.language import Language
from steelcli.reports.layout import plain
from steelcli.reports.note import item
from steelcli.reports.note.basis import Basis
from steelcli.reports.note.blocks import Block, Bullets, Column, Heading, Note, Table, Text, paragraph, table
from steelcli.reports.note.checks import verdict
from steelcli.reports.note.summaries import anchor

_SHORT = 3  # with no project, a note of so few items has no cover and no contents
_PROJECT = {
    "number": say("Job number"),
    "client": say("Client"),
    "author": say("Prepared by"),
    "checker": say("Checked by"),
    "revision": say("Revision"),
    "date": say("Date"),
}
_DISCLAIMER = say("This note is an aid to design: the engineer who uses it answers for its input and its conclusions.")


def _project(results: Sequence[Result], key: str) -> str:
    """Where files differ, each one's is shown."""
    values = (result.project.get(key) for result in results)
    return " / ".join(dict.fromkeys(filter(None, values)))


def _identity(checked: Sequence[Result], status: Status, language: Language) -> Table:
    said = {label: Text(_project(checked, key)) for key, label in _PROJECT.items()}
    said[say("Code")] = Text(", ".join(dict.fromkeys(result.title for result in checked)))
    said[say("Conclusion")] = verdict(status, language)
    rows = [[Text(language.text(label), "quiet"), value] for label, value in said.items() if value.text]
    return table([Column(share=1), Column(share=3)], rows)


def _summary(run: Run, checked: Sequence[Result], opening: Iterable[Block], language: Language) -> Iterator[Block]:
    text = language.text
    yield from opening
    yield paragraph(plain([pieces.total(run, language)]).strip())
    if checked:
        passed, failed, doubted = (language.status(each) for each in ("pass", "fail", "not-verified"))
        legend = say(
            "{0}: no check exceeds the limit of {1}. {2}: a check exceeds it. {3}: a check that the code requires "
            "could not be made, and must be justified apart.",
            passed,
            checked[0].limit,
            failed,
            doubted,
        )
        yield paragraph(text(legend), "quiet")
    warnings = [text(say("{0}: {1}", result.name, phrase)) for result in checked for phrase in result.warnings]
    if warnings and len(checked) > 1:
        yield from (Heading(3, text(say("Warnings"))), Bullets(list(dict.fromkeys(warnings)), warning=True))
    if run.problems:
        errors = [f"{pieces.location(each.file, each.line)}: {language.error(each.message)}" for each in run.problems]
        yield from (Heading(3, text(say("Errors in the input"))), Bullets(errors, warning=True))
    yield paragraph(text(_DISCLAIMER), "quiet")


def compose(run: Run, opening: Iterable[Block], status: Status, every_check: bool, language: Language) -> Note:
    """`opening` is the summary's table, and `every_check` asks for all the working."""
    text, checked = language.text, [result for result in run.results if result.status != "error"]
    long = len(checked) > _SHORT or any(result.project for result in checked)
    blocks: list[Block] = [Heading(1, f"1  {text(say('Summary'))}", anchor="summary")]
    blocks += _summary(run, checked, opening, language)
    if checked:
        basis, several_codes = Basis(checked, language), len({result.title for result in checked}) > 1
        blocks += [Heading(1, f"2  {text(say('Basis of design'))}", anchor="basis"), *basis.blocks()]
        blocks.append(Heading(1, f"3  {text(say('Checks'))}", anchor="checks", new_page=True))
        places = [index for index, result in enumerate(run.results) if result.status != "error"]
        for number, index in enumerate(places, 1):
            result = run.results[index]
            title = f"3.{number}  {result.name}" + f" · {result.title}" * several_codes
            heading = Heading(2, title, verdict(result.status, language), anchor(index))
            blocks += item.blocks(result, heading, basis, every_check, language)
    subjects = list(dict.fromkeys(filter(None, (_project(checked, "name"), *(result.heading for result in checked)))))
    revision = _project(checked, "revision")
    header = (_project(checked, "number"), *subjects[:1], revision and text(say("revision {0}", revision)))
    return Note(
        language.code,
        text(say("Calculation note")),
        subjects,
        _identity(checked, status, language),
        " · ".join(filter(None, header)),
        " · ".join(filter(None, (f"steelcli {__version__}", _project(checked, "date")))),
        text(say("Contents")) if long else "",
        blocks,
    )
