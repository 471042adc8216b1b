"""Signals, lost workers, and the files and settings of a user's machine."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest
import yaml

from steelcli.checking import batch
from steelcli.cli.app import expanded
from steelcli.reading import tree
from tests.support import ROOT, cli, command, environment, report

TIE = "section: IPE 300, grade: S235, length: 3 m, forces: [{tension: 1 kN}]"
CASE = f"members: [{{name: A, {TIE}}}]\n"
TABLE = "member,combination,x [m],N [kN]\nA,ULS,0,1\nA,ULS,3,1\n"
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="it finds the workers in /proc")


def started_by(method, *arguments):
    program = f"from steelcli.checking import parallel; parallel._FORKS = {method == 'fork'}\n"
    return [sys.executable, "-c", program + "from steelcli.cli import main; main()", *map(str, arguments)]


def workers_of(process):
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
    return [int(pid) for pid in children if len(os.listdir(f"/proc/{pid}/task")) > 1]  # a worker has a second thread


@pytest.fixture(params=["fork", "spawn"])
def long_run(request, tmp_path):
    """A run whose two workers are busy."""
    loads = ", ".join(f"W{n}: {{kind: wind, major: {{udl: {n + 1} kN/m}}}}" for n in range(12))
    member = f"section: IPE 300, grade: S235, length: 6 m, loads: {{{loads}}}"
    (tmp_path / "a.yaml").write_text(
        f"members:\n- &m {{name: M, {member}}}\n" + "".join(f"- {{<<: *m, name: M{n}}}\n" for n in range(9000))
    )
    arguments = started_by(request.param, "check", tmp_path, "--jobs", 2, "--format", "json")
    pipe = subprocess.PIPE
    with subprocess.Popen(arguments, stdout=pipe, stderr=pipe, env=environment(), start_new_session=True) as process:
        while len(workers := workers_of(process)) < 2:
            assert process.poll() is None, process.stdout.read()[-500:]
            time.sleep(0.02)
        yield process, workers
        process.kill()


@on_linux
def test_ctrl_c_ends_the_workers_quietly(long_run):
    process, _ = long_run
    os.killpg(process.pid, signal.SIGINT)
    _, said = process.communicate(timeout=100)
    assert process.returncode == 130
    assert b"Traceback" not in said


@on_linux
@pytest.mark.parametrize("sent", ["SIGTERM", "SIGKILL"])
def test_no_worker_outlives_the_command(long_run, sent):
    process, _ = long_run
    process.send_signal(getattr(signal, sent))
    printed, _ = process.communicate(timeout=100)  # it returns once nothing holds the output
    assert (process.returncode, printed) == (-getattr(signal, sent), b"")


@on_linux
def test_a_killed_worker_is_an_error_that_says_so(long_run):
    process, workers = long_run
    os.kill(workers[0], signal.SIGKILL)
    printed = json.loads(process.communicate(timeout=100)[0])
    assert (process.returncode, printed["status"]) == (2, "error")
    assert f"{9001 - len(printed['results'])} of 9001 items were not checked" in printed["errors"][0]["message"]


@pytest.mark.parametrize("method", ["fork", "spawn"] if sys.platform == "linux" else ["spawn"])
@pytest.mark.parametrize("words", [["check"], ["compare"], ["size"]])
def test_workers_give_the_output_of_one_process(tmp_path, method, words):
    (tmp_path / "a.yaml").write_text("members:\n" + "".join(f"- {{name: {name}, {TIE}}}\n" for name in "ABACB"))
    arguments = *words, tmp_path, ROOT / "cases/beams/balcony.yaml", "--format", "json", "--jobs"
    shared = subprocess.run(started_by(method, *arguments, 3), capture_output=True, env=environment(), encoding="utf-8")
    assert "already used" in shared.stdout
    assert shared.stdout == cli(*arguments, 1).stdout


def test_running_out_of_memory_is_said(monkeypatch):
    def exhausted(*arguments):
        raise MemoryError

    monkeypatch.setattr(batch, "verify", exhausted)
    assert "run out of memory" in report(CASE).errors[0]["message"]


@pytest.mark.parametrize("table", ["forces.csv", "my forces.txt"])
@pytest.mark.parametrize("fault", ["members: [{name: A\n", "members: []\ncode: ec4\n"])
def test_a_faulty_cases_table_is_not_written_over(tmp_path, table, fault):
    (tmp_path / table).write_text(TABLE)
    (tmp_path / "a.yaml").write_text(f"force-table: {{file: {table}, axial: x}}\n{fault}")
    done = cli("check", "a.yaml", "-o", table, cwd=tmp_path)
    assert "is an input" in done.stderr
    assert (tmp_path / table).read_text() == TABLE


@pytest.mark.parametrize(("name", "text"), [("b.csv", TABLE), ("b.json", '{"members": []}')])
def test_another_runs_input_is_not_written_over_and_a_report_is(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    assert cli("check", "-", "-o", name, cwd=tmp_path, stdin=CASE).returncode == 2
    assert (tmp_path / name).read_text() == text
    assert [cli("check", "-", "-o", f"new-{name}", cwd=tmp_path, stdin=CASE).returncode for _ in range(2)] == [0, 0]


def test_a_read_only_file_is_not_replaced(tmp_path):
    (signed := tmp_path / "note.html").write_text("signed")
    signed.chmod(0o444)
    done = cli("check", "-", "-o", signed, stdin=CASE)
    assert (done.returncode, signed.read_text()) == (2, "signed")
    assert "read-only" in done.stderr


def test_a_closed_pipe_is_no_failed_check_in_colour():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(command("check", "-"), input=CASE.encode(), stdout=writer, env=environment(FORCE_COLOR="1"))
    os.close(writer)
    assert done.returncode == 141


def test_force_color_of_zero_does_not_colour():
    assert "\x1b" not in cli("check", "-", stdin=CASE, FORCE_COLOR="0").stdout


def test_a_dangling_link_is_an_error(tmp_path):
    (tmp_path / "a.yaml").write_text(CASE)
    (tmp_path / "hall").symlink_to(tmp_path / "gone")
    assert "leads nowhere" in cli("check", tmp_path).stdout
    assert cli("check", tmp_path, "--exclude", "hall").returncode == 0


def test_the_schema_serves_beside_the_cases(tmp_path):
    member = {"name": "A", "section": "IPE 300", "grade": "S235", "length": "3 m"}
    case = {
        "$schema": "s.json",
        "code": "EC3",
        "members": [member | {"loads": {"G": {"kind": "permanent", "self-weight": "yes"}}}],
    }
    (tmp_path / "a.json").write_text(json.dumps(case))
    assert [cli("schema", "-o", "s.json", cwd=tmp_path).returncode for _ in range(2)] == [0, 0]
    assert cli("check", tmp_path).returncode == 0
    assert (tmp_path / "s.json").stat().st_size < 150_000
    validator = jsonschema.Draft202012Validator(json.loads((tmp_path / "s.json").read_text("utf-8")))
    assert validator.is_valid(case)
    assert not validator.is_valid(case | {"code": "EC4"})


def test_junit_says_everything_in_its_elements_text():
    text = f"members: [{{name: A, {TIE.replace('1 kN', '9000 kN')}}}, {{name: B, {TIE.replace('3 m', '3')}}}]"
    root = ElementTree.fromstring(cli("check", "-", "--format", "junit", stdin=text).stdout)
    assert "section.tension" in root.find(".//failure").text
    assert [error.text[:24] for error in root.iter("error")] == ["not checked: the input h", "<stdin>:1: length: 3 has"]


def test_the_hook_runs_on_a_commit_that_only_deletes():
    assert yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())[0]["always_run"]


def test_paths_are_expanded_for_windows_and_patterns_are_not(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("a.old.yaml", "b.yaml"):
        Path(name).touch()
    typed = ["check", "*.yaml", "--exclude", "*.old.yaml", "--member", "*"]
    assert expanded(typed) == ["check", "a.old.yaml", "b.yaml", *typed[2:]]


@pytest.mark.parametrize("loader", {tree._Loader, tree._PythonLoader}, ids=lambda loader: "loader")
def test_json_is_read_with_or_without_libyaml(monkeypatch, loader):
    monkeypatch.setattr(tree, "_Loader", loader)
    case = yaml.safe_load(CASE.replace("name: A", "name: A \U0001f3d7 \\ud83c"))
    assert report(json.dumps(case, indent="\t")).results[0]["name"] == "A \U0001f3d7 \\ud83c"
    assert report("\n" + CASE.replace("name: A", 'name: "\\ud83c"')).errors[0]["line"] == 2


def test_a_users_matplotlib_settings_change_no_chart(tmp_path):
    plain = cli("chart", "-", "-o", "-", "--kind", "interaction", stdin=CASE, cwd=tmp_path).stdout
    (tmp_path / "matplotlibrc").write_text("text.usetex: True\nfont.family: Nothing\nsavefig.bbox: tight\n")
    done = cli("chart", "-", "-o", "-", "--kind", "interaction", stdin=CASE, cwd=tmp_path, MPLBACKEND="nothing")
    assert "<svg" in plain
    assert (done.stdout, done.stderr) == (plain, "")
