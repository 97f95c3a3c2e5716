"""The network model against SUMO: rank correlation, error and speed over varied plans.

Usage: python -m scripts.benchmarks.plans.model SCENARIO... [--plans N] [--seeds N] [--keep FOLDER]

The model is calibrated as `antlane timing` does it, from runs of the scenario's own programs, and sees no
run of these plans. Plain SUMO runs each plan on `--seeds` of the seeds 1 to 10, taken in turn.
"""

import argparse
import os
import sys
import time
from pathlib import Path
from statistics import fmean, median

import numpy as np
from scipy.stats import spearmanr

from antlane.planning.timing import write_plan
from antlane.timing.space import CYCLE, GREENS, HALVES, OFFSET, ORDER, STARTS_GROUP, PlanSpace
from antlane.traffic.arrays import Floats
from antlane.traffic.plan import as_schedule
from scripts.benchmarks.common import print_table
from scripts.benchmarks.plans.calibrated import calibrated_planner, plain_delay_s, short_name, work_folder

DRAWS = 4  # of the model, for one plan's delay
GREEN_SPREAD = 0.15  # of a green's variable, at most: about a third of the green
CHANGED_SHARE = 0.25  # of the signals, at most, with another order, a half cycle or a group of their own


def varied_point(space: PlanSpace, random: np.random.Generator) -> Floats:
    """Any cycle, with Webster's greens and green waves disturbed by anything from nothing to much."""
    point = space.start(random.uniform(space.cycles_s[0], space.cycles_s[-1]))
    disturbance = random.random()
    anything = random.random(space.size)
    is_changed = random.random(space.size) < CHANGED_SHARE * disturbance
    is_changed &= np.isin(space.kinds, (STARTS_GROUP, HALVES, ORDER))
    point = np.where(is_changed, anything, point)
    point += (space.kinds == OFFSET) * disturbance * (anything - 0.5)
    point += (space.kinds == GREENS) * random.normal(0, GREEN_SPREAD * disturbance, space.size)
    follows = np.isin(space.owners, [tie.signal for tie in space.ties if tie.parent >= 0])
    return np.where(follows & (space.kinds == CYCLE), anything, point)


def measure(scenario: str, plans: int, seeds: int, folder: Path) -> list[str]:
    planner, loaded = calibrated_planner(scenario, folder)
    random = np.random.default_rng(1)
    predicted, simulated, ratios = [], [], []
    with planner.network_costs() as costs:
        for number in range(plans):
            plan = costs.space.plan(varied_point(costs.space, random))
            before_s = time.process_time()
            predictions = [
                planner.model.predict(as_schedule(plan), own, loaded.end_s) for own in costs.draws[:DRAWS]
            ]
            model_s = (time.process_time() - before_s) / DRAWS
            predicted.append(fmean(own.totals().mean_delay_s for own in predictions))
            file = Path(write_plan(folder, "plan", plan, planner.program, planner.nema)[-1])
            before_s = sum(os.times()[2:4])
            turns = range(number, number + seeds)
            simulated.append(fmean(plain_delay_s(loaded, file, 1 + turn % 10, folder) for turn in turns))
            if sumo_s := sum(os.times()[2:4]) - before_s:  # none for a run that was kept
                ratios.append(sumo_s / seeds / model_s)
            print(
                f"{loaded.name} {number}: model {predicted[-1]:.1f} s, SUMO {simulated[-1]:.1f} s",
                file=sys.stderr,
            )
    return [
        short_name(scenario),
        f"{min(simulated):.0f} to {max(simulated):.0f}",
        f"{spearmanr(predicted, simulated).statistic:.2f}",
        f"{median(abs(own / true - 1) for own, true in zip(predicted, simulated, strict=True)):.1%}",
        f"{median(ratios):,.0f}" if ratios else "-",
    ]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenarios", nargs="+")
    parser.add_argument("--plans", type=int, default=50)
    parser.add_argument("--seeds", type=int, default=2)
    parser.add_argument("--keep", type=Path, help="a folder that keeps SUMO's results, to go on from")
    options = parser.parse_args()
    rows = []
    for name in options.scenarios:
        with work_folder(options.keep, name) as folder:
            rows.append(measure(name, options.plans, options.seeds, folder))
    print_table(["Scenario", "SUMO's delays (s)", "Rank correlation", "Median error", "Times faster"], rows)
