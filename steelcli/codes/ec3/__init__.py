"""EN 1993-1-1 and EN 1993-1-5, with the recommended values or a national annex."""

from steelcli.codes.ec3 import combinations, structures
from steelcli.codes.ec3.design import Ec3Design, check_panel
from steelcli.rules.code import Code
from steelcli.rules.eurocode.annexes import ANNEXES

CODE = Code(
    "ec3",
    {name: annex.title for name, annex in ANNEXES.items()},
    Ec3Design,
    combinations.RULES,
    structures.RULES,
    panel=check_panel,
)
