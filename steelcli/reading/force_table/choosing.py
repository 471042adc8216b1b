"""Names chosen by pattern: `ULS*`, `B?`, or `101 to 140`, in any letter case."""

import re
from collections.abc import Sequence
from fnmatch import fnmatchcase

_RANGE = re.compile(r"(\d{1,12}) ?(?:to|à|\.\.) ?(\d{1,12})")
_NUMBERED = re.compile(r"(\d{1,12})(?: (.*))?")


def spellings(name: str) -> list[str]:
    """A case that is listed as `101 ULS` answers to its number and to its title too."""
    name = name.casefold()
    found = _NUMBERED.fullmatch(name)
    return [name, found[1], found[2].strip()] if found and found[2] else [name]


def _matches(pattern: str, name: str) -> bool:
    if pattern != name and (ends := _RANGE.fullmatch(pattern)):
        return name.isascii() and name.isdigit() and int(ends[1]) <= int(name[:15]) <= int(ends[2])
    return fnmatchcase(name, pattern.replace("[", "[[]"))


class Choice:
    def __init__(self, patterns: Sequence[str]) -> None:
        self._patterns = {pattern.casefold(): pattern for pattern in patterns}
        self._used: set[str] = set()
        self._answers: dict[str, bool] = {}

    def __contains__(self, name: str) -> bool:
        if name not in self._answers:
            own = spellings(name[:200])
            matching = {pattern for pattern in self._patterns if any(_matches(pattern, each) for each in own)}
            self._used |= matching
            self._answers[name] = bool(matching)
        return self._answers[name]

    def idle(self) -> list[str]:
        """The patterns that no name has matched."""
        return [typed for pattern, typed in self._patterns.items() if pattern not in self._used]
