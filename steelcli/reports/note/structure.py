"""The page of a structure: its model and loads, what the analysis finds, and its pictures."""

from collections.abc import Iterator
from math import inf

from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Result
from steelcli.model.structure import Base, Structure
from steelcli.model.structure_result import Analysed
from steelcli.reports.frames import summary
from steelcli.reports.frames.picture import Picture
from steelcli.reports.frames.results import pictures
from steelcli.reports.frames.scene import Scene
from steelcli.reports.language import Language
from steelcli.reports.note import data
from steelcli.reports.note.blocks import Beside, Block, Column, Figure, Heading, Together, table
from steelcli.reports.note.canvas import MM_PER_UNIT


def _base(base: Base) -> Phrase:
    if not (base.right and base.up):
        return say("roller") if base.up else say("side roller")
    if 0 < base.rotation < inf:
        return say("rotational stiffness {0}", say("{0:kNm}", base.rotation))
    return say("fixed") if base.rotation else say("pinned")


def facts(result: Result, analysed: Analysed) -> Iterator[data.Fact]:
    structure = analysed.structure
    yield data.Fact(say("Analysis"), list(summary.facts(result, analysed)))
    yield data.Fact(say("Nodes"), [say("{0} ({1:m}; {2:m})", name, *place) for name, place in structure.nodes.items()])
    yield data.Fact(say("Supports"), [say("{0}: {1}", name, _base(base)) for name, base in structure.supports.items()])
    held = tuple(name for name in structure.nodes if name in structure.held)
    yield data.Fact(say("Held out of the plane"), [say("{0:list}", held)])


def _members(structure: Structure, language: Language) -> summary.Listing:
    rows = []
    for framed in structure.members:
        pinned = tuple(framed.nodes[end] for end in (0, -1) if framed.pins[end])
        details = [say("tension only")] if framed.tension_only else [say("pinned at {0:list}", pinned)] * bool(pinned)
        details += [say("bent about its minor axis")] * framed.axis
        named = [framed.member.name, "–".join(framed.nodes), language.section(framed.member.section.name)]
        rows.append([*named, language.listed(details), language.amount(framed.member.length, "m")])
    return summary.Listing(
        say("Members"), (say("member"), say("nodes"), say("section"), None), (say("length, m"),), rows
    )


def _listed(listing: summary.Listing, language: Language) -> Iterator[Block]:
    if listing.rows:
        columns = [Column(language.text(title) if title else "", share=1) for title in listing.names]
        columns += [Column(language.text(title), right=True, share=1) for title in listing.figures]
        yield Together([Heading(3, language.text(listing.title)), table(columns, listing.rows)])


def _figure(picture: Picture, widest: float) -> Figure:
    low, high = picture.bounds()
    return Figure(picture.svg(), min(widest, (high - low).real * MM_PER_UNIT), picture.caption)


def blocks(analysed: Analysed, language: Language) -> Iterator[Block]:
    scene = Scene(analysed.structure)
    yield from _listed(_members(analysed.structure, language), language)
    figures = [_figure(picture, 180.0 if scene.wide else 87.0) for picture in pictures(analysed, scene, language)]
    if scene.wide:
        yield from figures
    else:
        yield from (Beside([figures[k : k + 1], figures[k + 1 : k + 2]], (1, 1)) for k in range(0, len(figures), 2))
    for listing in (summary.hinges, summary.reactions, summary.displacements):
        yield from _listed(listing(analysed, language), language)
