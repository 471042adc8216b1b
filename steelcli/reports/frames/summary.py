"""A structure in words and tables: its method, its hinges, its reactions and its displacements."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from steelcli.model.phrase import Phrase, say
from steelcli.model.reaction import HIGHEST, LOWEST
from steelcli.model.result import Result
from steelcli.model.structure_result import Analysed
from steelcli.reports.language import Language, visible

_METHODS = {
    "first-order": say("elastic, to first order"),
    "second-order": say("elastic, to second order"),
    "plastic": say("plastic, hinge by hinge"),
}
_ENVELOPES = {HIGHEST: say("ULS max"), LOWEST: say("ULS min")}


class Listing(NamedTuple):
    title: Phrase
    names: tuple[Phrase | None, ...]  # the headings of its columns of words
    figures: tuple[Phrase, ...]  # and of those of numbers
    rows: list[list[str]]


def facts(result: Result, analysed: Analysed) -> Iterator[Phrase]:
    yield _METHODS[analysed.method]
    yield say("αcr = {0:.2f}", analysed.alpha_cr) if analysed.alpha_cr < inf else say("nothing is compressed")
    for check in result.checks:
        if "alpha_p" in check.values and check.values["alpha_p"] < inf:
            yield say("αp = {0:.3f}", check.values["alpha_p"])
        elif check.rule.id == "deflection.sway" and check.demand:
            yield say("sway {0:mm} = H/{1:.0f}", float(f"{check.demand:.3g}"), check.values["h"] / check.demand)


def hinges(analysed: Analysed, language: Language) -> Listing:
    members = analysed.structure.members
    rows = [
        [
            f"{number}  {visible(members[hinge.member].member.name)}",
            language.text(say("closes again")) if hinge.closed else "",
            language.format_field(hinge.x / 1000, ".2f"),
            language.format_field(hinge.factor, ".3f"),
        ]
        for number, hinge in enumerate(analysed.hinges, 1)
    ]
    return Listing(say("Hinges in their order"), (say("member"), None), (say("x, m"), say("load factor")), rows)


def reactions(analysed: Analysed, language: Language, extremes_only: bool = False) -> Listing:
    rows = [
        [
            language.text(_ENVELOPES[case]) if case in _ENVELOPES else visible(case),
            visible(node),
            *(language.format_field(round(value, 1) + 0.0, ".1f") for value in (right / 1e3, up / 1e3, moment / 1e6)),
        ]
        for case, node, right, up, moment in analysed.reactions
        if case in _ENVELOPES or not extremes_only
    ]
    figures = say("right, kN"), say("up, kN"), say("clockwise, kNm")
    return Listing(say("Reactions on the structure"), (say("load"), say("node")), figures, rows)


def displacements(analysed: Analysed, language: Language) -> Listing:
    """For each load, the nodes that move furthest each way."""
    rows = []
    for case in dict.fromkeys(each.case for each in analysed.displacements):
        own = [each for each in analysed.displacements if each.case == case]
        furthest = max(own, key=lambda each: abs(each.right)), max(own, key=lambda each: abs(each.up))
        rows += [
            [visible(case), visible(node), *(language.format_field(round(each, 1) + 0.0, ".1f") for each in moved)]
            for _, node, *moved in dict.fromkeys(furthest)
            if any(moved)
        ]
    return Listing(
        say("Largest displacements of the nodes"), (say("load"), say("node")), (say("right, mm"), say("up, mm")), rows
    )
