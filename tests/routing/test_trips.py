"""The network of queues and the ants of single trips, against closed forms and enumeration."""

from itertools import product

import numpy as np
import pytest

from antlane.routing.trips.ants import TripColony, send_ants
from antlane.routing.trips.queues import STEP, TRIP, BookedTrips, QueueNetwork, ServerQueues, load_trips

SLOTS = 60
SLOT_S = 10.0
DIRECT, DETOUR = (0, 1, 3), (0, 2, 3)
HEADWAY_S = 4.0


def two_ways(regard=1.0, detour_s=60.0, is_direct_open=True):
    """A direct road of 20 s that ends in a queue, and a detour that has none."""
    free = ((-1, -1, -1), (0.0, 0.0, 0.0))
    turns = [
        (1, 20.0, *free),
        (2, detour_s, *free),
        (3, 0.0, (0, -1, -1), (HEADWAY_S, 0, 0)),
        (3, 0.0, *free),
    ]
    is_open = np.array([[is_direct_open, True, True, True]])
    first_turn = np.array([0, 2, 3, 4, 4])
    scatter_s = np.array([HEADWAY_S / 2])
    return QueueNetwork(first_turn, np.array(turns, STEP), scatter_s, is_open, SLOT_S, regard, 1.0, 0.0)


def load(network, starts_s, routes=None, vehicles=1.0):
    table = np.array([(1.0, start_s, 0, 0, 3, 0, 0, 0.0) for start_s in starts_s], TRIP)
    table["vehicles"] = vehicles
    padded = np.zeros((len(table), 6), np.int32)
    padded[:, :3] = routes or DIRECT
    trips = BookedTrips(table, padded, np.zeros(padded.shape))
    queues = ServerQueues.empty(network, SLOTS)
    load_trips(network, queues, trips, 3)
    return queues, trips


def total_s(network, starts_s, routes):
    trips = load(network, starts_s, routes)[1]
    return (trips.clocks_s[:, 2] - starts_s).sum()


def guide(network, starts_s, trail_s=(0, 0, 0, 0), unguided=0):
    queues, trips = load(network, starts_s)
    order = np.arange(unguided, len(starts_s))
    trails_s = np.array([trail_s], np.float32)
    for seed in range(4):
        send_ants(network, queues, trips, trails_s, order, TripColony(6, 0.2, 0.001), seed)
    return [tuple(route[:3]) for route in trips.routes.tolist()]


@pytest.mark.parametrize("busy", [0.2, 0.5, 0.8])
def test_a_steady_queue_has_the_wait_of_pollaczek_and_khinchine(busy):
    queues, _ = load(two_ways(), np.arange(0, 600, SLOT_S), vehicles=busy * SLOT_S / HEADWAY_S)
    assert queues.waits_s[0, 50] == pytest.approx(HEADWAY_S * busy / (2 * (1 - busy)), rel=0.01)


def test_an_overload_grows_by_the_excess_of_its_work():
    queues, _ = load(two_ways(), np.arange(0, 600, SLOT_S), vehicles=1.5 * SLOT_S / HEADWAY_S)
    assert queues.waits_s[0, 50] - queues.waits_s[0, 30] == pytest.approx(0.5 * 200, rel=0.03)


@pytest.mark.parametrize("seed", range(5))
def test_the_harm_is_what_a_little_more_work_adds_to_the_others_waits(seed):
    draw = np.random.default_rng(seed)
    starts_s = [*draw.uniform(0, 400, draw.integers(30, 150)), 80.0]
    vehicles = np.ones(len(starts_s))
    vehicles[-1] = 0.0
    before, _ = load(two_ways(), starts_s, vehicles=vehicles)
    vehicles[-1] = 1e-5
    after, _ = load(two_ways(), starts_s, vehicles=vehicles)
    added_s = (before.arrivals * (after.waits_s - before.waits_s)).sum()
    assert before.harm[0, 10] == pytest.approx(added_s / (1e-5 * HEADWAY_S), rel=1e-3)


def test_ants_find_the_least_total_time_of_all_assignments_and_selfish_ones_do_not():
    starts_s = np.arange(10.0)
    network = two_ways(detour_s=40.0)
    best_s = min(total_s(network, starts_s, list(routes)) for routes in product((DIRECT, DETOUR), repeat=10))
    assert total_s(network, starts_s, guide(network, starts_s)) < 1.02 * best_s
    assert total_s(network, starts_s, guide(two_ways(0.0, 40.0), starts_s)) > 1.04 * best_s


def test_light_traffic_keeps_the_fastest_way_and_leaves_it_when_it_closes():
    starts_s = np.arange(0.0, 300, 30)
    assert set(guide(two_ways(), starts_s)) == {DIRECT}
    assert set(guide(two_ways(is_direct_open=False), starts_s)) == {DETOUR}


def test_a_guided_vehicle_avoids_the_queue_that_others_are_about_to_make():
    routes = guide(two_ways(0.0), [*np.arange(30.0), 35.0], unguided=30)
    assert routes == [*[DIRECT] * 30, DETOUR]


def test_daring_ants_find_a_way_that_the_trail_wrongly_calls_slower():
    starts_s = np.arange(0.0, 300, 30)
    assert set(guide(two_ways(detour_s=15.0), starts_s, trail_s=(20, 0, 8, 0))) == {DETOUR}
