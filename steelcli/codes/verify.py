"""One item through one code: every combination is checked, and the worst of each check is kept."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from math import inf
from typing import NamedTuple

from steelcli.codes.interface import Code, Combiner, Design, Findings
from steelcli.codes.shared import scope
from steelcli.codes.shared.lateral import Lateral
from steelcli.mechanics import effects
from steelcli.mechanics.forces import Forces
from steelcli.model.items import Bolts, Frame, Item, Panel
from steelcli.model.loading import Combination
from steelcli.model.member import Member
from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Outcome, Refusal, Result, Rule, Status, not_verified, worst_status

MOST_COMBINATIONS = 10_000  # built from one member's loads
_SEVERITY: dict[Status, int] = {"pass": 0, "not-verified": 1, "fail": 2, "error": 3}
_KINDS = {Member: "member", Panel: "panel", Bolts: "bolts", Frame: "frame"}
_LOAD_KEYS = ("category", "altitude", "parapet", "rapid")
_ORDER = (
    "section",
    "torsion",
    "buckling",
    "ltb",
    "interaction",
    "builtup",
    "panel",
    "web",
    "stiffener",
    "hinge",
    "deflection",
)


class Request(NamedTuple):
    """What is asked besides the verdict."""

    limit: float = 1.0
    outcomes: bool = False  # of every combination
    working: bool = False  # why the section has its class
    sketch: bool = False


class _Ledger:
    """The worst check of each id, and the forces that it came from."""

    def __init__(self, limit: float) -> None:
        self._limit = limit
        self._worst: dict[str, tuple[tuple[int, float], Check, Forces | None]] = {}

    def add(self, checks: Iterable[Check], forces: Forces | None = None) -> None:
        worst, limit = self._worst, self._limit
        for check in checks:
            utilisation = check.utilisation
            if utilisation is not None and not utilisation >= 0:
                raise ArithmeticError(f"{check.rule.id} has a utilisation of {utilisation}")
            plain = utilisation is not None and utilisation <= limit and not check.doubt
            rank = (0 if plain else _SEVERITY[check.status(limit)], utilisation or 0.0)
            held = worst.get(check.rule.id)
            if held is None or rank > held[0]:
                worst[check.rule.id] = rank, check, forces

    def checks(self) -> list[Check]:
        found = [
            Check(*check[:-1], forces.name) if forces and check.rule.loaded else check
            for _, check, forces in self._worst.values()
        ]
        return sorted(found, key=_position)

    def forces_of(self, check: Check | None) -> Forces | None:
        """Those behind a check; behind the worst one that has any, for a check such as a deflection."""
        if check and (forces := self._worst[check.rule.id][2]):
            return forces
        return max((held for held in self._worst.values() if held[2]), key=lambda held: held[0], default=(0, 0, None))[
            2
        ]


_POSITIONS: dict[str, int] = {}


def _position(check: Check) -> int:
    name = check.rule.id
    if name not in _POSITIONS:
        family = name.partition(".")[0]
        _POSITIONS[name] = 2 * (_ORDER.index(family) if family in _ORDER else 0) + (name == "section.combined")
    return _POSITIONS[name]


def verdict(checks: list[Check], limit: float) -> tuple[Status, Check | None]:
    """The status, and the check that governs: the largest finite one, unless only one without a value fails."""
    statuses = [check.status(limit) for check in checks]
    status = worst_status(statuses)
    candidates = [check for check, own in zip(checks, statuses, strict=True) if status != "fail" or own == "fail"]
    finite = [check for check in candidates if check.utilisation is not None and check.utilisation < inf]
    return status, max(finite, key=lambda check: check.utilisation or 0.0) if finite else next(iter(candidates), None)


def _generated(combiner: Combiner, design: Design) -> list[Combination]:
    found = list(islice(combiner(design.member.loads, design.assume), MOST_COMBINATIONS + 1))
    if len(found) > MOST_COMBINATIONS:
        raise Refusal(
            f"these loads make more than {MOST_COMBINATIONS} combinations: merge those that always act together, "
            "or write the combinations yourself",
            "loads",
        )
    return list({frozenset(each.factors): each for each in reversed(found) if each.factors}.values())[::-1]


class Analysis:
    """A member's design under a code, and the forces of each of its combinations."""

    def __init__(self, member: Member, code: Code, annex: str) -> None:
        self.member, self._rules = member, code.loads
        self.design = code.design(member, annex if annex in code.titles else "recommended")
        self.cases = {case.name: (case, effects.of_load_case(case, member)) for case in member.loads}
        self.checks: Callable[[Forces], list[Check]] = self.design.checks
        if member.built_up:
            from steelcli.codes.shared.built_up import BuiltUpColumn

            self.checks = BuiltUpColumn(self.design, member.built_up).checks
        self.ultimate = list(self._ultimate())

    def _ultimate(self) -> Iterator[Forces]:
        member = self.member
        for actions in member.forces:
            yield from effects.settled(actions.name, effects.of_actions(actions, member), member)
        if member.loads:
            for combination in member.ultimate or _generated(self._rules.ultimate, self.design):
                yield from effects.settled(combination.name, effects.of_combination(combination, self.cases), member)

    def in_service(self) -> Iterator[Check]:
        from steelcli.codes.shared import deflection

        member, design = self.member, self.design
        if member.ultimate and not member.service:
            design.assume(say("The service combinations are the code's own."))
        for key in _LOAD_KEYS:
            if key not in self._rules.keys and any(getattr(case, key) not in (None, False) for case in member.loads):
                design.assume(
                    say("The key {0} of a load is unused: this code's usual combinations do not read it.", key)
                )
        if not any(case.self_weight for case in member.loads):
            design.assume(say("The member's own weight is not added; say self-weight: true in a permanent load."))
        combinations = member.service or _generated(self._rules.service, design)
        yield from deflection.checks(design, self._rules, combinations, self.cases)
        for combination in combinations if member.section.process == "welded" else ():
            for forces in effects.settled(combination.name, effects.of_combination(combination, self.cases), member):
                yield from (check._replace(combination=forces.name) for check in design.service_checks(forces))


