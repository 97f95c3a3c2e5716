"""Send each guided vehicle along its shortest route."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np

from antlane.controllers.spec import NoSettings
from antlane.inputs.setup import RouteSetup
from antlane.routing.paths import Paths
from antlane.traffic.guidance import Probe, RoadObservation
from antlane.traffic.roads import Route


class ShortestRouter:
    """The router that gives each guided vehicle the route of least distance as it enters."""

    def __init__(self, setup: RouteSetup[NoSettings]) -> None:
        self.warnings: list[str] = []
        graph = setup.graph
        lengths_m = np.array([road.length_m for road in graph.roads])
        self._paths = cache(
            lambda vehicle_class: Paths(graph, vehicle_class, lengths_m, np.zeros(len(graph.turns)))
        )

    def route_on_departure(self, time_s: float, probe: Probe) -> Route | None:
        if not probe.is_guided:
            return None
        onward = self._paths(probe.vehicle_class).shortest(probe.route[probe.fixed], probe.route[-1])
        route = probe.route[: probe.fixed] + (onward or probe.route[probe.fixed :])
        return route if len(set(route)) == len(route) else None

    def guide(self, observation: RoadObservation) -> Mapping[str, Route]:
        return {}

    def record(self) -> dict[str, Any]:
        return {}
