"""Torsion, by EN 1993-1-1 6.2.7 and EN 1993-6 Annex A. Every code borrows them, with its own resistances."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.rules.torsion import member as member
else:
    __getattr__ = on_demand(__name__, "member")