Prepared = Analysis | Panel | Bolts | Frame


def solve_together(analyses: Iterable[Analysis]) -> None:
    Lateral.solve_together((analysis.design.lateral, analysis.ultimate) for analysis in analyses)


def _member(analysis: Analysis, code: Code, request: Request, blank: Result) -> Result:
    member, ledger = analysis.member, _Ledger(request.limit)
    design, compressed = analysis.design, False
    by_combination: dict[str, list[Check]] = {}
    for forces in analysis.ultimate:
        found = analysis.checks(forces) + scope.twisting(member, forces) + scope.on_one_bolt(member, forces)
        ledger.add(found, forces)
        compressed |= bool(forces.compression)
        for phrase in scope.about_forces(member, forces):
            design.assume(phrase)
        if request.outcomes:
            by_combination.setdefault(forces.name, []).extend(found)
    if member.loads:
        ledger.add(analysis.in_service())
    checks = ledger.checks()
    if not checks:
        raise Refusal("all its forces are zero, so nothing was checked: give it forces or loads", "forces")
    status, governing = verdict(checks, request.limit)
    at_worst = ledger.forces_of(governing)
    whole = at_worst if not member.built_up or member.built_up.close else None
    assumptions = [
        *scope.about_member(member),
        *(design.lengths.assumptions if compressed else ()),
        *design.assumptions,
    ]
    sketch = None
    if request.sketch and at_worst:
        from steelcli.codes.shared.sketch import sketch_of

        sketch = sketch_of(design, at_worst)
    return blank._replace(
        status=status,
        section=member.section.name,
        grade=member.grade.name,
        governing=governing,
        section_class=design.section_class(whole) if whole else None,
        checks=tuple(checks),
        assumptions=(*blank.assumptions, *assumptions, *_borrowed(checks, code)),
        settings=design.settings,
        plates=tuple(design.plate_classes(whole)) if whole and request.working else (),
        outcomes=tuple(_outcome(name, found, request.limit) for name, found in by_combination.items()),
        sketch=sketch,
    )


def _borrowed(checks: list[Check], code: Code) -> Iterator[Phrase]:
    if code.panel is None and any(check.rule.clause.startswith("EN 1993-1-5") for check in checks):
        yield say("The checks that cite EN 1993-1-5 are borrowed from it, with this code's partial factor.")


def _outcome(name: str, checks: list[Check], limit: float) -> Outcome:
    status, governing = verdict(checks, limit)
    return Outcome(name, governing.utilisation if governing else 0.0, governing and governing.rule.id, status)


def _other(item: Panel | Bolts | Frame, code: Code, annex: str) -> Findings:
    if isinstance(item, Panel) and code.panel:
        found = code.panel(item, annex)
        unused = [name for name in item.options if name not in found.settings]
        found.assumptions.extend(say("The option {0} is unused: this code does not have it.", name) for name in unused)
        return found
    if isinstance(item, Bolts) and code.bolts:
        return code.bolts(item)
    if isinstance(item, Frame) and code.frame:
        return code.frame(item)
    name, where = {
        Panel: ("panel.compression", "ec3, env3"),
        Bolts: ("bolts.shear", "add80"),
        Frame: ("frame.analysis", "add80"),
    }[type(item)]
    reason = say("this code's rules for it are not held here; these codes have them: {0}", where)
    return Findings([not_verified(Rule(name, code.title(annex)), reason)], [])


def prepare(item: Item, code: Code, annex: str) -> Prepared:
    """Raises Refusal for input that only the code can tell is bad."""
    return Analysis(item, code, annex) if isinstance(item, Member) else item


def verify(prepared: Prepared, code: Code, annex: str, request: Request, file: str = "", line: int = 0) -> Result:
    item = prepared.member if isinstance(prepared, Analysis) else prepared
    kind = _KINDS[type(item)]
    unused = () if annex in code.titles else (say("The annex {0} is unused: this code does not have it.", annex),)
    blank = Result(
        file,
        line,
        item.name,
        kind,
        code.name,
        "error",
        title=code.title(annex),
        limit=request.limit,
        assumptions=unused,
    )
    if isinstance(prepared, Analysis):
        return _member(prepared, code, request, blank)
    found, ledger = _other(prepared, code, annex), _Ledger(request.limit)
    ledger.add(found.checks)
    checks = ledger.checks()
    status, governing = verdict(checks, request.limit)
    names = dict.fromkeys(check.combination for check in found.checks if check.combination and request.outcomes)
    return blank._replace(
        status=status,
        grade=None if isinstance(item, Frame) else item.grade.name,
        governing=governing,
        checks=tuple(checks),
        assumptions=(*unused, *found.assumptions),
        settings=found.settings,
        outcomes=tuple(
            _outcome(name, [c for c in found.checks if c.combination == name], request.limit) for name in names
        ),
    )
