"""What a code provides."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from steelcli.model.items import Bolts, Frame, Panel
from steelcli.model.loading import Combination, LoadCase
from steelcli.model.member import Options
from steelcli.model.phrase import Assume, Phrase
from steelcli.model.result import Check
from steelcli.rules.frames import FrameRules
from steelcli.rules.resisting import ResistingDesign

Combiner = Callable[[Sequence[LoadCase], Assume], Iterator[Combination]]


class Limits(NamedTuple):
    """A use's deflection limits, as divisors of the span."""

    total: float
    variable: float | None = None


class LoadRules(NamedTuple):
    ultimate: Combiner
    service: Combiner
    keys: tuple[str, ...]  # those of a load case that it reads, of category, altitude, parapet and rapid
    deflection_clause: str
    limits: Mapping[str, Limits]
    limited: Callable[[LoadCase], bool]  # whether a variable load counts towards the code's own variable limit


class Findings(NamedTuple):
    checks: list[Check]
    assumptions: list[Phrase]
    settings: Options = {}


class Code(NamedTuple):
    name: str
    titles: Mapping[str, str]  # by annex, for the annexes that it has
    design: type[ResistingDesign]
    loads: LoadRules
    structures: FrameRules
    panel: Callable[[Panel, str], Findings] | None = None
    bolts: Callable[[Bolts], Findings] | None = None
    frame: Callable[[Frame], Findings] | None = None
    borrows_plate_rules: bool = False  # from EN 1993-1-5, for point loads and stiffeners

    def title(self, annex: str) -> str:
        return self.titles.get(annex, self.titles["recommended"])
