"""Which of a force table's combinations must be checked: those that are not proved to leave the result as it is.

First come those that lead in some check's ceiling, and the first of each kind. Any other is checked only if one of its
ceilings reaches the worst that those gave, or if what its rows leave open could matter. One that only has the largest
of some force takes the checks of each force alone.
"""

from collections.abc import Iterator, Sequence

from steelcli.checking import readings, tabled
from steelcli.checking.ledger import Checked
from steelcli.checking.tabled import Combination
from steelcli.mechanics.peaks import Peaks
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules.design import Design
from steelcli.rules.eurocode.ceilings import Ceilings, ceilings_for

_EQUAL = 1 - 1e-9  # of the worst: a ceiling from which a combination may equal it, and then be the one that is named


def _with_largest_forces(peaks: dict[Combination, Peaks]) -> set[Combination]:
    """The first of those that tie."""
    combinations = list(peaks)
    by_force = zip(*[(each.compression, each.tension, *each.M, *each.V) for each in peaks.values()], strict=True)
    return {combinations[sizes.index(max(sizes))] for sizes in by_force if any(sizes)}


class Sieve:
    def __init__(self, ceilings: Ceilings, combinations: Sequence[Combination]) -> None:
        self.ceilings, self.places = ceilings, {rows: place for place, rows in enumerate(combinations)}
        self._curved = any(rows.open_between_stations for rows in combinations)
        self._peaks: dict[Combination, Peaks] = {}
        self._left: dict[Combination, dict[str, float]] = {}
        kinds: dict[object, Combination] = {}
        leaders: dict[str, Combination] = {}
        highest: dict[str, float] = {}
        for rows in combinations:
            if (peaks := rows.peaks()) and (bounded := ceilings.of(peaks)):
                self._peaks[rows], self._left[rows] = peaks, bounded.ceilings
                kinds.setdefault((bounded.kind, rows.open_between_stations), rows)
                for check_id, ceiling in bounded.ceilings.items():
                    if ceiling > highest.get(check_id, 0.0):
                        highest[check_id], leaders[check_id] = ceiling, rows
        self._largest = _with_largest_forces(self._peaks)
        for rows in {*kinds.values(), *leaders.values()}:
            del self._left[rows]
        self.first = [rows for rows in combinations if rows not in self._left]

    def _for_review(self, worst: dict[str, float], limit: float, failing: bool) -> Iterator[Combination]:
        """Of those that are left, whose ceilings are all below the worst."""
        governing, proportion = max(worst.values(), default=0.0), worst.get("web.flange-induced", 0.0)
        top = max([governing, *(self.ceilings.alone(self._peaks[rows])[0] for rows in self._largest)])
        if not self._curved and (failing or not tabled.within_reach(top, limit)):
            return
        for rows, ceilings in self._left.items():
            alone, in_shear = self.ceilings.alone(self._peaks[rows])
            highest = max(alone, proportion, *ceilings.values()) / _EQUAL
            if (self._curved and tabled.near_the_top(highest, limit, governing)) or (
                not failing and rows.rounding_may_matter(highest, in_shear, limit)
            ):
                yield rows

    def _taken(self, combinations: list[Combination]) -> list[Combination]:
        for rows in combinations:
            del self._left[rows]
        return combinations

    def further(self, checked: Checked, limit: float, failing: bool) -> list[Combination]:
        """`checked` is what the first gave, and `failing` whether that fails whatever lies between the stations."""
        worst: dict[str, float] = {}
        for _, checks in checked:
            for check in checks:
                if (utilisation := check.utilisation or 0.0) > worst.get(check_id := check.rule.id, 0.0):
                    worst[check_id] = utilisation
        rivals = {
            rows: None
            for rows, ceilings in self._left.items()
            for check_id, ceiling in ceilings.items()
            if ceiling > _EQUAL * worst.get(check_id, 0.0)
        }
        return self._taken(list(rivals)) + self._taken(list(self._for_review(worst, limit, failing)))

    def only_largest(self) -> list[Combination]:
        """Those that are neither among the first nor the further ones."""
        return [rows for rows in self._left if rows in self._largest]


def ceilings_of(design: Design) -> Ceilings | None:
    """None where the member may be read another way too, which looks at all its diagrams."""
    member = design.member
    two_ways = any(readings.has_a_cantilevers_length(member, axis) for axis in (MAJOR, MINOR))
    return None if two_ways else ceilings_for(design)
