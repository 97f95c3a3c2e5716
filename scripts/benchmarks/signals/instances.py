"""Seeded sequencing problems at a four-stage junction, for benchmarks and tests."""

import numpy as np

from antlane.sequencing.problem import DEPARTURE, STREAM, Rules, SequencingProblem

# Links: straight and left from N, S, E and W. Left turns are permitted first and protected after.
RIGHTS = [
    [3, 2, 3, 2, 0, 0, 0, 0],
    [0, 3, 0, 3, 0, 0, 0, 0],
    [0, 0, 0, 0, 3, 2, 3, 2],
    [0, 0, 0, 0, 0, 3, 0, 3],
]
ONCOMING = {1: 2, 3: 0, 5: 6, 7: 4}
SPEED = 13.9  # the free speed, in m/s
SPACING_M = 7.5  # front to front, in a standing queue


def four_stage_rules(change_s: float = 4.0) -> Rules:
    rights = np.array(RIGHTS, np.int8)
    kept = np.where(rights[np.newaxis] < rights[:, np.newaxis], 0, rights[:, np.newaxis]).astype(np.int8)
    yields = np.zeros((8, 8), np.bool_)
    yields[list(ONCOMING), list(ONCOMING.values())] = True
    changes_s = change_s * (1 - np.eye(4))
    min_greens_s = np.full((4, 4, 4), 5.0)
    return Rules(rights, kept, yields, changes_s, np.zeros((4, 4)), min_greens_s, 60.0, 2 * change_s + 5, 1.0)


def random_problem(vehicles: int, seed: int) -> SequencingProblem:
    """Each leg has a lane for straight traffic, and one that it shares with left turns."""
    random = np.random.default_rng(seed)
    lanes = np.sort(random.integers(0, 8, vehicles))
    rows = []
    for queue, lane in enumerate(np.unique(lanes)):
        count = int((lanes == lane).sum())
        standing = int(random.integers(0, count + 1))
        moving_m = np.sort(random.uniform(20, 200, count - standing)) + standing * SPACING_M
        arrivals = [
            (np.sqrt(1 + place * SPACING_M), 2 * np.sqrt(1 + place * SPACING_M)) for place in range(standing)
        ]
        for ready_s, speed in arrivals + [(distance_m / SPEED, SPEED) for distance_m in moving_m]:
            link = lane if lane % 2 and random.random() < 0.6 else lane - lane % 2
            driving = (min(speed, SPEED), SPEED, 25.0, 2.0, 4.5, SPACING_M, 1.1)
            rows.append((queue, link, 1.0, ready_s, 0.0, *driving, -1, -1, 0, -1, 0))
    streams = np.array([(random.uniform(0, 0.1), 14.0, 0.0, False, 0) for _ in range(8)], STREAM)
    stage = int(random.integers(0, 4))
    start_s = -float(random.integers(5, 30))
    return SequencingProblem(four_stage_rules(), np.array(rows, DEPARTURE), streams, stage, start_s, stage)
