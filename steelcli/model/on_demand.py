"""Modules that a plain check does without, loaded when they are first used."""

from collections.abc import Callable
from importlib import import_module
from types import ModuleType


def on_demand(package: str, *modules: str) -> Callable[[str], ModuleType]:
    """A package's `__getattr__`."""

    def load(name: str) -> ModuleType:
        if name not in modules:
            raise AttributeError(name)
        return import_module(f"{package}.{name}")

    return load
