"""Errors in another language. They are written in English where they arise, and matched here against templates."""

import re
from collections.abc import Mapping
from typing import NamedTuple

_FIELD = re.compile(r"\{(\d)\}")
_LABEL = re.compile(r"(.+?): (.+)", re.S)  # the name of an item or a key, before its fault
_UNLABELLED = "((?:(?!: ).)*?)"
_LONGEST = 600


class _Template(NamedTuple):
    pattern: re.Pattern[str]
    words: list[str]  # its literal stretches
    own: str


class Messages:
    def __init__(self, templates: Mapping[str, str]) -> None:
        """`{0}` stands for any text, which is translated in its turn unless it is in quotes."""
        found = []
        for english, own in templates.items():
            words = _FIELD.split(english)[::2]
            pattern = "(.*?)".join(map(re.escape, words))
            if not words[0]:
                pattern = _UNLABELLED + pattern.removeprefix("(.*?)")
            found.append(_Template(re.compile(pattern, re.S), words, own))
        self._templates = sorted(found, key=lambda each: -sum(map(len, each.words)))

    def translated(self, message: str) -> str:
        """What no template fits is left as it is."""
        if not message or len(message) > _LONGEST:
            return message
        for template in self._templates:
            if all(word in message for word in template.words) and (found := template.pattern.fullmatch(message)):
                return self._filled(template, found)
        if (labelled := _LABEL.fullmatch(message)) and (fault := self.translated(labelled[2])) != labelled[2]:
            return f"{labelled[1]} : {fault}"
        return message

    def _filled(self, template: _Template, found: re.Match[str]) -> str:
        def part(field: re.Match[str]) -> str:
            place = int(field[1])
            text = found[place + 1]
            if template.words[place].endswith("'") or text == found[0]:
                return text
            return self.translated(text)

        return _FIELD.sub(part, template.own)
