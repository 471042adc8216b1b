"""What several codes apply: rules that hold under all of them, or that one takes from another."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.rules import built_up as built_up
    from steelcli.rules import deflection as deflection
else:
    __getattr__ = on_demand(__name__, "built_up", "deflection")
