"""Written combinations, such as `4/3 G + 17/12 (Q + W)`. They are parsed, never evaluated."""

import re
from collections.abc import Sequence

from steelcli.model.loading import Combination
from steelcli.model.result import Refusal
from steelcli.reading.grammar import nearest

_NUMBER = r"(\d{1,9}(?:[.,]\d{1,15})?|[.,]\d{1,15})"
_FACTOR = re.compile(rf"{_NUMBER}(?:\s*/\s*{_NUMBER})?", re.ASCII)
_SIGNS = {"+": 1.0, "-": -1.0, "−": -1.0, "–": -1.0}
_DEEPEST, _LARGEST = 10, 1000.0


class _Parser:
    def __init__(self, text: str, names: Sequence[str]) -> None:
        self._text, self.rest = text, text.strip()
        self._names = sorted(filter(None, names), key=len, reverse=True)

    def _take(self, length: int) -> None:
        self.rest = self.rest[length:].lstrip()

    def fault(self, expected: str) -> Refusal:
        found = f"'{self.rest[:20]}'" if self.rest else "the end"
        return Refusal(f"in '{self._text[:60]}', {expected} is expected at {found}: write such as 1.35 G + 1.5 (Q + S)")

    def _name(self, last: bool = False) -> str | None:
        """The load that stands next; with `last`, only if it ends its term."""
        for name in self._names:
            if self.rest.startswith(name):
                after = self.rest[len(name) :]
                if after.lstrip()[:1] in ("", ")", *_SIGNS) or not (last or after[0].isalnum() or after[0] == "_"):
                    return name
        return None

    def sum(self, depth: int) -> dict[str, float]:
        total: dict[str, float] = {}
        while True:
            sign = _SIGNS.get(self.rest[:1])
            if sign:
                self._take(1)
            elif total:
                return total
            for name, factor in self._term(depth).items():
                total[name] = total.get(name, 0.0) + (sign or 1.0) * factor

    def _term(self, depth: int) -> dict[str, float]:
        factor, open_product = 1.0, True
        while open_product and not self._name(last=True) and (found := _FACTOR.match(self.rest)):
            top, bottom = (float((part or "1").replace(",", ".")) for part in found.groups())
            if not bottom or factor * top > _LARGEST * bottom:
                raise self.fault("a usable factor")
            factor *= top / bottom
            self._take(found.end())
            open_product = self.rest[:1] in ("*", "×", "·", "x") and not self._name(last=True)
            self._take(open_product)
        if name := self._name():
            self._take(len(name))
            return {name: factor}
        if self.rest.startswith("(") and depth < _DEEPEST:
            self._take(1)
            inner = self.sum(depth + 1)
            if not self.rest.startswith(")"):
                raise self.fault("a closing bracket")
            self._take(1)
            return {name: factor * own for name, own in inner.items()}
        if word := re.match(r"[^\W\d]\w*", self.rest):
            near = nearest(word[0], self._names)
            advice = f"did you mean {near}?" if near else f"the loads are {', '.join(sorted(self._names))}"
            raise Refusal(f"'{self._text[:60]}' names {word[0][:40]}, which is not a load; {advice}")
        raise self.fault("a load's name")


def parse_combination(text: str, names: Sequence[str]) -> Combination:
    parser = _Parser(text, names)
    factors = parser.sum(0)
    if parser.rest:
        raise parser.fault("+ or -")
    if any(abs(factor) > _LARGEST for factor in factors.values()):
        raise Refusal(f"a factor in '{text[:60]}' is above {_LARGEST:g}")
    return Combination(text, tuple((name, factor) for name, factor in factors.items() if factor))
