"""The sentences and the errors in the source, found without running it. To list what has no French:

python -m tests.reports.source_text
"""

import ast
import re
from functools import cache
from itertools import count, product
from pathlib import Path

import steelcli
from steelcli.reports import wordlists

PACKAGE = Path(steelcli.__file__).parent
MESSAGE_AT = {"Refusal": 0, "Flaw": 0, "Unreadable": None, "report": 1, "fault": 1, "Problem": 2}  # which argument


@cache
def calls():
    trees = (ast.parse(path.read_text("utf-8")) for path in sorted(PACKAGE.rglob("*.py")))
    found = (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call))
    return [(getattr(node.func, "id", "") or getattr(node.func, "attr", ""), node) for node in found]


def templates():
    return list(dict.fromkeys(ast.literal_eval(node.args[0]) for name, node in calls() if name == "say"))


def _texts(node):
    """Each text that an expression can give, with {} for what is not literal."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return [node.value]
    if isinstance(node, ast.IfExp):
        return _texts(node.body) + _texts(node.orelse)
    if isinstance(node, ast.FormattedValue):
        return _texts(node.value)
    if isinstance(node, ast.JoinedStr):
        return list(map("".join, product(*map(_texts, node.values))))
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add):
        return list(map("".join, product(_texts(node.left), _texts(node.right))))
    return ["\0"]


def _numbered(text):
    numbers = count()
    return re.sub("\0+", lambda _: f"{{{next(numbers)}}}", text)


def error_templates():
    arguments = (
        argument
        for name, node in calls()
        if name in MESSAGE_AT
        for argument in (node.args if MESSAGE_AT[name] is None else node.args[MESSAGE_AT[name] :][:1])
    )
    texts = (text for argument in arguments for text in _texts(argument))
    return list(dict.fromkeys(_numbered(text) for text in texts if re.search("[a-z]{2}", text)))


def untranslated():
    known = {(kind, english) for kind, english, _ in wordlists.rows("fr")}
    wanted = [("phrase", each) for each in templates()] + [("error", each) for each in error_templates()]
    return [row for row in wanted if row not in known]


if __name__ == "__main__":
    for row in untranslated():
        print(*row, "", sep="\t")
