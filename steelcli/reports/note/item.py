"""The page of one item: its data, its drawing, its checks, and the working of the one that governs."""

from collections.abc import Iterable, Iterator, Sequence

from steelcli.model.dossier import Dossier, Sketch
from steelcli.model.member import Member
from steelcli.model.phrase import say
from steelcli.model.result import PlateClass, Result
from steelcli.model.structure import Structure
from steelcli.reports import explain, pieces
from steelcli.reports.language import Language
from steelcli.reports.note import checks, data, drawings, loads, structure
from steelcli.reports.note.basis import Basis
from steelcli.reports.note.blocks import (
    Beside,
    Block,
    Bullets,
    Column,
    Figure,
    Heading,
    Table,
    Text,
    Together,
    table,
)


def _facts(result: Result, dossier: Dossier, language: Language) -> Iterable[data.Fact]:
    if not isinstance(dossier.item, Structure):
        return data.facts(dossier.item, language)
    return structure.facts(result, result.analysed) if result.analysed else ()


def _data(result: Result, dossier: Dossier, basis: Basis, language: Language) -> Table:
    strengths = dossier.strengths and say("fy = {0:MPa}", dossier.strengths[0])
    steel = (result.grade and language.grade(result.grade), strengths)
    section = (language.section(result.section or ""), result.section_class and say("class {0}", result.section_class))
    facts = [
        data.Fact(say("Section"), [say("{0}", each) for each in section if each]),
        data.Fact(say("Steel"), [say("{0}", each) for each in steel if each]),
        *_facts(result, dossier, language),
        *basis.references(result),
        data.Fact(say("Source"), [say("{0}", pieces.location(result.file, result.line))]),
    ]
    rows: list[list[Text | str]] = [
        [Text(language.text(fact.label), "quiet"), language.listed(fact.said)] for fact in facts if fact.said
    ]
    return table([Column(), Column(share=1)], rows)


def _figures(result: Result, dossier: Dossier, language: Language) -> list[Figure]:
    if not result.sketch:
        return []
    upright = drawings.is_column(result.sketch) if dossier.upright is None else dossier.upright

    def figure(sketch: Sketch) -> Figure:
        caption = language.text(say("Under {0}", language.combination(sketch.combination)))
        return drawings.member_figure(sketch, caption, upright, language)

    return [figure(sketch) for sketch in (result.sketch, dossier.reversal) if sketch]


def _description(result: Result, dossier: Dossier, basis: Basis, language: Language) -> Iterator[Block]:
    facts, figures = _data(result, dossier, basis, language), _figures(result, dossier, language)
    if not isinstance(dossier.item, Member):
        yield facts
        return
    section = drawings.section_figure(dossier.item.section, language)
    if len(figures) == 1:
        yield Beside([[facts, section], figures], (1, 1))
    else:
        yield Beside([[facts], [section]], (4, 1))
        yield from [Beside([[figure] for figure in figures], (1, 1))] * bool(figures)
    yield from loads.blocks(dossier.item, result, dossier.tables, language)


def _worst(plates: Sequence[PlateClass]) -> list[PlateClass]:
    """Of each name, the one nearest to its limit."""
    ranked = sorted(plates, key=lambda plate: (plate.number, plate.slenderness / plate.limits[-1]))
    return list({plate.plate: plate for plate in ranked}.values())


def blocks(result: Result, heading: Heading, basis: Basis, every_check: bool, language: Language) -> Iterator[Block]:
    text = language.text
    yield Together([heading, *(_description(result, result.dossier, basis, language) if result.dossier else ())])
    yield from structure.blocks(result.analysed, language) if result.analysed else ()
    yield Together([Heading(3, text(say("Checks"))), checks.check_table(result, language)])
    yield from checks.reasons(result, language)
    tilted = result.sketch and (result.sketch.member.slope or drawings.is_column(result.sketch))
    yield from loads.reaction_blocks(result, bool(tilted), language)
    if result.warnings:
        yield Heading(3, text(say("Warnings")))
        yield Bullets([text(phrase) for phrase in result.warnings], warning=True)
    if own := basis.own_assumptions(result):
        yield Heading(3, text(say("Assumptions")))
        yield Bullets(own)
    if result.outcomes:
        yield Heading(3, text(say("Combinations")))
        yield checks.outcome_table(result, language)
    if result.plates:
        yield Heading(3, text(say("Local buckling of the plates")))
        plates = [plate for plate in result.plates if every_check or not plate.under] or _worst(result.plates)
        yield Bullets([explain.class_reason(plate, language) for plate in plates])
    # What is not verified may have no working, and then the largest figure is shown.
    shown = next((each for each in (result.leading, result.governing) if each and each.utilisation is not None), None)
    worked = result.checks if every_check else [shown] if shown else []
    yield from checks.working(result, worked, every_check, language)
