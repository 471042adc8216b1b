"""The worst of each check over the combinations, and the verdict that they give."""

from collections.abc import Iterable
from functools import cache
from math import inf

from steelcli.mechanics.forces import Forces
from steelcli.model.result import Check, Outcome, Status, worst_status

_SEVERITY: dict[Status, int] = {"pass": 0, "not-verified": 1, "fail": 2, "error": 3}
_ROUND_OFF = 1e-12
_ORDER = (
    "section.tension section.compression section.shear.major section.shear section.bending.major section.bending "
    "section torsion buckling ltb interaction builtup panel web stiffener hinge deflection table slope"
)


Checked = list[tuple[Forces, list[Check]]]  # combinations, each with its checks
Found = tuple[Check, Forces | None]


class Ledger:
    """The worst check of each id, and the forces that it came from."""

    def __init__(self, limit: float) -> None:
        self._limit = limit
        self._worst: dict[str, Found] = {}
        self._ranks: dict[str, tuple[int, float]] = {}  # of those that have had a rival

    def __bool__(self) -> bool:
        return bool(self._worst)

    def _rank(self, check: Check) -> tuple[int, float]:
        return _SEVERITY[check.status(self._limit)], check.utilisation or 0.0

    def add(self, checks: Iterable[Check], forces: Forces | None = None) -> None:
        worst, ranks = self._worst, self._ranks
        for check in checks:
            check_id = check.rule.id
            if not (check.utilisation or 0.0) >= 0:
                raise ArithmeticError(f"{check_id} has a utilisation of {check.utilisation}")
            if check_id not in worst:
                worst[check_id] = check, forces
                continue
            if check_id not in ranks:
                ranks[check_id] = self._rank(worst[check_id][0])
            if (rank := self._rank(check)) > ranks[check_id]:
                worst[check_id], ranks[check_id] = (check, forces), rank

    def checks(self) -> list[Check]:
        held = map(self._worst.__getitem__, sorted(self._worst, key=_position))
        return [check.under(forces.name) if forces and check.rule.loaded else check for check, forces in held]

    def forces_of(self, check: Check | None) -> Forces | None:
        """Those behind a check; for one that has none, such as a deflection, those behind the worst that has."""
        if check and check.rule.loaded and (forces := self._worst[check.rule.id][1]):
            return forces
        loaded = [(own.rule.loaded, self._rank(own), forces) for own, forces in self._worst.values() if forces]
        return max(loaded, key=lambda held: held[:2])[2] if loaded else None


@cache
def _position(check_id: str) -> int:
    return next((index for index, start in enumerate(_ORDER.split()) if check_id.startswith(start)), 0)


def verdict(checks: list[Check], limit: float) -> tuple[Status, Check | None]:
    """The status, and the check that governs: the largest finite one, unless only one without a value fails."""
    status = worst_status([check.status(limit) for check in checks])
    if status == "fail":
        checks = [check for check in checks if check.status(limit) == "fail"]
    governing, largest = checks[0] if checks else None, -inf
    for check in checks:
        # Of two that differ by round-off alone, the first.
        if (utilisation := check.utilisation) is not None and largest + _ROUND_OFF < utilisation < inf:
            governing, largest = check, utilisation
    return status, governing


def outcome(name: str, checks: list[Check], limit: float) -> Outcome:
    status, governing = verdict(checks, limit)
    return Outcome(name, governing.utilisation if governing else 0.0, governing and governing.rule.id, status)
