"""What a calculation note restates and draws, besides the checks."""

from collections.abc import Mapping
from typing import NamedTuple

from steelcli.model.items import Item
from steelcli.model.member import Member
from steelcli.model.section import Pair
from steelcli.model.structure import Structure

PROJECT_KEYS = ("name", "number", "client", "author", "checker", "revision", "date")


class Sketch(NamedTuple):
    """A member under one combination."""

    member: Member
    combination: str
    diagrams: Mapping[str, tuple[Pair, ...]]  # axial, and moment and shear in each plane, as (x, value)
    lines: tuple[Pair, ...]  # the major plane's distributed load
    points: tuple[Pair, ...]
    mode: tuple[tuple[float, float, float], ...]  # x, and the sideways movement of the top and bottom fibres


class Dossier(NamedTuple):
    item: Item | Structure
    tables: tuple[str, ...] = ()  # the files that its forces come from
    mass: float = 0.0  # kg
    strengths: Pair | None = None  # fy and fu, as the code took them
    ultimate: tuple[str, ...] = ()  # the combinations of its loads
    service: tuple[str, ...] = ()
    psi: Mapping[str, tuple[float, float, float]] = {}  # by load, where the combinations use them
    reversal: Sketch | None = None  # under a load the other way, which governs a check
    upright: bool | None = None  # whether it stands in a structure; None for a lone member
