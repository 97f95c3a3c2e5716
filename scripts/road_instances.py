"""Road graphs and routing problems without SUMO, for benchmarks and tests."""

import math
import random
from collections import Counter

from antlane.controllers.guidance.model import NetworkModel, Step
from antlane.inputs.settings import Settings
from antlane.inputs.setup import RouteSetup
from antlane.traffic.guidance import RoadObservation
from antlane.traffic.roads import Demand, Road, RoadGraph, Turn

CARS = frozenset({"passenger"})


def make_graph(
    lengths_m: dict[tuple, float], lanes: dict[tuple, int] | None = None, speed: float = 20.0
) -> RoadGraph:
    """A road for each pair of nodes, named `a-b`, and every turn but U-turns."""
    pairs = list(lengths_m)
    roads = tuple(
        Road(
            f"{a}-{b}",
            str(b),
            lengths_m[a, b],
            speed,
            ("",) * (lanes or {}).get((a, b), 1),
            "passenger",
            CARS,
            (),
        )
        for a, b in pairs
    )
    leaving = {}
    for index, (a, b) in enumerate(pairs):
        leaving.setdefault(a, []).append((index, b))
    turns = tuple(
        Turn(start, onto, roads[start].lanes, len(roads[start].lanes), CARS, speed, 0.0)
        for start, (a, b) in enumerate(pairs)
        for onto, c in leaving.get(b, ())
        if c != a
    )
    return RoadGraph(roads, turns)


def make_grid(side: int, seed: int = 0) -> RoadGraph:
    """Two-way roads of 1 to 2 km between `side` by `side` nodes."""
    draw, lengths_m = random.Random(seed), {}
    for x in range(side):
        for y in range(side):
            for other in ((x + 1, y), (x, y + 1)):
                if max(other) < side:
                    lengths_m[(x, y), other] = lengths_m[other, (x, y)] = draw.uniform(1000, 2000)
    return make_graph(lengths_m)


def make_step(
    graph: RoadGraph, per_hour: dict[tuple[int, int], float], settings: Settings, zones=()
) -> tuple[RouteSetup, Step]:
    """The first control step of an empty network, with even flows between pairs of roads."""
    demand = sorted(
        Demand((number + 0.5) * 3600 / flow, "passenger", pair)
        for pair, flow in per_hour.items()
        for number in range(math.ceil(flow))
    )
    setup = RouteSetup(graph, settings, 1, 60.0, {}, frozenset(zones), demand=demand)
    lanes, limits = [len(road.lanes) for road in graph.roads], [road.speed for road in graph.roads]
    return setup, NetworkModel(setup).step(RoadObservation(0.0, [], [], {}, lanes, limits, {}), Counter())
