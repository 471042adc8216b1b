"""One model of a member that moves sideways and twists, for all its critical loads."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.mechanics.stability import critical as critical
else:
    __getattr__ = on_demand(__name__, "critical")  # and numpy with it: a column or a tie does without
