"""The sentences and formulas in the source, found without running it."""

import ast
from pathlib import Path

import steelcli

PACKAGE = Path(steelcli.__file__).parent


def templates():
    found = {}
    for path in sorted(PACKAGE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "say":
                found[ast.literal_eval(node.args[0])] = path
    return list(found)
