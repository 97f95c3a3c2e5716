"""The routes that are fastest now, by the times that connected vehicles have lately taken."""

import math

import numpy as np

from antlane.routing.paths import Paths, route_turns
from antlane.routing.problem import RoutingProblem
from antlane.routing.tdsp import fastest_arcs
from antlane.traffic.arrays import Floats
from antlane.traffic.guidance import Probe, RoadObservation
from antlane.traffic.roads import RoadGraph, Route

_MEMORY_S = 60.0  # tuned
_LEAST_GAIN = 0.03  # of the time to go, for which a vehicle is sent another way; tuned


class FastestRoutes:
    """The measured time along each road, and the routes that follow from it.

    It needs no prediction: a time is the vehicle-seconds spent, over the trips that the distance adds up to.
    One more trip at the free speed stands in on a road that few have taken.
    """

    def __init__(self, graph: RoadGraph, period_s: float) -> None:
        self._graph = graph
        self._kept = math.exp(-period_s / _MEMORY_S)
        self._turns_s = np.array([turn.time_s for turn in graph.turns], float)
        self._driven = np.zeros((len(graph.roads), 2))  # seconds and metres
        self._roads_s = np.zeros(len(graph.roads))
        self._closed: set[int] = set()
        self._paths: dict[str, Paths] = {}

    def update(self, observation: RoadObservation, problem: RoutingProblem) -> None:
        """Take in a period's driving."""
        self._driven *= self._kept
        for (road, _), own in observation.driven.items():
            self._driven[road] += own
        spent_s, driven_m = self._driven.T
        lengths_m = problem.roads["length_m"]
        self._roads_s = (spent_s + lengths_m / problem.roads["free_speed"]) / (driven_m / lengths_m + 1)
        self._closed = {road for road, lanes in enumerate(observation.open_lanes) if not lanes}
        self._paths = {}

    def rates(self, problem: RoutingProblem) -> Floats:
        """The splitting rates of the guided arcs that send all traffic the fastest way."""
        turns = problem.turns.copy()
        turns["delay_s"] = self._turns_s
        clocks = np.ones((problem.streams.first_of_colour[-1], 1))
        return fastest_arcs(problem._replace(turns=turns), self._roads_s.reshape(-1, 1), clocks)

    def route(self, probe: Probe) -> Route | None:
        """A new route, if one is clearly faster than the vehicle's own."""
        if not probe.is_guided or probe.fixed >= len(probe.route) - 1:
            return None
        if (kind := probe.vehicle_class) not in self._paths:
            self._paths[kind] = Paths(self._graph, kind, self._roads_s, self._turns_s, self._closed)
        paths = self._paths[kind]
        own = probe.route[probe.fixed :]
        if paths.tree(own[-1]).costs[own[0]] >= (1 - _LEAST_GAIN) * self._time_s(own):
            return None
        route = probe.route[: probe.fixed] + (paths.shortest(own[0], own[-1]) or own)
        return route if len(set(route)) == len(route) else None

    def _time_s(self, route: Route) -> float:
        """From the end of a route's first road to the end of its last."""
        if not self._closed.isdisjoint(route[1:]):
            return math.inf
        return float(
            self._roads_s[list(route[1:])].sum() + self._turns_s[route_turns(self._graph, route)].sum()
        )
