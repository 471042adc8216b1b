"""Words, numbers and units for a reader, in English or French."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from math import ceil, floor, inf, log10
from string import Formatter

from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Status
from steelcli.reports import wordlists

LANGUAGES = ("en", "fr")
PER_UNIT = {"kN": 1e3, "kNm": 1e6, "kN/mm": 1e3, "m": 1e3, "cm2": 1e2, "cm3": 1e3, "cm4": 1e4, "cm6": 1e6}
_POWERS = str.maketrans("2346", "²³⁴⁶")
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_STATUSES = {"pass": say("PASS"), "fail": say("FAIL"), "not-verified": say("NOT VERIFIED"), "error": say("ERROR")}
_NO_VALUE = say("the formula has no finite value: nothing is left to resist")


def visible(text: str) -> str:
    """A user's text on one line, with anything that a terminal would obey spelled out."""
    return _UNSAFE.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def remark(check: Check, limit: float) -> Phrase | None:
    """Why a check is not verified or has no value; else its note."""
    if check.status(limit) == "not-verified":
        return check.excuse if check.excuse and (check.utilisation or 0.0) > limit else check.doubt
    return check.note or (_NO_VALUE if check.utilisation == inf else None)


@cache
def _parsed(template: str) -> list[tuple[str, int | None, str]]:
    """Each stretch of text, with the argument that follows it and that argument's format."""
    return [(text, int(field) if field else None, spec or "") for text, field, spec, _ in Formatter().parse(template)]


class Language:
    def __init__(
        self, code: str, phrases: Mapping[str, str], labels: Mapping[str, str], formulas: Mapping[str, str]
    ) -> None:
        self.code, self._phrases, self._labels, self._formulas = code, phrases, labels, formulas
        self._point = "," if code == "fr" else "."
        self.text = lru_cache(maxsize=4096)(self._text)

    def _text(self, phrase: Phrase) -> str:
        parts = _parsed(self._phrases.get(phrase.template, phrase.template))
        return "".join(
            [text if at is None else text + self.format_field(phrase.arguments[at], spec) for text, at, spec in parts]
        )

    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, Phrase):
            return self.text(value)
        if isinstance(value, tuple):
            return ", ".join(self.format_field(item, "") for item in value)
        if isinstance(value, float):
            if format_spec.startswith("."):
                return format(value, format_spec).replace(".", self._point)
            return self.quantity(value, format_spec)
        return str(value)

    def number(self, value: float, digits: int = 4) -> str:
        """To so many significant digits, without cutting whole units."""
        if abs(value) == inf:
            return "∞"
        if value and not 1e-4 <= abs(value) < 1e7:
            mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
            return f"{mantissa}e{int(exponent)}".replace(".", self._point)
        text = f"{value:.{max(0, digits - 1 - floor(log10(abs(value) or 1)))}f}"
        return (text.rstrip("0").rstrip(".") if "." in text else text).replace(".", self._point)

    def amount(self, value: float | None, unit: str, digits: int = 4) -> str:
        return "" if value is None else self.number(value / PER_UNIT.get(unit, 1.0), digits)

    def unit(self, unit: str) -> str:
        return unit.translate(_POWERS)

    def quantity(self, value: float, unit: str, digits: int = 4) -> str:
        return f"{self.amount(value, unit, digits)} {self.unit(unit)}".strip()

    def utilisation(self, value: float | None) -> str:
        """Three decimals, never rounded down."""
        if value is None or value == inf:
            return "–" if value is None else "∞"
        if value >= 1e5:
            return "> 99999"
        thousandths = ceil(value * 1000)
        thousandths -= (thousandths - 1) / 1000 >= value
        thousandths += thousandths / 1000 < value
        return f"{thousandths / 1000:.3f}".replace(".", self._point)

    def status(self, status: Status) -> str:
        return self.text(_STATUSES[status])

    def label(self, check_id: str) -> str:
        """A check's id in English, where the docs and the JSON use it too; its name in French."""
        return self._labels.get(check_id, check_id)

    def steps(self, formula: str) -> list[str]:
        if self._formulas:
            # Whole words only, and the longest wording first.
            wordings = "|".join(map(re.escape, sorted(self._formulas, key=len, reverse=True)))
            formula = re.sub(rf"(?<!\w)(?:{wordings})(?!\w)", lambda found: self._formulas[found[0]], formula)
        return [step for step in formula.split("; ") if step]

    def clause(self, clause: str) -> str:
        return clause.replace(" and ", " et ").replace("Annex ", "annexe ") if self.code == "fr" else clause


@cache
def language(code: str = "en") -> Language:
    """A translation has three columns: what kind of text it is, the English, and its own."""
    tables: dict[str, dict[str, str]] = {"phrase": {}, "check": {}, "formula": {}}
    if code != "en":
        for kind, english, own in wordlists.rows(code):
            tables[kind][english] = own
    return Language(code, *tables.values())
