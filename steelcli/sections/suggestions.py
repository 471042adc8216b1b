"""What to say of a section's name that is not known. A suggestion is near in size, and of the same kind of shape."""

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from math import log

_NUMBER = r"\d+(?:\.\d+)?"
_NEAR = log(1.3)  # the most that any one size may differ by
_CHORD = r"(?:L|CA[EI]|EQA|U|UPN|UNP|UPE|UAP|IPE|IPN|HE[ABM]?)\d"
_PAIR = re.compile(rf"(?:2X?|DOUBLE){_CHORD}.*|(?:DCE[CD]|DCI[GP]|LL|UU|UUPN|UUAP)\d.*|(?:UPN|UPE|UAP)\d+X2")
_LACKING = {
    r"(?:1X2|0\.5|M|DEMI|HALF)(?:IPE|IPN|HE).*|(?:IPE|IPN|HE)[A-Z]*\d+[A-Z]?X2": (
        "a tee cut from an I, or a pair of them, is not held: put a tee's dimensions in a catalogue of your own"
    ),
    r"(?:Z|ZED|CEE|SIGMA|OMEGA)\d.*|C\d{3}.*|(?:U|UPN|UPF)[\d.]+X[\d.]+X\d.*": (
        "cold-formed open sections are not checked by this program"
    ),
    r"(?:W|S|M|HP|H|UBP|ISMB|HW|HN)\d.*": "this series is not held: give it as {shape: rolled-i, h, b, tw, tf, r}",
    r"(?:PFC|C|MC|WT|ST|MT)\d.*|.*(?:\||GOST).*": (
        "this series is not held: put its dimensions in a catalogue of your own"
    ),
    r"(?:HSS|PIPE|TUBE)\d.*": "write a tube in mm, as CHS 114.3x5 hot or RHS 200x100x6.3 cold",
    r"[CSR]HS.*": "write a tube as CHS 114.3x5 hot, SHS 100x5 cold or RHS 200x100x6.3 hot",
    r"(?:FLAT|ROUND).*": "write a bar as flat 100x10 or round 12",
}
_SERIES = {"HE": ("HEA", "HEB", "HEM"), "I": ("IPE", "IPN")}  # that a shorter name may stand for


def _letters(name_key: str) -> str:
    return re.split(r"\d", name_key)[0]


def _distance(sizes: Sequence[str], other: str) -> float:
    """Over the sizes that both names give."""
    pairs = zip(sizes, re.findall(_NUMBER, other), strict=False)
    ratios = [abs(log((float(a) + 1) / (float(b) + 1))) for a, b in pairs]
    return sum(ratios) if ratios and max(ratios) <= _NEAR else float("inf")


def _near(name_key: str, shipped: Mapping[str, str]) -> list[str]:
    """In the name's own series, or in the one whose letters it has out of order."""
    letters, sizes = _letters(name_key), re.findall(_NUMBER, name_key)
    if letters == "L":
        sizes[:2] = sorted(sizes[:2], key=float, reverse=True)
    series = _SERIES.get(letters, ())
    alike = [other for other in shipped if sorted(_letters(other)) == sorted(letters) or _letters(other) in series]
    distances = {other: distance for other in alike if (distance := _distance(sizes, other)) < float("inf")}
    ranked = sorted(distances, key=distances.__getitem__)
    return [shipped[other] for other in [other for other in ranked if not distances[other]][:3] or ranked[:2]]


def advice(name_key: str, shipped: Mapping[str, str], office: Mapping[str, str], families: Sequence[str]) -> str:
    """`shipped` and `office` hold names by their keys."""
    own = [other for other in office if _letters(other) == _letters(name_key)]
    if near := get_close_matches(name_key, own, 2):
        return f"did you mean {' or '.join(office[other] for other in near)}?"
    if _PAIR.fullmatch(name_key):
        return (
            "a pair needs its gap and the spacing of its packings: write {shape: back-to-back, chord, gap, panel}, "
            "or shape: starred, battened or laced"
        )
    lacking = next((reason for form, reason in _LACKING.items() if re.fullmatch(form, name_key)), None)
    if lacking and (name_key.startswith(("CHS", "SHS", "RHS", "FLAT", "ROUND"))):
        return lacking
    if not lacking and (near := _near(name_key, shipped)):
        return f"did you mean {' or '.join(near)}?"
    return f"{lacking or 'nothing near it is known'}; the families are {', '.join(families)}"
