"""Règles CM66: elastic stresses against the yield stress, with no partial factor."""

from steelcli.codes.cm66.design import Cm66Design
from steelcli.rules.code import Code
from steelcli.rules.frames import FrameRules
from steelcli.rules.french import combinations

_STRUCTURES = FrameRules("", least=1.0, lean=None, plastic=None, portal_sway=200.0, sway_clause="CM66 5,25")
CODE = Code(
    "cm66", {"recommended": "CM66"}, Cm66Design, combinations.rules("CM66 5,25"), _STRUCTURES, borrows_plate_rules=True
)
