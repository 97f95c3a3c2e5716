"""The network model against closed forms, on networks of a few lanes."""

import numpy as np
import pytest

from antlane.model.calibration import ObservedRun, calibrate
from antlane.model.description import Connection, Departure, LaneGraph, RoadLane, VehicleTraits
from antlane.model.network import NetworkModel
from antlane.model.records import Driving
from antlane.traffic.plan import Period
from antlane.traffic.signal import Phase

CARS = frozenset({"passenger"})
# Drivers who reach their speed at once and are all alike, so that the textbook's formulas hold.
IDEAL = VehicleTraits(spacing_m=7.5, accel=1e6, decel=1e6, tau_s=1.22, imperfection=0, speed_deviation=0)
AT_ONCE = Driving(start_s=0, start_speed=10, looking_speed=10, headway_spread=0, teleport_s=1e9)
SPEED = 10.0
HEADWAY_S = 2.0  # 1.25 s, and 7.5 m at that speed


def network(lengths_m, ways):
    """One lane for each road. `ways` has the keywords of each connection, by its two roads."""
    lanes = tuple(RoadLane(f"{road}_0", road, m, SPEED, CARS) for road, m in enumerate(lengths_m))
    return LaneGraph(
        lanes,
        tuple(
            Connection(*pair, 2 * more.get("waiting_m", 0.0), SPEED, CARS, **more)
            for pair, more in ways.items()
        ),
    )


def stream(route, times_s, kind=IDEAL):
    return [Departure(float(time_s), route, kind, SPEED) for time_s in times_s]


def poisson(per_s, duration_s, seed=0):
    times_s = np.random.default_rng(seed).exponential(1 / per_s, int(2 * per_s * duration_s)).cumsum()
    return times_s[times_s < duration_s]


def cycle(*phases, start_s=0.0):
    return (Period(start_s, tuple(Phase(*phase) for phase in phases)),)


def predict(graph, schedule, departures, end_s=None):
    model = NetworkModel(graph, schedule, departures, driving=AT_ONCE)
    return model.predict({}, model.traffic(), end_s)


APPROACH = network([3000, 100], {(0, 1): {"signal": "A", "link": 0}})
HALF_GREEN = {"A": cycle(("G", 60), ("r", 60))}


@pytest.mark.parametrize("every_s", [4.7, 6.1, 11.3])
def test_even_arrivals_have_websters_uniform_delay(every_s):
    totals = predict(APPROACH, HALF_GREEN, stream((0, 1), np.arange(0, 7200, every_s))).totals()
    ratio = HEADWAY_S / every_s
    assert totals.mean_delay_s == pytest.approx(120 * 0.5**2 / (2 * (1 - ratio)), abs=1.0)
    assert totals.stops / totals.vehicles == pytest.approx(0.5 / (1 - ratio), abs=0.05)
    assert totals.time_s - totals.delay_s == pytest.approx(310 * totals.vehicles)


def test_random_arrivals_on_green_wait_as_in_an_m_d_1_queue():
    totals = predict(APPROACH, {"A": cycle(("G", 60))}, stream((0, 1), poisson(0.35, 100_000))).totals()
    assert totals.mean_delay_s == pytest.approx(0.7 * HEADWAY_S / (2 * (1 - 0.7)), rel=0.08)


def test_an_overflow_queue_carries_over_and_grows():
    prediction = predict(APPROACH, HALF_GREEN, stream((0, 1), np.arange(0, 3600, 4 / 1.25)))
    first, last = (prediction.totals(from_s, from_s + 600).mean_delay_s for from_s in (600, 3000))
    assert last - first == pytest.approx(2400 * (1.25 - 1), rel=0.02)
    assert prediction.totals().mean_delay_s == pytest.approx(30 + 1800 * (1.25 - 1), rel=0.05)


def test_a_reserve_lengthens_the_headways_of_a_copy():
    model = NetworkModel(APPROACH, {"A": cycle(("G", 60))}, stream((0, 1), np.zeros(400)), driving=AT_ONCE)
    reserved_s, own_s = (
        np.ptp(own.predict({}, model.traffic()).outcome.times_s) for own in (model.with_reserve(0.1), model)
    )
    assert (reserved_s, own_s) == pytest.approx((1.1 * 399 * HEADWAY_S, 399 * HEADWAY_S), rel=0.01)


def test_a_full_lane_holds_its_storage_and_blocks_those_who_go_elsewhere():
    graph = network([2000, 75, 100, 100], {(0, 1): {}, (1, 2): {"signal": "A", "link": 0}, (0, 3): {}})
    shut = {"A": (*cycle(("r", 1)), *cycle(("G", 1), start_s=1000.0))}

    def delay_elsewhere_s(queued):
        departures = stream((0, 1, 2), 5 * np.arange(queued)) + stream((0, 3), [100])
        return predict(graph, shut, departures).outcome.delays_s[-1]

    assert delay_elsewhere_s(10) == pytest.approx(0, abs=0.01)
    # It follows the eleventh, which moves up when the backward wave has crossed the lane.
    assert 1000 - 300 < delay_elsewhere_s(11) <= 1000 + 10 * AT_ONCE.wave_s + HEADWAY_S - 300 + 0.01


def test_a_shared_lane_waits_for_its_first_vehicle():
    graph = network([100, 100, 100], {(0, n + 1): {"signal": "A", "link": n} for n in range(2)})
    departures = stream((0, 2), [0]) + stream((0, 1), [5])
    delays_s = predict(graph, {"A": cycle(("Gr", 50), ("GG", 50))}, departures).outcome.delays_s
    assert delays_s == pytest.approx([40, 40 + HEADWAY_S - 5], abs=0.01)


