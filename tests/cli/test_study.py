"""Studies, and that nothing is lost when their processes are."""

import csv
import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from scipy import stats

from support import (
    antlane,
    assert_refused,
    build_cross,
    processes_of,
    random_traffic,
    snapshot,
    start,
    trips,
    wait_until,
    write_config,
)

# It waits while a file exists, so that a test can end a process in mid-run.
GATED = """
import os, time
from antlane import Commands

class Gated:
    def decide(self, observation):
        gate = os.environ.get("GATE")
        if gate and observation.time_s == 50 and os.path.exists(gate):
            open(f"{gate}.{os.getpid()}", "w").close()
            while os.path.exists(gate):
                time.sleep(0.02)
        return Commands({name: int(observation.time_s // 20 % 2) for name in observation.junctions})
"""
STUDY = 'scenarios = ["in/test.sumocfg"]\ncontrollers = ["native", "gated.py:Gated"]\nseeds = 3\n'


def make_study(folder):
    build_cross(folder / "in")
    (folder / "in" / "types.xml").write_text(
        '<additional><vType id="DEFAULT_VEHTYPE" tau="1.3"/></additional>'
    )
    write_config(
        folder / "in", random_traffic(150), '<include href="types.xml"/>', end=150, summary_output="sum.xml"
    )
    (folder / "gated.py").write_text(GATED)
    (folder / "study.toml").write_text(STUDY)
    return folder / "study.toml"


@pytest.fixture
def study(tmp_path):
    return make_study(tmp_path)


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unbroken")
    assert antlane("study", make_study(folder), "--out", folder / "out").returncode == 0
    return rows(folder / "out")


def rows(folder, name="runs.csv"):
    with (folder / name).open(encoding="utf-8") as stream:
        return list(csv.DictReader(stream))


def held(gate, count=1):
    """The ids of the run processes that wait at the gate."""
    wait_until(lambda: len(list(gate.parent.glob("gate.*"))) >= count, timeout_s=60)
    return [int(path.suffix[1:]) for path in gate.parent.glob("gate.*")]


def test_a_grid_with_scales_and_a_warm_up(study, out):
    study.write_text(
        STUDY.replace("gated.py:Gated", "actuated")
        + "scale = [1, 2]\nwarm_up_s = 60\n[grid]\nactuated.max_gap_s = [1, 3]"
    )
    done = antlane("study", study, "--out", out, "--json")
    result, runs = json.loads(done.stdout), rows(out)
    assert len(runs) == 24 and len(result["cases"]) == 4 and " of 4 cases" in result["verdict"][0]

    def column(name, controller, scale, gap="1"):
        return [
            float(r[name])
            for r in runs
            if (r["controller"], r["scale"], r["actuated.max_gap_s"]) == (controller, scale, gap)
        ]

    assert sum(column("vehicles", "native", "2.0")) == pytest.approx(
        2 * sum(column("vehicles", "native", "1.0")), rel=0.2
    )
    assert column("delay_s", "actuated", "1.0") != column("delay_s", "actuated", "1.0", "3")
    found = result["cases"][0]["differences"]["actuated"]["delay_s"]
    test = stats.ttest_rel(column("delay_s", "actuated", "1.0"), column("delay_s", "native", "1.0"))
    assert (found["low"], found["high"]) == pytest.approx(tuple(test.confidence_interval()))
    assert (found["corrected_low"], found["corrected_high"]) == pytest.approx(
        tuple(test.confidence_interval(1 - 0.05 / 4))
    )
    folder = next(out.glob("runs/*/native-seed1"))
    due_s = [
        (float(t["depart"]) if float(t["depart"]) >= 0 else 150) - float(t["departDelay"])
        for t in trips(folder)
    ]
    assert (
        0
        < json.loads((folder / "summary.json").read_text())["vehicles"]
        == sum(s >= 60 for s in due_s)
        < len(due_s)
    )
    assert {"overview.svg", "case4-gains.svg", "case1-profiles.svg"} <= {
        path.name for path in (out / "figures").iterdir()
    }
    assert len(rows(out / "tables", "means.csv")) == len(rows(out / "tables", "safety.csv")) == 8


def test_a_controller_compared_with_itself_gives_no_difference(busy, out):
    result = json.loads(
        antlane("compare", busy, "--controllers", "acs,acs", "--seeds", 2, "--out", out, "--json").stdout
    )
    assert {(d["mean"], d["low"], d["high"]) for d in result["differences"]["acs#2"].values()} == {(0, 0, 0)}
    assert len(list(out.glob("runs/*/tripinfo.xml"))) == 4 and "no clear difference" in result["verdict"][0]


