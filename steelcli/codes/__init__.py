"""The design codes. Each is a package that offers one `CODE`; what several share is in `rules`."""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

from steelcli.rules.eurocode import annexes

if TYPE_CHECKING:
    from steelcli.rules.code import Code

NAMES = ("ec3", "ccm97", "env3", "cm66", "add80")  # the first is the default
COMPARED = ("ec3", "ccm97", "cm66", "add80")
ANNEXES = tuple(annexes.ANNEXES)


@cache
def load(name: str) -> "Code":
    code: Code = import_module(f"steelcli.codes.{name}").CODE
    return code
