"""The note as a PDF. Typst's template gets the blocks as data, so no text of the user's is ever run."""

import json
import re
from pathlib import Path

import typst

from steelcli.reports.language import visible
from steelcli.reports.note.blocks import TONES, Note

_TEMPLATE = Path(__file__).with_name("note.typ")
_LONG_WORD = re.compile(r"\S{24}(?=\S)")
_GLUED = re.compile(r"(?<=\d) (?=(?:mm|m|kN|kNm|MPa)\b)| (?=[:;] )")  # spaces at which no line breaks
_BEYOND_ITS_FONTS = re.compile("[^\x00-\u052f\u1e00-\u22ff]")


def _data(value: object, field: str = "") -> object:
    if isinstance(value, str):
        return value if field == "svg" else _GLUED.sub("\u00a0", _LONG_WORD.sub("\\g<0>\u200b", visible(value)))
    if fields := getattr(value, "_fields", ()):
        return {"is": type(value).__name__} | {name: _data(getattr(value, name), name) for name in fields}
    return [_data(each) for each in value] if isinstance(value, list | tuple) else value


def write(note: Note) -> bytes:
    """With Typst's own fonts, so that it is the same on every machine, unless a name needs others."""
    data = json.dumps({"note": _data(note), "tones": TONES}, ensure_ascii=False)
    own_fonts = not _BEYOND_ITS_FONTS.search(data)
    written = typst.compile(
        _TEMPLATE.read_bytes(), sys_inputs={"data": data}, ignore_system_fonts=own_fonts, pdf_tags=False
    )
    assert isinstance(written, bytes)
    return written
