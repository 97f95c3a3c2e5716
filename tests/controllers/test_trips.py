"""What the trips' form of acr learns from vehicles, and which trips it expects."""

import numpy as np
import pytest

from antlane.controllers.acr.settings import AcrNeeds, is_paper_form
from antlane.controllers.acr.trips.calibration import ServerReadings, TurnDelays, WorkFactors
from antlane.controllers.acr.trips.ledger import TripLedger
from antlane.controllers.acr.trips.router import TripRouter
from antlane.controllers.guidance.offline import plain_graph
from antlane.inputs.setup import RouteSetup
from antlane.runs.settings import resolve_settings
from antlane.traffic.guidance import Probe, RoadObservation
from scripts.networks.meshes import write_mesh
from support import run

DIRECT, DETOUR = (0, 1, 4), (0, 2, 3, 4)
LENGTHS_M = {"ab": 500, "bc": 600, "bx": 400, "xc": 400, "cd": 500}
GRAPH = plain_graph([(a, b, length_m, 1, 15) for (a, b), length_m in LENGTHS_M.items()])


def setup(*assignments, graph=GRAPH):
    return RouteSetup(graph, resolve_settings(assignments=assignments).select(AcrNeeds), 1, 60.0, {})


def observation(time_s, probes=(), waiting=()):
    return RoadObservation(time_s, probes, waiting, {}, [1] * 5, [15] * 5, {})


def car(name, route=DIRECT, step=0, position_m=0.0):
    return Probe(name, "passenger", route, step, position_m, 10.0, True, step)


@pytest.mark.parametrize(
    ("assignments", "is_paper"),
    [
        ((), False),
        (("acr.sensitive_slope=0", "routing.period_s=30"), False),
        (("acr.form=paper",), True),
        (("acr.costs=dynamic",), True),
        (("routing.pruning=lp",), True),
        (("acr.form=trips", "acr.ants=100"), False),
    ],
)
def test_a_setting_that_only_the_papers_form_reads_selects_it(assignments, is_paper):
    assert is_paper_form(setup(*assignments).settings) == is_paper


@pytest.mark.parametrize(
    ("load", "wait_s", "queue", "factor"),
    [(0.5, 200.0, 30.0, 2.0), (1.2, 8.0, 3.0, 0.8 / 1.2), (0.2, 0.0, 0.0, 1.0)],
    ids=["a queue at half the capacity", "a high flow with little queue", "light traffic"],
)
def test_a_capacity_is_corrected_where_traffic_shows_it(load, wait_s, queue, factor):
    factors = WorkFactors(1)
    for _ in range(30):
        factors.learn(60.0, ServerReadings(*np.array([[load], [wait_s], [queue]])), np.array([2.0]))
    assert factors.values[0] == pytest.approx(factor, rel=0.2)


def test_a_turn_that_nobody_took_gets_the_correction_of_those_like_it():
    modelled_s = np.full(12, 20.0)
    has_signal = np.arange(12) < 11
    delays = TurnDelays(12)
    vehicles = 50.0 * (np.arange(12) < 10)
    delays.learn(60.0, 5.0 * vehicles, vehicles)
    found_s = delays.estimate_s(modelled_s, 10.0 * np.array([has_signal, ~has_signal]).T)
    assert found_s == pytest.approx([5.0] * 11 + [20.0], abs=0.5)


def test_recent_demand_repeats_and_a_full_origin_admits_one_after_the_other():
    ledger = TripLedger(setup(), {"passenger": 0}, 300.0)
    ledger.renew(observation(0.0), np.zeros(5))
    for number in range(10):
        ledger.enter(6.0 * number + 3, car(f"in{number}"))
    ledger.renew(observation(60.0), np.zeros(5))
    assert ledger.trips.table["start_s"][:-1] == pytest.approx(np.arange(3, 300, 6))
    ledger.renew(observation(120.0, waiting=[car(f"out{number}") for number in range(9)]), np.zeros(5))
    assert np.diff(ledger.trips.table["start_s"][:-1]) == pytest.approx(12.0)


def test_unseen_vehicles_stay_on_the_route_that_a_guided_one_left():
    ledger = TripLedger(setup("fleet.connected=0.25"), {"passenger": 0}, 300.0)
    ledger.renew(observation(0.0), np.zeros(5))
    ledger.enter(1.0, car("v"))
    ledger.renew(observation(60.0, [car("v", DETOUR, 2, 50.0)]), np.full(5, 40.0))
    seen, unseen = ledger.trips.table[:2]
    assert (seen["vehicles"], unseen["vehicles"], unseen["colour"]) == (1, 3, -1)
    assert ledger.trips.routes[1, unseen["step"]] == 1 and unseen["start_s"] == pytest.approx(40 * 150 / 600)


def test_a_vehicle_before_the_first_step_and_a_network_without_turns_are_left_alone():
    assert TripRouter(setup()).route_on_departure(5.0, car("v", DETOUR)) is None
    router = TripRouter(setup(graph=plain_graph([("a", "b", 500, 1, 15)])))
    assert router.guide(RoadObservation(0.0, [car("v", (0,))], [], {}, [1], [15], {})) == {}
    assert router.route_on_departure(5.0, car("w", (0,))) is None


def test_on_busy_streets_acr_is_well_ahead_of_rerouting(tmp_path, out):
    config = write_mesh(tmp_path / "mesh", 109).config
    device, ants = (run(config, name, out / name) for name in ("rerouting", "acr"))
    assert ants["total_time_h"] < 0.9 * device["total_time_h"] and not ants["warnings"]
