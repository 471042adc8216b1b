"""EN 1993-1-1 and EN 1993-1-5, with the recommended values or the French annex."""

from steelcli.codes.ec3 import combinations
from steelcli.codes.ec3.design import Ec3Design, check_panel
from steelcli.rules.code import Code

CODE = Code(
    "ec3",
    {"recommended": "EN 1993-1-1", "fr": "NF EN 1993-1-1/NA"},
    Ec3Design,
    combinations.RULES,
    panel=check_panel,
)
