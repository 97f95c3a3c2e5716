"""Each fault gives one message and the right exit status, and leaves no process behind."""

import json
import os
import re
import resource
import signal
import subprocess
import time
from pathlib import Path

import pytest

from support import (
    COMMAND,
    antlane,
    assert_refused,
    processes_of,
    random_traffic,
    snapshot,
    start,
    wait_until,
    write_config,
)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("run", "nowhere.sumocfg"), "nowhere.sumocfg: no such file"),
        (("run", "intersecton"), "Did you mean 'intersection'?"),
        (("run", "intersection", "--controller", "asc"), "Unknown controller 'asc'. Did you mean 'acs'?"),
        (("run", "intersection", "--controller", "acs+actuated"), "only one"),
        (("run", "intersection", "--set", "acs.speed=1"), "unknown setting 'acs.speed'"),
        (("run", "intersection", "--config", "none.toml"), "none.toml: No such file"),
        (("run", "intersection", "--", "--no-such-option"), "no-such-option"),
        (("run", "intersection", "--", "--seed", "4"), "antlane's own --seed"),
        (("run", "intersection", "--", "--end", "7:00"), "SUMO options: end '7:00' is not a time"),
        (("run", "intersection", "--set", "measures.warm_up_s=60", "--", "--end", "60"), "warm-up of 60 s"),
        (("run", "intersection", "--", "--mesosim"), "mesoscopic"),
        (("run", "intersection", "--gui", "--backend", "libsumo"), "TraCI"),
        (("run", "intersection", "--seed", "-1"), "--seed"),
        (("run", "intersection", "--out", "RUNTIME"), "SUMO reads 'TIME'"),
        (("compare", "intersection", "--controllers", "acs"), "needs a baseline"),
        (("run", "intersection", "--set", "acs.omega=1"), "acs.omega"),
        (("compare", "intersection", "--seeds", "0"), "--seeds"),
    ],
)
def test_bad_arguments_are_refused_before_anything_is_written(tmp_path, arguments, words):
    assert_refused(antlane(*arguments, cwd=tmp_path), words)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["test.sumocfg", "net.xml", "test.rou.xml", "test.add.xml"])
@pytest.mark.parametrize("damage", ["missing", "cut short"])
def test_a_damaged_file_is_named(busy, out, name, damage):
    path = busy.with_name(name)
    if damage == "missing":
        path.unlink()
    else:
        path.write_text(path.read_text()[:-12])
    done = antlane("run", busy, "--controller", "native", "--out", out)
    assert_refused(done, name, "no such file" if damage == "missing" else "line")
    assert not out.exists() or list(out.iterdir()) == []


def test_the_intersections_demand_is_refused_elsewhere(busy):
    assert_refused(
        antlane("inspect", busy, "--set", "intersection.vehicles_per_h=100"), "built-in intersection"
    )


def test_a_network_is_not_taken_for_a_scenario(cross):
    assert_refused(antlane("inspect", cross / "net.xml"), "Name the scenario's .sumocfg")


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
@pytest.mark.parametrize("command", ["run", "compare"])
def test_sumos_own_complaint_at_loading_is_shown(cross, out, backend, command):
    config = write_config(cross, additional='<inductionLoop id="a" lane="nowhere_0" pos="1" file="a.xml"/>')
    assert_refused(antlane(command, config, "--backend", backend, "--out", out), "nowhere_0")


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
def test_an_error_in_mid_run_is_a_failed_run(cross, out, backend):
    routes = '<trip id="a" depart="0" from="NC" to="CS"/><trip id="lost" depart="50" from="CS" to="NC"/>'
    done = antlane(
        "run", write_config(cross, routes), "--controller", "native", "--backend", backend, "--out", out
    )
    assert_refused(done, "'lost'", status=1)
    assert json.loads((out / "summary.json").read_text())["status"] == "failed"


@pytest.fixture
def endless(cross):
    return write_config(cross, random_traffic(10**7), fcd_output="fcd.xml")


