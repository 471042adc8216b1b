"""Plated structures: EN 1993-1-5, XP ENV 1993-1-5 and the webs of ENV 1993-1-1, written once."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.rules.plates import panel as panel
    from steelcli.rules.plates import service as service
else:
    __getattr__ = on_demand(__name__, "panel", "service")
