"""acs on kinds of network and traffic that it was not tuned on."""

import pytest

from scripts.networks.generated import write_grid
from support import antlane, build_cross, random_traffic, run, write_config

JOINED = ("--tls.join", "--tls.join-dist", "36")


def assert_acs_wins(config, folder, seeds=(1,)):
    def totals(name):
        runs = [run(config, name, folder / f"{name}{seed}", "--seed", str(seed)) for seed in seeds]
        return {
            key: sum(own[key] for own in runs)
            for key in ("delay_s", "p95_delay_s", "collisions", "teleports")
        }

    actuated, acs = totals("actuated"), totals("acs")
    assert acs["delay_s"] < actuated["delay_s"] and acs["p95_delay_s"] < actuated["p95_delay_s"]
    assert (acs["collisions"], acs["teleports"]) == (0, 0)


@pytest.mark.parametrize(
    "layout",
    [
        {"columns": 2, "rows": 2, "spacing_m": 70},
        {"columns": 3, "rows": 1, "options": ("--lefthand",), "step_s": 0.2},
        {"columns": 2, "rows": 1, "spacing_m": 35, "options": JOINED, "step_s": 0.5},
    ],
    ids=["tight grid", "left-hand arterial", "joined"],
)
def test_generated_networks(tmp_path, layout):
    assert_acs_wins(write_grid(tmp_path / "grid", per_hour=(700, 400), end_s=600, **layout), tmp_path)


def test_bicycles_and_trams(tmp_path):
    build_cross(tmp_path, "--bikelanes.guess")
    others = """<vType id="bicycle" vClass="bicycle"/><vType id="tram" vClass="tram"/>
        <flow id="b" type="bicycle" from="NC" to="CS" end="600" period="25" departLane="best"/>
        <flow id="t" type="tram" from="EC" to="CW" end="600" period="110" departLane="best"/>"""
    assert_acs_wins(write_config(tmp_path, others + random_traffic(600)), tmp_path, seeds=(1, 2, 3))


def test_bus_priority_puts_buses_far_ahead_of_cars(cross, tmp_path):
    buses = '<vType id="bus" vClass="bus"/><flow id="b" type="bus" from="EC" to="CW" end="900" period="47"/>'
    config = write_config(cross, buses + random_traffic(900, per_hour=200))
    equal = run(config, "acs", tmp_path / "equal", "--set", "fleet.bus_occupancy=1.2")
    first = run(config, "acs", tmp_path / "first", "--set", "fleet.bus_occupancy=40")
    assert first["bus_delay_s"] < 0.8 * equal["bus_delay_s"]
    assert first["bus_delay_s"] / first["delay_s"] < 0.6 < equal["bus_delay_s"] / equal["delay_s"]


def test_a_limit_on_waiting_that_leaves_little_green_is_warned_of(tmp_path):
    config = write_grid(tmp_path / "grid", 4, 1, spacing_m=35, end_s=5, options=JOINED)
    impossible, tight, loose = (
        antlane("run", config, "--controller", "max-pressure", "--set", limit, cwd=tmp_path).stderr
        for limit in ("signals.max_wait_s=40", "signals.max_wait_s=120", "signals.fit_wait=true")
    )
    assert "to show each stage once" in tight and "max_wait_s" not in loose
    assert "this signal's limit is 240 s" in " ".join(impossible.split())
