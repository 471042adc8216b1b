"""What twists a member, and how it twists. A positive torque is that of a downward load at a positive offset."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from steelcli.mechanics.torsion import twist as twist
else:

    def __getattr__(name):
        """`twist` is loaded when it is first used, and numpy with it."""
        if name != "twist":
            raise AttributeError(name)
        return import_module(f"{__name__}.{name}")
