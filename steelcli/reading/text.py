"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import os
import re
import stat
import sys
import unicodedata
from typing import NamedTuple

from steelcli.model.result import Refusal
from steelcli.reading.tree import Unreadable

PACKED = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # how a workbook starts
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff]")
_LETTER = "[A-Za-zÀ-ÖØ-öø-ÿ]"
_GARBLED = (  # what no Western language writes, and the text of another code page turns into
    f"\ufffd|[À-ÖØ-öø-ÿ]{{3}}|([¡-ÿ])(?!\\1)[¡-ÿ]{{3}}|[a-z][ŠŽŒŸ]|[‚ƒ]{_LETTER}|{_LETTER}[‚ƒ]"
    f'|{_LETTER}[„†‡ˆ‰‹›¢£¤¥¦¨©¬¯±³¶¸¹¼½¾¿÷]{{1,3}}{_LETTER}|{_LETTER}[¹¿]|[‡ˆ‰][^\\s\\d,;.)\\]"]'
)


class Decoded(NamedTuple):
    text: str
    guessed: bool = False  # it is not Unicode, and was taken as Windows-1252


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


def decode(data: bytes, code_page: str | None = None) -> Decoded:
    """With one kind of line ending, one kind of space, and one way of writing an accent."""
    if data.startswith(PACKED):
        raise Refusal("this is a spreadsheet or another packed document: save it as text, or see steelcli import")
    encoding = _encoding(data)
    if code_page and encoding == "utf-8" and not data.startswith(codecs.BOM_UTF8):
        encoding = code_page
    try:
        return Decoded(tidy(data.decode(encoding)))
    except UnicodeDecodeError:
        if encoding == code_page:
            raise Refusal(f"the file is not in {code_page}: correct the key encoding") from None
        if encoding != "utf-8":
            raise Refusal("the file is cut short, or is not text: save it as UTF-8") from None
        return Decoded(tidy(data.decode("utf-8", errors="steelcli-cp1252")), guessed=True)


def garbled(guessed: str) -> bool:
    """Whether text that was taken as Windows-1252 shows that it is in another code page."""
    return not guessed.isascii() and bool(re.search(_GARBLED, guessed))


def misread(guessed: str, key: str = "") -> str:
    """`key` is the one that could name the code page."""
    otherwise = f", or name its code page in force-table, as {key}: windows-1250" if key else ""
    return f"'{guessed.strip()[:40]}' is neither UTF-8 nor Windows-1252 text: save the file as UTF-8{otherwise}"


def tidy(text: str) -> str:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\x00")
    return text if text.isascii() else unicodedata.normalize("NFC", _INVISIBLE.sub("", _SPACES.sub(" ", text)))


def read_bytes(path: str, most: int) -> bytes:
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
    return data


def read_text(path: str, most: int) -> str:
    """Of a case file, whose comments may be in any code page. Raises Refusal or Unreadable."""
    text, guessed = decode(read_bytes(path, most))
    for number, line in enumerate(text.split("\n") if guessed else (), 1):
        if garbled(uncommented := re.split(r"(?:^|\s)#", line)[0]):
            raise Unreadable(misread(uncommented), number)
    return text
