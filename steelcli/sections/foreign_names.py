"""Sections as analysis and detailing programs name them."""

import re
from typing import NamedTuple

_SIZES = r"\d+(?:\.\d+)?(?:X\d+(?:\.\d+)?){0,2}"
_FAMILIES = {  # the catalogue's family and the process, for each foreign one
    **dict.fromkeys(("TCAR", "QRO"), ("SHS", "")),
    **dict.fromkeys(("TREC", "RRO"), ("RHS", "")),
    **dict.fromkeys(("TRON", "RO"), ("CHS", "")),
    **dict.fromkeys(("CAE", "CAEP", "CAI", "CAIP", "EQA", "UEA", "UKA", "RSA", "HFLEQ", "HFLUE", "LNP"), ("L", "")),
    **dict.fromkeys(("U", "UNP"), ("UPN", "")),
    "INP": ("IPN", ""),
    **{german: (series, "") for german, series in (("IPBL", "HEA"), ("IPB", "HEB"), ("IPBV", "HEM"))},
    **dict.fromkeys(("PL", "BL", "FL", "FLT", "FLAT", "PLAT"), ("FLAT", "")),
    **dict.fromkeys(("D", "RD", "ROND", "ROUND", "Ø"), ("ROUND", "")),
    **{
        spelling: (tube, process)
        for tube in ("CHS", "SHS", "RHS")
        for letter, process in (("H", "hot"), ("C", "cold"))
        for spelling in (f"{letter}F{tube}", f"{tube}{letter}", f"{tube}{letter}F")
    },
}
_MADE = {"hot": re.compile("10210|hot|warm|chaud", re.IGNORECASE), "cold": re.compile("10219|cold|kalt|froid", re.I)}
_ELSEWHERE = re.compile(r"\b(?:GOST|AISC|ASTM|CISC|CAN|JIS|GB|IS|KS|AS)\b|ГОСТ")
_REMARK = re.compile(r"[|(]")
_NUMBERED = re.compile(r"\d+ - (?=\D)")  # Dlubal's 1 - HEA 200
_DIAMETERS = (21.3, 26.9, 33.7, 42.4, 48.3, 60.3, 76.1, 88.9, 101.6, 114.3, 139.7, 168.3, 177.8, 193.7, 219.1, 244.5)
_LARGE_DIAMETERS = (323.9, 355.6, 406.4)


class Spelling(NamedTuple):
    text: str
    process: str = ""


def without_remarks(name: str) -> Spelling:
    """Dlubal's standard, after a bar or in brackets, tells how a tube is made. Any other remark stays in the name."""
    name = name[numbered.end() :] if (numbered := _NUMBERED.match(name)) else name
    if not (start := _REMARK.search(name)):
        return Spelling(name)
    remarks = name[start.start() :]
    made = [process for process, words in _MADE.items() if words.search(remarks)]
    if _ELSEWHERE.search(remarks) or len(made) > 1 or (start[0] == "(" and not made):
        return Spelling(name)
    return Spelling(name[: start.start()], *made)


def _with_true_diameter(sizes: str) -> str:
    """Robot drops the decimals of a tube's diameter."""
    diameter, by, thickness = sizes.partition("X")
    true = (d for d in (*_DIAMETERS, *_LARGE_DIAMETERS) if diameter.isdigit() and abs(d - float(diameter)) < 1)
    return f"{next(true, diameter)}{by}{thickness}"


def translated(name_key: str) -> Spelling:
    """In the catalogue's own families; as it is, if it is no foreign name."""
    if found := re.fullmatch(rf"([CSR]HS)({_SIZES})([CH])", name_key):
        name_key = found[1] + found[3] + found[2]
    found = re.fullmatch(rf"([A-ZØ]+)({_SIZES})", name_key)
    if not found or found[1] not in _FAMILIES:
        return Spelling(name_key)
    family, process = _FAMILIES[found[1]]
    sizes = _with_true_diameter(found[2]) if found[1] == "TRON" else found[2]
    return Spelling(family + sizes, process)
