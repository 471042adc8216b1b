"""Sentences kept apart from their numbers, so that a report chooses the language and the units."""

from collections.abc import Callable
from typing import NamedTuple

LANGUAGES = ("en", "fr")


class Phrase(NamedTuple):
    """An English template and its arguments. `{0:kN}` asks the report to show argument 0 in kN."""

    template: str
    arguments: tuple[object, ...]


Assume = Callable[[Phrase], None]  # records what was assumed, or a warning


def say(template: str, *arguments: object) -> Phrase:
    """A phrase. The template must be a literal: tests find it in the source and require its translation."""
    return tuple.__new__(Phrase, (template, arguments))  # twice as fast as calling the class
