"""Turn what is seen at a junction into the departures of a sequencing problem."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.sequencing.problem import DEPARTURE
from antlane.sequencing.trajectory import spare_distance_m
from antlane.traffic.junction import Junction
from antlane.traffic.observation import Vehicle
from antlane.traffic.signal import CLOSED

# Below this speed a vehicle blocks whoever is behind it, whichever way they want to go.
_BLOCKING_SPEED = 2.0
# Drivers dawdle: they use these shares of their acceleration and speed, and react a little late.
_ACCEL_SHARE, _SPEED_SHARE, _EXTRA_REACTION_S = 0.8, 0.96, 0.1
_LEAST_RATE = 0.1  # m/s or m/s2; keeps a vehicle type with no speed or no brakes out of the divisions


class Candidate(NamedTuple):
    """A vehicle to be sequenced, with what holds it back apart from this junction's signals."""

    vehicle: Vehicle
    held_s: float  # it cannot reach the line before this
    gap_s: float  # nor before this while it has to give way


def free_arrival(distance_m: float, speed: float, top_speed: float, accel: float) -> tuple[float, float]:
    """The time and the speed at which a vehicle with a free road covers a distance."""
    if speed >= top_speed:
        return distance_m / speed, speed
    speeding_up_m = (top_speed**2 - speed**2) / (2 * accel)
    if speeding_up_m < distance_m:
        return (top_speed - speed) / accel + (distance_m - speeding_up_m) / top_speed, top_speed
    end_speed = math.sqrt(speed**2 + 2 * accel * max(distance_m, 0.0))
    return (end_speed - speed) / accel, end_speed


class DepartureBuilder:
    def __init__(self, junction: Junction, vehicle_weight: float, advises: bool) -> None:
        self._advises = advises
        self._id = junction.id
        self._weight = vehicle_weight
        self._served = [max(column) != CLOSED for column in zip(*junction.rights(), strict=True)]
        self._paths = {
            (index, movement.from_lane): (movement.length_m, movement.speed)
            for index, link in enumerate(junction.links)
            for movement in link.movements
        }

    def build(
        self, candidates: Iterable[Candidate], crowds: Mapping[int, float]
    ) -> tuple[NDArray[np.void], list[Vehicle]]:
        """The departures, and the vehicle of each. The crowds, a weight for each link, come last."""
        queues: dict[str, list[tuple[Candidate, Vehicle | None, float]]] = {}
        last_on_lane: dict[str, Vehicle] = {}
        last_passage: dict[str, Vehicle] = {}
        for candidate in candidates:
            vehicle = candidate.vehicle
            if not self._served[vehicle.link]:
                continue
            first, lag_s = None, 0.0
            if vehicle.upstream is not None and vehicle.upstream.junction == self._id:
                if (first := last_passage.get(vehicle.id)) is None:
                    continue
                lag_s = (vehicle.distance_m - first.distance_m) / max(vehicle.free_speed, _LEAST_RATE)
            elif (ahead := last_on_lane.get(vehicle.lane)) and ahead.speed < _BLOCKING_SPEED:
                first = ahead if ahead.approach != vehicle.approach else None
            if vehicle.id not in last_passage:
                last_on_lane[vehicle.lane] = vehicle
            last_passage[vehicle.id] = vehicle
            queues.setdefault(vehicle.approach, []).append((candidate, first, lag_s))
        vehicles = [entry[0].vehicle for queue in queues.values() for entry in queue]
        positions = {id(vehicle): position for position, vehicle in enumerate(vehicles)}
        rows = [
            (number, *self._describe(candidate), positions[id(first)] if first else -1, lag_s)
            for number, queue in enumerate(queues.values())
            for candidate, first, lag_s in queue
        ]
        for link, weight in crowds.items():
            if self._served[link]:
                number = rows[-1][0] + 1 if rows else 0
                rows.append(
                    (number, link, weight, 0.0, 0.0, 0.0, 1.0, 0.0, 1.0, 1.0, 0.0, 0.0, -1.0, -1, 0.0)
                )
        return np.array(rows, DEPARTURE), vehicles

    def _describe(self, candidate: Candidate) -> tuple[float, ...]:
        vehicle, held_s, gap_s = candidate
        spacing_m, accel, decel, reaction_s, is_automated = vehicle.type
        accel, decel = max(accel * _ACCEL_SHARE, _LEAST_RATE), max(decel, _LEAST_RATE)
        path_m, path_speed = self._paths[vehicle.link, vehicle.approach]
        top_speed = max(vehicle.free_speed * _SPEED_SHARE, _LEAST_RATE)
        ready_s, speed = free_arrival(vehicle.distance_m, vehicle.speed, top_speed, accel)
        path_speed = min(path_speed, top_speed)
        if speed > path_speed:  # it brakes for the turn
            ready_s += min((speed - path_speed) ** 2 / (2 * decel * speed), vehicle.distance_m / path_speed)
            speed = path_speed
        is_advised = self._advises and is_automated and vehicle.upstream is None and not vehicle.standing_s
        spare_m = max(spare_distance_m(vehicle.distance_m, vehicle.speed), 0.0) if is_advised else -1.0
        return (
            vehicle.link, self._weight, max(ready_s, held_s), gap_s, speed, path_speed, path_m,
            accel, decel, spacing_m, reaction_s + _EXTRA_REACTION_S, spare_m,
        )  # fmt: skip
