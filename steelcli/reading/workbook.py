"""The sheets of an xlsx, xls or ods workbook, each as CSV."""

import io
import json
import re
import subprocess
import sys
import zipfile

from steelcli.model.result import Refusal
from steelcli.reading import limits

_READER = "import sys; sys.path = sys.argv[3:]; from steelcli.reading.workbook_cells.program import main; main()"
_EXHAUSTED = re.compile(rb"memory|limit exceeded", re.IGNORECASE)
_DAMAGED = "the workbook is damaged, or is another kind of document: save it again, as xlsx or CSV"
_LARGE = "the workbook is too large, or has a cell far from its tables: split it, or save the table as CSV"
_LOCKED = "the workbook has a password: save it without one"


def _check_packing(data: bytes) -> None:
    try:
        unpacked = sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise Refusal(_DAMAGED) from None
    if unpacked > limits.WORKBOOK_BYTES:
        raise Refusal(_LARGE)


def sheets(data: bytes) -> dict[str, str]:
    """By name, without the empty ones. Raises Refusal."""
    if data.startswith(b"PK"):
        _check_packing(data)
    bounds = map(str, (limits.WORKBOOK_CELLS, limits.WORKBOOK_MEMORY))
    command = [sys.executable, "-P", "-c", _READER, *bounds, *map(str, sys.path)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, timeout=limits.WORKBOOK_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise Refusal(_LARGE) from None
    if b"ModuleNotFoundError" in done.stderr:
        raise Refusal("reading a workbook needs the package python-calamine: install it")
    if done.returncode:
        raise Refusal(_LARGE if _EXHAUSTED.search(done.stderr) else _DAMAGED)
    found: dict[str, str] | str = json.loads(done.stdout)
    if isinstance(found, str):
        raise Refusal(_LOCKED if found == "locked" else _LARGE)
    return found
