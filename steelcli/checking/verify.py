"""One item through one code: every combination is checked, and the worst of each check makes the result."""

from collections.abc import Sequence
from typing import NamedTuple

from steelcli import codes
from steelcli.checking import doubtful, gravity, readings, scope
from steelcli.checking.analysis import Analysis, solve_together
from steelcli.checking.ledger import Ledger, outcome, verdict
from steelcli.model.items import Bolts, Frame, Item, Panel
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, PlateClass, Result, Rule, not_verified
from steelcli.rules import section_scope, unused
from steelcli.rules.code import Code, Findings

Prepared = Analysis | Panel | Bolts | Frame

_KINDS = {Member: "member", Panel: "panel", Bolts: "bolts", Frame: "frame"}
_AMBIGUOUS = Rule("input.ambiguous", "", loaded=False)


class Request(NamedTuple):
    """What is asked besides the verdict."""

    limit: float = 1.0
    outcomes: bool = False  # of every combination
    working: bool = False  # why the section has its class
    sketch: bool = False
    strict: bool = False  # a pass that has a warning is not verified
    only: frozenset[str] = frozenset()  # for a first look, in which only a failure counts: these combinations of loads


def _member(analysis: Analysis, code: Code, request: Request, blank: Result) -> Result:
    member, ledger = analysis.member, Ledger(request.limit)
    design, compressed = analysis.design, False
    by_combination: dict[str, list[Check]] = {}
    for forces, found in analysis.at_ultimate(request.limit):
        ledger.add(found, forces)
        compressed |= forces.compression > 0
        for phrase in scope.about_forces(member, forces):
            design.assume(phrase)
        if request.outcomes:
            by_combination.setdefault(forces.name, []).extend(found)
    ledger.add(scope.unknown_torque(member))
    ledger.add(analysis.keys_for_loads())
    if member.loads:
        ledger.add(analysis.in_service())
    if not ledger:
        design.assume(say("All its forces are zero."))
        ledger.add([Check(Rule("section.unloaded", ""), 0.0)])
    if analysis.table:
        ledger.add(analysis.table.of_its_ends(ledger.checks))
    checks = ledger.checks()
    status, governing = verdict(checks, request.limit)
    at_worst = ledger.forces_of(governing)
    whole = None if member.spaced else at_worst
    reactions = analysis.reactions()
    assumptions = [
        *scope.about_member(member, design.lateral.immune),
        *(design.lengths.assumptions if compressed and not member.variation else ()),
        *design.assumptions,
    ]
    return blank._replace(
        status=status,
        section=member.section.name,
        grade=member.grade.name,
        governing=governing,
        section_class=design.section_class(whole) if whole else None,
        checks=tuple(checks),
        assumptions=(*blank.assumptions, *assumptions, *_borrowed(checks, code)),
        warnings=(*doubtful.warnings(design, analysis.ultimate, checks), *design.warnings),
        settings=design.settings,
        reactions=reactions,
        plates=_worst_plates(design.plate_classes(whole)) if whole and request.working else (),
        outcomes=tuple([outcome(name, found, request.limit) for name, found in by_combination.items()]),
        sketch=analysis.sketch(at_worst) if request.sketch and at_worst else None,
    )


def _read_otherwise(result: Result, analysis: Analysis, code: Code, annex: str) -> Result:
    """A pass that rests on one of two meanings is not verified."""
    for member, doubt in readings.others(analysis.member, analysis.ultimate):
        other = Analysis(member, code, annex)
        solve_together([other])
        if _member(other, code, Request(result.limit), result).status != "pass":
            return result._replace(status="not-verified", checks=(*result.checks, not_verified(_AMBIGUOUS, doubt)))
    return result


def _borrowed(checks: list[Check], code: Code) -> list[Phrase]:
    if code.borrows_plate_rules and any(check.rule.clause.startswith("EN 1993-1-5") for check in checks):
        return [say("The checks that cite EN 1993-1-5 are borrowed from it, with this code's partial factor.")]
    return []


def _worst_plates(plates: Sequence[PlateClass]) -> tuple[PlateClass, ...]:
    """Of the plates of one name under one loading, the one nearest to its limit."""
    ranked = sorted(plates, key=lambda plate: (plate.number, plate.slenderness / plate.limits[-1]))
    worst = {(plate.under, plate.plate): plate for plate in ranked}
    return tuple(worst[key] for key in dict.fromkeys((plate.under, plate.plate) for plate in plates))


def _other(item: Panel | Bolts | Frame, code: Code, annex: str) -> Findings:
    if isinstance(item, Panel) and code.panel:
        found = code.panel(item, annex)
        found.assumptions.extend(unused.options(item.options, found.settings))
        return found
    if isinstance(item, Bolts) and code.bolts:
        return code.bolts(item)
    if isinstance(item, Frame) and code.frame:
        return code.frame(item)
    check_id = {Panel: "panel.compression", Bolts: "bolts.shear", Frame: "frame.analysis"}[type(item)]
    where = ", ".join(name for name in codes.NAMES if getattr(codes.load(name), _KINDS[type(item)]))
    reason = say("this code's rules for it are not held here; these codes have them: {0}", where)
    return Findings([not_verified(Rule(check_id, code.title(annex)), reason)], [])


def prepare(item: Item, code: Code, annex: str, request: Request) -> Prepared:
    """Raises Refusal for input that only the code can tell is bad."""
    if not isinstance(item, Member):
        return item
    few = None if request.outcomes else gravity.with_few_combinations(item, code, annex)
    return few or Analysis(item, code, annex, request.only, whole=request.outcomes or request.sketch)


def blank_result(
    name: str, kind: str, code: Code, annex: str, request: Request, file: str = "", line: int = 0
) -> Result:
    no_annex = () if annex in code.titles else (say("The annex {0} is unused: this code does not have it.", annex),)
    return Result(
        file, line, name, kind, code.name, "error", title=code.title(annex), limit=request.limit, assumptions=no_annex
    )


def verify(prepared: Prepared, code: Code, annex: str, request: Request, file: str = "", line: int = 0) -> Result:
    item = prepared.member if isinstance(prepared, Analysis) else prepared
    blank = blank_result(item.name, _KINDS[type(item)], code, annex, request, file, line)
    if isinstance(prepared, Analysis):
        result = _member(prepared, code, request, blank)
        return _read_otherwise(result, prepared, code, annex) if result.status == "pass" else result
    found, ledger = _other(prepared, code, annex), Ledger(request.limit)
    ledger.add(found.checks)
    checks = ledger.checks()
    status, governing = verdict(checks, request.limit)
    names = dict.fromkeys(check.combination for check in found.checks if check.combination and request.outcomes)
    return blank._replace(
        status=status,
        grade=None if isinstance(item, Frame) else item.grade.name,
        governing=governing,
        checks=tuple(checks),
        assumptions=(
            *blank.assumptions,
            *(() if isinstance(item, Frame) else section_scope.about_grade(item.grade)),
            *found.assumptions,
        ),
        settings=found.settings,
        outcomes=tuple(
            outcome(name, [c for c in found.checks if c.combination == name], request.limit) for name in names
        ),
    )
