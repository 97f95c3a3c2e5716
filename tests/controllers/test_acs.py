import numpy as np
import pytest

from antlane.controllers.acs.controller import AcsController
from antlane.controllers.acs.neighbours import new_shared_plans, share_plan
from antlane.inputs.setup import Setup
from antlane.runs.settings import resolve_settings
from antlane.traffic.observation import JunctionView, Observation, Upstream
from antlane.traffic.sightings import tabulate
from support import CAR, build_cross, make_junction, make_vehicle, random_traffic, run, trips, write_config

TWO_STAGES = make_junction("Gr:30 yr:3 rG:30 ry:3")


def choices(frames, junction=TWO_STAGES, buttons=None, settings=(), **view):
    """The stage asked for in each second, while stage 0 shows."""
    controller = AcsController(Setup({"J": junction}, resolve_settings(assignments=settings), 1, 1.0))
    views = (
        JunctionView(0, 10 + n, True, sorted(vehicles), buttons or {}, junction.stages[0].state, **view)
        for n, vehicles in enumerate(frames)
    )
    return [controller.decide(Observation(n, {"J": view})).stages["J"] for n, view in enumerate(views)]


def test_an_empty_junction_rests():
    assert choices([[]]) == [0]


def test_green_is_held_until_the_platoon_cannot_stop():
    def frame(second):
        platoon = [make_vehicle(f"p{n}", 0, 20 + 25 * n - 14 * second, speed=14) for n in range(3)]
        return [v for v in platoon if v.distance_m > 0] + [make_vehicle("side", 1, 1, standing_s=second + 1)]

    # The last one is 70 m away, and needs 22 m to stop.
    assert choices(map(frame, range(5))) == [0, 0, 0, 0, 1]


def test_a_green_that_moves_nobody_is_not_held():
    def frame(second):
        blocked = [make_vehicle(f"b{n}", 0, 1 + 7.5 * n, standing_s=second + 1) for n in range(6)]
        return [*blocked, make_vehicle("side", 1, 1, standing_s=second + 1)]

    asked = choices(map(frame, range(15)))
    assert (asked[0], asked[-1]) == (0, 1)


def turn_queue(second):
    """Six who have stood at green all along, and one on the side road."""
    queue = [make_vehicle(f"b{n}", 0, 1 + 7.5 * n, standing_s=second + 1) for n in range(6)]
    return [*queue, make_vehicle("side", 1, 1, standing_s=second + 1)]


def test_green_is_held_for_turns_whose_oncoming_traffic_is_about_to_end():
    def frame(second):
        oncoming = (make_vehicle(f"o{n}", 2, 10 + 28 * n - 14 * second, speed=14) for n in range(7))
        return [*turn_queue(second), *(v for v in oncoming if v.distance_m > 0)]

    asked = choices(map(frame, range(30)), make_junction("grG:30 yry:3 rGr:30 ryr:3", yields={0: [2]}))
    # The last oncoming vehicle passes at 13 s. Only after that does standing count against the turns.
    assert 15 < asked.index(1) < 30


def test_green_is_held_while_the_last_stages_turns_leave_the_junction():
    asked = choices(map(turn_queue, range(35)), is_clearing=True)
    assert choices(map(turn_queue, range(35))).index(1) < 15 < asked.index(1)


def test_a_vehicle_behind_another_signal_calls_only_when_that_is_open():
    def behind(is_open):
        return [[make_vehicle("v", 1, 60, speed=10, upstream=Upstream("other", 0, 20, is_open))]]

    assert (choices(behind(False)), choices(behind(True))) == ([0], [1])


def against_a_platoon(side, *settings, cars=4):
    platoon = [make_vehicle(f"p{n}", 0, 60 + 28 * n, speed=14) for n in range(cars)]
    return choices([[*platoon, side]], settings=settings)[0]


def test_a_bus_counts_by_its_occupancy():
    car = make_vehicle("side", 1, 1, standing_s=1)
    bus, full = car._replace(type=CAR._replace(is_bus=True)), "fleet.bus_occupancy=40"
    assert [against_a_platoon(bus), against_a_platoon(car, full), against_a_platoon(bus, full)] == [0, 0, 1]


def test_a_vehicle_that_has_lost_much_time_counts_for_more():
    late = make_vehicle("side", 1, 1, standing_s=1)._replace(lost_s=500)
    assert against_a_platoon(late, cars=2) == 1
    assert against_a_platoon(late, "acs.doubling_s=3000", cars=2) == 0
    assert against_a_platoon(late._replace(lost_s=5000), cars=4) == 0  # but never for very many


@pytest.mark.parametrize(("road_m", "room_s"), [(100, -np.inf), (20, 100 + 32 + 3 * 1.0)])
def test_a_full_road_has_room_when_the_wave_from_its_front_has_come_back(road_m, room_s):
    """Twenty metres do not hold three cars, so the fifth car waits for the second to leave."""
    queue = [make_vehicle(f"q{n}", 0, 1 + 7.5 * n) for n in range(4)]
    behind = make_vehicle("v", 0, road_m + 5, upstream=Upstream("before", 0, 5, True))
    sightings, plans = tabulate([*queue, behind], TWO_STAGES, {"J": 0, "before": 1}), new_shared_plans(2)
    share_plan(plans, 0, 100.0, sightings, np.arange(5), 30.0 + 2 * np.arange(5))
    assert plans.passages[0, 4]["room_s"] == room_s


def test_a_button_calls_its_crossing():
    junction = make_junction("Gr:30 yr:3 rG:9 rr:6", crossings={1: 7.0})
    assert choices([[]], junction, buttons={1: 3.0}) == [1]


def test_a_call_that_has_to_wait_does_not_put_off_the_change():
    """The crossing belongs to the stage that shows, but its walk signal has ended."""
    junction = make_junction("GrG:30 Grr:6 yrr:3 rGr:30 ryr:3", crossings={2: 7.0})
    controller = AcsController(Setup({"J": junction}, resolve_settings(), 1, 1.0))
    queue = [make_vehicle(f"s{n}", 1, 1 + 7.5 * n, standing_s=20) for n in range(8)]
    commands = controller.decide(Observation(100, {"J": JunctionView(0, 20, True, queue, {2: 1.0}, "Grr")}))
    assert (commands.stages["J"], commands.closed_crossings["J"]) == (1, {2})


def test_a_lone_car_gets_its_green_without_stopping(cross, out):
    run(write_config(cross, '<trip id="v" depart="0" from="EC" to="CW" departSpeed="max"/>'), "acs", out)
    assert trips(out)[0]["waitingCount"] == "0"


@pytest.mark.parametrize("options", [(), ("--lefthand",), ("--no-internal-links",)])
def test_acs_beats_the_fixed_plan_and_actuated(tmp_path, options):
    build_cross(tmp_path, *options)
    config = write_config(tmp_path, random_traffic(900))
    results = {name: run(config, name, tmp_path / name) for name in ("native", "actuated", "acs")}
    assert results["acs"]["delay_s"] < results["actuated"]["delay_s"] < results["native"]["delay_s"]
    assert (results["acs"]["collisions"], results["acs"]["teleports"]) == (0, 0)


def test_each_solver_controls_a_run_and_ants_match_exact(busy, tmp_path):
    delays = {
        solver: run(busy, "acs", tmp_path / solver, "--set", f"acs.solver={solver}")["delay_s"]
        for solver in ("ants", "exact", "greedy")
    }
    assert delays["ants"] == pytest.approx(delays["exact"], rel=0.15)
    assert delays["ants"] < delays["greedy"]
