"""Torsion, by EN 1993-1-1 6.2.7 and EN 1993-6 Annex A. Every code borrows them, with its own resistances."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from steelcli.rules.torsion import member as member
else:

    def __getattr__(name):
        """`member` is loaded for the first member that twists."""
        if name != "member":
            raise AttributeError(name)
        return import_module(f"{__name__}.{name}")