def test_the_same_command_adds_only_new_seeds_and_notices_changes(study):
    def compare(seeds, *more):
        return antlane(
            "compare",
            "in/test.sumocfg",
            "--controllers",
            "native,gated.py:Gated",
            "--seeds",
            seeds,
            *more,
            cwd=study.parent,
        )

    compare(1)
    [folder] = (study.parent / "results").iterdir()
    before = snapshot(folder / "runs")
    assert "2 of 4 runs are done already" in compare(2).stderr
    assert before.items() <= snapshot(folder / "runs").items() and len(rows(folder)) == 4
    assert_refused(
        compare(2, "--out", folder, "--set", "signals.min_green_s=6"), "the setting signals.min_green_s"
    )
    assert_refused(compare(2, "--out", folder, "--", "--end", "100"), "SUMO's --end")
    for name in ("gated.py", "in/types.xml"):
        with (study.parent / name).open("a") as file:
            file.write("\n")
        assert_refused(compare(2, "--out", folder), f"the file {name.removeprefix('in/')}")
    assert compare(1).returncode == 0 and len(list(folder.parent.iterdir())) == 2


@pytest.mark.parametrize("victim", ["worker", "coordinator", "interrupt"])
def test_a_broken_study_resumes_to_the_measures_of_an_unbroken_one(study, out, unbroken, victim):
    gate = study.with_name("gate")
    gate.touch()
    process = start("study", study, "--jobs", 1, "--out", out, marker=out, GATE=str(gate))
    [worker] = held(gate)
    assert_refused(antlane("study", study, "--out", out), "Another antlane command is using")
    os.kill(
        *{
            "worker": (worker, signal.SIGKILL),
            "coordinator": (process.pid, signal.SIGKILL),
            "interrupt": (process.pid, signal.SIGINT),
        }[victim]
    )
    time.sleep(0.7)
    gate.unlink()
    _, messages = process.communicate(timeout=60)
    if victim == "worker":
        assert process.returncode == 1 and [row["status"] for row in rows(out)].count("done") == 5
        assert (
            "process died (signal 9" in rows(out)[1]["error"]
            and "lacks the pairs of these seeds: 1." in messages
        )
    first = snapshot(next(out.glob("runs/*/native-seed1")))
    assert antlane("study", study, "--out", out).returncode == 0
    assert rows(out) == unbroken and snapshot(next(out.glob("runs/*/native-seed1"))) == first
    assert processes_of(out) == {}


def test_a_file_that_changes_in_mid_study_is_not_mixed_in(study, out):
    gate = study.with_name("gate")
    gate.touch()
    process = start("study", study, "--jobs", 1, "--out", out, marker=out, GATE=str(gate))
    held(gate)
    (study.parent / "in" / "types.xml").write_text("<additional/>")
    gate.unlink()
    assert "types.xml was changed while the runs went on" in process.communicate(timeout=60)[1]
    assert process.returncode == 2 and [path.name for path in out.glob("runs/*/*")] == ["native-seed1"]


def test_a_comparison_resumes_after_sumo_is_killed(study, out, unbroken):
    gate = study.with_name("gate")
    gate.touch()
    arguments = (
        "compare",
        study.parent / "in/test.sumocfg",
        "--controllers",
        f"native,{study.parent}/gated.py:Gated",
    )
    arguments += ("--seeds", 2, "--jobs", 1, "--backend", "traci", "--out", out)
    process = start(*arguments, marker=out, GATE=str(gate))
    held(gate)
    [sumo] = [pid for pid, command in processes_of(out).items() if "bin/sumo " in command]
    os.kill(sumo, signal.SIGKILL)
    gate.unlink()
    process.communicate(timeout=60)
    assert process.returncode == 1 and "SUMO failed" in rows(out)[1]["error"]
    assert antlane(*arguments).returncode == 0
    assert [row | {"controller": ""} for row in rows(out)] == [
        row | {"controller": ""} for row in unbroken[:4]
    ]


def test_a_run_ends_at_its_time_limit_and_the_rest_go_on(study, out):
    study.write_text(STUDY.replace("seeds = 3", "seeds = 1\ntime_limit_s = 8"))
    study.with_name("gate").touch()
    process = start("study", study, "--out", out, marker=out, GATE=str(study.with_name("gate")))
    process.communicate(timeout=60)
    assert [(row["status"], row["error"]) for row in rows(out)] == [
        ("done", ""),
        ("failed", "The run was ended at its time limit of 8 s."),
    ]
    assert processes_of(out) == {}


