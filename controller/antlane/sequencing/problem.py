"""A sequencing problem and its answer. All times are in seconds from the moment of the decision."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

# A node of the ants' tour: a vehicle, or the people who wait at one crossing.
DEPARTURE = np.dtype(
    [
        ("queue", np.int64),  # departures of one queue are stored together, and leave in that order
        ("link", np.int64),
        ("weight", np.float64),  # of its delay in the objective
        ("ready_s", np.float64),  # when it would reach the line with nothing in its way
        ("gap_s", np.float64),  # it finds no gap before this while it has to give way
        ("speed", np.float64),  # at the line, with nothing in its way
        ("free_speed", np.float64),  # inside the junction
        ("path_m", np.float64),  # through the junction
        ("accel", np.float64),
        ("decel", np.float64),
        ("spacing_m", np.float64),
        ("reaction_s", np.float64),
        ("spare_m", np.float64),  # the road that speed advice has to work with, or -1 without advice
        ("after", np.int64),  # a departure of another queue that must leave first, or -1
        ("after_s", np.float64),  # and by how long
        ("ahead", np.int64),  # a second one, which has to make room for it on a short road, or -1
        ("ahead_s", np.float64),
    ]
)

# For each link: the arrivals that cannot be seen yet, and the wait so far.
STREAM = np.dtype(
    [
        ("rate", np.float64),  # weight that arrives each second
        ("from_s", np.float64),  # none can reach the line earlier
        ("waited_s", np.float64),  # for how long someone has stood at its red
        ("is_crossing", np.bool_),
        ("behind", np.int64),  # the last departure of the queue that they join, counted from 1; 0 for none
    ]
)


class Rules(NamedTuple):
    """A junction's rights of way and time limits, which stay the same from one decision to the next."""

    rights: NDArray[np.int8]  # [stage, link]
    kept: NDArray[np.int8]  # [old, new, link]: the least right of way during the change
    yields: NDArray[np.bool_]  # [link, foe]
    change_s: NDArray[np.float64]  # [old, new]: from the decision to the new green
    hold_s: NDArray[np.float64]  # [old, new]: from the decision to the amber
    min_green_s: NDArray[np.float64]  # [before, stage, after]: a NEMA phase can span several stages
    max_green_s: float
    shortest_red_s: float  # a change, a minimum green and the change back
    period_s: float  # changes start at multiples of this
    max_wait_s: float = np.inf  # at a red


class SequencingProblem(NamedTuple):
    """One decision at a junction: who is to leave, under which rules, and what the signal shows now."""

    rules: Rules
    departures: NDArray[np.void]  # DEPARTURE
    streams: NDArray[np.void]  # STREAM
    stage: int
    stage_start_s: float  # positive while the change to it runs
    previous_stage: int


class DepartureSequence(NamedTuple):
    """A departure sequence, and the signal changes that it implies."""

    cost: float  # the objective (Yin et al. 2021, eq. 1)
    order: NDArray[np.int64]  # departures, first to last
    stages: NDArray[np.int64]  # the stage in which each of `order` leaves
    decided_s: NDArray[np.float64]  # when the change to that stage is decided
    line_s: NDArray[np.float64]  # when each departure crosses the line, by departure
    speeds: NDArray[np.float64]  # and how fast


class SequencingColony(NamedTuple):
    """The parameters of the ant colony system. All but the last two are the paper's."""

    ants: int = 10
    iterations: int = 30
    alpha: float = 0.1
    beta: float = 2.0
    rho: float = 0.1
    exploit: float = 0.2
    steps: int = 200  # no iteration starts once the ants have made this many moves
    alterations: int = 30  # steps of local search, unless the ants have proved their tour the best
