"""Read the connected vehicles that are within range of a stop line, along their routes."""

import math
from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.bridge.process.backend import Backend, vehicle_getter
from antlane.bridge.sensors.fleet import BUS_CLASSES, PERSONS_BY_CLASS, Equipment, equipment
from antlane.bridge.sensors.tracks import (
    UNUSED,
    Motions,
    enlarged,
    find_due,
    find_outdated,
    new_tracks,
    sight,
    split_table,
)
from antlane.inputs.settings import Settings
from antlane.inputs.setup import Setup
from antlane.traffic.sightings import NO_SIGNAL, Legend, Sightings, key_of
from antlane.traffic.signal import AMBER, RED_AMBER

_STANDING_SPEED = 0.1  # SUMO's own threshold for waiting
_SHUT = "r" + AMBER + RED_AMBER
_LIST_EVERY_S = 30.0
_LINE_EVERY_M = 25.0  # with more stop lines in range than this allows, the farthest are not seen


class _VehicleType(NamedTuple):
    """What is asked of SUMO only for the first vehicle of a type."""

    vehicle_class: str
    max_speed: float
    driving: tuple[float, float, float, float]  # spacing, acceleration, deceleration and reaction time


@dataclass(slots=True)
class _KnownVehicle:
    """What is kept of a vehicle outside the arrays."""

    id: str
    max_speed: float
    late_s: float  # by which it entered
    vehicle_class: str
    lane: str | None = None
    course: Container[str | None] = ()  # the lanes that lead to its first line
    route: str = ""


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
        self._states = [""] * len(self._signals)
        links = max(len(self._state_of(name)) for name in self._signals)
        self._is_open = np.zeros((len(self._signals), links), np.bool_)
        self._tracks = new_tracks(min(math.ceil(self._range_m / _LINE_EVERY_M), 62) + 2)
        self._slots: dict[str, int | None] = {}
        self._listed_s = -math.inf
        self._known: dict[int, _KnownVehicle] = {}
        self._free: list[int] = []
        self._line = cache(self._find_line)
        self._types: dict[str, _VehicleType] = {}
        self._lane_key = cache(key_of)
        self._get_allowed_speed = vehicle_getter(backend.api, "getAllowedSpeed")
        self._get_waiting_s = vehicle_getter(backend.api, "getWaitingTime")
        self._get_type = vehicle_getter(backend.api, "getTypeID")
        self._get_route = vehicle_getter(backend.api, "getRouteID")
        self._get_time_loss_s = vehicle_getter(backend.api, "getTimeLoss")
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
        is_wanted = np.zeros(len(self._signals), np.bool_)
        is_wanted[numbers] = True
        try:
            motions, legend = self._move(find_due(self._tracks, is_wanted, now_s))
        except self._backend.refusals:  # another client has removed a vehicle
            self._take_stock(now_s)
            motions, legend = self._move(find_due(self._tracks, is_wanted, now_s))
        outdated = find_outdated(self._tracks, motions, now_s, self._range_m)
        if len(outdated):
            self._look_ahead(outdated, now_s)
        table = sight(self._tracks, motions, is_wanted, now_s, self._range_m)
        self._fill_open(table)
        (starts, firsts), links, measures = (part.tolist() for part in split_table(table, len(is_wanted)))
        arrivals = list(zip(*links, *measures, strict=True))
        return {
            name: Sightings(
                table[starts[number] : starts[number + 1]],
                legend,
                self._approaches[number],
                arrivals[firsts[number] : firsts[number + 1]],
            )
            for name, number in zip(wanted, numbers, strict=True)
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
            self._tracks.vehicles[slot] = UNUSED
            self._free.append(slot)

    def _meet(self, name: str) -> None:
        equipped = equipment(name, self._setup.seed, self._setup.settings.fleet)
        if equipped is Equipment.CONVENTIONAL:
            self._slots[name] = None
            return
        if not self._free:
            size = len(self._tracks.vehicles)
            self._tracks = enlarged(self._tracks)
            self._free = list(range(size, len(self._tracks.vehicles)))
        self._slots[name] = slot = self._free.pop()
        vehicle_class, max_speed, driving = self._type_of(name)
        if vehicle_class == "emergency":
            self.emergencies.add(name)
        self._tracks.vehicles[slot] = (
            key_of(name), *driving, equipped is Equipment.AUTOMATED, vehicle_class in BUS_CLASSES,
            name in self.emergencies, self._count_persons(name, vehicle_class), -math.inf, 0,
        )  # fmt: skip
        self._tracks.courses[slot] = (-math.inf, 0, 0, math.inf, 0, -math.inf)
        self._known[slot] = _KnownVehicle(name, max_speed, self._api.getDepartDelay(name), vehicle_class)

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

    def _move(self, slots: NDArray[np.int64]) -> tuple[Motions, Legend]:
        numbers = slots.tolist()
        tracks = self._tracks
        known = list(map(self._known.__getitem__, numbers))
        names = [vehicle.id for vehicle in known]
        lanes, speeds, odometers_m = self._backend.motions(names)
        for slot, vehicle, lane in zip(numbers, known, lanes, strict=True):
            if lane != vehicle.lane:
                if not vehicle.lane:  # it is back on the road
                    vehicle.route = ""
                vehicle.lane = lane
                free_speed = min(self._get_allowed_speed(vehicle.id), vehicle.max_speed)
                tracks.lanes[slot] = (self._lane_key(lane), free_speed)
                tracks.is_astray[slot] = lane not in vehicle.course
        waiting_s = self._get_waiting_s
        standing_s = [
            waiting_s(name) if speed < _STANDING_SPEED else 0.0
            for name, speed in zip(names, speeds, strict=True)
        ]
        motions = Motions(slots, np.array(speeds), np.array(odometers_m), np.array(standing_s))
        return motions, Legend(names, lanes, self._signals, self._api.getNextTLS)

    def _look_ahead(self, outdated: NDArray[np.void], now_s: float) -> None:
        """Bring these vehicles' courses up to date. Most have kept their route, and have no stop to make."""
        courses = self._tracks.courses
        slots = outdated["slot"]
        courses["asked_s"][slots] = now_s
        courses["stop_m"][slots] = math.inf
        lost_s = []
        for slot, odometer_m, is_off in outdated.tolist():
            vehicle = self._known[slot]
            name = vehicle.id
            route = self._get_route(name)
            lost_s.append(vehicle.late_s + self._get_time_loss_s(name))
            if vehicle.vehicle_class in BUS_CLASSES:  # people get on and off
                self._tracks.vehicles[slot]["persons"] = self._count_persons(name, vehicle.vehicle_class)
            if is_off or route != vehicle.route:
                vehicle.route = route
                ahead = self._api.getNextTLS(name)
                courses["lines"][slot] = self._note_lines(slot, odometer_m, ahead)
                courses["total"][slot] = len(ahead)
            if stops := self._get_stops(name, 1):
                courses["stop_m"][slot] = odometer_m + self._distance_to_stop_m(name, stops[0])
        courses["lost_s"][slots] = lost_s

    def _note_lines(self, slot: int, odometer_m: float, ahead: Sequence[tuple[str, int, float, str]]) -> int:
        """Note the stop lines that can come into range before a vehicle passes the first, and count them."""
        vehicle = self._known[slot]
        lines = self._tracks.lines[slot]
        ahead = ahead[: len(lines)]
        vehicle.course = (vehicle.lane,)
        self._tracks.is_astray[slot] = False
        for count, (signal, link, distance_m, _) in enumerate(ahead):
            if distance_m > ahead[0][2] + self._range_m:
                return count
            number, approach, feeders = self._line(signal, link, vehicle.lane)
            lines[count] = (odometer_m + distance_m, number, link, approach)
            if not count and vehicle.lane in feeders:
                vehicle.course = feeders
        return len(ahead)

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

    def _fill_open(self, table: NDArray[np.void]) -> None:
        upstream = table["upstream"]
        for number in set(upstream.tolist()) - {NO_SIGNAL}:
            if (state := self._state_of(self._signals[number])) != self._states[number]:
                self._states[number] = state
                row = self._is_open[number, : len(state)]
                row[:] = [letter not in _SHUT for letter in state[: len(row)]]
        table["is_open"] = self._is_open[upstream, table["upstream_link"]]
