import subprocess
import sys

import numpy as np
import pytest
import traci

import antlane
from antlane import solvers
from antlane.bridge.process.install import sumo_binary
from antlane.controllers.users import construct
from antlane.inputs.builtin import locate_scenario
from support import antlane as command
from support import assert_refused, run, trips

FLICKER = """
import antlane
from helper import OTHER

class Flicker:
    def decide(self, observation):
        print("deciding")
        return antlane.Commands({name: OTHER - view.stage for name, view in observation.junctions.items()})
"""


@pytest.fixture
def controller(tmp_path):
    (tmp_path / "helper.py").write_text("OTHER = 1")
    (tmp_path / "mine.py").write_text(FLICKER)
    return tmp_path / "mine.py"


def test_a_users_controller_gets_the_safety_rules_and_the_log_shows_it(busy, controller, out):
    result = antlane.run(
        busy, f"{controller}:Flicker", settings={"log": {"decisions": True, "until_s": 100}}, out=out
    )
    log = result.decisions
    assert log.time_s.max() == 100 and (log.chosen != log.stage).all()
    assert log[log.permitted != log.stage].green_s.min() == 5 and any("y" in state for state in log.state)
    assert result.measures["collisions"] == 0 and result.trips.delay_s.mean() == pytest.approx(
        result.measures["delay_s"]
    )
    assert "deciding" in (out / "sumo.log").read_text() and not (controller.parent / "__pycache__").exists()


def test_the_decision_log_has_what_acs_saw_and_predicted_and_changes_nothing(busy, out):
    logged = antlane.run(busy, "acs", settings={"log.decisions": True}, out=out / "logged")
    assert logged.measures == antlane.run(busy, "acs", out=out / "plain").measures
    changes = logged.decisions.query("chosen != stage")
    assert len(changes) > 10 and (changes.predicted_cost > 0).all() and all(changes.vehicles.map(len))


@pytest.mark.parametrize(
    ("old", "new", "words", "status"),
    [
        ("OTHER - view.stage", "1 / 0", "mine.py, line 8: ZeroDivisionError at 0 s", 1),
        ("OTHER - view.stage", "7", "for stage 7, which it lacks", 1),
        ("OTHER - view.stage", "'red'", "a stage is a whole number", 1),
        ("{name: OTHER", "{'X': OTHER", "controls no such signal", 1),
        ("return antlane", "antlane", "returned NoneType", 1),
        ("return antlane", "return antlane.Commands(held_links={'C': [99]}) or antlane", "held link 99", 1),
        ("from helper", "from nowhere", "mine.py, line 3: ModuleNotFoundError", 2),
        ("class Flicker:", "class Flicker", "mine.py, line 5", 2),
        ("class Flicker:", "class Flicka:", "has no class 'Flicker'. Did you mean 'Flicka'?", 2),
        ("def decide", "def choose", "has no method decide", 2),
        ("class Flicker:", "antlane.run('town', 'native')\nclass Flicker:", "__main__", 2),
    ],
)
def test_a_fault_in_a_users_controller_is_named(busy, controller, old, new, words, status):
    controller.write_text(FLICKER.replace(old, new))
    assert_refused(
        command("run", busy, "--controller", "mine.py:Flicker", cwd=controller.parent), words, status=status
    )


def test_a_script_can_compare_its_own_class(busy, controller):
    script = (
        f"\nif __name__ == '__main__':\n    print(antlane.compare({str(busy)!r}, ['native', Flicker], "
        "seeds=[5]).runs.seed.tolist())"
    )
    controller.write_text(FLICKER + script)
    done = subprocess.run([sys.executable, controller], cwd=controller.parent, capture_output=True, text=True)
    assert done.stdout == "[5, 5]\n", done.stderr


def test_an_attached_controller_gives_the_trips_of_a_run(busy, tmp_path, out):
    options = [
        "--seed",
        "1",
        "--tripinfo-output",
        str(tmp_path / "tripinfo.xml"),
        "--tripinfo-output.write-unfinished",
    ]
    traci.start([sumo_binary(), "-c", str(busy), *options], label="own")
    connection = traci.getConnection("own")
    try:
        with pytest.raises(antlane.InputError, match="cannot be attached"):
            antlane.attach(connection, "actuated")
        control = antlane.attach(connection, "acs+acr")
        while connection.simulation.getTime() < 300:
            control.step()
            connection.simulationStep()
    finally:
        connection.close()
    run(busy, "acs+acr", out)
    assert [trip for trip in trips(out) if float(trip["depart"]) >= 0] == trips(tmp_path)


