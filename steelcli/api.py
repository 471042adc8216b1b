"""The Python interface: what `steelcli check --format json` gives, without a process."""

import os
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from steelcli.checking.batch import Batch


@dataclass(frozen=True)
class Report:
    """`results` and `errors` have the fields and units of the JSON report."""

    status: str
    exit_code: int
    results: list[dict[str, Any]]
    errors: list[dict[str, Any]]

    @property
    def passed(self) -> bool:
        return self.status == "pass"

    def __bool__(self) -> bool:
        """So that `if steelcli.check(...)` cannot be true of a failure."""
        return self.passed


def _report(opened: "Batch", code: str | None, annex: str | None, limit: float) -> Report:
    import orjson

    from steelcli import codes
    from steelcli.checking import batch
    from steelcli.checking.verify import Request
    from steelcli.model.result import EXIT_CODES
    from steelcli.reports import json_report

    for name, value, known in (("code", code, codes.NAMES), ("annex", annex, codes.ANNEXES)):
        if value is not None and value not in known:
            raise ValueError(f"{name} must be one of {', '.join(known)}, not {value!r}")
    if not 0 < limit <= 2:
        raise ValueError(f"limit must be above 0 and at most 2, not {limit!r}")
    run = batch.check(opened, batch.Settings((code,), annex, Request(float(limit)), json_report.encode))
    document = orjson.loads(json_report.render(run))
    return Report(run.status, EXIT_CODES[run.status], document["results"], document["errors"])


def check(
    *paths: str | os.PathLike[str],
    code: str | None = None,
    annex: str | None = None,
    limit: float = 1.0,
    member: str | None = None,
) -> Report:
    """Check case files and folders. Bad input is reported in `errors`; only a bad argument raises ValueError."""
    from steelcli.checking.batch import open_files

    return _report(
        open_files([os.fspath(path) for path in paths], names=[member] if member else ()), code, annex, limit
    )


def check_text(
    text: str, *, code: str | None = None, annex: str | None = None, limit: float = 1.0, member: str | None = None
) -> Report:
    """Check a case file's text, YAML or JSON. The files that it names are found from the current folder."""
    from steelcli.checking.batch import open_text

    return _report(open_text(text, "<text>", [member] if member else ()), code, annex, limit)
