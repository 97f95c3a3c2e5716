"""A network of queues, loaded with single trips: when each trip is where, and what it costs the others.

A *server* is a group of lanes at the end of a road. Each vehicle brings it some seconds of work, and waits
for the work that is left from others. Time is cut into slots, and a clock counts seconds from now.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.compiled import entry_point, kernel
from antlane.traffic.arrays import Floats, Ints

SERVERS_OF_TURN = 3  # all lanes that it shares, its own lanes, and the zone that it leaves
ZONE = 2  # the place of that last one, whose waits are no time but a measure of stench

STEP = np.dtype(  # a turn, and the road that it leads onto
    [
        ("onto", np.int64),
        ("time_s", np.float64),  # from the end of one road to that of the next, with no queue
        ("servers", np.int64, SERVERS_OF_TURN),  # -1 for none
        ("work_s", np.float64, SERVERS_OF_TURN),  # that a vehicle brings each
    ]
)
TRIP = np.dtype(
    [
        ("vehicles", np.float64),  # that it stands for
        ("start_s", np.float64),  # when it reaches the end of the road that it is on
        ("step", np.int64),  # that road's place in its route
        ("fixed", np.int64),  # the last place that cannot change
        ("length", np.int64),  # of its route
        ("colour", np.int64),  # -1 if it follows no guidance
        ("kind", np.int64),  # its vehicle class
        ("reluctance_s", np.float64),  # the least gain for which it takes another route
    ]
)


class QueueNetwork(NamedTuple):
    """The turns and servers of a network, and the weights of the stench."""

    first_turn: Ints  # by road, and one more
    turns: NDArray[np.void]  # STEP
    scatter_s: Floats  # by server: the mean wait at half its capacity, which uneven arrivals cause
    is_open: NDArray[np.bool_]  # [kind, turn]
    slot_s: float
    regard: float  # the weight of the delay that a vehicle causes others
    foresight: float  # the share of that delay which still counts if it comes one slot later
    zone_slope: float  # the stench for each second that a zone's limit would hold a vehicle back


class ServerQueues(NamedTuple):
    """The load on each server over time, and what follows from it. All but the last are [server, slot]."""

    arrivals: Floats  # vehicles
    work_s: Floats  # that they bring
    waits_s: Floats
    harm: Floats  # the seconds that all others lose for one more second of work
    foe_s: Floats  # [turn, slot]: what those who give way to it lose for one more vehicle

    @staticmethod
    def empty(network: QueueNetwork, slots: int) -> "ServerQueues":
        """The queues of a network without traffic."""
        arrivals, work_s, waits_s, harm = (np.zeros((len(network.scatter_s), slots)) for _ in range(4))
        return ServerQueues(arrivals, work_s, waits_s, harm, np.zeros((len(network.turns), slots)))


class BookedTrips(NamedTuple):
    """The vehicles on the roads, and those that are expected."""

    table: NDArray[np.void]  # TRIP
    routes: NDArray[np.int32]  # [trip, place]: roads
    clocks_s: Floats  # [trip, place]: when it reaches the end of that road


_ZONE_GRACE_S = 30.0  # a zone's limit holds for a mean over minutes, so a short burst is no excess


@entry_point
def load_trips(network: QueueNetwork, queues: ServerQueues, trips: BookedTrips, rounds: int) -> None:
    """Time all trips and work out their queues. Each depends on the other, so they alternate."""
    for _ in range(rounds):
        for server in range(len(network.scatter_s)):
            for slot in range(queues.work_s.shape[1]):
                queues.work_s[server, slot] = queues.arrivals[server, slot] = 0.0
        for trip in range(len(trips.table)):
            time_trip(network, queues, trips, trip)
            _book(network, queues, trips, trip, 1.0, False)
        for server in range(len(network.scatter_s)):
            _serve(network, queues, server)


@entry_point
def mean_costs(network: QueueNetwork, queues: ServerQueues, slots: int) -> Floats:
    """The time and stench of each turn with the road after it, as a mean over the first slots."""
    costs_s = np.zeros(len(network.turns))
    for turn in range(len(costs_s)):
        for slot in range(slots):
            time_s, stench_s = passage(network, queues, turn, slot * network.slot_s)
            costs_s[turn] += (time_s + stench_s) / slots
    return costs_s


@kernel
def rebook(network: QueueNetwork, queues: ServerQueues, trips: BookedTrips, trip: int, sign: float) -> None:
    """Add a trip to the queues on its way, or with a negative `sign` take it out of them."""
    _book(network, queues, trips, trip, sign, True)


@kernel
def time_trip(network: QueueNetwork, queues: ServerQueues, trips: BookedTrips, trip: int) -> None:
    """Set a trip's clocks from the waits as they are."""
    own = trips.table[trip]
    clock_s = own["start_s"]
    for place in range(own["step"], own["length"]):
        trips.clocks_s[trip, place] = clock_s
        if place + 1 < own["length"]:
            turn = find_turn(network, trips.routes[trip, place], trips.routes[trip, place + 1])
            if turn >= 0:
                clock_s += passage(network, queues, turn, clock_s)[0]


