"""Figures that a check lists, and may not use."""

from collections.abc import Mapping


def unworked(values: Mapping[str, float]) -> dict[str, float]:
    """Without their steps, so that the working holds only what the result depends on."""
    return {name: value.real for name, value in values.items()}
