"""From files to the model: encodings, units, line numbers and error messages."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.reading import force_table as force_table
    from steelcli.reading import office as office
else:
    __getattr__ = on_demand(__name__, "force_table", "office")
