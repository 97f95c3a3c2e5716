"""No locked junction, no forgotten lane, and nobody sacrificed to cars: in SUMO itself."""

import json
import re
import xml.etree.ElementTree as ET
from statistics import fmean

import pytest

from antlane.traffic.observation import Commands
from scripts.networks.drawn import write_draw
from support import Recorder, antlane, build_cross, drive, random_traffic, run, trips, write_config

STREAM = '<flow id="main" from="EC" to="CW" end="400" period="2" departLane="best" departSpeed="max"/>'


def test_turns_get_out_of_a_large_junction_before_cross_traffic_comes(tmp_path):
    build_cross(tmp_path, "--default.junctions.radius", "25", turn_lanes=True)
    net = ET.parse(tmp_path / "net.xml").getroot()
    turn = net.find("connection[@from='NC'][@dir='l']")
    crossing = int(net.find("connection[@from='EC'][@dir='s']").get("linkIndex"))
    flows = (
        f'<flow id="{a}" from="{a}C" to="C{b}" end="200" period="2" departLane="best" departPos="200"/>'
        for a, b in ("NE", "SN")
    )
    log = []

    def note(api, control, view):
        state = api.trafficlight.getRedYellowGreenState("C")
        inside = api.lane.getLastStepVehicleNumber(turn.get("via"))
        log.append((state[int(turn.get("linkIndex"))], state[crossing], inside))

    skipping = Recorder(lambda time_s, view: Commands({"C": 2 * (int(time_s) // 40 % 2)}))
    drive(write_config(tmp_path, "".join(flows)), 150, build=lambda setup: skipping, each_step=note)
    assert max(inside for own, _, inside in log if own == "y") >= 3
    greens = [step for step, (_, cross, _) in enumerate(log[:-3]) if cross == "G"]
    assert len(greens) > 40
    # No all-red is spent on a turn that is leaving: it is gone before cross traffic has got there.
    assert any(log[step][2] for step in greens)
    assert not any(log[step + 3][2] for step in greens if log[step + 3][1] == "G")


def test_no_walk_starts_in_front_of_a_fast_vehicle_that_is_still_inside(tmp_path):
    build_cross(
        tmp_path, "--sidewalks.guess", "--crossings.guess", "--default.junctions.radius", "45", lanes=1
    )
    net = ET.parse(tmp_path / "net.xml")
    for phase in net.iterfind("tlLogic/phase"):
        if set(phase.get("state")) == {"r"}:
            phase.set("duration", "1")
    net.write(tmp_path / "net.xml")
    straight = net.find("connection[@from='NC'][@dir='s']")
    vehicle = '<trip id="v" from="NC" to="CS" depart="20" departPos="-90" departSpeed="max"/>'
    log = []

    def note(api, control, view):
        is_inside = api.lane.getLastStepVehicleNumber(straight.get("via")) > 0
        log.append((api.trafficlight.getRedYellowGreenState("C"), is_inside))

    def build(setup):
        stages = setup.junctions["C"].stages
        own = [stage.state[int(straight.get("linkIndex"))] for stage in stages].index("G")
        return Recorder(lambda time_s, view: Commands({"C": own if time_s < 23 else 1 - own}))

    drive(write_config(tmp_path, vehicle, end=50), 50, build=build, each_step=note)
    states_while_inside = [set(state) for state, is_inside in log if is_inside]
    assert states_while_inside[-1] == {"r"}
    assert states_while_inside.count({"r"}) > 1  # more than the program's all-red
    assert "G" in log[-1][0]


@pytest.mark.parametrize(("speed", "waits"), [(2.5, True), (13, False)])
def test_cross_traffic_waits_for_one_who_is_late_on_the_way_straight_across(cross, speed, waits):
    net = ET.parse(cross / "net.xml").getroot()
    straight = net.find("connection[@from='NC'][@dir='s'][@fromLane='0']")
    crossing = int(net.find("connection[@from='EC'][@dir='s']").get("linkIndex"))
    vehicle = (
        f'<vType id="own" maxSpeed="{speed}" sigma="0"/><trip id="v" type="own" from="NC" to="CS" depart="10"'
        f' departPos="-{3 * speed}" departLane="0" departSpeed="max"/>'
    )
    log = []

    def note(api, control, view):
        is_inside = api.lane.getLastStepVehicleNumber(straight.get("via")) > 0
        log.append((api.trafficlight.getRedYellowGreenState("C"), is_inside))

    changing = Recorder(lambda time_s, view: Commands({"C": int(any(is_inside for _, is_inside in log))}))
    drive(write_config(cross, vehicle, end=40), 40, build=lambda setup: changing, each_step=note)
    assert any(is_inside for _, is_inside in log)
    assert {is_inside for state, is_inside in log if state[crossing] == "G"} == {False}
    assert any(set(state) == {"r"} for state, _ in log) == waits  # the program has no all-red


@pytest.mark.parametrize("is_short", [True, False], ids=["short lane", "stop line set back"])
def test_one_who_halts_short_of_the_loop_gets_green_in_time(tmp_path, is_short):
    build_cross(tmp_path, lanes=1, stub_m=8 if is_short else 0)
    if not is_short:
        net = tmp_path / "net.xml"
        lane = r'(<lane id="NC_0"[^>]*)/>'
        net.write_text(re.sub(lane, r'\1><stopOffset value="8"/></lane>', net.read_text()))
    lone = f'<trip id="lone" from="{"N0" if is_short else "NC"}" to="CS" depart="30"/>'
    limits = ("--set", "fleet.connected=0", "--set", "signals.max_wait_s=60")
    run(write_config(tmp_path, STREAM + lone, end=200), "max-pressure", tmp_path / "out", *limits)
    (trip,) = (trip for trip in trips(tmp_path / "out") if trip["id"] == "lone")
    assert float(trip["waitingTime"]) <= 60


def waits_s(folder, controller, vehicle, *arguments):
    """How long each of four such vehicles waits to cross a stream."""
    others = f'<vType id="own" {vehicle[0]}/><flow id="own" type="own" from="NC" to="CS" begin="30" end="350"'
    others += f' period="83" departSpeed="max" {vehicle[1]}/>'
    run(write_config(folder, STREAM + others, end=400), controller, folder / "out", *arguments)
    return [float(trip["waitingTime"]) for trip in trips(folder / "out") if trip["vType"] == "own"]


@pytest.mark.parametrize(
    ("controller", "vehicle", "without"),
    [
        ("max-pressure", ('vClass="emergency"', ""), "signals.preempt=false"),
        ("acs", ('vClass="tram"', ""), "fleet.bus_occupancy=1"),
        ("acs", ('personCapacity="99"', 'personNumber="90"'), "measures.occupancy=90"),
    ],
    ids=["emergency", "tram", "occupancy of the scenario"],
)
def test_who_has_priority_seldom_stops(cross, controller, vehicle, without):
    first_s = waits_s(cross, controller, vehicle)
    (cross / "out").rename(cross / "first")
    assert len(first_s) == 4 and first_s.count(0) >= 3
    assert sum(first_s) < sum(waits_s(cross, controller, vehicle, "--set", without)) / 2


def mean_delays_s(folder, per_hour, walkers_per_hour, controllers):
    """By controller: the delay of pedestrians and of vehicles, over three seeds as walkers are few."""
    build_cross(folder, "--sidewalks.guess", "--crossings.guess")
    config = write_config(folder, random_traffic(600, per_hour, walkers_per_hour), end=600)
    for controller in controllers:
        runs = [run(config, controller, folder / f"{controller}{n}", "--seed", str(n)) for n in (1, 2, 3)]
        yield [fmean(own[key] for own in runs) for key in ("pedestrian_delay_s", "delay_s")]


def test_below_capacity_pedestrians_wait_about_as_long_as_under_the_own_plan(tmp_path):
    (walkers_s, vehicles_s), (own_walkers_s, own_vehicles_s) = mean_delays_s(
        tmp_path, 160, 30, ["acs", "native"]
    )
    assert walkers_s < own_walkers_s + 5
    assert vehicles_s < own_vehicles_s


def test_above_capacity_both_pedestrians_and_vehicles_fare_better_than_under_actuated(tmp_path):
    ours_s, theirs_s = mean_delays_s(tmp_path, 220, 150, ["acs", "actuated"])
    assert ours_s[0] < theirs_s[0]
    assert ours_s[1] < theirs_s[1]


def test_a_stream_of_pedestrians_does_not_choke_a_lane_of_turns(tmp_path):
    build_cross(tmp_path, "--sidewalks.guess", "--crossings.guess", lanes=1)
    demand = (
        '<flow id="turn" from="NC" to="CW" end="400" period="5" departSpeed="max"/>'
        '<personFlow id="p" end="400" period="7" departPos="-5"><walk from="WC" to="CW" arrivalPos="5"/>'
        "</personFlow>"
    )
    config = write_config(tmp_path, demand, end=400)
    on_demand = run(config, "acs", tmp_path / "on demand")
    always = run(config, "acs", tmp_path / "always", "--set", "acs.walk_on_demand=false")
    assert on_demand["delay_s"] < always["delay_s"] / 2
    assert on_demand["person_delay_s"] < always["person_delay_s"]


def test_inspect_shows_the_limit_that_fits_a_long_clearance(cross):
    build_cross(cross, "--tls.allred.time", "50", "--tls.cycle.time", "200", lanes=1)
    signal = json.loads(antlane("inspect", write_config(cross), "--json").stdout)["signals"][0]
    assert (signal["shortest_lap_s"], signal["max_wait_s"]) == (2 * (5 + 3 + 50), 348)


def test_a_drawn_network_is_the_same_each_time_and_carries_its_travellers(tmp_path):
    first, second = (write_draw(tmp_path / name, 1012) for name in "ab")
    routes = [draw.config.with_name("grid.rou.xml").read_text() for draw in (first, second)]
    assert routes[0] == routes[1] and {"crossings", "tram"} <= set(first.features)
    summary = run(first.config, "native", tmp_path / "out", "--", "--end", "200")
    assert summary["bus_delay_s"] > 0 and summary["pedestrian_delay_s"] > 0
