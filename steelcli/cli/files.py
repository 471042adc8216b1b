"""The files that reports are written to: whole, or not at all."""

import os
from contextlib import suppress

_JSON_REPORT = b'{"format":1,"status":'  # how every one starts


def same_file(first: str, second: str) -> bool:
    try:
        return os.path.samefile(first, second)
    except (OSError, ValueError):
        return os.path.abspath(first) == os.path.abspath(second)


def write_whole(path: str, data: bytes) -> None:
    """Raises OSError, and then leaves any earlier file as it was."""
    if os.path.exists(path) and not os.path.isfile(path):
        with open(path, "wb") as device:
            device.write(data)
        return
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".steelcli-{os.getpid()}.tmp")
    try:
        with open(draft, "wb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        with suppress(OSError):
            os.chmod(draft, os.stat(target).st_mode)
        os.replace(draft, target)
    finally:
        with suppress(OSError):
            os.unlink(draft)


def is_json_report(path: str) -> bool:
    if not os.path.isfile(path):  # a pipe or a device would wait to be read
        return False
    try:
        with open(path, "rb") as stream:
            return stream.read(len(_JSON_REPORT)) == _JSON_REPORT
    except OSError:
        return False
