"""Sections by name: the shipped catalogues, an office's own, and tubes of any size."""

import csv
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache, lru_cache
from os.path import dirname, isdir, join
from typing import NamedTuple

from steelcli import sections
from steelcli.model.result import Refusal
from steelcli.model.section import Process, Section
from steelcli.sections import foreign_names
from steelcli.sections.closed_shapes import circular_tube, flat, rectangular_tube, round_bar
from steelcli.sections.open_shapes import Rolled, angle, channel, rolled_i, tee

FILES = ("IPE", "HE", "HD", "IPN", "UB", "UC", "UPN", "UPE", "UAP", "CHS", "SHS", "RHS", "L", "T")
TUBES = ("CHS", "SHS", "RHS")
_PROFILE = ("h", "b", "tw", "tf", "r")
_TAPER = ("r2", "slope_pct", "tf_at")
COLUMNS = {  # by shape: the required columns, and the optional ones
    "rolled-i": (_PROFILE, _TAPER),
    "channel": (_PROFILE, _TAPER),
    "tee": (_PROFILE, (*_TAPER, "r3", "web_slope_pct")),
    "angle": (("h", "b", "t", "r"), ("r2",)),
    "chs": (("d", "t"), ()),
    "rhs": (("h", "b", "t"), ()),
}
_NUMBER = r"\d+(?:\.\d+)?"
_SPELLINGS = (
    (r"^([\d.X]+)(UB|UC|CHS|SHS|RHS)$", r"\2\1"),
    (r"^([\d.]+X[\d.]+)(UB|UC)([\d.]+)$", r"\2\1X\3"),
    (r"^UK([BC])", r"U\1"),
    (r"^(HE|IPE)(\d+)(AA|[ABCMOV])$", r"\1\3\2"),
    (r"^(L|SHS)([\d.]+)X([\d.]+)$", r"\1\2X\2X\3"),
    (r"(\.\d*?[1-9])0+(?!\d)|\.0+(?!\d)", r"\1"),
)


class Entry(NamedTuple):
    """A catalogue's row."""

    name: str
    shape: str
    dimensions: tuple[tuple[str, float], ...]
    process: str = ""  # a tube's: hot, cold or both


Office = Mapping[str, Entry]  # an office's own sections, by key


def data_file(name: str) -> str:
    """The catalogues are inside the package once installed, and beside it in a checkout."""
    package = dirname(dirname(__file__))
    inside = join(package, "catalogues")
    return join(inside if isdir(inside) else join(dirname(package), "catalogues"), f"{name}.csv")


def key(name: str) -> str:
    """The one spelling that all those of a name share."""
    text = re.sub(r"[\s_-]+", "", name.upper())
    text = re.sub(r"[×*/]", "X", text).replace(",", ".")
    for pattern, replacement in _SPELLINGS:
        text = re.sub(pattern, replacement, text)
    return text


@cache
def shipped(file: str) -> dict[str, Entry]:
    entries = {}
    with open(data_file(file), encoding="utf-8", newline="") as stream:
        for row in csv.DictReader(stream):
            name, shape, process = row.pop("name"), row.pop("shape"), row.pop("process", "")
            dimensions = tuple((column, float(cell)) for column, cell in row.items())
            entries[name.upper().replace(" ", "")] = Entry(name, shape, dimensions, process)
    return entries


def file_of(name_key: str) -> str | None:
    return next((file for file in FILES if name_key.startswith(file)), None)


@lru_cache(maxsize=4096)
def build(entry: Entry, typed_process: str = "") -> Section:
    size = dict(entry.dimensions)
    if entry.shape == "angle":
        return angle(entry.name, size["h"], size["b"], size["t"], size["r"], size.get("r2", 0.0))
    if entry.shape in ("flat", "round"):
        return flat((size["h"], size["t"])) if entry.shape == "flat" else round_bar(size["d"])
    if entry.shape not in ("chs", "rhs"):
        return {"rolled-i": rolled_i, "channel": channel, "tee": tee}[entry.shape](entry.name, Rolled(**size))
    process: Process = "hot" if typed_process == "hot" else "cold"
    name = f"{entry.name} {process}"
    if entry.shape == "chs":
        section = circular_tube(name, size["d"], size["t"], process)
    else:
        section = rectangular_tube(name, size["h"], size["b"], size["t"], process)
    return section if typed_process else replace(section, assumed_cold=True)


def split_process(name: str) -> tuple[str, str]:
    found = re.search(r"[\s,(-]{0,3}(hot|cold)(?:[\s-]?(?:finished|formed|rolled))?\)?$", name, re.IGNORECASE)
    return (name[: found.start()], found[1].lower()) if found else (name, "")


