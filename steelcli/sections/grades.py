"""Steel grades by name."""

import csv
import re
from functools import cache, lru_cache

from steelcli.model.result import Refusal
from steelcli.model.steel import Grade, Strength
from steelcli.sections.catalogue import data_file

Table = tuple[Strength, ...]

STANDARD = ("S235", "S275", "S355", "S420", "S460")
_AMERICAN = ("A36", "A992", *(f"A572 Gr {ksi}" for ksi in (42, 50, 55, 60, 65)))
_PLAIN = (*STANDARD, "S450", "E26", "E30")
_SAME_AS = {"E24": "S235", "E28": "S275", "E36": "S355", "FE360": "S235", "FE430": "S275", "FE510": "S355"}
_GERMAN = {"37": "S235", "44": "S275", "52": "S355"}
_DRESSING = re.compile(  # what programs write around a grade
    r"^(?:\d+ - )?(?:ACIER|ACERO|ACCIAIO|BAUSTAHL|FEINKORNBAUSTAHL|STAHL|STAAL|(?:STRUCTURAL )?STEEL)?\s*(?:ASTM)?"
    r"|\|.*|\((?:DIN |NF |BS )?EN[ \d:-]*\)$"
)
_NAME = re.compile(r"(S\d{3})([A-Z+][A-Z0-9+]{0,9})?|(E\d\d)(?:-?[1-4])?|(FE\d{3})(?:[A-D]{1,2}\d?)?")
_LISTED = re.compile(r"(?<=\d)([NMQ]H?)(?:/[NMQ]L[H1]?)+$")  # Table 3.1's own S355 N/NL
_STRENGTH = re.compile(r"S(\d{3,4})(?!\d)|E(\d\d)(?!\d)")
_HIGH = re.compile(r"A514|A913(?:GRADE|GR)?[78]0|(?:Q|STE)[5-9]\d\d")  # above S460
_QUALITY = r"(?:[JK][RO0245](?:G[1-4])?)"
_DELIVERY = r"(?:\+(?:N|M|AR)|\+?Z[123]5)*"  # as rolled or treated, and through-thickness quality: no effect
_FAMILIES = {  # the rows of Table 3.1, and the suffixes that belong to each
    "": rf"(?:{_QUALITY}C?(?:N|AR)?)?",
    "N": "NL?",
    "M": "ML?",
    "W": rf"{_QUALITY}?WP?",
    "Q": "Q(?:L1?)?",
    "H": rf"{_QUALITY}?H",
    "NH": "NL?H",
    "MH": "ML?H",
}
_LEAST_HARDENING = 1.1  # fu/fy of any steel that EN 1993-1-1 3.2.2 admits


@cache
def _tables() -> dict[tuple[str, str], Table]:
    tables: dict[tuple[str, str], Table] = {}
    with open(data_file("grades"), encoding="utf-8", newline="") as stream:
        for row in csv.DictReader(stream):
            key = row["name"], row["table"]
            tables[key] = (*tables.get(key, ()), Strength(float(row["up_to"]), float(row["fy"]), float(row["fu"])))
    return tables


@cache
def _grades() -> dict[str, Grade]:
    grades = {name: Grade(name, _tables()[name, "design"], _tables()[name, "product"]) for name in _PLAIN}
    grades |= {name: Grade(name, _tables()[name, "design"], _tables()[name, "design"]) for name in _AMERICAN}
    return grades | {old: grades[new]._replace(name=old.capitalize()) for old, new in _SAME_AS.items()}


def _held_to(table: Table, limits: Table) -> Table:
    """No stronger than `limits` at any thickness; their last step holds beyond them."""
    found = []
    for up_to, fy, fu in table:
        limit = next((step for step in limits if up_to <= step.up_to), limits[-1])
        found.append(Strength(up_to, min(fy, limit.fy), min(fu, limit.fu)))
    return tuple(found)


def _without_hardening(table: Table) -> Table:
    return tuple(step._replace(fu=_LEAST_HARDENING * step.fy) for step in table)


def _with_suffix(plain: Grade, suffix: str) -> Grade:
    family = next((name for name, form in _FAMILIES.items() if re.fullmatch(form + _DELIVERY, suffix)), None)
    if family == "":
        return plain
    own = family and _tables().get((plain.name + family, "design"))
    if not own:
        return Grade(plain.name, _without_hardening(plain.design), _without_hardening(plain.product), suffix, False)
    thicker = tuple(step for step in _held_to(plain.design, own) if step.up_to > own[-1].up_to)
    product = _held_to(plain.product, _tables().get((f"{plain.name}{family}", "product"), own))
    return Grade(plain.name, own + thicker, product, suffix)


def _own(text: str) -> Grade | None:
    found = _NAME.fullmatch(_LISTED.sub(r"\1", text))
    if found and found[2] and any(weaker in found[2] for weaker in STANDARD if weaker < found[1]):
        return None  # S355 or S235
    if found and (grade := _grades().get(found[1] or found[3] or found[4])):
        return _with_suffix(grade, found[2]) if found[2] else grade
    return None


def _abroad(text: str) -> Grade | None:
    """A572 without its grade is the weakest of them."""
    if found := re.fullmatch(r"[RU]?ST(37|44|52)(?:-?[23][UN]?)?", text):
        return _grades()[_GERMAN[found[1]]]
    if found := re.fullmatch(r"A572M?(?:[-,]?(?:GRADE|GR|FY)?(\d\d))?", text):
        return _grades().get(f"A572 Gr {found[1] or 42}")
    found = re.fullmatch(r"(A36)M?|(A992)M?(?:-?(?:GRADE|GR|FY)?50)?", text)
    return _grades()[found[1] or found[2]] if found else None


def _advice(text: str) -> str:
    """Only a name that tells its strength gets a suggestion, which is never a stronger steel.

    Any other suffix than a quality may mean a lower fu, as in S280GD.
    """
    own = "{fy: 240 MPa, fu: 360 MPa}"
    named = [int(MPa) if MPa else int(kgf) * 9.81 for MPa, kgf in _STRENGTH.findall(text)]
    fy = min(named) if _STRENGTH.match(text) else 0
    if fy > 460 or _HIGH.match(text):
        return "a steel above S460 needs the further rules of EN 1993-1-12, which are not held here"
    plain = re.fullmatch(rf"(?:[/()-]|OR|OU|{_QUALITY})*", _STRENGTH.sub("", text))
    weaker = [name for name in STANDARD if plain and int(name[1:]) <= fy]
    near = f"the nearest that is no stronger is {weaker[-1]}. Otherwise " if weaker else ""
    return f"{near}write S235 to S460, E24 to E36, Fe360 to Fe510, St37 to St52, A36, A572 Gr 50, A992, or {own}"


@lru_cache(maxsize=256)
def find_grade(name: str) -> Grade:
    text = re.sub(r"[\s.]+", "", _DRESSING.sub("", name.strip().upper()))
    if grade := _own(text) or _abroad(text):
        return grade
    raise Refusal(f"unknown grade '{name[:40]}'; {_advice(text)}")
