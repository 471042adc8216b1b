"""One module for each format. None knows a design code: all draw on the same check records."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.reports import explain as explain
    from steelcli.reports import formulas as formulas
    from steelcli.reports import json_report as json_report
else:
    __getattr__ = on_demand(__name__, "explain", "formulas", "json_report")
