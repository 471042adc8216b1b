"""EN 1993-1-1 and EN 1993-1-5, with the recommended values or a national annex."""

from typing import TYPE_CHECKING

from steelcli.codes.ec3 import combinations, structures
from steelcli.codes.ec3.design import Ec3Design, check_panel
from steelcli.model.on_demand import on_demand
from steelcli.rules.code import Code
from steelcli.rules.eurocode.annexes import ANNEXES

if TYPE_CHECKING:
    from steelcli.codes.ec3 import annex_a as annex_a
else:
    __getattr__ = on_demand(__name__, "annex_a")

CODE = Code(
    "ec3",
    {name: annex.title for name, annex in ANNEXES.items()},
    Ec3Design,
    combinations.RULES,
    structures.RULES,
    panel=check_panel,
)
