"""The direction of imports, and what stays out of a plain check."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import steelcli
from tests.support import CASES, CODES

PACKAGE = Path(steelcli.__file__).parent
MAY_IMPORT = {
    "model": set(),
    "sections": {"model"},
    "equations": {"model"},
    "mechanics": {"model", "equations"},
    "rules": {"model", "equations", "sections", "mechanics"},
    "codes": {"model", "equations", "sections", "mechanics", "rules"},
    "reading": {"model", "sections"},
    "reports": {"model", "__version__"},
    "checking": {"model", "equations", "sections", "mechanics", "rules", "codes", "reading"},
    "cli": {"model", "sections", "codes", "reading", "reports", "checking", "__version__"},
}


def nodes(path):
    return ast.walk(ast.parse(path.read_text("utf-8")))


def imports(path):
    for node in nodes(path):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, path
            yield from (f"{node.module}.{alias.name}".split(".") for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)


def test_every_package_has_its_place():
    assert {path.parent.name for path in PACKAGE.glob("*/__init__.py")} == set(MAY_IMPORT)


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_imports_go_one_way(package):
    for path in (PACKAGE / package).rglob("*.py"):
        used = {names[1] for names in imports(path) if names[0] == "steelcli"}
        assert used <= {package, *MAY_IMPORT[package]}, path


def test_only_a_codes_own_package_names_it():
    for path in PACKAGE.rglob("*.py"):
        if path.parent.name not in CODES and path != PACKAGE / "codes/__init__.py":
            assert not [node for node in nodes(path) if isinstance(node, ast.Constant) and node.value in CODES], path
            assert not [names for names in imports(path) if set(names) & set(CODES)], path


def test_a_plain_check_loads_nothing_heavy():
    program = "import atexit, sys; from steelcli.cli import main; atexit.register(lambda: print(*sys.modules)); main()"
    done = subprocess.run(
        [sys.executable, "-c", program, "check", CASES, "--jobs", "1"], capture_output=True, check=True
    )
    loaded = set(done.stdout.decode(errors="replace").split())
    assert "steelcli.codes.ec3" in loaded
    assert not loaded & {"pint", "matplotlib", "jinja2", "pydantic", "scipy"}
