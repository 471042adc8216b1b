"""steelcli beside eurocodepy, whole processes on the same files: `python3.12 benchmarks/run.py`. Linux only.

Both are installed into environments of their own, made from the Python that runs this; the peer needs 3.12.
The exit code is 1 if a requirement is missed.
"""

import os
import platform
import subprocess
import sys
import tempfile
import time
import venv
from contextlib import suppress
from pathlib import Path
from statistics import median

import inputs

HERE = Path(__file__).resolve().parent
Command = list[str | Path]


def environment(folder: Path, *installs: list[str]) -> Path:
    venv.create(folder, with_pip=True)
    for arguments in installs:
        subprocess.run(
            [folder / "bin/python", "-m", "pip", "install", "--quiet", *arguments], check=True, capture_output=True
        )
    return folder / "bin"


def seconds(command: Command) -> float:
    start = time.perf_counter()
    done = subprocess.run(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, env=os.environ | {"FORCE_COLOR": "1"}
    )
    if done.returncode not in (0, 1, 3) or b"Traceback" in done.stderr:
        sys.exit(f"{command} failed: {done.stderr.decode()}")
    return time.perf_counter() - start


def in_turn(rounds: int, *commands: Command) -> list[float]:
    """Median times. The commands take turns, so that a busy spell slows them all."""
    return [median(times) for times in zip(*([seconds(each) for each in commands] for _ in range(rounds)), strict=True)]


def megabytes(command: Command) -> float:
    """The peak over time of the process and its workers together, with the pages that they share counted once."""
    process, peak = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL), 0
    while process.poll() is None:
        with suppress(OSError, IndexError):
            workers = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
            reports = (Path(f"/proc/{pid}/smaps_rollup").read_text() for pid in (process.pid, *workers))
            peak = max(peak, sum(int(report.split("\nPss:")[1].split()[0]) for report in reports))
        time.sleep(0.02)
    return peak / 1024


def main(folder: Path) -> int:
    own = environment(folder / "own", [str(HERE.parent)]) / "steelcli"
    peer = environment(folder / "peer", ["--no-deps", "eurocodepy==2027.0.12"], ["numpy", "pyyaml"]) / "python"
    one, some, many = (inputs.members(folder / f"members-{count}.yaml", count) for count in (1, 1000, 10_000))
    small, large = (inputs.force_table(folder / f"table-{count}.yaml", count) for count in (200, 2000))

    def as_json(path: Path) -> Command:
        return [own, "check", path, "--format", "json"]

    print(f"Python {platform.python_version()}, {platform.machine()}, {len(os.sched_getaffinity(0))} cores")
    single, peer_single = in_turn(15, [own, "check", one], [peer, HERE / "peer.py", one])
    tenth, batch, peer_batch = in_turn(5, as_json(some), as_json(many), [peer, HERE / "peer.py", many])
    table_tenth, table = in_turn(3, as_json(small), as_json(large))
    memory = {path: megabytes(as_json(path)) for path in (some, many, small, large)}
    rows = [
        (f"one member, coloured table, over the peer ({single:.2f} s, {peer_single:.2f} s)", single / peer_single, 0.9),
        (f"10,000 members, JSON, over the peer ({batch:.1f} s, {peer_batch:.1f} s)", batch / peer_batch, 1.0),
        ("force table of 500,000 rows, seconds", table, 30),
        ("force table of 500,000 rows, MB", memory[large], 1000),
        ("ten times the members: time", batch / tenth, 12),
        ("ten times the members: memory", memory[many] / memory[some], 12),
        ("ten times the rows: time", table / table_tenth, 12),
        ("ten times the rows: memory", memory[large] / memory[small], 12),
    ]
    for work, measured, most in rows:
        print(f"{work:<62} {measured:8.2f}  at most {most:<5g} {'met' if measured <= most else 'MISSED'}")
    return int(any(measured > most for _, measured, most in rows))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch)))
