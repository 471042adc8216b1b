"""The files that reports are written to: whole, or not at all."""

import errno
import os
import re
from contextlib import suppress

_JSON_REPORT = b'{"format":1,"status":'  # how every one starts
_OWN = re.compile(rb'file,line,name,kind,code,|{"format":\d+,"status":|{\s*"\$schema":\s*"https://json-schema\.org/')
_CASE_KEY = re.compile(rb'"(members|structures|panels|bolts|frames)"\s*:')


def same_file(first: str, second: str) -> bool:
    try:
        return os.path.samefile(first, second)
    except (OSError, ValueError):
        return os.path.abspath(first) == os.path.abspath(second)


def is_read_only(path: str) -> bool:
    """A folder that can be written lets such a file be replaced, and so does the superuser's account."""
    return os.path.isfile(path) and not (os.access(path, os.W_OK) and os.stat(path).st_mode & 0o222)


def write_whole(path: str, *pieces: bytes) -> None:
    """Raises OSError, and then leaves any earlier file as it was."""
    if os.path.exists(path) and not os.path.isfile(path):
        with open(path, "wb") as device:
            device.writelines(pieces)
        return
    if is_read_only(path):
        raise PermissionError(errno.EACCES, "it is read-only")
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".steelcli-{os.getpid()}.tmp")
    try:
        with open(draft, "wb") as stream:
            stream.writelines(pieces)
            stream.flush()
            os.fsync(stream.fileno())
        with suppress(OSError):
            os.chmod(draft, os.stat(target).st_mode)
        os.replace(draft, target)
    finally:
        with suppress(OSError):
            os.unlink(draft)


def _start_of(path: str, size: int) -> bytes:
    if not os.path.isfile(path):  # a pipe or a device would wait to be read
        return b""
    try:
        with open(path, "rb") as stream:
            return stream.read(size)
    except OSError:
        return b""


def is_json_report(path: str) -> bool:
    return _start_of(path, len(_JSON_REPORT)) == _JSON_REPORT


def looks_like_input(path: str) -> bool:
    """A case file, a table or a workbook, though no file of this run may name it."""
    suffix, start = os.path.splitext(path)[1].lower(), _start_of(path, 1 << 16)
    if suffix in (".yaml", ".yml"):
        return os.path.exists(path)
    if _OWN.match(start):
        return False
    if suffix == ".json":
        return bool(_CASE_KEY.search(start.replace(b"\0", b"")))
    return suffix in (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods") and len(start.strip().splitlines()) > 1
