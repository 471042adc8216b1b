"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import os
import re
import stat
import sys
import unicodedata

from steelcli.model.result import Refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff]")


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    """For the bytes that are not UTF-8, so that a file pasted together from both reads whole."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", errors="replace"), error.end


codecs.register_error("steelcli-cp1252", _as_windows_1252)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8"


def decode(data: bytes) -> str:
    """With one kind of line ending, one kind of space, and one way of writing an accent."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise Refusal("this is a spreadsheet or another packed document: save it as text (CSV or YAML)")
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise Refusal("the file is cut short, or is not text: save it as UTF-8") from None
        text = data.decode("utf-8", errors="steelcli-cp1252")
    return tidy(text)


def tidy(text: str) -> str:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\x00")
    return text if text.isascii() else unicodedata.normalize("NFC", _INVISIBLE.sub("", _SPACES.sub(" ", text)))


def read_text(path: str, most: int) -> str:
    """`-` is standard input."""
    try:
        if path == "-":
            data = sys.stdin.buffer.read(most + 1)
        elif stat.S_ISDIR(os.stat(path).st_mode):
            raise Refusal("this is a folder, not a file")
        else:
            with open(path, "rb") as stream:
                data = stream.read(most + 1)
    except FileNotFoundError:
        raise Refusal("no such file") from None
    except (OSError, ValueError) as error:
        raise Refusal(f"cannot be read: {getattr(error, 'strerror', None) or error}") from None
    if len(data) > most:
        raise Refusal(f"the file is larger than the limit of {most // 2**20} MB: split it")
    return decode(data)
