"""What a member's rows may leave out. A doubt keeps it from passing, and a warning does not."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from operator import attrgetter

from steelcli.model.phrase import Phrase, say
from steelcli.reading.force_table import envelope
from steelcli.reading.force_table.columns import Layout
from steelcli.reading.force_table.order import Row
from steelcli.reading.units import FORCE

_NAMED = 8  # in a list that a result gives
_DIGITS = 0.005  # of a force: what a column may differ by from one that it repeats
_NOISE_N, _NOISE_NMM = 1.0, 1000.0
_FORCES = ("axial", "major", "minor", "shear_major", "shear_minor", "torque")
_WORD = r"(?<![a-z])(?:{})(?![a-z])"
_ULTIMATE = re.compile(_WORD.format("uls|elu|gzt|ugt|slu|ultimate"), re.IGNORECASE)
_SERVICE = re.compile(_WORD.format("sls|els|gzg|bgt|sle|service|serviceability"), re.IGNORECASE)
_ONE_LOAD = re.compile(
    r"(?:\d+ )?(?:dead|live|dl|ll|sdl|self.?weight|permanente?s?|poids propre|eigengewicht)(?: ?loads?)? ?\d*", re.I
)

ONE_SIDE = say(
    "the table has only one side of this envelope: export both its Max and its Min rows, or the combinations"
)
SERVICE_ALONE = say("the model calls all of this member's combinations service ones: export the ultimate ones")
LOAD_CASES = say(
    "the table holds load cases and no factored combination: "
    "describe them under its loads, or choose the factored ones with its combinations"
)


def few(names: Collection[str]) -> tuple[str, ...]:
    return (*list(names)[:_NAMED], *["…"] * (len(names) > _NAMED))


def unread_forces(rows: Sequence[Row], layout: Layout) -> Iterator[Phrase]:
    """The columns that hold some other force than those that are read."""
    for index, column in enumerate(layout.watched):
        if column.role != "other":
            continue
        sizes = [abs(row.watched[index]) for row in rows]
        near = max(_NOISE_N if column.dimension is FORCE else _NOISE_NMM, _DIGITS * max(sizes))
        read = ([0.0] * len(rows), *(map(attrgetter(force), rows) for force in _FORCES))
        if not any(all(abs(abs(own) - size) <= near for own, size in zip(each, sizes, strict=True)) for each in read):
            yield say(
                "the column {0} holds a force or a moment that is not checked: "
                "name it in columns, or in ignore if it does not act on the member",
                column.heading,
            )


def only_load_cases(cases: Collection[str], unfactored: Collection[str]) -> bool:
    """`unfactored` are what the program calls load cases."""
    rest = [name for name in cases if name not in unfactored]
    return len(rest) < len(cases) and all(_SERVICE.search(name) and not _ULTIMATE.search(name) for name in rest)


def about_names(cases: Collection[str]) -> Iterator[Phrase]:
    """Warnings for a member's cases that are checked as factored."""
    if cases and all(
        _ONE_LOAD.fullmatch(name) or (_SERVICE.search(name) and not _ULTIMATE.search(name)) for name in cases
    ):
        yield say(
            "The force table's cases are checked as factored, but are named like loads or service combinations: "
            "{0:list}.",
            few(cases),
        )


def about_cases_left_out(left_out: Mapping[str, bool], combined: bool) -> Iterator[Phrase]:
    """Warnings. `left_out` tells which are load cases, and `combined` whether the table's loads are combined here."""
    envelopes = envelope.by_name(left_out)
    ultimate = [name for name in left_out if _ULTIMATE.search(name) and name not in envelopes]
    if ultimate and not combined:
        yield say("These cases of the force table are named as ultimate, and are left out: {0:list}.", few(ultimate))
    if combined and (loads := [name for name, alone in left_out.items() if alone]):
        yield say(
            "These load cases of the force table are not among its loads, and are left out: {0:list}.", few(loads)
        )
