"""Which of a force table's combinations must be checked: those that are not proved to leave the result as it is.

First come those that lead in some check's ceiling, and the first of each kind. Any other is checked only if one of its
ceilings is above the worst that those gave, or if what its rows leave open could matter.
"""

from collections.abc import Sequence

from steelcli.checking import readings, tabled
from steelcli.checking.ledger import Checked
from steelcli.model.section import MAJOR, MINOR
from steelcli.rules.design import Design
from steelcli.rules.eurocode.ceilings import Ceilings, ceilings_for


class Sieve:
    def __init__(self, ceilings: Ceilings, combinations: Sequence[tabled.Combination]) -> None:
        self.places = {rows: place for place, rows in enumerate(combinations)}
        self._curved = any(rows.open_between_stations for rows in combinations)
        self._left: dict[tabled.Combination, dict[str, float]] = {}
        kinds: dict[object, tabled.Combination] = {}
        leaders: dict[str, tabled.Combination] = {}
        highest: dict[str, float] = {}
        for rows in combinations:
            if (peaks := rows.peaks()) and (bounded := ceilings.of(peaks)):
                self._left[rows] = bounded.ceilings
                kinds.setdefault((bounded.kind, rows.open_between_stations), rows)
                for check_id, ceiling in bounded.ceilings.items():
                    if ceiling > highest.get(check_id, 0.0):
                        highest[check_id], leaders[check_id] = ceiling, rows
        for rows in {*kinds.values(), *leaders.values()}:
            del self._left[rows]
        self.first = [rows for rows in combinations if rows not in self._left]

    def further(self, checked: Checked, limit: float, fails: bool) -> list[tabled.Combination]:
        """`checked` is what the first gave, and `fails` whether that fails whatever lies between the stations."""
        worst: dict[str, float] = {}
        for check in (check for _, checks in checked for check in checks):
            worst[check.rule.id] = max(worst.get(check.rule.id, 0.0), check.utilisation or 0.0)
        governing, proportion = max(worst.values(), default=0.0), worst.get("web.flange-induced", 0.0)
        found = []
        for rows, ceilings in self._left.items():
            highest = max(proportion, *ceilings.values())
            in_shear = max(ceilings["section.shear.major"], ceilings["section.shear.minor"])
            if (
                any(ceiling > worst.get(check_id, 0.0) for check_id, ceiling in ceilings.items())
                or (self._curved and tabled.near_the_top(highest, limit, governing))
                or (not fails and rows.rounding_may_matter(highest, in_shear, limit))
            ):
                found.append(rows)
        return found


def ceilings_of(design: Design) -> Ceilings | None:
    """None where the member may be read another way too, which looks at all its diagrams."""
    member = design.member
    two_ways = any(readings.has_a_cantilevers_length(member, axis) for axis in (MAJOR, MINOR))
    return None if two_ways else ceilings_for(design)
