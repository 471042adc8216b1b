"""A further search among a load's patterns, for a beam that passes narrowly under the usual ones.

Those are the worst for each effect alone. A check that depends on a whole diagram may be a little worse under another.
"""

from collections.abc import Callable, Iterator, Sequence

from steelcli.checking.ledger import Checked
from steelcli.checking.patterning import LoadCases
from steelcli.mechanics.forces import Forces
from steelcli.model.loading import Combination
from steelcli.model.phrase import say
from steelcli.model.result import Check

_NEAR, _NEAR_IF_SUMMED = 0.02, 0.12  # of the limit: well above what the usual patterns were seen to miss
_SUMMED = ("interaction", "buckling.general", "ltb.biaxial", "section.combined")
_AXIAL = ("section.tension", "section.compression", "buckling.m", "buckling.torsional")
_MOST = 5000  # patterns that are tried
_TOO_MANY = say(
    "it is near its limit, and has too many patterns to try: "
    "merge the loads that always act together, or take a stronger section"
)

Lead = tuple[str, str]  # a combination, and a check's id


class Refinement:
    """Each check that is near its limit climbs from its worst pattern, until none around that one is worse."""

    def __init__(self, loads: LoadCases, check: Callable[[Sequence[Combination]], Checked], limit: float) -> None:
        self._loads, self._check, self._limit = loads, check, limit
        self._leads: dict[Lead, tuple[float, Forces, Check]] = {}
        self._tried: dict[Forces, list[Check]] = {}
        self._centres: set[str] = set()  # the patterns that have been searched around
        self._fails = False

    def _is_near(self, check: Check, forces: Forces) -> bool:
        several = forces.compression or forces.twisting or self._loads.patterned_sideways
        margin = _NEAR_IF_SUMMED if several and check.rule.id.startswith(_SUMMED) else _NEAR
        near = (check.utilisation or 0.0) * (1 + margin) > self._limit
        return near and check.rule.loaded and not check.rule.id.startswith(_AXIAL)

    def _record(self, checked: Checked) -> None:
        self._tried.update(checked)
        for forces, checks in checked:
            origin = self._loads.origin_of(forces.name)
            for check in checks:
                self._fails |= check.status(self._limit) == "fail"
                if origin and self._is_near(check, forces):
                    lead, size = (origin, check.rule.id), check.utilisation or 0.0
                    if lead not in self._leads or size > self._leads[lead][0] * (1 + 1e-9):
                        self._leads[lead] = size, forces, check

    def _untried(self) -> Iterator[list[Combination]]:
        """Around each lead, the nearest to its limit first."""
        names = {forces.name for forces in self._tried}
        for _, forces, _ in sorted(self._leads.values(), key=lambda lead: -lead[0]):
            if forces.name in self._centres:
                continue
            self._centres.add(forces.name)
            if around := [each for each in self._loads.around(forces.name) if each.name not in names]:
                yield around

    def further(self, checked: Checked) -> Checked:
        """The patterns that are worse than those of `checked`, with their checks."""
        self._record(checked)
        usual, doubts = set(self._tried), Checked()
        while not self._fails and (around := next(self._untried(), None)):
            if len(self._tried) - len(usual) > _MOST:
                doubts = [(forces, [check._replace(doubt=_TOO_MANY)]) for _, forces, check in self._leads.values()]
                break
            self._record(self._check(around))
        worse = dict.fromkeys(forces for _, forces, _ in self._leads.values() if forces not in usual)
        return [(forces, self._tried[forces]) for forces in worse] + doubts
