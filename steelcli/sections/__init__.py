"""Shapes, their properties from their dimensions, and the catalogues."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.sections import suggestions as suggestions
    from steelcli.sections import varying as varying
else:
    __getattr__ = on_demand(__name__, "suggestions", "varying")
