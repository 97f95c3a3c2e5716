"""What the report shows of a route controller: splits and pheromone."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np

from antlane.controllers.guidance.dispatch import Splits
from antlane.controllers.guidance.progress import Passage
from antlane.routing.acr import Answer
from antlane.routing.problem import RoutingProblem
from antlane.routing.subnetwork import Colour
from antlane.traffic.roads import RoadGraph

NAMED = 3  # places in a warning
_FORKS_KEPT = 6


class GuidanceRecord:
    """A record of a router's splits and pheromone, for the report."""

    def __init__(self, graph: RoadGraph) -> None:
        self._graph = graph
        # By fork, then by next road: for each period, the time, the ordered rate, and who passed and turned.
        self._forks: dict[tuple[Colour, int], dict[int, list[list[float]]]] = defaultdict(
            lambda: defaultdict(list)
        )
        self._trail: dict[str, Any] = {}
        self._trail_change = 0.0

    def note_passages(
        self, now_s: float, splits: Mapping[Colour, Splits], passages: Counter[Passage]
    ) -> None:
        """Record the ordered rates at each fork beside the turns that guided vehicles made."""
        forks: dict[tuple[Colour, int], dict[int, int]] = defaultdict(dict)
        for (colour, road, onto), count in passages.items():
            if colour is not None and onto >= 0 and road in splits.get(colour, ()):
                forks[colour, road][onto] = count
        for (colour, road), counts in forks.items():
            ordered = splits[colour][road]
            if len(ways := {*ordered, *counts, *self._forks.get((colour, road), ())}) > 1:
                for onto in ways:
                    row = [now_s, round(ordered.get(onto, 0.0), 3), sum(counts.values()), counts.get(onto, 0)]
                    self._forks[colour, road][onto].append(row)

    def note_ants(self, now_s: float, problem: RoutingProblem, answer: Answer, colours: list[Colour]) -> None:
        """Keep the pheromone trail of the step in which it had furthest to go."""
        streams = problem.streams
        change = float(np.abs(answer.trail[-1] - answer.trail[0]).sum())
        if change > self._trail_change:
            colour = colours[int(np.searchsorted(streams.first_of_colour, answer.fork, "right")) - 1]
            onto = streams.road[
                streams.onto[streams.first_arc[answer.fork] : streams.first_arc[answer.fork + 1]]
            ]
            self._trail_change = change
            self._trail = {
                "time_s": now_s,
                **self.name(colour, int(streams.road[answer.fork])),
                "ways": dict(
                    zip(self._graph.names(onto.tolist()), answer.trail.T.round(4).tolist(), strict=True)
                ),
            }

    def as_json(self) -> dict[str, Any]:
        """The record as data for trace.json."""

        def turned(ways: dict[int, list[list[float]]]) -> list[float]:
            return [sum(row[3] for row in rows) for rows in ways.values()]

        def ordered(ways: dict[int, list[list[float]]]) -> list[float]:
            return [sum(row[1] * row[2] for row in rows) for rows in ways.values()]

        forks = sorted(self._forks.items(), key=lambda item: max(turned(item[1])) - sum(turned(item[1])))
        passed = sum(sum(turned(ways)) for _, ways in forks)
        missed = sum(np.abs(np.subtract(turned(ways), ordered(ways))).sum() / 2 for _, ways in forks)
        return {
            "forks": [
                self.name(*fork)
                | {"ways": {self._graph.roads[onto].id: rows for onto, rows in sorted(ways.items())}}
                for fork, ways in forks[:_FORKS_KEPT]
            ],
            "split_error": float(missed / passed) if passed else None,
            "pheromone": self._trail,
        }

    def name(self, colour: Colour, road: int) -> dict[str, Any]:
        """How the record names a fork."""
        return {"road": self._graph.roads[road].id, "destination": self._graph.roads[colour.destination].id}


def unreachable_warnings(graph: RoadGraph, since_s: Mapping[tuple[int, Colour], float]) -> list[str]:
    """A warning for each of the first roads from which a colour had no route to its destination."""
    return [
        f"No open route led from '{graph.roads[road].id}' to '{graph.roads[colour.destination].id}' for "
        f"class {colour.vehicle_class} at {time_s:g} s. Those vehicles kept their routes."
        for (road, colour), time_s in list(since_s.items())[:NAMED]
    ]
