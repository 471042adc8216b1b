"""Gathers what a calculation note says of an item, from the very analysis that was checked."""

from collections.abc import Iterable, Sequence
from itertools import islice

from steelcli.checking.analysis import Analysis
from steelcli.checking.combining import MOST_COMBINATIONS, Written
from steelcli.checking.verify import Prepared
from steelcli.mechanics.effects import weight
from steelcli.mechanics.forces import Forces
from steelcli.model.dossier import Dossier, Sketch
from steelcli.model.loading import Combination, LoadCase
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase
from steelcli.model.result import Result
from steelcli.model.section import MAJOR
from steelcli.model.steel import DENSITY, GRAVITY
from steelcli.reading.casefile import CaseFile
from steelcli.rules.code import Code, LoadRules
from steelcli.rules.combinations import VARIABLE
from steelcli.rules.eurocode.accidental import psi

_SLICES = 200


def _said_already(phrase: Phrase) -> None:
    """The result holds these assumptions."""


def _names(combinations: Iterable[Combination]) -> tuple[str, ...]:
    distinct: dict[frozenset[tuple[str, float]], str] = {}
    for each in islice(combinations, MOST_COMBINATIONS):
        if each.factors:
            distinct.setdefault(frozenset(each.factors), each.name)
    return tuple(distinct.values())


def mass_of(member: Member) -> float:
    if not member.variation:
        return weight(member) / GRAVITY * member.length
    step = member.length / _SLICES
    return DENSITY * step * sum(member.variation.elastic((index + 0.5) * step).A for index in range(_SLICES))


def _is_reversed(forces: Forces, drawn: Forces) -> bool:
    bends_back = forces.moment(MAJOR).peak()[1] * drawn.moment(MAJOR).peak()[1] < 0
    return bends_back or (forces.compression - forces.tension) * (drawn.compression - drawn.tension) < 0


def _reversal(result: Result, analysis: Analysis) -> Sketch | None:
    by_name = {forces.name: forces for forces in reversed(analysis.ultimate)}
    if not (result.sketch and (drawn := by_name.get(result.sketch.combination))):
        return None
    twists = "twist" in result.sketch.diagrams
    for check in sorted(result.checks, key=lambda each: -(each.utilisation or 0.0)):
        forces = by_name.get(check.combination)
        undrawn = check.rule.id == "section.torsion" and not twists
        if forces and not check.in_service and (undrawn or _is_reversed(forces, drawn)):
            return analysis.sketch(forces)
    return None


def with_loads(
    dossier: Dossier, loads: Sequence[LoadCase], ultimate: Written, service: Written, rules: LoadRules
) -> Dossier:
    uses_psi = "category" in rules.keys and not (ultimate and service)
    return dossier._replace(
        ultimate=_names(ultimate or rules.ultimate(loads, _said_already)),
        service=_names(service or rules.service(loads, _said_already)),
        psi={load.name: psi(load, _said_already) for load in loads if uses_psi and load.kind in VARIABLE},
    )


def dossier_of(result: Result, prepared: Prepared, code: Code, case: CaseFile) -> Dossier:
    if not isinstance(prepared, Analysis):
        return Dossier(prepared)
    member = prepared.member
    files = case.settings.get("force-table", {}).get("file", ())
    dossier = Dossier(
        member,
        (files,) if isinstance(files, str) else tuple(files),
        mass_of(member),
        (prepared.design.fy, prepared.design.fu),
        reversal=_reversal(result, prepared),
    )
    return with_loads(dossier, member.loads, member.ultimate, member.service, code.loads) if member.loads else dossier
