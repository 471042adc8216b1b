"""`steelcli check` as a process: verdicts, reports, and what happens to their files and pipes."""

import csv
import io
import json
import os
import signal
import subprocess
from xml.etree import ElementTree

import pytest

from steelcli.checking import parallel
from steelcli.equations import CACHES
from tests.support import CASES, cli, command, environment, report

TIE = {"section": "IPE 300", "grade": "S235", "length": "3 m"}  # it yields at 1264.6 kN
ITEMS = {
    "pass": TIE | {"forces": [{"tension": "900 kN"}]},
    "fail": TIE | {"forces": [{"tension": "1265 kN"}]},
    "not-verified": TIE | {"section": "UPN 200", "forces": [{"major": {"udl": "1 kN/m"}}]},
    "error": TIE | {"forces": [{"tension": "900"}]},
}
HOSTILE = ["=1+1", "<script>alert(1)</script>", "[/bold]", "two\n::error::lines", "\x1b[2J", '%0A "a,b"', "{0}{{ 1 }}"]


def case(*statuses, names=None):
    members = [{"name": name} | ITEMS[status] for name, status in zip(names or statuses, statuses, strict=True)]
    return json.dumps({"members": members}, indent=1)


def many(count):
    return case(*["pass", "fail"] * (count // 2), names=[f"M{index}" for index in range(count)])


@pytest.mark.parametrize("form", ["table", "json", "csv", "junit", "github", "html"])
@pytest.mark.parametrize(("count", "code"), [(1, 0), (2, 3), (3, 1), (4, 2)])
def test_the_exit_code_is_the_gravest(count, code, form):
    done = cli("check", "-", "--format", form, stdin=case(*["pass", "not-verified", "fail", "error"][:count]))
    assert (done.returncode, done.stderr) == (code, "")


def test_a_ratio_is_never_rounded_down():
    assert "1.001 FAIL" in cli("check", "-", stdin=case("fail")).stdout


def test_nothing_to_check_is_an_error(tmp_path):
    for arguments in ([tmp_path], [tmp_path / "absent.yaml"], [CASES, "--member", "absent"], [CASES, "--code", "x"]):
        done = cli("check", *arguments, "--format", "json")
        assert (done.returncode, json.loads(done.stdout)["status"]) == (2, "error")


def test_other_yaml_in_a_folder_is_hidden_excluded_or_an_error(tmp_path):
    (tmp_path / ".github").mkdir()
    for name, text in ((".github/ci.yml", "on: push"), ("a.yaml", case("pass")), ("mkdocs.yml", "site_name: x")):
        (tmp_path / name).write_text(text)
    done = cli("check", tmp_path)
    assert done.returncode == 2
    assert "--exclude" in done.stdout
    assert cli("check", tmp_path, "--exclude", "mkdocs.*").returncode == 0


@pytest.mark.parametrize("options", [[], ["--explain", "--all"], ["--lang", "fr"]])
def test_tables_fit_80_columns_in_plain_text(options):
    done = cli("check", "cases", *options, cwd=CASES.parent)
    assert done.returncode == 0
    assert max(map(len, done.stdout.splitlines())) <= 80
    assert "\x1b" not in done.stdout


def test_colour_and_a_console_without_unicode():
    text = case("pass", "fail")
    assert "\x1b[" in cli("check", "-", stdin=text, FORCE_COLOR="1").stdout
    assert "\x1b" not in cli("check", "-", stdin=text, FORCE_COLOR="1", NO_COLOR="1").stdout
    bare = cli("check", "-", "--explain", stdin=text, PYTHONIOENCODING="ascii").stdout
    assert "FAIL" in bare
    assert "?" not in bare


def hostile(form):
    return cli("check", "-", "--format", form, stdin=case(*["fail"] * len(HOSTILE), names=HOSTILE)).stdout


def test_names_stay_text():
    assert [result["name"] for result in json.loads(hostile("json"))["results"]] == HOSTILE
    assert "[/bold]" in hostile("table")
    assert "\x1b" not in hostile("table")
    assert "<script" not in hostile("html")
    assert "{0}{{ 1 }}" in hostile("html")
    assert {row["name"] for row in csv.DictReader(io.StringIO(hostile("csv")))} >= {"'=1+1", '%0A "a,b"'}
    assert [each.get("name") for each in ElementTree.fromstring(hostile("junit")).iter("testcase")][:3] == HOSTILE[:3]
    assert sum(line.startswith("::") for line in hostile("github").splitlines()) == len(HOSTILE)


def test_one_run_prints_the_table_and_writes_reports(tmp_path):
    (tmp_path / "a.json").write_text(case("pass", "not-verified", "fail"))
    for _ in range(2):  # the first run's report is not taken for a case by the second
        done = cli("check", ".", "-o", "r.xml", "-o", "r.json", cwd=tmp_path)
        assert done.returncode == 1
    assert "FAIL" in done.stdout
    assert ElementTree.parse(tmp_path / "r.xml").getroot().get("failures") == "2"
    line = json.loads((tmp_path / "r.json").read_text("utf-8"))["results"][2]["line"]
    assert f"::error file=a.json,line={line}," in cli("check", "a.json", "--format", "github", cwd=tmp_path).stdout


def test_an_input_is_never_written_over(tmp_path):
    for name in ("portal.yaml", "portal-forces.csv"):
        (tmp_path / name).write_bytes((CASES / "frames" / name).read_bytes())
    for name in ("portal.yaml", "portal-forces.csv"):
        assert cli("check", "portal.yaml", "--output", name, cwd=tmp_path).returncode == 2
        assert (tmp_path / name).read_bytes() == (CASES / "frames" / name).read_bytes()


def test_a_report_that_cannot_be_finished_leaves_the_old_one(tmp_path):
    resource = pytest.importorskip("resource")
    (tmp_path / "r.json").write_text("old")
    done = subprocess.run(
        command("check", CASES, "-o", tmp_path / "r.json"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)),
        env=environment(PYTHONDONTWRITEBYTECODE="1"),
        capture_output=True,
    )
    assert done.returncode == 2
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"r.json": "old"}


