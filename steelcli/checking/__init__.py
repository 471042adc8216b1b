"""The pipeline: combinations, analysis, the worst of each check, batches and sizing."""

from typing import TYPE_CHECKING

from steelcli.model.on_demand import on_demand

if TYPE_CHECKING:
    from steelcli.checking import sifting as sifting
    from steelcli.checking import tabled as tabled
    from steelcli.checking import tabled_ends as tabled_ends
else:
    __getattr__ = on_demand(__name__, "sifting", "tabled", "tabled_ends")
