"""Règles CM66: elastic stresses against the yield stress, with no partial factor."""

from steelcli.codes.cm66.design import Cm66Design
from steelcli.rules.code import Code
from steelcli.rules.french import combinations

CODE = Code("cm66", {"recommended": "CM66"}, Cm66Design, combinations.rules("CM66 5,25"), borrows_plate_rules=True)
