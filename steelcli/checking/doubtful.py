"""Input that is legal, and probably wrong."""

from collections.abc import Iterator, Sequence

from steelcli.mechanics.forces import Forces
from steelcli.model.phrase import Phrase
from steelcli.model.result import Check
from steelcli.rules.design import Design


def warnings(design: Design, ultimate: Sequence[Forces], checks: Sequence[Check]) -> Iterator[Phrase]:
    """`checks` are the worst of each id."""
    yield from ()
