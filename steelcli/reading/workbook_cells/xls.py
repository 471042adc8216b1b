"""The marks of an xls workbook: BIFF records [MS-XLS], in a compound file [MS-CFB]."""

from collections.abc import Collection, Iterator, Sequence
from struct import unpack, unpack_from

from steelcli.reading.workbook_cells.marks import ERROR, PER_CENT, PER_CENT_FORMATS, UNCOMPUTED, Marks, shows_per_cent

_LAST_SECTOR = 0xFFFFFFFA  # the numbers above it end a chain
_ENTRY_BYTES, _SMALL_SECTOR_BYTES, _SMALL_STREAM_BYTES = 128, 64, 4096
_FORMULA, _EOF, _BOUNDSHEET, _MULRK, _XF = 0x006, 0x00A, 0x085, 0x0BD, 0x0E0
_NUMBER, _BOOLERR, _RK, _FORMAT, _BOF = 0x203, 0x205, 0x27E, 0x41E, 0x809
_AN_ERROR, _NOTHING = 2, 3  # what a formula gave, if not a number


def _numbers(data: bytes) -> tuple[int, ...]:
    return unpack_from(f"<{len(data) // 4}I", data)


def _chained(data: bytes, size: int, following: Sequence[int], sector: int) -> bytes:
    """From the first `sector` on. A chain that loops is cut off."""
    parts: list[bytes] = []
    while sector <= _LAST_SECTOR and len(parts) * size < len(data):
        parts.append(data[sector * size : (sector + 1) * size])
        sector = following[sector]
    return b"".join(parts)


def _workbook_stream(data: bytes) -> bytes:
    size = 1 << data[30]
    first_entry, _, _, first_small, _, more_tables, _ = unpack_from("<7I", data, 48)
    body, tables = data[size:], list(_numbers(data[76:512]))
    while more_tables <= _LAST_SECTOR and len(tables) * size < len(body):
        *listed, more_tables = _numbers(body[more_tables * size : (more_tables + 1) * size])
        tables += listed
    following = _numbers(b"".join(body[sector * size : (sector + 1) * size] for sector in tables))
    directory = _chained(body, size, following, first_entry)
    entries = [directory[at : at + _ENTRY_BYTES] for at in range(0, len(directory), _ENTRY_BYTES)]
    named = {entry[:64].decode("utf-16-le", "replace").partition("\0")[0].lower(): entry for entry in entries[::-1]}
    first, length = unpack_from("<2I", named.get("workbook") or named["book"], 116)
    if length >= _SMALL_STREAM_BYTES:
        return _chained(body, size, following, first)[:length]
    small = _chained(body, size, following, *unpack_from("<I", entries[0], 116))
    return _chained(small, _SMALL_SECTOR_BYTES, _numbers(_chained(body, size, following, first_small)), first)[:length]


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Of the part that starts there, without those of the charts in it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, length = unpack_from("<2H", stream, at)
        depth += (kind == _BOF) - (kind == _EOF)
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + length]
        at += 4 + length


def _per_cent_styles(records: Sequence[tuple[int, bytes]]) -> set[int]:
    own = (body for kind, body in records if kind == _FORMAT)
    scaling = (body for body in own if shows_per_cent(body[5:].replace(b"\0", b"").decode("latin-1")))
    formats = {*PER_CENT_FORMATS, *(unpack("<H", body[:2])[0] for body in scaling)}
    styles = (body for kind, body in records if kind == _XF)
    return {index for index, body in enumerate(styles) if unpack("<H", body[2:4])[0] in formats}


def _sheet(records: Iterator[tuple[int, bytes]], per_cent: Collection[int]) -> Marks:
    """A script leaves every formula empty."""
    found: Marks = {}
    empty, computed = [], False
    for kind, body in records:
        if kind not in (_FORMULA, _BOOLERR, _NUMBER, _RK, _MULRK):
            continue
        row, column = unpack_from("<2H", body)
        styles = (unpack_from("<H", body, at)[0] for at in range(4, len(body) - 2 if kind == _MULRK else 5, 6))
        found |= {(row, column + step): PER_CENT for step, style in enumerate(styles) if style in per_cent}
        result = body[6] if kind == _FORMULA and body[12:14] == b"\xff\xff" else None
        if result == _AN_ERROR or (kind == _BOOLERR and body[7]):
            found[row, column] = ERROR
        if result == _NOTHING:
            empty.append((row, column))
        else:
            computed |= kind == _FORMULA
    return found if computed else found | dict.fromkeys(empty, UNCOMPUTED)


def marks(data: bytes) -> Iterator[Marks]:
    """Of each sheet in turn."""
    stream = _workbook_stream(data)
    records = list(_records(stream, 0))
    per_cent = _per_cent_styles(records)
    for start in (unpack("<I", body[:4])[0] for kind, body in records if kind == _BOUNDSHEET):
        yield _sheet(_records(stream, start), per_cent)
