"""The Python interface: what `steelcli check --format json` gives, without a process."""

import os
from dataclasses import dataclass
from typing import Any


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


def _report(
    source: list[str] | str, code: str | None, annex: str | None, limit: float, member: str | None, strict: bool
) -> Report:
    """`source` is paths, or a case file's text."""
    # Every command imports this module too, and must set up numpy's threads before numpy is loaded.
    from steelcli import codes
    from steelcli.checking import batch
    from steelcli.checking.verify import Request
    from steelcli.reports import json_report

    for name, value, known in (("code", code, codes.NAMES), ("annex", annex, codes.ANNEXES)):
        if value is not None and value not in known:
            raise ValueError(f"{name} must be one of {', '.join(known)}, not {value!r}")
    if not 0 < limit <= 2:
        raise ValueError(f"limit must be above 0 and at most 2, not {limit!r}")
    names = [member] if member else []
    opened = (
        batch.open_files(source, names=names) if isinstance(source, list) else batch.open_text(source, "<text>", names)
    )
    run = batch.check(opened, batch.Settings((code,), annex, Request(float(limit), strict=strict), json_report.encode))
    document = json_report.as_data(run)
    return Report(run.status, run.exit_code, document["results"], document["errors"])


def check(
    *paths: str | os.PathLike[str],
    code: str | None = None,
    annex: str | None = None,
    limit: float = 1.0,
    member: str | None = None,
    strict: bool = False,
) -> Report:
    """Check case files and folders. Bad input is reported in `errors`; only a bad argument raises ValueError."""
    return _report([os.fspath(path) for path in paths], code, annex, limit, member, strict)


def check_text(
    text: str,
    *,
    code: str | None = None,
    annex: str | None = None,
    limit: float = 1.0,
    member: str | None = None,
    strict: bool = False,
) -> Report:
    """Check a case file's text, YAML or JSON. The files that it names are found from the current folder."""
    return _report(text, code, annex, limit, member, strict)
