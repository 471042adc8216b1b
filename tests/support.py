"""Short ways to run the product."""

import json
import os
import subprocess
import sys
from pathlib import Path

import steelcli

ROOT = Path(__file__).parent.parent
CASES = ROOT / "cases"
CODES = ("ec3", "ccm97", "env3", "cm66", "add80")


def report(document, **options):
    text = document if isinstance(document, str) else json.dumps(document, indent=1)
    return steelcli.check_text(text, **options)


class Checked(dict):
    """A result, whose checks can be had by id: `result["ltb"]`."""

    def __missing__(self, check_id):
        return next(check for check in self["checks"] if check["id"] == check_id)

    def has(self, check_id):
        return any(check["id"] == check_id for check in self["checks"])

    def ratio(self, check_id):
        return self[check_id]["utilisation"]

    def resistance(self, check_id):
        return self[check_id]["resistance"]

    def demand(self, check_id):
        return self[check_id]["demand"]

    def value(self, check_id, key):
        return self[check_id]["values"][key]

    def assumes(self, words):
        return any(words in assumption for assumption in self["assumptions"])


def item(kind, text, **options):
    """One item, written as the inside of a flow mapping."""
    found = report(f"{kind}: [{{name: X, {text}}}]", **options)
    assert not found.errors, found.errors
    return Checked(found.results[0])


def member(text, **options):
    return item("members", text, **options)


def errors(text, **options):
    """The messages for one member."""
    found = report(f"members: [{{name: X, {text}}}]", **options)
    assert found.exit_code == 2
    return " | ".join(error["message"] for error in found.errors)


def command(*arguments):
    return [sys.executable, "-m", "steelcli", *map(str, arguments)]


def environment(**changes):
    kept = {key: value for key, value in os.environ.items() if key not in ("FORCE_COLOR", "NO_COLOR", "COLUMNS")}
    return kept | {"PYTHONIOENCODING": "utf-8"} | changes


def cli(*arguments, cwd=None, stdin=None, **variables):
    return subprocess.run(
        command(*arguments),
        cwd=cwd,
        input=stdin,
        env=environment(**variables),
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )
