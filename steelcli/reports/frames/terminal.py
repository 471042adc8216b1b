"""What the terminal shows of a structure, besides its checks."""

from steelcli.model.result import Result
from steelcli.model.structure_result import Analysed
from steelcli.reports.frames import summary
from steelcli.reports.layout import Line, paragraph, stacked
from steelcli.reports.pieces import View
from steelcli.reports.tables import Column, Table, cell, draw

_MOST_ROWS = 24  # of reactions; beyond them, the extremes alone


def facts(result: Result, analysed: Analysed, view: View) -> list[Line]:
    return paragraph(" · ".join(map(view.language.text, summary.facts(result, analysed))), view.room)


def _listed(listing: summary.Listing, view: View) -> list[Line]:
    text = view.language.text
    columns = [Column(text(title) if title else "", wraps=True) for title in listing.names]
    columns += [Column(text(title), right=True) for title in listing.figures]
    table = Table(columns, [[cell(each) for each in row] for row in listing.rows], indent=2)
    return [[(text(listing.title), "bold")], *draw(table, view)] if listing.rows else []


def listings(analysed: Analysed, view: View) -> list[Line]:
    reactions = summary.reactions(analysed, view.language, len(analysed.reactions) > _MOST_ROWS)
    return stacked([_listed(summary.hinges(analysed, view.language), view), _listed(reactions, view)])
