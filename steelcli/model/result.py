"""What checking gives back. Every report is drawn from these records."""

from collections.abc import Iterable, Mapping
from math import inf
from typing import TYPE_CHECKING, Literal, NamedTuple

from steelcli.model.dossier import Dossier, Sketch
from steelcli.model.phrase import Phrase
from steelcli.model.reaction import Reaction

if TYPE_CHECKING:
    from steelcli.model.structure_result import Analysed
    from steelcli.model.working import Step

Status = Literal["pass", "fail", "error", "not-verified"]
Unit = Literal["", "kN", "kNm", "MPa", "mm", "mm2", "mm4", "kN/m", "rad"]  # what a report shows; values stay in N, mm

EXIT_CODES: dict[Status, int] = {"error": 2, "fail": 1, "not-verified": 3, "pass": 0}  # in order of precedence
_IN_SERVICE = ("deflection.", "web.service", "bolts.slip", "bolts.opening")
_DETAILING = (  # proportions, which say little of how hard a member works
    *("builtup.spacing", "builtup.panels", "section.local-buckling", "web.flange-induced"),
    *("hinge.class", "hinge.steel", "hinge.holes", "hinge.web", "hinge.spacing"),
    *("stiffener.stiffness", "stiffener.torsion", "stiffener.end-post"),
)


def worst_status(statuses: Iterable[Status]) -> Status:
    return next(filter(set(statuses).__contains__, EXIT_CODES), "pass")


class Rule(NamedTuple):
    """A check's identity: the same for every member that takes the same path through a code."""

    id: str
    clause: str
    unit: Unit = ""
    loaded: bool = True  # False for a proportion, which is the same under every combination


class Check(NamedTuple):
    rule: Rule
    utilisation: float | None  # None: not computed; infinite: the formula has no finite value
    demand: float | None = None
    resistance: float | None = None
    values: Mapping[str, float] = {}
    x: float | None = None
    note: Phrase | None = None
    doubt: Phrase | None = None  # why it is not verified, though within the limit
    excuse: Phrase | None = None  # why, beyond the limit, it is not verified rather than failed
    working: "tuple[Step, ...]" = ()  # its last steps, where they are asked for
    combination: str = ""

    @property
    def unlimited(self) -> bool:
        """A figure that is only shown, such as a deflection that was given no limit."""
        return self.demand is not None and self.resistance is None

    @property
    def in_service(self) -> bool:
        return self.rule.id.startswith(_IN_SERVICE)

    def under(self, combination: str) -> "Check":
        """Several times as fast as _replace."""
        return tuple.__new__(Check, self[:-1] + (combination,))  # noqa: RUF005

    def status(self, limit: float) -> Status:
        if (self.utilisation or 0.0) > limit:
            return "not-verified" if self.excuse else "fail"
        return "not-verified" if self.doubt else "pass"


def ratio(demand: float, resistance: float) -> float:
    """A utilisation, infinite where nothing is left to resist."""
    if not demand:
        return 0.0
    return demand / resistance if resistance > 0 else inf


def compare(
    rule: Rule,
    demand: float,
    resistance: float,
    values: Mapping[str, float],
    x: float | None = None,
    note: Phrase | None = None,
) -> Check:
    return Check(rule, ratio(demand, resistance), demand, resistance, values, x, note)


def not_verified(rule: Rule, reason: Phrase) -> Check:
    return Check(rule, None, doubt=reason)


class PlateClass(NamedTuple):
    """Why a plate has its class."""

    plate: Phrase
    slenderness: float
    limits: tuple[float, ...]  # of classes 1, 2 and 3; or the one limit of a code without classes
    number: int
    values: tuple[tuple[str, float], ...] = ()  # what its limits and its effective width come from
    under: Phrase | None = None  # the loading; None for the governing combination


class Outcome(NamedTuple):
    """What one combination gives."""

    combination: str
    utilisation: float | None
    governing: str | None
    status: Status


class Result(NamedTuple):
    file: str
    line: int
    name: str
    kind: str
    code: str
    status: Status
    section: str | None = None
    grade: str | None = None
    title: str = ""  # the code's, with its annex
    heading: str = ""  # the file's own title
    project: Mapping[str, str] = {}
    lang: str = ""  # that which its file asks for
    limit: float = 1.0
    governing: Check | None = None
    section_class: int | None = None
    checks: tuple[Check, ...] = ()
    assumptions: tuple[Phrase, ...] = ()
    warnings: tuple[Phrase, ...] = ()  # input that is legal, and probably wrong
    settings: Mapping[str, float | str | bool] = {}  # the options in force, given or not
    reactions: tuple[Reaction, ...] = ()
    plates: tuple[PlateClass, ...] = ()
    outcomes: tuple[Outcome, ...] = ()
    sketch: Sketch | None = None
    dossier: Dossier | None = None  # for a calculation note
    analysed: "Analysed | None" = None  # of a structure, whose members' results follow its own

    @property
    def utilisation(self) -> float | None:
        return self.governing.utilisation if self.governing else None

    @property
    def leading(self) -> Check | None:
        """The check that a reader is told of: what fails, what is not verified, or the highest that is no detail."""
        if self.status == "not-verified":
            found = [check for check in self.checks if check.status(self.limit) == "not-verified"]
        elif self.status == "pass" and self.governing and self.governing.rule.id.startswith(_DETAILING):
            found = [check for check in self.checks if not (check.rule.id.startswith(_DETAILING) or check.unlimited)]
        else:
            return self.governing
        return max(found, key=lambda check: check.utilisation or 0.0, default=self.governing)


class Problem(NamedTuple):
    """Bad input, and where it is."""

    file: str
    line: int | None
    message: str


class Encoded(NamedTuple):
    """Results that a worker has already written out, which are far cheaper to hand back than their records."""

    status: Status  # the worst
    data: bytes


class Run(NamedTuple):
    results: list[Result]
    problems: list[Problem]
    encoded: tuple[Encoded, ...] = ()  # in place of results

    @property
    def status(self) -> Status:
        statuses = [result.status for result in self.results] + [each.status for each in self.encoded]
        return "error" if self.problems else worst_status(statuses)

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.status]


class Refusal(Exception):
    """Input that cannot be checked as it stands. `key` is the key of the item to point at."""

    def __init__(self, message: str, key: str = "") -> None:
        super().__init__(message)
        self.key = key
