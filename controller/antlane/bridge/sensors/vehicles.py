"""Read the connected vehicles that are within range of a stop line, along their routes."""

import math
from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from antlane.bridge.process.backend import Backend, vehicle_getter
from antlane.bridge.sensors.fleet import BUS_CLASSES, PERSONS_BY_CLASS, Equipment, equipment
from antlane.bridge.sensors.tracks import NEAR_STOP_M, TRUST_S, Line, Tracks
from antlane.inputs.settings import Settings
from antlane.inputs.setup import Setup
from antlane.traffic.sightings import Legend, Sightings, key_of

_STANDING_SPEED = 0.1  # SUMO's own threshold for waiting
_LIST_EVERY_S = 30.0


class _VehicleType(NamedTuple):
    """What is asked of SUMO only for the first vehicle of a type."""

    vehicle_class: str
    max_speed: float
    driving: tuple[float, float, float, float]  # spacing, acceleration, deceleration and reaction time


@dataclass(slots=True)
class _KnownVehicle:
    """What is kept of a vehicle outside its track. Places are on its odometer."""

    id: str
    slot: int
    max_speed: float
    late_s: float  # by which it entered
    vehicle_class: str
    lane: str | None = None
    route: str = ""
    course: Container[str | None] = ()  # the lanes that lead to its first line
    lines: Sequence[Line] = ()
    off_m: float = math.inf  # from where its lines are wrong: past the first, or in range on another course
    near_stop_m: float = math.inf  # from where it may be at its next planned stop
    trusted_s: float = -math.inf  # until when its route is taken to hold


