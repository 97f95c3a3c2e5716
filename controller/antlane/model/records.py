"""The arrays that the network model's kernel reads."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.traffic.arrays import Floats, Ints

Records = NDArray[np.void]

# What a signal's letter, or a junction's right of way, asks of a driver.
RED, AMBER, STOP_FIRST, GIVE_WAY, GO = range(5)
NONE = -1  # in place of a position
NEVER_S = 1e18  # in place of a time

# A first-in, first-out queue: a lane, a waiting place inside a junction, or those who wait to enter a road.
QUEUE = np.dtype(
    [
        ("length_m", "f8"),
        ("speed", "f8"),  # the limit
        ("storage", "i4"),  # vehicles, with those that move through the junction before it; 0 for no limit
        ("standing", "i4"),  # vehicles that it holds once its first has stopped
        ("first_slot", "i4"),  # of its storage, among all queues' slots
        ("road", "i4"),  # of a lane
    ],
    align=True,
)

# A way out of a queue: a connection through a junction, the entry into the network, or a trip's end.
EXIT = np.dtype(
    [
        ("length_m", "f8"),
        ("speed", "f8"),
        ("headway", "f8"),  # a factor on the time between two vehicles
        ("gap", "f8"),  # a factor on the gap that a driver needs in the traffic that has priority
        ("unseen_s", "f8"),  # the part of that gap for which its vehicles are not yet on its lane
        ("queue", "i4"),  # that it leaves
        ("onto", "i4"),  # the lane that it leads onto
        ("waiting_place", "i4"),  # a queue
        ("signal", "i4"),
        ("link", "i4"),
        ("rule", "i4"),  # where there is no signal
        ("first_foe", "i4"),
        ("end_foe", "i4"),
    ],
    align=True,
)

VEHICLE = np.dtype(
    [
        ("due_s", "f8"),
        ("entry_speed", "f8"),
        ("speed_factor", "f8"),
        ("max_speed", "f8"),
        ("dawdling", "f8"),  # m/s below its desired speed
        ("accel", "f8"),
        ("decel", "f8"),
        ("spacing_m", "f8"),
        ("time_gap_s", "f8"),
        ("route", "i4"),
        ("first_detour", "i4"),  # the routes that it may take instead
        ("end_detour", "i4"),
    ],
    align=True,
)

ROUTE = np.dtype([("free_s", "f8"), ("first_leg", "i4"), ("end_leg", "i4")], align=True)

# One step of a route: the wait to enter, or a road. It has a choice of exits, one for each lane that serves.
LEG = np.dtype([("first_choice", "i4"), ("end_choice", "i4"), ("road", "i4")], align=True)


class Driving(NamedTuple):
    """The constants of drivers' behaviour, fitted to SUMO's default car-following and junction models."""

    start_s: float = 0.5  # from green until the first vehicle crosses the line
    start_speed: float = 2.0  # m/s, at which it does
    wave_s: float = 1.1  # for the space that a vehicle frees to move back by one place in a queue
    gap_ahead_s: float = 3.5  # that a driver who gives way needs before the next foe
    gap_behind_s: float = 2.0  # and after the last one
    looking_speed: float = 6.0  # m/s, to which that driver slows until the foes can be seen
    amber_s: float = 0.55  # by which drivers use less of an amber than the time in which they cannot stop
    slowing: float = 3.0  # m/s lost for each second that a vehicle is held up
    headway_spread: float = 0.15  # each headway is drawn within this share of its mean
    standing_share: float = 0.95  # of a road's speed that SUMO's router sees lost while a queue stands on it
    teleport_s: float = 300.0  # after which SUMO takes a vehicle out of a jam


class Queues(NamedTuple):
    """A network as queues and their exits."""

    queues: Records
    exits: Records
    foes: Ints  # exits
    slots: int  # the storage of all queues
    roads: int
    driving: Driving


class Trips(NamedTuple):
    """Vehicles in the order in which they are due, with the legs of their routes."""

    vehicles: Records
    detours: Ints  # routes
    routes: Records
    legs: Records
    choices: Ints  # exits
    noise: Floats  # from -1 to 1; its length is a power of two


class Timeline(NamedTuple):
    """What each signal shows over time, as periods whose phases repeat."""

    first_period: Ints  # by signal, and one more
    starts_s: Floats  # by period
    first_phase: Ints  # by period, and one more
    durations_s: Floats  # by phase
    states: Ints  # by phase: where its letters start in `rules`
    rules: NDArray[np.int8]  # RED to GO, for each letter of each state


class Outcome(NamedTuple):
    """What the kernel fills in."""

    delays_s: Floats  # by vehicle
    times_s: Floats
    stops: Floats
    leg_delays_s: Floats  # by leg, over the vehicles that take it
    leg_times_s: Floats  # over those that have left it
    leg_counts: Floats
    lost_s: Floats  # by second
