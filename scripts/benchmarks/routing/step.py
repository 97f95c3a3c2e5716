"""One control step of the paper's form of acr, of tdsp and of optimal, in the model.

Usage: python -m scripts.benchmarks.routing.step

The steps are taken from a run of walcheren. Each method starts cold, from the shortest routes.
"""

import argparse
import random
import resource
import tempfile
import threading
import time
from copy import deepcopy
from dataclasses import replace
from pathlib import Path

from antlane.controllers.guidance.controller import PredictiveRouter
from antlane.controllers.guidance.offline import first_step
from antlane.routing.metanet import predict
from antlane.runs.execution import prepare_command, simulate
from antlane.runs.job import Job
from antlane.runs.preparation import prepare
from antlane.runs.registry import CONTROLLERS
from antlane.runs.settings import resolve_settings
from scripts.benchmarks.common import print_table
from scripts.benchmarks.routing.instances import make_grid

TIMES_S = (1800, 2700, 3600)
METHODS = {
    "acr": ("acr", ()),
    "acr, dynamic costs": ("acr", ("acr.costs=dynamic",)),
    "tdsp": ("tdsp", ()),
    "optimal": ("optimal", ("optimal.iterations=100",)),
}


def capture_steps(seed: int, assignments: list[str]) -> list:
    steps = []
    solve = PredictiveRouter.solve

    def keep(router, now_s, step):
        if now_s in TIMES_S:
            frozen = {colour: deepcopy(network) for colour, network in step.subnetworks.items()}
            steps.append((now_s, router._setup, step._replace(subnetworks=frozen)))
        return solve(router, now_s, step)

    PredictiveRouter.solve = keep
    prepared = prepare(
        "walcheren",
        ["acr"],
        assignments=["acr.form=paper", *assignments],
        sumo_options=["--end", str(TIMES_S[-1] + 1)],
    )
    with tempfile.TemporaryDirectory() as folder:
        job = Job(prepared, "acr", seed, Path(folder))
        simulate(job, prepare_command(job), threading.Event(), lambda _: None)
    PredictiveRouter.solve = solve
    return steps


def solve_cold(setup, step, method: str, assignments=()) -> tuple:
    build = CONTROLLERS[method].spec.load()
    router = build(replace(setup, settings=resolve_settings(assignments=["acr.form=paper", *assignments])))
    started_s = time.perf_counter()
    rates = router.solve(0.0, step)
    return time.perf_counter() - started_s, predict(step.problem, rates)


def compare_methods(steps: list, assignments: list[str]) -> None:
    _, setup, step = steps[0]
    for method, own in list(METHODS.values())[:-1]:
        solve_cold(setup, step, method, own)  # compiles
    rows = []
    for now_s, setup, step in steps:
        found = {
            name: solve_cold(setup, step, method, [*own, *assignments])
            for name, (method, own) in METHODS.items()
        }
        best_s, best = found["optimal"]
        for name, (took_s, prediction) in found.items():
            hours = (f"{value / 3600:.1f}" for value in (prediction.time_spent_s, prediction.penalty_s))
            ratios = (
                f"{prediction.cost_s / best.cost_s - 1:+.1%}",
                f"{took_s:.2f}",
                f"{took_s / best_s:.3f}",
            )
            rows.append([f"{now_s:.0f}", name, *hours, *ratios])
    print_table(
        ["Step (s)", "Method", "J_TTS (h)", "J_pen (h)", "J over optimal", "Time (s)", "Of optimal's"], rows
    )


def growth() -> None:
    rows = []
    for side, destinations in ((7, 3), (11, 10), (21, 30)):
        graph = make_grid(side)
        draw = random.Random(1)
        ends = draw.sample(range(len(graph.roads)), 4 * destinations)
        flows = {
            (origin, ends[index % destinations]): 700 for index, origin in enumerate(ends[destinations:])
        }
        started_s = time.perf_counter()
        setup, step = first_step(graph, flows, resolve_settings())
        pruning_s = time.perf_counter() - started_s
        times_s = [solve_cold(setup, step, "acr", own)[0] for own in ((), ("acr.costs=dynamic",))]
        counts = (len(graph.roads), destinations, len(step.problem.streams.road))
        rows.append([*map(str, counts), *(f"{took_s:.2f}" for took_s in (pruning_s, *times_s))])
    print_table(
        ["Roads", "Destinations", "Streams", "Pruning (s)", "acr (s)", "With dynamic costs (s)"], rows
    )
    print(f"Peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--set", action="append", default=[], dest="assignments")
    options = parser.parse_args()
    compare_methods(capture_steps(options.seed, options.assignments), options.assignments)
    growth()