def under_way(folder):
    return any(path.stat().st_size > 200_000 for path in folder.rglob("fcd.xml"))


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_ctrl_c_keeps_partial_results(endless, out, backend, number):
    process = start(
        "run", endless, "--controller", "max-pressure", "--backend", backend, "--out", out, marker=out
    )
    wait_until(lambda: under_way(out))
    os.killpg(process.pid, number)
    _, messages = process.communicate(timeout=60)
    summary = json.loads((out / "summary.json").read_text())
    assert (process.returncode, summary["status"]) == (130, "partial")
    assert summary["unfinished"] > 0 and "partial" in messages and "Traceback" not in messages
    assert processes_of(out) == {}


def test_ctrl_c_in_a_comparison_starts_no_more_runs(endless, out):
    process = start("compare", endless, "--jobs", 1, "--out", out, marker=out)
    wait_until(lambda: under_way(out))
    os.killpg(process.pid, signal.SIGINT)
    process.communicate(timeout=60)
    assert process.returncode == 130
    assert [line.split(",")[1:4] for line in (out / "runs.csv").read_text().splitlines()[1:]] == [
        ["actuated", "1", "partial"]
    ]
    assert "Partial results: 0 of 40" in (out / "report.html").read_text()
    assert processes_of(out) == {}


@pytest.mark.parametrize("victim", ["sumo", "worker", "command"])
def test_when_one_process_is_killed_the_others_end(endless, out, victim):
    process = start("run", endless, "--controller", "native", "--backend", "traci", "--out", out, marker=out)
    wait_until(lambda: under_way(out))
    [sumo] = [pid for pid, command in processes_of(out).items() if "bin/sumo " in command]
    [worker] = processes_of(out).keys() - {sumo, process.pid}
    pid = {"sumo": sumo, "worker": worker, "command": process.pid}[victim]
    os.kill(pid, signal.SIGKILL)
    _, messages = process.communicate(timeout=60)
    wait_until(lambda: not processes_of(out), timeout_s=30)
    status = json.loads((out / "summary.json").read_text())["status"]
    if pid == process.pid:
        assert status == "running"
    else:
        assert (process.returncode, status, messages.count("\n")) == (1, "failed", 1)


@pytest.mark.parametrize("command", ["run", "compare"])
@pytest.mark.parametrize("after_s", [0.0, 0.3, 1.2])
def test_ctrl_c_while_it_starts(endless, out, command, after_s):
    process = start(command, endless, "--out", out, marker=out)
    wait_until(lambda: catches(process.pid, signal.SIGTERM))
    time.sleep(after_s)
    os.killpg(process.pid, signal.SIGINT)
    _, messages = process.communicate(timeout=120)
    # Interrupted in generated code, Python ends by the signal itself, which a shell also shows as 130.
    assert process.returncode in (130, -signal.SIGINT) and "Traceback" not in messages, messages
    assert processes_of(out) == {}


def catches(pid, number):
    """Before it has set its handlers, the process is Python's and not yet antlane's."""
    mask = re.search(r"SigCgt:\s+(\w+)", Path(f"/proc/{pid}/status").read_text())[1]
    return int(mask, 16) >> number - 1 & 1


@pytest.mark.parametrize("room", [1_000, 20_000])
def test_a_full_disk_keeps_finished_runs_and_the_command_resumes(busy, out, room):
    """A limit on the size of files fails a write as a full disk does: for SUMO's files, or for all."""
    arguments = ("compare", busy, "--controllers", "native,actuated", "--out", out, "--seeds")
    assert antlane(*arguments, 1).returncode == 0
    finished = snapshot(out / "runs" / "native-seed1")
    done = subprocess.run(
        [*COMMAND, *map(str, arguments), "2"],
        capture_output=True,
        text=True,
        env=os.environ | {"ANTLANE_TEST": str(out)},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
    )
    assert_refused(done, str(out), "too large", status=1)
    assert processes_of(out) == {}
    assert antlane(*arguments, 2).returncode == 0
    assert snapshot(out / "runs" / "native-seed1") == finished
    assert (out / "runs.csv").read_text().count(",done,") == 4
