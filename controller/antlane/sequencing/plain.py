"""Solve a junction that is given as lanes and arrival times, with no network."""

from collections.abc import Mapping, Sequence

import numpy as np

from antlane.sequencing.colony import solve_ants
from antlane.sequencing.exact import solve_exact
from antlane.sequencing.greedy import CHANGE, solve_greedy
from antlane.sequencing.problem import DEPARTURE, STREAM, Rules, SequencingColony, SequencingProblem
from antlane.traffic.signal import CLOSED, PROTECTED

# SUMO's default car, as its driver dawdles, straight across a junction of 20 m.
_CAR = {
    "speed": 13.3,
    "free_speed": 13.3,
    "path_m": 20,
    "accel": 2.1,
    "decel": 4.5,
    "spacing_m": 7.5,
    "reaction_s": 1.1,
}


def solve_lanes(
    arrivals: Mapping[str, Sequence[float]],
    stages: Sequence[Sequence[str]],
    method: str,
    times_s: tuple[float, float, float],
    colony: SequencingColony,
    seed: int,
) -> list[tuple[str, float, float, int]]:
    """Order the cars of a junction whose first stage shows now, by the ants, greedily or exactly.

    `times_s` are those of a change, and of the shortest and the longest green. Gives each car's lane,
    arrival, departure and stage.
    """
    change_s, min_green_s, max_green_s = map(float, times_s)
    lanes = [lane for lane, own in arrivals.items() if len(own)]
    cars = [(number, float(time_s)) for number, lane in enumerate(lanes) for time_s in sorted(arrivals[lane])]
    if not cars:
        return []
    rights = np.array(
        [[PROTECTED if lane in stage else CLOSED for lane in lanes] for stage in stages], np.int8
    )
    changes_s = change_s * (1 - np.eye(len(stages)))
    kept = np.minimum(rights[:, np.newaxis], rights)
    yields = np.zeros((len(lanes),) * 2, np.bool_)
    rules = Rules(
        rights,
        kept,
        yields,
        changes_s,
        0 * changes_s,
        np.full((len(stages),) * 3, min_green_s),
        max_green_s,
        2 * change_s + min_green_s,
        1.0,
    )
    departures = np.zeros(len(cars), DEPARTURE)
    departures["queue"] = departures["link"] = [lane for lane, _ in cars]
    departures["ready_s"] = [time_s for _, time_s in cars]
    for field, value in (_CAR | {"weight": 1, "spare_m": -1, "after": -1, "ahead": -1}).items():
        departures[field] = value
    problem = SequencingProblem(rules, departures, np.zeros(len(lanes), STREAM), 0, -min_green_s, 0)
    if method == "ants":
        plan = solve_ants(problem, colony, np.empty(0, CHANGE), seed % 2**32)
    else:
        plan = (solve_exact if method == "exact" else solve_greedy)(problem)
    order = zip(plan.order.tolist(), plan.stages.tolist(), strict=True)
    return [(lanes[cars[car][0]], cars[car][1], float(plan.line_s[car]), stage) for car, stage in order]
