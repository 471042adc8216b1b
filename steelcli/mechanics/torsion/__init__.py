"""What twists a member, and how it twists. A positive torque is that of a downward load at a positive offset."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.mechanics.torsion import twist as twist
else:
    __getattr__ = on_demand(__name__, "twist")  # and numpy with it