def test_a_cluster_that_loses_a_worker_gives_the_same_measures(study, out, unbroken, tmp_path):
    gate, dask = tmp_path / "gate", [sys.executable, "-m", "dask"]
    gate.touch()
    options = {
        "env": os.environ | {"GATE": str(gate), "ANTLANE_TEST": str(out)},
        "stderr": subprocess.DEVNULL,
        "cwd": tmp_path,
    }
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    daemons = [
        subprocess.Popen(
            [*dask, "scheduler", *local, "--port", "0", "--scheduler-file", "scheduler.json"], **options
        )
    ]
    try:
        file = tmp_path / "scheduler.json"
        address = json.loads(
            wait_until(lambda: file.exists() and file.read_text().strip().endswith("}") and file.read_text())
        )["address"]
        daemons += [
            subprocess.Popen([*dask, "worker", address, *local, "--nthreads", "1", "--no-nanny"], **options)
            for _ in range(2)
        ]
        process = start("study", study, "--scheduler", address, "--out", out, marker=out)
        runs = held(gate, 2)
        assert all(Path(f"/proc/{pid}/cwd").readlink() != tmp_path for pid in runs)
        daemons[1].kill()
        gate.unlink()
        _, messages = process.communicate(timeout=120)
    finally:
        for daemon in daemons:
            daemon.kill()
            daemon.wait()
    assert process.returncode == 0, messages
    assert rows(out) == unbroken and len(list(out.glob("runs/*/*/outputs/sum.xml"))) == 6
    commands = [
        " ".join(json.loads(path.read_text())["sumo_command"]) for path in out.glob("runs/*/*/summary.json")
    ]
    assert all("--net-file=inputs/" in command for command in commands)
    wait_until(lambda: not processes_of(out), timeout_s=30)


def test_all_faults_of_a_study_file_are_listed_at_once(study):
    study.write_text(
        'scenarios = ["in/test.sumocfg", "nowhere.sumocfg"]\ncontrollers = ["native", '
        '"asc"]\nseeds = [1, -2]\nscales = 2\n'
        "[settings]\nacs.antz = 3\n[grid]\nfleet.connected = [0.5, 7]\nacs.beta = 2"
    )
    done = antlane("study", study, cwd=study.parent)
    assert_refused(
        done,
        "nowhere.sumocfg",
        "'asc'",
        "seeds, entry 2",
        "Did you mean 'scale'?",
        "'acs.antz'",
        "fleet.connected = 7",
        "acs.beta needs a list",
    )
    study.write_text(STUDY.replace("seeds = 3", "seeds = 1000000000"))
    assert_refused(antlane("study", study, cwd=study.parent), "100,000 runs")
    assert not (study.parent / "results").exists()


def browse(page, profile):
    """The rendered page, and the console's messages. No host name resolves."""
    flags = (
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
        "--disable-component-update"
    )
    command = [
        "chromium",
        *flags.split(),
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--enable-logging=stderr",
    ]
    command += ["--no-sandbox"] * (os.geteuid() == 0)
    done = subprocess.run(
        [*command, f"--user-data-dir={profile}", "--dump-dom", page.as_uri()],
        capture_output=True,
        text=True,
        timeout=120,
    )
    return done.stdout, [line for line in done.stderr.splitlines() if "CONSOLE" in line]


def test_names_stay_text_in_a_browser_and_in_a_spreadsheet(busy, out, tmp_path):
    config = busy.rename(busy.with_name("=1+<img src=x>$^$.sumocfg"))
    (tmp_path / "@<b>.xml").write_text('<additional><tlLogic id="C" programID="0" offset="9"/></additional>')
    done = antlane(
        "compare",
        config,
        "--controllers",
        "native,@<b>.xml,rerouting",
        "--seeds",
        2,
        "--out",
        out,
        cwd=tmp_path,
    )
    assert done.returncode == 0, done.stderr
    for table in (rows(out), rows(out / "tables", "differences.csv")):
        assert table[0]["scenario"] == "'=1+<img src=x>$^$" and "'@<b>.xml" in {
            row["controller"] for row in table
        }
    page = (out / "report.html").read_text(encoding="utf-8")
    assert [text for text in ("<b>", "<img", "<script", 'href="http', "@import") if text in page] == []
    if not shutil.which("chromium"):
        pytest.skip("needs Chromium")
    dom, console = browse(out / "report.html", tmp_path / "profile")
    assert (
        console == [] and dom.count("<svg") >= 4 and "&lt;img src=x&gt;$^$" in dom and "Safety counts" in dom
    )
    (out / "report.html").write_text(page.replace("</h1>", '</h1><img src="missing.png">'), encoding="utf-8")
    assert browse(out / "report.html", tmp_path / "profile")[1], (
        "the check has to notice a page that needs another file"
    )