@pytest.mark.parametrize("form", ["table", "json"])
def test_jobs_change_nothing(form):
    alone, shared = (cli("check", "-", "--format", form, "--jobs", jobs, stdin=many(60)).stdout for jobs in (1, 3))
    assert "M59" in alone
    assert shared == alone


def test_round_off_does_not_depend_on_which_members_are_solved_together():
    members = "".join(
        f"  - {{name: M{L}, section: IPE 300, grade: S235, length: {L}.1 m, forces: [{{major: {{udl: 3 kN/m}}}}]}}\n"
        for L in range(3, 11)
    )
    alone, shared = (
        cli("check", "-", "--format", "json", "--jobs", jobs, stdin=f"members:\n{members}") for jobs in (1, 4)
    )
    assert alone.stdout.count('"Mcr"') == 8
    assert shared.stdout == alone.stdout


@pytest.mark.skipif(os.name == "nt", reason="POSIX pipes and signals")
@pytest.mark.parametrize("form", ["table", "json"])
def test_a_closed_pipe_is_quiet_and_no_pass(form):
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(command("check", CASES, "--format", form), stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(os.name == "nt", reason="POSIX pipes and signals")
def test_ctrl_c_is_quiet_and_no_pass():
    process = subprocess.Popen(
        command("check", "-"),
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    process.stdin.write(b"#" * 2**20)  # more than a pipe holds, so this returns only once it is reading
    process.stdin.flush()
    process.send_signal(signal.SIGINT)
    _, said = process.communicate(timeout=60)
    assert (process.returncode, said.strip()) == (130, b"")


@pytest.mark.parametrize("annex", ["recommended", "fr"])
def test_members_of_one_section_lend_each_other_nothing(annex):
    forces = "forces: {compression: 200 kN, major: {udl: 12 kN/m}, minor: {ends: [4 kNm, 0]}}"
    keys = [
        "grade: S235",
        "grade: S460",
        "grade: S235, options: {gamma-m0: 1.2}",
        "grade: S235, holes: {diameter: 26 mm, count: 4, in: flanges}",
        "grade: S235, hinges: [3 m]",
    ]
    members = [f"{{name: M{index}, section: IPE 330, length: 6 m, {own}, {forces}}}" for index, own in enumerate(keys)]
    together = report(f"members: [{', '.join(members)}]", annex=annex)
    assert not together.errors
    for typed, found in zip(members, together.results, strict=True):
        for empty in CACHES:
            empty()
        assert report(f"members: [{typed}]", annex=annex).results == [found]


@pytest.mark.parametrize("workers", [1, 2, 7])
@pytest.mark.parametrize("count", [0, 1, 7, 50, 10_000])
def test_chunks_hold_every_task_once_and_give_each_worker_one(count, workers):
    chunks = parallel._chunks(count, 300, workers)
    assert [task for chunk in chunks for task in range(count)[chunk]] == list(range(count))
    assert len(chunks) >= min(count, workers)