def _tube(name_key: str) -> Entry | None:
    if found := re.fullmatch(rf"CHS({_NUMBER})X({_NUMBER})", name_key):
        family, shape, columns = "CHS", "chs", "dt"
    elif found := re.fullmatch(rf"[SR]HS({_NUMBER})X({_NUMBER})X({_NUMBER})", name_key):
        family, shape, columns = "SHS" if found[1] == found[2] else "RHS", "rhs", "hbt"
    else:
        return None
    sizes = [float(size) for size in found.groups()]
    if not all(0.1 <= size <= 1e5 for size in sizes):
        raise Refusal("a tube's sizes are in mm, from 0.1 up: write such as CHS 114.3x5")
    if family == "RHS" and sizes[0] < sizes[1]:
        raise Refusal(
            f"write the larger side first, RHS {sizes[1]:g}x{sizes[0]:g}x{sizes[2]:g}; "
            "a tube that lies flat is bent about its minor axis"
        )
    return Entry(f"{family} {'x'.join(f'{size:g}' for size in sizes)}", shape, tuple(zip(columns, sizes, strict=True)))


def shipped_entry(name_key: str) -> Entry | None:
    file = file_of(name_key)
    if file in TUBES:
        return _tube(name_key)
    return shipped(file).get(name_key) if file else None


def _bar(name_key: str) -> Entry | None:
    if not re.fullmatch(rf"FLAT{_NUMBER}X{_NUMBER}|ROUND{_NUMBER}", name_key):
        return None
    sizes = sorted(map(float, re.findall(_NUMBER, name_key)), reverse=True)
    if not all(0.1 <= size <= 1e5 for size in sizes):
        raise Refusal("a bar's sizes are in mm, from 0.1 up: write such as flat 100x10 or round 12")
    shape, columns = ("flat", "ht") if len(sizes) == 2 else ("round", "d")
    return Entry(f"{shape} {'x'.join(f'{size:g}' for size in sizes)}", shape, tuple(zip(columns, sizes, strict=True)))


class _Name(NamedTuple):
    key: str
    process: str
    entry: Entry | None  # the shipped one


@lru_cache(maxsize=4096)
def _parsed(name: str) -> _Name:
    bare, process = split_process(name.strip()[:100])
    return _Name(key(bare), process, shipped_entry(key(bare)))


@lru_cache(maxsize=4096)
def _foreign(name: str) -> _Name:
    """As another program means it."""
    bare, typed = split_process(name.strip()[:100])
    plain = foreign_names.without_remarks(bare)
    own = foreign_names.translated(key(plain.text))
    name_key = key(re.sub(r"^RHS(?=[\d.]+X[\d.]+$)", "SHS", own.text) if own.process else own.text)
    entry = shipped_entry(name_key) or _bar(name_key)
    remarked = plain.process if entry and entry.shape in ("chs", "rhs") else ""
    if len(processes := {typed, remarked, own.process} - {""}) > 1:
        raise Refusal(f"'{name[:60]}' is named both hot and cold: keep one")
    return _Name(name_key, processes.pop() if processes else "", entry)


def find(name: str, office: Office | None = None) -> Section:
    name_key, process, entry = _parsed(name)
    if office and name_key in office:
        entry = office[name_key]
        if entry.process in ("hot", "cold"):
            if process not in ("", entry.process):
                raise Refusal(f"the catalogue lists {entry.name} as {entry.process}, not {process}")
            process = entry.process
    if entry is None:
        name_key, process, entry = _foreign(name)
    if entry is None:
        names = {other: each.name for file in FILES for other, each in shipped(file).items()}
        own = {other: each.name for other, each in (office or {}).items()}
        advice = sections.suggestions.advice(name_key, names, own, FILES)
        raise Refusal(f"unknown section '{name[:60]}'; {advice}")
    if process and entry.shape not in ("chs", "rhs"):
        raise Refusal(f"only a tube is hot or cold: write {entry.name}")
    return build(entry, process)


def family(name: str, office: Office | None = None) -> list[Section]:
    """The sections of a family or series, such as HE, HEA or `SHS hot`, lightest first."""
    bare, process = split_process(name)
    wanted = key(bare)
    file = file_of(wanted)
    entries = {**(shipped(file) if file else {}), **(office or {})}
    pattern = re.compile(r"HE[A-Z]*\d" if wanted == "HE" else re.escape(wanted) + r"\d")
    sections = []
    for entry_key, entry in entries.items():
        if wanted and pattern.match(entry_key):
            made = ("hot", "cold") if entry.process == "both" else (entry.process,)
            sections += [build(entry, kind) for kind in made if process in ("", kind)]
    if not sections:
        series = "IPE A, IPE AA, IPE O, IPE V, HEA, HEAA, HEB, HEC, HEM"
        raise Refusal(f"unknown family '{name[:60]}'; choose from {', '.join(FILES)}, or a series: {series}")
    return sorted(sections, key=lambda section: section.A)
