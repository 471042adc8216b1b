"""The lists of words beside this module: a folder for each, with a file for each topic."""

import os
from collections.abc import Iterator


def rows(folder: str, header: bool = False) -> Iterator[list[str]]:
    """Of tab-separated cells. With `header`, each file's first row names its columns."""
    folder = os.path.join(os.path.dirname(__file__), folder)
    for name in sorted(os.listdir(folder)):
        if name.endswith(".tsv"):
            with open(os.path.join(folder, name), encoding="utf-8") as stream:
                yield from (line.split("\t") for line in stream.read().splitlines()[header:])
