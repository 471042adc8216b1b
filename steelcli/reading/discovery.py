"""The case files that a list of paths stands for."""

import os
import re
from collections.abc import Iterator, Sequence
from fnmatch import fnmatch

from steelcli.model.result import Problem

SUFFIXES = (".yaml", ".yml", ".json")
_SCHEMA = re.compile(rb'{\s*"\$schema":\s*"https://json-schema\.org/[^"]*",\s*"title":\s*"steelcli case file"')


def _excluded(path: str, patterns: Sequence[str]) -> bool:
    """A pattern matches any run of whole parts of the path."""
    parts = os.path.normpath(path).split(os.sep)
    runs = ["/".join(parts[start:end]) for start in range(len(parts)) for end in range(start + 1, len(parts) + 1)]
    return any(fnmatch(run, os.path.normpath(pattern).replace(os.sep, "/")) for pattern in patterns for run in runs)


def _is_the_schema(path: str) -> bool:
    if not path.lower().endswith(".json"):
        return False
    try:
        with open(path, "rb") as stream:
            return bool(_SCHEMA.match(stream.read(200)))
    except OSError:
        return False


def _walk(folder: str, exclude: Sequence[str], seen: set[str]) -> Iterator[str | Problem]:
    if (real := os.path.realpath(folder)) in seen:
        return
    seen.add(real)
    try:
        names = sorted(os.listdir(folder))
    except OSError as error:
        yield Problem(folder, None, f"the folder cannot be read: {error.strerror}")
        return
    for name in names:
        path = os.path.normpath(os.path.join(folder, name))
        if name.startswith(".") or _excluded(path, exclude):
            continue
        if os.path.isdir(path):
            yield from _walk(path, exclude, seen)
        elif not os.path.exists(path):
            yield Problem(path, None, "this link leads nowhere: mend it, or skip it with --exclude")
        elif name.lower().endswith(SUFFIXES) and not os.path.isfile(path):
            yield Problem(path, None, "this is not an ordinary file")
        elif name.lower().endswith(SUFFIXES) and not _is_the_schema(path):
            yield path


def _among(found: str | Problem, files: Sequence[str]) -> bool:
    return isinstance(found, str) and any(os.path.realpath(found) == os.path.realpath(file) for file in files)


def case_files(
    paths: Sequence[str], exclude: Sequence[str] = (), reports: Sequence[str] = ()
) -> tuple[list[str], list[Problem]]:
    """Each file once, in order. Hidden files and folders are passed over, unless they are named."""
    files: dict[str, str] = {}
    problems = []
    for path in paths:
        if not os.path.isdir(path):
            found: list[str | Problem] = [] if _excluded(path, exclude) else [path]
        elif not (found := [each for each in _walk(path, exclude, set()) if not _among(each, reports)]):
            found = [Problem(path, None, f"no case file was found here: they end in {', '.join(SUFFIXES)}")]
        for each in found:
            if isinstance(each, Problem):
                problems.append(each)
            else:
                files.setdefault(each if each == "-" or "\0" in each else os.path.realpath(each), each)
    if not files and not problems:
        problems.append(Problem(paths[0] if paths else ".", None, "no case file is left to check"))
    return list(files.values()), problems
