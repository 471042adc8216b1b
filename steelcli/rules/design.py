"""The part of a member's design that is the same under every code."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import ClassVar

from steelcli.mechanics.forces import Forces
from steelcli.model.member import Member, Options
from steelcli.model.phrase import Assume, Phrase
from steelcli.model.result import Check, PlateClass, Refusal
from steelcli.model.steel import Grade, Strength
from steelcli.rules import unused
from steelcli.rules.critical import Lateral
from steelcli.rules.lengths import FrameRule, allow_for_one_leg, buckling_lengths


def strength(grade: Grade, thickness: float, by_product_standard: bool = False) -> Strength:
    table = grade.product if by_product_standard else grade.design
    for step in table:
        if thickness <= step.up_to:
            return step
    raise Refusal(
        f"{grade.name} is tabled up to {table[-1].up_to:g} mm, and a plate is {thickness:g} mm thick: "
        "give its strengths, as grade: {fy: 295 MPa, fu: 450 MPa}",
        "grade",
    )


class Design(ABC):
    """One member under one code: made once, then given each combination in turn."""

    FRAMES: ClassVar[FrameRule]
    BUILT_UP: ClassVar[Mapping[str, str]]  # clauses, by topic
    TELLS_HOLES_APART: ClassVar[bool] = False  # drilled from punched

    def __init__(self, member: Member, annex: str) -> None:
        self.member, self.section, self.annex = member, member.section, annex
        self.assumptions: dict[Phrase, None] = {}
        self.assume: Assume = self.assumptions.setdefault
        self.warnings: dict[Phrase, None] = {}
        self.warn: Assume = self.warnings.setdefault
        self.settings = {name: member.options.get(name, usual) for name, usual in self.defaults().items()}
        _, self.fy, self.fu = strength(member.grade, self.section.thickness, self.by_product_standard())
        self.lengths = buckling_lengths(member, self.FRAMES)
        allow_for_one_leg(member, self.fy, self.lengths)
        self.lateral = Lateral(member, self.assume)
        if member.holes and member.holes.made and not self.TELLS_HOLES_APART:
            self.assume(unused.unused("holes.made"))
        for phrase in unused.options(member.options, self.settings):
            self.assume(phrase)

    def by_product_standard(self) -> bool:
        return False

    def for_part(self, part: Member) -> "Design":
        """A chord, lacing bar or batten, as a member of its own."""
        return type(self)(part._replace(options=self.member.options), self.annex)

    @abstractmethod
    def defaults(self) -> Options:
        """The options that this code has, with their values when none is given."""

    @abstractmethod
    def checks(self, forces: Forces) -> list[Check]:
        """Every check of one ultimate combination."""

    def service_checks(self, forces: Forces) -> list[Check]:
        return []

    def section_class(self, forces: Forces) -> int | None:
        return None

    def plate_classes(self, forces: Forces) -> Sequence[PlateClass]:
        return ()
