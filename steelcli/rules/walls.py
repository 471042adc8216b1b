"""Plates, as every code's width-to-thickness rules look at them."""

from steelcli.model.phrase import say
from steelcli.model.section import Pair, Plate

PLATE_NAMES = {"web": say("web"), "flange": say("flange"), "leg": say("leg")}


def levels(plate: Plate, axis: int, sign: int = 1) -> Pair:
    """How far its root and tip stand from an axis, towards the side that a moment of this sign compresses."""
    return sign * plate.root[1 - axis], sign * plate.tip[1 - axis]