@pytest.mark.parametrize("major_per_s", [0.05, 0.15])
def test_a_turn_that_gives_way_has_the_capacity_of_gap_acceptance(major_per_s):
    ways = {(0, 1): {}, (2, 3): {"gives_way": True, "yields_to": (0,)}}
    departures = stream((0, 1), poisson(major_per_s, 20_000)) + stream((2, 3), np.arange(0, 20_000, 2))
    model = NetworkModel(network([200] * 4, ways), {}, departures, driving=AT_ONCE)
    traffic = model.traffic()
    passed = model.predict({}, traffic, 20_000).outcome.leg_counts[traffic.roads == 3].sum()
    critical_s = AT_ONCE.gap_ahead_s + AT_ONCE.gap_behind_s
    harders = major_per_s * np.exp(-major_per_s * critical_s) / (1 - np.exp(-major_per_s * HEADWAY_S))
    assert passed / 20_000 == pytest.approx(harders, rel=0.08)


def test_a_green_wave_costs_no_second_stop():
    graph = network([100, 300, 100], {(n, n + 1): {"signal": "AB"[n], "link": 0} for n in range(2)})
    departures = stream((0, 1, 2), np.arange(0, 3600, 7.3))

    def stops(offset_s):
        green = (("G", 30), ("r", 30))
        return (
            predict(graph, {"A": cycle(*green), "B": cycle(*green, start_s=offset_s)}, departures)
            .totals()
            .stops
        )

    alone = (
        predict(graph, {"A": cycle(("G", 30), ("r", 30)), "B": cycle(("G", 1))}, departures).totals().stops
    )
    assert stops(30) == alone and stops(0) > alone + 0.9 * len(departures)


@pytest.mark.parametrize("seed", range(20))
def test_no_vehicle_and_no_second_is_lost(seed):
    random = np.random.default_rng(seed)
    pairs = sorted({(a, b) for a, b in random.integers(8, size=(20, 2)).tolist() if a != b})
    ways = {
        pair: {"signal": "A", "link": n % 3, "yields_to": (n - 1,) * (n > 0), "waiting_m": 8.0 * (n % 2)}
        for n, pair in enumerate(pairs)
    }
    departures = []
    for due_s in random.uniform(0, 600, 300):
        route = list(pairs[random.integers(len(pairs))])
        while len(route) < 6 and (onward := [b for a, b in pairs if a == route[-1]]):
            route.append(onward[random.integers(len(onward))])
        departures.append(Departure(due_s, tuple(route)))
    schedule = {
        "A": cycle(("Ggr", 17.3), ("ygr", 3), ("rrG", 9), ("rsy", 3), start_s=random.uniform(-99, 99))
    }
    model = NetworkModel(network(random.choice([0.2, 9, 60, 300], 8), ways), schedule, departures)
    traffic = model.traffic(seed=seed)
    cut = model.predict({}, traffic, 400.5)
    whole = model.predict({}, traffic, 100_000)
    assert whole.unfinished == 0 and whole.totals().vehicles == 300
    assert cut.unfinished == np.sum(
        (whole.due_s < 400.5) & (whole.due_s + whole.outcome.times_s > 400.5)
    ) or (
        whole.outcome.leg_counts.sum() < traffic.counts.sum()  # someone was taken out of a jam
    )
    for prediction in (cut, whole):
        outcome = prediction.outcome
        assert outcome.leg_delays_s.sum() == pytest.approx(prediction.totals().delay_s)
        assert prediction.lost_s(0, 1e6) == pytest.approx(prediction.totals().delay_s)
        assert (outcome.times_s >= outcome.delays_s).all() and outcome.delays_s.min() >= -1e-9
        assert (np.diff(outcome.leg_counts)[np.diff(traffic.routes) == 0] <= 0).all()


def test_a_trip_avoids_a_jam_only_if_sumo_routes_it():
    signals = {(1, 3): {"signal": "A", "link": 0}, (2, 3): {"signal": "A", "link": 1}}
    graph = network([100, 200, 300, 100], {(0, 1): {}, (0, 2): {}, **signals})
    trips = [own._replace(is_routed=True) for own in stream((0, 1, 3), np.arange(0, 3600, 20))]
    model = NetworkModel(graph, {"A": cycle(("GG", 2), ("rG", 100))}, trips, driving=AT_ONCE)
    kept, adapted = (model.predict({}, model.traffic(adapts=a)).totals().mean_delay_s for a in (False, True))
    assert adapted < kept / 4


def test_calibration_finds_a_lower_saturation_flow():
    departures = stream((0, 1), poisson(0.17, 7200))
    truth = NetworkModel(APPROACH, HALF_GREEN, departures, driving=AT_ONCE)
    truth.net.exits["headway"][0] = 1.3
    seen = truth.predict({}, truth.traffic())
    times_s = [
        (d.due_s, d.due_s + s - 10, d.due_s + s)
        for d, s in zip(departures, seen.outcome.times_s, strict=True)
    ]
    model = NetworkModel(APPROACH, HALF_GREEN, departures, driving=AT_ONCE)
    calibrate(model, [ObservedRun(departures, times_s, {0: 1}, HALF_GREEN, None)])
    assert 1.15 < model.net.exits["headway"][0] < 1.35


def test_a_state_that_lacks_a_link_is_refused():
    with pytest.raises(ValueError, match="fewer letters"):
        NetworkModel(APPROACH, {"A": cycle(("", 60))}, [])