@kernel
def find_turn(network: QueueNetwork, road: int, onto: int) -> int:
    """The turn from one road onto another, or -1."""
    found = -1
    for turn in range(network.first_turn[road], network.first_turn[road + 1]):
        if network.turns[turn]["onto"] == onto:
            found = turn
    return found


@kernel
def passage(network: QueueNetwork, queues: ServerQueues, turn: int, clock_s: float) -> tuple[float, float]:
    """The time and the stench of a turn and the road after it, for one who reaches the turn at `clock_s`."""
    own = network.turns[turn]
    position = min(clock_s / network.slot_s, queues.waits_s.shape[1] - 1.001)
    slot = int(position)
    late = position - slot
    wait_s = harm_s = zone_s = 0.0
    for index in range(SERVERS_OF_TURN):
        server = own["servers"][index]
        if server >= 0:
            held_s = (1 - late) * queues.waits_s[server, slot] + late * queues.waits_s[server, slot + 1]
            if index == ZONE:
                zone_s = network.zone_slope * max(held_s - _ZONE_GRACE_S, 0.0)
            else:
                harm = (1 - late) * queues.harm[server, slot] + late * queues.harm[server, slot + 1]
                wait_s = max(wait_s, held_s)
                harm_s = max(harm_s, harm * own["work_s"][index])
    return own["time_s"] + wait_s, network.regard * (harm_s + queues.foe_s[turn, slot]) + zone_s


@kernel
def _book(
    network: QueueNetwork, queues: ServerQueues, trips: BookedTrips, trip: int, sign: float, is_served: bool
) -> None:
    own = trips.table[trip]
    for place in range(own["step"], own["length"] - 1):
        position = trips.clocks_s[trip, place] / network.slot_s
        slot = int(position)
        turn = find_turn(network, trips.routes[trip, place], trips.routes[trip, place + 1])
        if turn < 0 or slot + 1 >= queues.work_s.shape[1]:
            continue
        later = sign * own["vehicles"] * (position - slot)
        sooner = sign * own["vehicles"] - later
        for index in range(SERVERS_OF_TURN):
            server = network.turns[turn]["servers"][index]
            if server >= 0:
                work_s = network.turns[turn]["work_s"][index]
                queues.arrivals[server, slot] += sooner
                queues.arrivals[server, slot + 1] += later
                queues.work_s[server, slot] += sooner * work_s
                queues.work_s[server, slot + 1] += later * work_s
                if is_served:
                    _serve(network, queues, server)


@kernel
def _serve(network: QueueNetwork, queues: ServerQueues, server: int) -> None:
    """Work out a server's waits forwards in time, and the harm of more work backwards.

    In each slot it is as busy as a steady queue of that length would keep it (Pollaczek-Khinchine). So the
    wait rises smoothly from that of random arrivals to that of an overload. The harm is the derivative of
    all waits, by the adjoint of this recursion.
    """
    scatter_s = network.scatter_s[server]
    slot_s = network.slot_s
    slots = queues.work_s.shape[1]
    left_s = 0.0
    for slot in range(slots):
        work_s = max(left_s + queues.work_s[server, slot], 0.0)
        total_s = slot_s + scatter_s + work_s
        busy = 2 * work_s / (total_s + math.sqrt(total_s**2 - 4 * slot_s * work_s))
        left_s = work_s - slot_s * busy
        queues.waits_s[server, slot] = left_s
        queues.harm[server, slot] = scatter_s / (scatter_s + slot_s * (1 - busy) ** 2)  # the share that stays
    harm = 0.0
    for slot in range(slots - 1, -1, -1):
        harm = queues.harm[server, slot] * (queues.arrivals[server, slot] + network.foresight * harm)
        queues.harm[server, slot] = harm
