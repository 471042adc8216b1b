"""The first table of a note: of a check, of a comparison, or of a sizing."""

from collections.abc import Iterator, Sequence

from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Result
from steelcli.model.studies import Sizing
from steelcli.reports import pieces
from steelcli.reports.language import Language
from steelcli.reports.note.blocks import Block, Column, Paragraph, Text, paragraph, table
from steelcli.reports.note.checks import gauge, verdict


def anchor(index: int) -> str:
    return f"item-{index + 1}"


def _column(title: Phrase, language: Language, share: int = 0, right: bool = False) -> Column:
    return Column(language.text(title), right, share)


def _name(result: Result, index: int) -> Text:
    return Text(result.name, link="" if result.status == "error" else anchor(index))


def _outcome(result: Result, language: Language) -> list[Text | str]:
    leading = result.leading
    return [
        language.name(leading) if leading else "",
        gauge(leading.utilisation if leading else None, result.status, language),
        verdict(result.status, language),
    ]


def _outcome_columns(language: Language) -> list[Column]:
    return [_column(say("governing check"), language, 5), _column(say("utilisation"), language), Column()]


def _tonnage(results: Sequence[Result], language: Language) -> Iterator[Block]:
    if mass := sum(result.dossier.mass for result in results if result.dossier):
        said = say("Steel in these members, each counted once, without joints or stiffeners: {0:.3f} t.", mass / 1000)
        yield paragraph(language.text(said))


def of_checks(results: Sequence[Result], language: Language) -> Iterator[Block]:
    rows: list[list[Text | str]] = []
    for index, result in enumerate(results):
        dossier, figures = result.dossier, ["", ""]
        if dossier and isinstance(dossier.item, Member):
            figures = [language.amount(dossier.item.length, "m"), f"{dossier.mass:.0f}"]
        steel = [language.section(result.section or ""), language.grade(result.grade or "")]
        rows.append([_name(result, index), *steel, *figures, *_outcome(result, language)])
    columns = [
        _column(say("name"), language, 4),
        _column(say("section"), language, 4),
        _column(say("grade"), language),
        Column("L, m", right=True),
        Column("kg", right=True),
    ]
    yield table(columns + _outcome_columns(language), rows)
    yield from _tonnage(results, language)


def of_comparison(results: Sequence[Result], codes: int, factored: bool, language: Language) -> Iterator[Block]:
    """`results` has each item under each of so many codes in turn."""
    rows: list[list[Text | str]] = [
        [
            Text("" if index % codes else result.name, bold=True),
            "" if index % codes else language.section(result.section or ""),
            _name(result, index)._replace(text=result.title or result.code),
            *_outcome(result, language),
        ]
        for index, result in enumerate(results)
    ]
    columns = [_column(title, language, 4) for title in (say("name"), say("section"), say("code"))]
    yield table(columns + _outcome_columns(language), rows)
    yield from _tonnage(results[::codes], language)
    if factored:
        yield paragraph(language.text(pieces.AS_GIVEN))


def of_sizing(sizings: Sequence[Sizing], language: Language) -> Iterator[Block]:
    """The note's items are those of the sizings that have an answer."""
    rows: list[list[Text | str]] = []
    answered = 0
    for sizing in sizings:
        given = language.section(sizing.current.result.section or "") if sizing.current else ""
        if not sizing.passing:
            rows.append(
                [sizing.name, given, "", "", pieces.unsized(sizing, language), "", verdict(sizing.status, language)]
            )
            continue
        best = sizing.passing[0]
        saved = "" if (kg := sizing.saved(best)) is None else str(round(kg))
        chosen = Text(language.section(best.result.section or ""), bold=True)
        rows.append([_name(best.result, answered), given, chosen, saved, *_outcome(best.result, language)])
        answered += 1
    columns = [_column(title, language, 4) for title in (say("name"), say("given"), say("lightest"))]
    yield table([*columns, _column(say("kg saved"), language, right=True), *_outcome_columns(language)], rows)
    yield Paragraph([Text(pieces.saving(sizings, language), bold=True)])
    yield from _tonnage([sizing.passing[0].result for sizing in sizings if sizing.passing], language)
