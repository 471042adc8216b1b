"""Statics, deflections and critical loads. Nothing here knows a design code."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from steelcli.mechanics import screening as screening
else:

    def __getattr__(name):
        """`screening` is loaded when it is first used, and numpy with it."""
        if name != "screening":
            raise AttributeError(name)
        return import_module(f"{__name__}.{name}")
