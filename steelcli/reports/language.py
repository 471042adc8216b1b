"""Words, numbers and units for a reader, in English or French."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache, cached_property, lru_cache
from math import ceil, floor, inf, log10
from string import Formatter

from steelcli.model.phrase import Phrase, say
from steelcli.model.result import Check, Status
from steelcli.reports import wordlists
from steelcli.reports.messages import Messages

PER_UNIT = {
    "kN": 1e3,
    "kNm": 1e6,
    "kNm2": 1e9,
    "kNm/m": 1e3,
    "kN/mm": 1e3,
    "m": 1e3,
    "cm2": 1e2,
    "cm3": 1e3,
    "cm4": 1e4,
    "cm6": 1e6,
}
_POWERS = str.maketrans("2346", "²³⁴⁶")
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_STATUSES = {"pass": say("PASS"), "fail": say("FAIL"), "not-verified": say("NOT VERIFIED"), "error": say("ERROR")}
_FACTOR = r"(?<![^ +-])(\d+)\.(\d+)(?= ?[^\W\d]| ?[*×(])"  # in a combination's name
_OVERHANG = r"(?<=[:,] )(?:start|end)(?=[^\[]*\])"  # among the loaded spans, as in [Q: 1, end]
_COMPRESSIONS = ("N", "ny", "sigma")  # as the codes' interactions name it
_DECIMAL = re.compile(r"(?<=\d)\.(?=\d)")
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
    def __init__(self, code: str, words: Mapping[str, Mapping[str, str]]) -> None:
        """`words` has a table for each kind of text."""
        self.code, self._words = code, words
        self.phrases, self._labels = words["phrase"], words["check"]
        self._point = "," if code == "fr" else "."
        self.text = lru_cache(maxsize=4096)(self._text)
        self.quantity = lru_cache(maxsize=256)(self._quantity)

    def reworded(self, phrases: Mapping[str, str]) -> "Language":
        return Language(self.code, defaultdict(dict, self._words, phrase=phrases))

    def _text(self, phrase: Phrase) -> str:
        (template, arguments), found = phrase, ""
        for text, at, spec in _parsed(self.phrases.get(template, template)):
            found += text if at is None else text + self.format_field(arguments[at], spec)
        return found

    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, float):
            if format_spec[:1] == ".":
                return format(value, format_spec).replace(".", self._point)
            return self.quantity(value, format_spec)
        if isinstance(value, Phrase):
            return self._text(value) if value.arguments else self.text(value)  # numbers seldom repeat
        if isinstance(value, tuple):
            items = [self.format_field(item, "") for item in value]
            has_commas = self._point == "," and any(re.search(r"\d,\d", each) for each in items)
            return (" ; " if has_commas else ", ").join(items)
        return str(value)

    def listed(self, items: Iterable[object]) -> str:
        """Parted by semicolons, as the items may have commas of their own."""
        return (" ; " if self.code == "fr" else "; ").join(self.format_field(item, "") for item in items)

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

    def _quantity(self, value: float, unit: str, digits: int = 4) -> str:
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

    def name_of(self, check_id: str) -> str:
        """In words, in English too."""
        return self._labels.get(check_id) or self._words["name"].get(check_id, check_id)

    def name(self, check: Check) -> str:
        """A member's interaction with no compression is bending about two axes, and no buckling."""
        check_id, values = check.rule.id, check.values
        if check_id.startswith("interaction") and any(values.get(key) == 0 for key in _COMPRESSIONS):
            bending = f"{check_id}@bending"
            return name if (name := self.name_of(bending)) != bending else self.name_of(check_id)
        return self.name_of(check_id)

    def label_of(self, check: Check) -> str:
        return self.name(check) if self._labels else check.rule.id

    def symbol(self, symbol: str) -> str:
        """A few are words."""
        return self._words["symbol"].get(symbol, symbol)

    def section(self, name: str) -> str:
        for pattern, wording in self._words["section"].items():
            name = re.sub(pattern, wording, name)
        return _DECIMAL.sub(self._point, name)

    def grade(self, name: str) -> str:
        """One that is given by its strength has a number in its name."""
        return _DECIMAL.sub(self._point, name) if name.startswith("fy ") else name

    def combination(self, name: str) -> str:
        if self._point == ".":
            return name
        if re.fullmatch(r"[US]LS \d+", name):
            return self.text(say("ULS") if name[0] == "U" else say("SLS")) + name[3:]
        return re.sub(_OVERHANG, lambda found: self.symbol(found[0]), re.sub(_FACTOR, r"\1,\2", name))

    @cached_property
    def _messages(self) -> Messages:
        return Messages(self._words["error"])

    def error(self, message: str) -> str:
        return self._messages.translated(message) if self._words["error"] else message

    def clause(self, clause: str) -> str:
        if self.code == "fr":
            for english, french in (
                (" and ", " et "),
                ("Annex ", "annexe "),
                ("Table ", "tableau "),
                ("Tables ", "tableaux "),
            ):
                clause = clause.replace(english, french)
        return clause


@cache
def language(code: str = "en") -> Language:
    """A translation has three columns: what kind of text it is, the English, and its own."""
    words: dict[str, dict[str, str]] = defaultdict(dict)
    for kind, english, own in wordlists.rows(code):
        words[kind][english] = own
    return Language(code, words)
