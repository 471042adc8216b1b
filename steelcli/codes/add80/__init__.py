"""Additif 80 to the Règles CM66: plastic resistances, with CM66's loads."""

from steelcli.codes.add80 import bolts, frames
from steelcli.codes.add80.design import Add80Design
from steelcli.rules.code import Code
from steelcli.rules.french import combinations

CODE = Code(
    "add80",
    {"recommended": "Additif 80"},
    Add80Design,
    combinations.rules("Additif 80 6.1"),
    frames.RULES,
    bolts=bolts.findings,
    frame=frames.findings,
    borrows_plate_rules=True,
)
