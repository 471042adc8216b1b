"""The pipeline: combinations, analysis, the worst of each check, batches and sizing."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.checking import sifting as sifting
else:
    __getattr__ = on_demand(__name__, "sifting")
