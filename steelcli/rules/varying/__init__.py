"""Tapered and haunched members: their sections all along, and the general method of EN 1993-1-1 6.3.4."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.rules.varying import member as member
else:
    __getattr__ = on_demand(__name__, "member")
