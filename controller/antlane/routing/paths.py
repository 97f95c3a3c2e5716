"""Shortest routes. Roads are the vertices and turns the edges, so turn bans hold by construction."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra, yen

from antlane.traffic.arrays import Floats, Ints
from antlane.traffic.roads import RoadGraph, Route

_CANDIDATES_PER_ROUTE = 6  # Yen's routes that are looked at for each one that is wanted


class DestinationTree(NamedTuple):
    """The shortest route from every road to one destination."""

    costs: Floats  # by road
    following: Ints  # the next road, or a negative number


class Paths:
    """A finder of shortest routes for one vehicle class, at fixed costs.

    A route costs each road but its first, and each turn.
    """

    def __init__(
        self,
        graph: RoadGraph,
        vehicle_class: str,
        road_costs: Floats,
        turn_costs: Floats,
        closed: Collection[int] = (),
    ) -> None:
        self._graph = graph
        self._lengths_m = [road.length_m for road in graph.roads]
        usable = [
            (turn.start, turn.onto, index)
            for index, turn in enumerate(graph.turns)
            if (vehicle_class in turn.classes or vehicle_class == "ignoring") and turn.onto not in closed
        ]
        starts, ends, turns = np.array(usable, np.int32).reshape(-1, 3).T
        costs = np.maximum(road_costs[ends] + turn_costs[turns], 1e-3)
        self._forward = csr_array((costs, (starts, ends)), shape=(len(graph.roads),) * 2)
        self._backward = self._forward.T.tocsr()
        self._trees: dict[int, DestinationTree] = {}

    def tree(self, destination: int) -> DestinationTree:
        """The shortest routes to a destination, which are searched once and kept."""
        if destination not in self._trees:
            self._trees[destination] = DestinationTree(
                *dijkstra(self._backward, indices=destination, return_predecessors=True)
            )
        return self._trees[destination]

    def costs_to(self, destinations: Sequence[int]) -> NDArray[np.float32]:
        """The least cost from the end of each road to each of these, as [destination, road]."""
        costs: Floats = dijkstra(self._backward, indices=destinations)
        return costs.astype(np.float32)

    def shortest(self, origin: int, destination: int) -> Route | None:
        """The cheapest route between two roads, or None if there is none."""
        following = self.tree(destination).following
        route = [origin]
        while route[-1] != destination:
            route.append(int(following[route[-1]]))
            if route[-1] < 0:
                return None
        return tuple(route)

    def within(self, origin: int, destination: int, stretch: float) -> Ints:
        """The roads on routes that cost at most `stretch` times the least."""
        to_go = self.tree(destination).costs
        most = stretch * to_go[origin] * (1 + 1e-9)
        return np.flatnonzero(dijkstra(self._forward, indices=origin, limit=most) + to_go <= most)

    def k_shortest(
        self, origin: int, destination: int, count: int, overlap: float, stretch: float
    ) -> list[Route]:
        """Yen's loopless routes in order, less those that share more than `overlap` with a shorter one.

        Overlap is a share of the length that routes can differ in, so it leaves out what all candidates
        have in common. A route that passes a junction twice is left out, unless a turn ban makes the
        shortest do so too.
        """
        first = self.shortest(origin, destination)
        if first is None:
            return []
        routes = [first]
        others = [
            route
            for route in self._candidates(origin, destination, count * _CANDIDATES_PER_ROUTE, stretch)
            if route != first and self._returns(route) <= self._returns(first)
        ]
        common = set(first).intersection(*others)
        for route in others:
            own = set(route) - common
            most_m = overlap * self._length_m(own)
            if len(routes) < count and all(
                self._length_m(own.intersection(kept)) <= most_m for kept in routes
            ):
                routes.append(route)
        return routes

    def _candidates(self, origin: int, destination: int, count: int, stretch: float) -> Iterator[Route]:
        roads = self.within(origin, destination, stretch)
        part = self._forward[roads][:, roads]
        if origin == destination or part.nnz < len(roads):  # a chain has one route
            return
        start, end = np.searchsorted(roads, (origin, destination))
        costs, predecessors = yen(part, start, end, count, return_predecessors=True)
        for cost, before in zip(costs, predecessors.tolist(), strict=True):
            if cost <= stretch * costs[0] * (1 + 1e-9):
                route = [end]
                while route[-1] != start:
                    route.append(before[route[-1]])
                yield tuple(roads[route[::-1]].tolist())

    def turns_among(self, roads: Ints) -> list[tuple[int, int]]:
        """The usable turns between these roads, each as the road before it and the road after."""
        part = self._forward[roads][:, roads].tocoo()
        return list(zip(roads[part.row].tolist(), roads[part.col].tolist(), strict=True))

    def _length_m(self, roads: Collection[int]) -> float:
        return sum(self._lengths_m[road] for road in roads)

    def _returns(self, route: Route) -> int:
        return len(route) - len({self._graph.roads[road].end_node for road in route})


def route_turns(graph: RoadGraph, route: Route) -> list[int]:
    """The turns that a route makes, by their position in the graph.

    A pair of roads that no turn joins, which SUMO can teleport across, gives none.
    """
    index = graph.turn_index
    return [index[pair] for pair in pairwise(route) if pair in index]
