"""Run steelcli from this folder with nothing but Python. It installs itself into .venv the first time.

python3 run.py check cases    any steelcli command
python3 run.py test           the tests; further arguments go to pytest
python3 run.py lint           ruff on all the code, and mypy on the package
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
HOME = ROOT / ".venv"
PYTHON = HOME / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def succeeds(*command: object) -> bool:
    return subprocess.run([str(word) for word in command], capture_output=True).returncode == 0


def installer() -> list[str]:
    """The environment's own pip; or, where Python comes without ensurepip, the system's, aimed at the environment."""
    if not PYTHON.exists():
        venv.create(HOME, clear=True, symlinks=os.name != "nt")
    if succeeds(PYTHON, "-m", "pip", "--version") or succeeds(PYTHON, "-m", "ensurepip"):
        return [str(PYTHON), "-m", "pip"]
    if succeeds(sys.executable, "-m", "pip", "--python", PYTHON, "--version"):
        return [sys.executable, "-m", "pip", "--python", str(PYTHON)]
    sys.exit("This Python has neither ensurepip nor pip. On Debian or Ubuntu: sudo apt install python3-venv")


def install(extra: str) -> None:
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = HOME / f"installed{extra}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print("Installing into .venv ...", file=sys.stderr)
    command = [*installer(), "install", "--quiet", "--disable-pip-version-check", "--editable", f".{extra}"]
    if subprocess.run(command, cwd=ROOT, stdout=sys.stderr).returncode:
        print("The installation failed: see pip's message above.", file=sys.stderr)
        sys.exit(2)
    succeeds(PYTHON, "-m", "compileall", "-q", ROOT / "steelcli")
    stamp.write_text(wanted)


def main(arguments: list[str]) -> int:
    tools = {
        "test": [["pytest", "-n", "auto", *arguments[1:]]],
        "lint": [["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"]],
    }.get(arguments[0] if arguments else "")
    install("[dev]" if tools else "")
    if not tools:
        return subprocess.run([PYTHON, "-m", "steelcli", *arguments]).returncode
    return max(abs(subprocess.run([PYTHON, "-m", *tool], cwd=ROOT).returncode) for tool in tools)


if __name__ == "__main__":
    if sys.hexversion < 0x030B0000:
        sys.exit("steelcli needs Python 3.11 or later.")
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
