"""steelcli beside eurocodepy and its own first release: `python3.12 benchmarks/run.py`, on Linux, in a git clone.

Each is installed into an environment of its own, made from the Python that runs this; the peer needs 3.12.
They run as whole processes on the same files.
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

import frames
import inputs

HERE = Path(__file__).resolve().parent
FIRST_RELEASE = "5168357"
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


def first_release(folder: Path) -> Path:
    archive = folder / "first.tar"
    subprocess.run(["git", "archive", "--prefix=first/", "-o", archive, FIRST_RELEASE], cwd=HERE.parent, check=True)
    return environment(folder / "first", [str(archive)]) / "steelcli"


def show(work: str, time: float, reference: float, of: str) -> None:
    print(f"{work:<44} {time / reference:5.2f} x {of:<24} {time:6.2f} s against {reference:.2f} s", flush=True)


def main(folder: Path) -> None:
    own, first = environment(folder / "own", [str(HERE.parent)]) / "steelcli", first_release(folder)
    python = environment(folder / "peer", ["--no-deps", "eurocodepy==2027.0.12"], ["numpy", "pyyaml"]) / "python"
    one, some, many = (inputs.members(folder / f"members-{count}.yaml", count) for count in (1, 1000, 10_000))
    small, large = (inputs.force_table(folder / f"table-{count}.yaml", count) for count in (200, 2000))
    braced, dense = (inputs.restrained(folder / f"restraints-{count}.yaml", count) for count in (20, 200))
    lone, nine = (inputs.imposed(folder / f"imposed-{count}.yaml", count) for count in (1, 9))
    two, twelve = (inputs.spans(folder / f"spans-{count}.yaml", count) for count in (2, 12))

    def as_json(path: Path, program: Path = own) -> Command:
        return [program, "check", path, "--format", "json"]

    def peer(path: Path) -> Command:
        return [python, HERE / "peer.py", path]

    print(f"Python {platform.python_version()}, {platform.machine()}, {len(os.sched_getaffinity(0))} cores")
    single, peer_single = in_turn(21, [own, "check", one], peer(one))
    show("one member, coloured table", single, peer_single, "the peer")
    tenth, batch, peer_batch = in_turn(15, as_json(some), as_json(many), peer(many))
    show("10,000 members", batch, peer_batch, "the peer")
    show("10,000 members", batch, tenth, "1,000")
    table_tenth, table, first_table = in_turn(5, as_json(small), as_json(large), as_json(large, first))
    show("a force table of 500,000 rows", table, first_table, "the first release")
    show("a force table of 500,000 rows", table, table_tenth, "50,000")
    for work, path, of, reference in (
        ("200 restraints and point loads", dense, "20", braced),
        ("nine imposed loads", nine, "one", lone),
        ("twelve spans", twelve, "two", two),
    ):
        show(work, *in_turn(7, as_json(path), as_json(reference)), of)
    pynite = environment(folder / "pynite", ["PyNiteFEA==3.2.0"]) / "python"
    tower, taller = (frames.case(folder / f"tower-{storeys}.yaml", storeys) for storeys in (10, 100))
    frame, tall_frame, analysed = in_turn(3, as_json(tower), as_json(taller), [pynite, HERE / "frames.py"])
    show("a frame of ten storeys, with its checks", frame, analysed, "PyNite's analysis")
    show("a frame of 100 storeys", tall_frame, frame, "ten")
    portals = frames.portal(folder / "portal.yaml"), HERE.parent / "cases/structures/haunched-portal.yaml"
    for work, path in zip(("a portal", "a haunched portal"), portals, strict=True):
        show(work, *in_turn(7, [own, "check", path], [own, "check", one]), "one member")
    for path in (some, many, small, large, dense, taller):
        print(f"{path.stem:<44} {megabytes(as_json(path)):5.0f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
