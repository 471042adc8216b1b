"""A member's reactions as a grid of texts, for the terminal and the note."""

from typing import NamedTuple

from steelcli.model.phrase import say
from steelcli.model.reaction import HIGHEST, LOWEST, Reaction
from steelcli.model.result import Result
from steelcli.reports.language import Language

_MOST_CASES = 6  # beyond them, the extremes alone
_EXTREMES = {HIGHEST: say("ULS max"), LOWEST: say("ULS min")}
_COMPONENTS = (("up", say("up"), "kN"), ("side", say("sideways"), "kN"), ("moment", say("moment"), "kNm"))
_PLANES = {"up": say("major plane"), "side": say("minor plane")}


class Figure(NamedTuple):
    text: str
    uplift: bool


class Row(NamedTuple):
    place: str
    component: str
    figures: list[Figure]


class Grid(NamedTuple):
    cases: list[str]
    rows: list[Row]


def _cases_shown(reactions: tuple[Reaction, ...]) -> list[str]:
    """The extremes of a lone combination are its own figures."""
    cases = list(dict.fromkeys(each.case for each in reactions))
    own = [case for case in cases if case not in _EXTREMES]
    if len({each[1:] for each in reactions}) == len({each.at for each in reactions}):
        return own[:1] or cases
    return cases if len(own) <= _MOST_CASES else cases[len(own) :]


def grid(result: Result, language: Language, by_plane: bool = False) -> Grid:
    """A row for each component that some case loads. `?` is a force whose sign is not known.

    `by_plane` names the forces after the section's planes, for a member whose web is not upright.
    """
    cases, rows = _cases_shown(result.reactions), []
    by_place = {(each.case, each.at): each for each in result.reactions}
    for at in dict.fromkeys(each.at for each in result.reactions):
        for component, label, unit in _COMPONENTS:
            values = [getattr(by_place[case, at], component) for case in cases]
            figures = [
                Figure("?", False) if v is None else Figure(language.amount(v, unit), component == "up" and v < 0)
                for v in values
            ]
            if any(values):
                label = _PLANES.get(component, label) if by_plane else label
                rows.append(Row(language.quantity(at, "m"), f"{language.text(label)}, {unit}", figures))
    names = [language.text(_EXTREMES[case]) if case in _EXTREMES else language.combination(case) for case in cases]
    return Grid(names, rows)