class VehicleReader:
    """A reader of the connected vehicles that are within range of a stop line, along their routes."""

    def __init__(self, backend: Backend, setup: Setup[Settings]) -> None:
        self.emergencies: set[str] = set()  # the connected emergency vehicles in the network
        self._backend = backend
        self._api = backend.api.vehicle
        self._setup = setup
        self._range_m = setup.settings.signals.range_m
        self._state_of = backend.api.trafficlight.getRedYellowGreenState
        self._signals = list(dict.fromkeys([*setup.junctions, *backend.api.trafficlight.getIDList()]))
        self._numbers = {name: number for number, name in enumerate(self._signals)}
        self._approaches = [list(junction.approaches) for junction in setup.junctions.values()]
        links = max(len(self._state_of(name)) for name in self._signals)
        self._tracks = Tracks(len(self._signals), links, self._range_m)
        self._slots: dict[str, int | None] = {}
        self._listed_s = -math.inf
        self._routes_checked_s = -math.inf
        self._known: dict[int, _KnownVehicle] = {}
        self._line = cache(self._find_line)
        self._types: dict[str, _VehicleType] = {}
        self._lane_key = cache(key_of)
        self._get_allowed_speed = vehicle_getter(backend.api, "getAllowedSpeed")
        self._get_waiting_s = vehicle_getter(backend.api, "getWaitingTime")
        self._get_type = vehicle_getter(backend.api, "getTypeID")
        self._get_route = vehicle_getter(backend.api, "getRouteID")
        self._get_time_loss_s = vehicle_getter(backend.api, "getTimeLoss")
        self._get_lines = vehicle_getter(backend.api, "getNextTLS")
        self._get_stops = vehicle_getter(backend.api, "getStops")

    def poll(self, now_s: float) -> None:
        """Note the vehicles that have entered or arrived. Call this before each simulation step."""
        arrived = self._backend.api.simulation.getArrivedIDList()
        for name in arrived:
            self._forget(name)
        for name in self._backend.api.simulation.getDepartedIDList():
            if name not in arrived and name not in self._slots:
                self._meet(name)
        if now_s >= self._listed_s + _LIST_EVERY_S:
            self._take_stock(now_s)

    def read(self, now_s: float, wanted: Sequence[str]) -> dict[str, Sightings]:
        """The vehicles of each wanted junction, nearest first. One vehicle can be in range of several."""
        if not wanted:
            return {}
        numbers = [self._numbers[name] for name in wanted]
        try:
            legend = self._follow(numbers, now_s)
        except self._backend.refusals:  # another client has removed a vehicle
            self._take_stock(now_s)
            legend = self._follow(numbers, now_s)
        seen = self._tracks.sight(numbers, now_s, lambda number: self._state_of(self._signals[number]))
        return {
            name: Sightings(table, legend, self._approaches[number], arrivals)
            for name, number, (table, arrivals) in zip(wanted, numbers, seen, strict=True)
        }

    def _take_stock(self, now_s: float) -> None:
        """Check the known vehicles against SUMO's full list.

        Listing all vehicles is slow. It catches those of whom no step told, such as in a saved state.
        """
        self._listed_s = now_s
        self._types.clear()  # another client may have changed one
        present = self._api.getIDList()
        for name in sorted(self._slots.keys() - set(present) - set(self._api.getTeleportingIDList())):
            self._forget(name)
        for name in present:
            if name not in self._slots:
                self._meet(name)

    def _forget(self, name: str) -> None:
        self.emergencies.discard(name)
        if (slot := self._slots.pop(name, None)) is not None:
            self._tracks.remove(slot)
            del self._known[slot]

    def _meet(self, name: str) -> None:
        equipped = equipment(name, self._setup.seed, self._setup.settings.fleet)
        if equipped is Equipment.CONVENTIONAL:
            self._slots[name] = None
            return
        vehicle_class, max_speed, driving = self._type_of(name)
        if vehicle_class == "emergency":
            self.emergencies.add(name)
        kinds = (equipped is Equipment.AUTOMATED, vehicle_class in BUS_CLASSES, name in self.emergencies)
        slot = self._tracks.add(key_of(name), (*driving, *kinds, self._count_persons(name, vehicle_class)))
        self._slots[name] = slot
        self._known[slot] = _KnownVehicle(
            name, slot, max_speed, self._api.getDepartDelay(name), vehicle_class
        )

    def _type_of(self, name: str) -> _VehicleType:
        if (type_id := self._get_type(name)) not in self._types:
            api = self._api
            spacing_m = api.getLength(name) + api.getMinGap(name)
            driving = (spacing_m, api.getAccel(name), api.getDecel(name), api.getTau(name))
            self._types[type_id] = _VehicleType(api.getVehicleClass(name), api.getMaxSpeed(name), driving)
        return self._types[type_id]

    def _count_persons(self, name: str, vehicle_class: str) -> float:
        """The persons on board: by the scenario, or else by the class."""
        return self._api.getPersonNumber(name) or PERSONS_BY_CLASS.get(vehicle_class, 0.0)

    def _wake_rerouted(self, now_s: float) -> None:
        """Of those that seemed far from any signal, have the rerouted read at once, and any off the road."""
        in_range = self._tracks.columns.in_range
        known = [vehicle for slot, vehicle in self._known.items() if not in_range[slot]]
        routes = map(self._get_route, [vehicle.id for vehicle in known])
        for vehicle, route in zip(known, routes, strict=True):
            if route != vehicle.route or not vehicle.lane:
                self._tracks.columns.due_s[vehicle.slot] = vehicle.trusted_s = -math.inf
        self._routes_checked_s = now_s

    def _follow(self, wanted: list[int], now_s: float) -> Legend:
        """Update the tracks of the vehicles that these signals may see."""
        if now_s >= self._routes_checked_s + TRUST_S:
            self._wake_rerouted(now_s)
        slots = self._tracks.find_due(wanted, now_s)
        known = list(map(self._known.__getitem__, slots))
        names = [vehicle.id for vehicle in known]
        lanes = []
        columns = self._tracks.columns
        speeds = columns.speed
        odometers_m = columns.odometer_m
        standing_s = columns.standing_s
        motions = self._backend.motions(names)
        for slot, vehicle, (lane, speed, odometer_m) in zip(slots, known, motions, strict=True):
            lanes.append(lane)
            speeds[slot] = speed
            odometers_m[slot] = odometer_m
            standing_s[slot] = self._get_waiting_s(vehicle.id) if speed < _STANDING_SPEED else 0.0
            if lane != vehicle.lane:
                self._change_lane(vehicle, lane)
            may_have_left = odometer_m > vehicle.near_stop_m and speed > 0
            if odometer_m > vehicle.off_m or may_have_left or now_s >= vehicle.trusted_s:
                self._look_ahead(vehicle, odometer_m, now_s)
        return Legend(names, lanes, self._signals, self._get_lines)

    def _change_lane(self, vehicle: _KnownVehicle, lane: str) -> None:
        if not vehicle.lane:  # it is back on the road
            vehicle.route = ""
        vehicle.lane = lane
        columns = self._tracks.columns
        columns.lane[vehicle.slot] = self._lane_key(lane)
        free_speed = columns.free_speed[vehicle.slot] = min(
            self._get_allowed_speed(vehicle.id), vehicle.max_speed
        )
        if free_speed > self._tracks.top_speed:
            self._tracks.top_speed = free_speed
        if vehicle.lines:
            vehicle.off_m = vehicle.lines[0][0] - (0.0 if lane in vehicle.course else self._range_m)

    def _look_ahead(self, vehicle: _KnownVehicle, odometer_m: float, now_s: float) -> None:
        """Bring a vehicle's course up to date. Most have kept their route, and have no stop to make."""
        name = vehicle.id
        columns = self._tracks.columns
        vehicle.trusted_s = now_s + TRUST_S
        columns.lost_s[vehicle.slot] = vehicle.late_s + self._get_time_loss_s(name)
        if vehicle.vehicle_class in BUS_CLASSES:  # people get on and off
            columns.persons[vehicle.slot] = self._count_persons(name, vehicle.vehicle_class)
        route = self._get_route(name)
        if odometer_m > vehicle.off_m or route != vehicle.route:
            vehicle.route = route
            self._note_lines(vehicle, odometer_m)
        stops = self._get_stops(name, 1)
        stop_m = odometer_m + self._distance_to_stop_m(name, stops[0]) if stops else math.inf
        columns.stop_m[vehicle.slot] = stop_m
        vehicle.near_stop_m = stop_m - NEAR_STOP_M

    def _note_lines(self, vehicle: _KnownVehicle, odometer_m: float) -> None:
        """Note the stop lines that can come into range before a vehicle passes the first."""
        tracks = self._tracks
        for line in vehicle.lines:
            if line[0] < odometer_m:
                tracks.columns.passed_m[vehicle.slot] = line[0]
        ahead = self._get_lines(vehicle.id)
        tracks.columns.total[vehicle.slot] = len(ahead)
        vehicle.course = (vehicle.lane,)
        lines: list[Line] = []
        for signal, link, distance_m, _ in ahead[: tracks.most_lines]:
            if distance_m > ahead[0][2] + self._range_m:
                break
            number, approach, feeders = self._line(signal, link, vehicle.lane)
            if not lines and vehicle.lane in feeders:
                vehicle.course = feeders
            lines.append((odometer_m + distance_m, number, link, approach))
        vehicle.lines = lines
        vehicle.off_m = lines[0][0] if lines else math.inf
        tracks.note_lines(vehicle.slot, lines)

    def _distance_to_stop_m(self, name: str, stop: Any) -> float:
        if float(self._api.getStopParameter(name, 0, "speed") or 0) > 0:  # a waypoint
            return math.inf
        if self._api.isStopped(name):
            return 0.0
        distance_m: float = self._api.getDrivingDistance(name, stop.lane.rpartition("_")[0], stop.endPos)
        return distance_m if distance_m >= 0 else math.inf

    def _find_line(self, signal: str, link: int, lane: str) -> tuple[int, int, Container[str]]:
        """The signal; the lane of that letter which `lane` leads to; and the feeders of that lane."""
        number = self._numbers[signal]
        junction = self._setup.junctions.get(signal)
        if junction is None or not junction.links[link].movements:
            return number, -1, ()
        starts = (movement.from_lane for movement in junction.links[link].movements)
        start = min(starts, key=lambda start: junction.approaches[start].feeders.get(lane, math.inf))
        return number, self._approaches[number].index(start), junction.approaches[start].feeders
