"""The processor time of acr: a control step on walcheren, and a run of a large grid against plain sumo.

Usage: python -m scripts.benchmarks.routing.speed [walcheren] [grid]

The grid has 1,680 roads of 1 to 2 km, and 90 flows of 300 veh/h to 30 destinations for 20 minutes.
"""

import argparse
import gc
import os
import random
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import fmean

from antlane.bridge.process.install import sumo_binary
from antlane.controllers.acr.trips.router import TripRouter
from antlane.runs.execution import prepare_command, simulate
from antlane.runs.job import Job
from antlane.runs.preparation import prepare
from scripts.benchmarks.common import antlane
from scripts.benchmarks.routing.instances import make_grid
from scripts.networks.generated import build_network, write_xml

SIDE = 21
DESTINATIONS = 30
END_S = 1200


def time_steps() -> None:
    times_s = []
    guide = TripRouter.guide

    def timed(router, observation):
        started_s = time.process_time()
        routes = guide(router, observation)
        times_s.append(time.process_time() - started_s)
        return routes

    TripRouter.guide = timed
    gc.set_threshold(50_000)  # these two as in a worker
    gc.freeze()
    with tempfile.TemporaryDirectory() as folder:
        job = Job(prepare("walcheren", ["acr"]), "acr", 1, Path(folder))
        simulate(job, prepare_command(job), threading.Event(), lambda _: None)
    TripRouter.guide = guide
    del times_s[0]  # which loads the compiled code
    print(f"A control step on walcheren: {fmean(times_s):.3f} s on average, {max(times_s):.3f} s at most.")


def write_large_grid(folder: Path) -> Path:
    roads = make_grid(SIDE).roads
    places = {str((x, y)): f"{x}_{y}" for x in range(SIDE) for y in range(SIDE)}
    ends = [[places[node] for node in road.id.split("-")] for road in roads]
    nodes = (
        f'<node id="{x}_{y}" x="{1500 * x}" y="{1500 * y}" type="priority"/>'
        for x in range(SIDE)
        for y in range(SIDE)
    )
    edges = (
        f'<edge id="e{number}" from="{start}" to="{end}" speed="{road.speed}" length="{road.length_m:.0f}"/>'
        for number, (road, (start, end)) in enumerate(zip(roads, ends, strict=True))
    )
    network = build_network(folder, nodes, edges, [])
    drawn = random.Random(1).sample(range(len(roads)), 4 * DESTINATIONS)
    flows = (
        f'<flow id="f{number}" from="e{origin}" to="e{drawn[number % DESTINATIONS]}" end="{END_S}" '
        'period="12" departSpeed="max"/>'
        for number, origin in enumerate(drawn[DESTINATIONS:])
    )
    write_xml(folder / "grid.rou.xml", "routes", flows)
    values = {"net-file": network.name, "route-files": "grid.rou.xml", "end": END_S}
    config = folder / "grid.sumocfg"
    write_xml(config, "configuration", (f'<{key} value="{value}"/>' for key, value in values.items()))
    return config


def children_s(run: Callable[[], object]) -> float:
    """The processor time of the processes that a call starts."""
    before = os.times()
    run()
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def time_grid() -> None:
    with tempfile.TemporaryDirectory() as folder:
        config = write_large_grid(Path(folder))
        command = [sumo_binary(), "-c", config, "--seed", "1", "--no-step-log"]
        plain_s = children_s(partial(subprocess.run, command, check=True, capture_output=True))
        print(f"The grid in plain sumo: {plain_s:.1f} s.")
        for name in ("native", "acr"):
            took_s = children_s(partial(antlane, "run", config, "--controller", name))
            print(f"antlane run with {name}: {took_s:.1f} s, {took_s / plain_s:.2f} times that.")


if __name__ == "__main__":
    parts = {"walcheren": time_steps, "grid": time_grid}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    for part in parser.parse_args().parts:
        parts[part]()
