"""One model of a member that moves sideways and twists, for all its critical loads."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from steelcli.mechanics.stability import critical as critical
else:

    def __getattr__(name):
        """`critical` is loaded when it is first used, and numpy with it: a column or a tie does without."""
        if name != "critical":
            raise AttributeError(name)
        return import_module(f"{__name__}.{name}")
