"""Read connected vehicles along their whole routes."""

from collections import defaultdict
from collections.abc import Container
from dataclasses import dataclass
from typing import Any

from antlane.bridge.read.roads import NOT_MOTOR_TRAFFIC
from antlane.bridge.sensors.fleet import Equipment, complies, equipment
from antlane.inputs.settings import FleetSettings
from antlane.traffic.guidance import Driven, Probe
from antlane.traffic.roads import RoadGraph, Route

_GENTLE_DECEL = 2.0
_LANE_CHANGE_M = 80.0  # the road that a change of lanes takes
_LANE_CHANGE_S = 10.0  # the driving time that it takes beyond that
_MOST_SAMPLED = 1500  # vehicles at once, which bounds the time that a sample takes
_new = tuple.__new__


@dataclass(slots=True)
class _KnownProbe:
    vehicle_class: str
    is_guided: bool
    route_id: str = ""
    route: Route = ()


class ProbeReader:
    """A reader of the connected vehicles' positions and whole routes, for route guidance."""

    def __init__(
        self, api: Any, graph: RoadGraph, fleet: FleetSettings, seed: int, bound: Container[str]
    ) -> None:
        """Set up the reader. `bound` has the ids of vehicles and flows that keep their routes."""
        self._bound = bound
        self._api = api
        self._graph = graph
        self._fleet = fleet
        self._seed = seed
        self._lengths_m = [road.length_m for road in graph.roads]
        self._is_wide = [len(road.lanes) > 1 for road in graph.roads]
        self._known: dict[str, _KnownProbe | None] = {}  # None for a vehicle that cannot be seen
        self._waiting: dict[str, Probe | None] = {}
        self._driven: dict[Route, list[float]] = defaultdict(lambda: [0.0, 0.0])  # seconds and metres
        self._samples = 0

    def departed(self) -> list[Probe]:
        """The connected vehicles that entered in the last step."""
        names = self._api.simulation.getDepartedIDList()
        return [probe for name in names if (probe := self._read(name, self._meet(name)))]

    def running(self) -> list[Probe]:
        """The connected vehicles that are in the network now."""
        known = self._known
        names = self._api.vehicle.getIDList()
        self._known = {name: known[name] if name in known else self._meet(name) for name in names}
        return [probe for name, own in self._known.items() if own and (probe := self._read(name, own))]

    def waiting(self) -> list[Probe]:
        """The connected vehicles that are due and have found no room.

        Of their routes only the ends are certain.
        """
        known = self._waiting
        names = self._api.simulation.getPendingVehicles()
        self._waiting = {name: known[name] if name in known else self._read_waiting(name) for name in names}
        return [probe for probe in self._waiting.values() if probe]

    def note_route(self, name: str, route: Route) -> None:
        """Remember a vehicle's new route, so that samples find its next road."""
        if known := self._known.get(name):
            known.route = route

    def sample(self, interval_s: float) -> None:
        """Note the speeds of connected vehicles, which stand for this long. Very many take turns."""
        api = self._api.vehicle
        seen = [(name, known.route) for name in api.getIDList() if (known := self._known.get(name))]
        stride = 1 + len(seen) // _MOST_SAMPLED
        self._samples += 1
        time_s = stride * interval_s
        for name, route in seen[self._samples % stride :: stride]:
            if route and (road_id := api.getRoadID(name)):
                step = api.getRouteIndex(name)
                sums = self._driven[route[step : step + 2]]
                sums[0] += time_s
                if road_id[0] != ":":  # inside a junction, it covers none of the road
                    sums[1] += time_s * api.getSpeed(name)

    def driven(self) -> dict[Route, Driven]:
        """The driving since the last call, by road and next road."""
        found = {(*way, -1)[:2]: Driven(*sums) for way, sums in self._driven.items() if way}
        self._driven.clear()
        return found

    def _meet(self, name: str) -> _KnownProbe | None:
        self._known[name] = known = self._identify(name)
        return known

    def _identify(self, name: str) -> _KnownProbe | None:
        api = self._api.vehicle
        if equipment(name, self._seed, self._fleet) is Equipment.CONVENTIONAL:
            return None
        if (vehicle_class := api.getVehicleClass(name)) in NOT_MOTOR_TRAFFIC:
            return None
        is_bound = name in self._bound or name.rpartition(".")[0] in self._bound
        return _KnownProbe(
            vehicle_class,
            not is_bound and complies(name, self._seed, self._fleet) and is_free_to_route(api, name),
        )

    def _read_waiting(self, name: str) -> Probe | None:
        known = self._identify(name)
        index = self._graph.index
        route = (
            tuple(index[edge] for edge in self._api.vehicle.getRoute(name) if edge in index) if known else ()
        )
        return (
            Probe(name, known.vehicle_class, route, 0, 0.0, 0.0, known.is_guided, 0)
            if known and route
            else None
        )

    def _read(self, name: str, known: _KnownProbe | None) -> Probe | None:
        api = self._api.vehicle
        index = self._graph.index
        if known is None:
            return None
        if (route_id := api.getRouteID(name)) != known.route_id:
            edges = api.getRoute(name)
            is_first = not known.route_id
            known.route_id = route_id
            known.route = tuple(index[edge] for edge in edges if edge in index)
            if len(known.route) < len(edges):
                known.route = ()
            # A round trip is the driver's purpose. A stop can also be added on the way.
            is_round = len(set(edges)) < len(edges)
            known.is_guided = known.is_guided and not is_round and (is_first or not api.getStops(name, 1))
        road_id = api.getRoadID(name)
        if not known.route or not road_id:
            return None
        route = known.route
        step = api.getRouteIndex(name)
        speed = api.getSpeed(name)
        if road_id[0] == ":":  # inside a junction, where SUMO takes no new route
            place = (min(step + 1, len(route) - 1), 0.0, speed, known.is_guided, len(route) - 1)
        else:
            position_m = api.getLanePosition(name)
            place = (
                step,
                position_m,
                speed,
                known.is_guided,
                self._last_fixed(route, step, position_m, speed),
            )
        return _new(Probe, (name, known.vehicle_class, route, *place))

    def _last_fixed(self, route: Route, step: int, position_m: float, speed: float) -> int:
        """The first road whose end is far enough away to brake, and to change lanes, for another turn."""
        braking_m = speed * (1 + speed / (2 * _GENTLE_DECEL))
        distance_m = -position_m
        for ahead in range(step, len(route) - 1):
            distance_m += self._lengths_m[route[ahead]]
            changing_m = _LANE_CHANGE_M + _LANE_CHANGE_S * speed if self._is_wide[route[ahead]] else 0.0
            if distance_m > max(braking_m, changing_m):
                return ahead
        return len(route) - 1


def is_free_to_route(api: Any, vehicle: str) -> bool:
    """Whether a vehicle may be rerouted. One with a stop, a waypoint or a line keeps its route."""
    return not (api.getStops(vehicle, 1) or api.getVia(vehicle) or api.getLine(vehicle))
