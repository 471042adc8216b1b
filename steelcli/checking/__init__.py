"""The pipeline: combinations, analysis, the worst of each check, batches and sizing."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.checking import table_forces as table_forces
else:
    __getattr__ = on_demand(__name__, "table_forces")
