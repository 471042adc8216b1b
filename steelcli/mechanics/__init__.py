"""Statics, deflections and critical loads. Nothing here knows a design code."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.mechanics import screening as screening
else:
    __getattr__ = on_demand(__name__, "screening")
