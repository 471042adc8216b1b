"""Steel grades by name."""

import csv
import re
from functools import cache, lru_cache

from steelcli.model.result import Refusal
from steelcli.model.steel import Grade, Strength
from steelcli.sections.catalogue import data_file

STANDARD = ("S235", "S275", "S355", "S420", "S460")
_SAME_AS = {"E24": "S235", "E28": "S275", "E36": "S355", "FE360": "S235", "FE430": "S275", "FE510": "S355"}
_NAME = re.compile(r"(S\d{3})(?:[A-Z+][A-Z0-9+]{0,9})?|(E\d\d)(?:-?[1-4])?|(FE\d{3})(?:[A-D]{1,2}\d?)?")


@cache
def _grades() -> dict[str, Grade]:
    tables: dict[tuple[str, str], list[Strength]] = {}
    with open(data_file("grades"), encoding="utf-8", newline="") as stream:
        for row in csv.DictReader(stream):
            strength = Strength(float(row["up_to"]), float(row["fy"]), float(row["fu"]))
            tables.setdefault((row["name"], row["table"]), []).append(strength)
    grades = {name: Grade(name, tuple(tables[name, "design"]), tuple(tables[name, "product"])) for name, _ in tables}
    return grades | {old: grades[new]._replace(name=old.capitalize()) for old, new in _SAME_AS.items()}


@lru_cache(maxsize=256)
def find_grade(name: str) -> Grade:
    text = re.sub(r"[\s.]+", "", name.upper())
    found = _NAME.fullmatch(text)
    grade = found and _grades().get(found[1] or found[2] or found[3])
    if grade:
        return grade
    from difflib import get_close_matches

    near = get_close_matches(text[:20], _grades(), 1)
    raise Refusal(
        f"unknown grade '{name[:40]}'; {f'did you mean {_grades()[near[0]].name}? Otherwise ' if near else ''}"
        "write S235 to S460, E24 to E36, Fe360 to Fe510, or {fy: 240 MPa, fu: 360 MPa}"
    )