def test_joint_control_runs_with_speed_advice(out):
    summary = run(
        "town",
        "acs+acr",
        out,
        "--set",
        "fleet.automated=0.5",
        "--set",
        "log.decisions=true",
        "--",
        "--end",
        "400",
        report=True,
    )
    assert summary["collisions"] == summary["teleports"] == 0 and not summary["warnings"]
    assert (
        any(antlane.RunResult(out).decisions.advice)
        and "Splitting rates" in (out / "report.html").read_text()
    )


def test_the_solvers_need_no_sumo():
    departures = solvers.sequence({"north": [1, 3, 30], "east": [2]}, [["north"], ["east"]], method="exact")
    assert (
        departures.lane.tolist() == ["north", "north", "east", "north"]
        and departures.departure_s.iloc[-1] == 30
    )
    roads = [
        ("o", "a", 500, 2, 20),
        ("a", "b", 3000, 1, 20),
        ("a", "x", 1900, 1, 20),
        ("x", "b", 1900, 1, 20),
        ("b", "d", 500, 2, 20),
    ]
    rates = solvers.split_traffic(roads, {("o-a", "b-d"): 2600}).query("road == 'o-a'").set_index("onto").rate
    assert rates.sum() == pytest.approx(1) and 0.2 < rates["a-x"] < 0.5
    plans = [locate_scenario("corridor").config.with_name(f"{name}.json") for name in ("off-peak", "peak")]
    assert len(solvers.plan_transition(*plans, method="two-cycle").cycles) == 6
    assert solvers.minimise(lambda x: (x[0] - 2) ** 2, [(0, 5)], method="hasca").point == pytest.approx(
        [2], abs=0.01
    )
    with pytest.raises(antlane.InputError, match="No route leads from 'b-d' to 'o-a'"):
        solvers.split_traffic(roads, {("b-d", "o-a"): 100})
    assert solvers.minimise(lambda x: x[0] if x[0] > 1 else float("nan"), [(0, 5)]).cost == pytest.approx(
        1, abs=0.01
    )
    for wrong in (
        lambda: solvers.split_traffic([*roads, roads[1]], {("o-a", "b-d"): 100}),
        lambda: solvers.minimise(sum, (0, 5)),
        lambda: solvers.time_junction([1], [2], 4, seed=-1),
    ):
        with pytest.raises(antlane.InputError):
            wrong()
    with pytest.raises(antlane.InputError, match="No stage serves lane 'west'"):
        solvers.sequence({"west": [1]}, [["north"], ["east"]])


def test_numpys_numbers_are_seeds(busy, out):
    assert antlane.run(busy, "native", seed=np.int64(2), sumo_options=None, out=out).summary["seed"] == 2


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: antlane.run("town", seed="1"), "not '1'"),
        (lambda: antlane.run("town", settings="settings.toml"), "has to be a dict"),
        (lambda: antlane.compare("town", ["native", "acs"], seeds="12"), "not '12'"),
        (lambda: antlane.attach(traci), "Call start first"),
        (lambda: antlane.attach(traci, object()), "a name, a file or a class"),
        (lambda: antlane.RunResult("nowhere"), "no such folder"),
        (lambda: antlane.open_study("."), "has no comparison.json or study.json"),
        (lambda: solvers.time_junction(["370"], [1000], 4), "is a number"),
        (lambda: solvers.minimise(sum, [(0, 5), (1,)]), "a lower and an upper bound"),
    ],
)
def test_a_slip_in_a_call_is_named_and_leaves_nothing(tmp_path, monkeypatch, call, words):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(antlane.InputError, match=words):
        call()
    assert list(tmp_path.iterdir()) == []


def test_a_constructor_gets_the_setup_only_if_it_asks_for_it():
    class Tuned:
        def __init__(self, threshold=3):
            self.threshold = threshold

        def decide(self, observation):
            return antlane.Commands()

    assert construct(Tuned, "the setup").threshold == 3
