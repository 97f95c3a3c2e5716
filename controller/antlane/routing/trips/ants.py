"""Ants that walk ahead of each guided vehicle, and book the best route that one of them finds."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.compiled import entry_point, kernel
from antlane.routing.trips.queues import (
    BookedTrips,
    QueueNetwork,
    ServerQueues,
    find_turn,
    passage,
    rebook,
    time_trip,
)
from antlane.traffic.arrays import Floats, Ints

# An ant is e times less likely to go a way that costs this much more: seconds, and a share of the best.
DARING_S = 2.0
DARING_SHARE = 0.06


class TripColony(NamedTuple):
    """The ants of one vehicle, and how they lay their trail."""

    ants: int
    evaporation: float
    least_gain: float  # the share of the cost to go that another route has to save


class _AntWork(NamedTuple):
    walked: NDArray[np.int32]  # roads, from the last fixed one on
    best: NDArray[np.int32]
    costs_s: Floats  # by place of an ant's way: of the step after it
    chances: Floats  # by way out of a fork
    visitor: Ints  # by road: the last ant that was there


@entry_point
def send_ants(
    network: QueueNetwork,
    queues: ServerQueues,
    trips: BookedTrips,
    trails_s: NDArray[np.float32],
    order: Ints,
    colony: TripColony,
    seed: int,
) -> None:
    """Let the ants of these trips look for better routes, one trip after the other.

    `trails_s` is the pheromone, as [colour, road]: the cost that ants have met between a road's end and their
    destination. A trip that changes its route is booked at once, so the next ants smell it.
    """
    np.random.seed(seed)
    places = trips.routes.shape[1]
    work = _AntWork(
        np.empty(places, np.int32),
        np.empty(places, np.int32),
        np.empty(places),
        np.empty(np.diff(network.first_turn).max()),
        np.zeros(trails_s.shape[1], np.int64),
    )
    for number, trip in enumerate(order):
        trail_s = trails_s[trips.table[trip]["colour"]]
        _improve(network, queues, trips, trip, trail_s, colony, work, 1 + number * colony.ants)


@entry_point
def swap_trip(network: QueueNetwork, queues: ServerQueues, trips: BookedTrips, gone: int, come: int) -> None:
    """Take one trip out of the queues and put another in. Either may be -1."""
    for trip, sign in ((gone, -1.0), (come, 1.0)):
        if trip >= 0:
            if sign > 0:
                time_trip(network, queues, trips, trip)
            rebook(network, queues, trips, trip, sign)


@kernel
def _improve(
    network: QueueNetwork,
    queues: ServerQueues,
    trips: BookedTrips,
    trip: int,
    trail_s: NDArray[np.float32],
    colony: TripColony,
    work: _AntWork,
    first_ant: int,
) -> None:
    own = trips.table[trip]
    fixed = own["fixed"]
    clock_s = trips.clocks_s[trip, fixed]
    ahead = trips.routes[trip, fixed : own["length"]]
    best_s = _cost_s(network, queues, own["kind"], ahead, clock_s, work.costs_s)
    margin_s = own["reluctance_s"] + colony.least_gain * min(best_s, trail_s[ahead[0]])
    _lay(trail_s, ahead, work.costs_s, colony.evaporation)
    best_s -= margin_s
    best_length = 0
    for ant in range(colony.ants):
        length, cost_s = _walk(network, queues, trips, trip, trail_s, work, first_ant + ant, ant > 0)
        if length:
            _lay(
                trail_s,
                work.walked[:length],
                work.costs_s,
                colony.evaporation * (ant == 0 or cost_s < best_s),
            )
        if length and cost_s < best_s:
            best_s = cost_s
            best_length = length
            for place in range(length):
                work.best[place] = work.walked[place]
    if not best_length:
        return
    # A trip must not flee from its own stench, so the two routes are compared without it.
    for sign in (-1.0, 1.0):
        rebook(network, queues, trips, trip, sign)
        if sign < 0:
            kept_s = _cost_s(network, queues, own["kind"], ahead, clock_s, work.costs_s)
            best_s = _cost_s(network, queues, own["kind"], work.best[:best_length], clock_s, work.costs_s)
            if best_s < kept_s - margin_s:
                own["length"] = fixed + best_length
                for place in range(best_length):
                    trips.routes[trip, fixed + place] = work.best[place]
                time_trip(network, queues, trips, trip)


@kernel
def _cost_s(
    network: QueueNetwork,
    queues: ServerQueues,
    kind: int,
    roads: NDArray[np.int32],
    clock_s: float,
    steps_s: Floats,
) -> float:
    """The time and stench along some roads. `steps_s` gets those of each step. A closed way is infinite."""
    total_s = 0.0
    for place in range(len(roads) - 1):
        turn = find_turn(network, roads[place], roads[place + 1])
        steps_s[place] = math.inf
        if turn >= 0 and network.is_open[kind, turn]:
            time_s, stench_s = passage(network, queues, turn, clock_s)
            clock_s += time_s
            steps_s[place] = time_s + stench_s
        total_s += steps_s[place]
    return total_s


@kernel
def _walk(
    network: QueueNetwork,
    queues: ServerQueues,
    trips: BookedTrips,
    trip: int,
    trail_s: NDArray[np.float32],
    work: _AntWork,
    ant: int,
    is_daring: bool,
) -> tuple[int, float]:
    """Walk one ant to a trip's destination. Gives its number of roads, or 0 if it is lost, and its cost.

    It never takes a road that it or its vehicle has been on. One that is not daring follows the best trail.
    """
    own = trips.table[trip]
    for place in range(own["fixed"] + 1):
        work.visitor[trips.routes[trip, place]] = ant
    destination = trips.routes[trip, own["length"] - 1]
    road = work.walked[0] = trips.routes[trip, own["fixed"]]
    clock_s = trips.clocks_s[trip, own["fixed"]]
    total_s = 0.0
    for place in range(1, len(work.walked) - own["fixed"]):
        first, end = network.first_turn[road], network.first_turn[road + 1]
        chosen = -1
        least_s = math.inf
        for turn in range(first, end):
            onto = network.turns[turn]["onto"]
            work.chances[turn - first] = math.inf
            if network.is_open[own["kind"], turn] and work.visitor[onto] != ant:
                time_s, stench_s = passage(network, queues, turn, clock_s)
                work.chances[turn - first] = time_s + stench_s + trail_s[onto]
                if work.chances[turn - first] < least_s:
                    least_s = work.chances[turn - first]
                    chosen = turn
        if chosen < 0:
            break
        if is_daring and end - first > 1:
            chosen = first + _draw(work.chances[: end - first], least_s)
        time_s, stench_s = passage(network, queues, chosen, clock_s)
        clock_s += time_s
        work.costs_s[place - 1] = time_s + stench_s
        total_s += time_s + stench_s
        road = work.walked[place] = network.turns[chosen]["onto"]
        work.visitor[road] = ant
        if road == destination:
            return place + 1, total_s
    return 0, math.inf


@kernel
def _draw(costs_s: Floats, least_s: float) -> int:
    """Draw one way out of a fork. Its chance falls exponentially with its cost, which is overwritten."""
    total = 0.0
    for way in range(len(costs_s)):
        total += math.exp((least_s - costs_s[way]) / (DARING_S + DARING_SHARE * least_s))
        costs_s[way] = total
    drawn = np.random.random() * total
    way = 0
    while costs_s[way] <= drawn:
        way += 1
    return way


@kernel
def _lay(trail_s: NDArray[np.float32], roads: NDArray[np.int32], steps_s: Floats, evaporation: float) -> None:
    """Walk back along some roads, and move their trail towards the cost that was met from there on."""
    to_go_s = 0.0
    for place in range(len(roads) - 2, -1, -1):
        to_go_s += steps_s[place]
        if to_go_s < math.inf:
            trail_s[roads[place]] += evaporation * (to_go_s - trail_s[roads[place]])
