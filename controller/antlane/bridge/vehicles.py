"""Read the connected vehicles that are within range of a stop line, along their routes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from antlane.bridge.backend import Backend
from antlane.bridge.fleet import is_connected
from antlane.inputs.settings import Settings
from antlane.traffic.junction import Junction
from antlane.traffic.observation import Upstream, Vehicle, VehicleType

_STANDING_SPEED = 0.1  # SUMO's own threshold for waiting
_LONGEST_SLEEP_S = 5.0  # a new route can bring a signal nearer
_new = tuple.__new__  # builds a named tuple in a third of the time that its constructor takes


@dataclass(slots=True)
class _Track:
    type: VehicleType
    max_speed: float
    moved_s: float
    wake_s: float = -math.inf  # it cannot come into range earlier


class VehicleReader:
    def __init__(
        self, backend: Backend, junctions: Mapping[str, Junction], settings: Settings, seed: int
    ) -> None:
        self._backend = backend
        self._junctions = junctions
        self._settings = settings
        self._seed = seed
        self._tracks: dict[str, _Track | None] = {}  # None for a vehicle that is not connected
        self._approaches: dict[tuple[str, int, str], str] = {}

    def read(self, now_s: float) -> dict[str, list[Vehicle]]:
        """For each junction its vehicles, nearest first. One vehicle can be in range of several."""
        known = self._tracks
        self._tracks = {
            name: known[name] if name in known else self._meet(name, now_s)
            for name in self._backend.api.vehicle.getIDList()
        }
        seen: dict[str, list[Vehicle]] = {name: [] for name in self._junctions}
        range_m = self._settings.signals.range_m
        next_signals, motion, approaches = self._backend.next_signals, self._backend.motion, self._approaches
        for name, track in self._tracks.items():
            if track is None or track.wake_s > now_s:
                continue
            signals = next_signals(name)
            if not signals or signals[0][2] > range_m:
                spare_s = (signals[0][2] - range_m) / track.max_speed if signals else _LONGEST_SLEEP_S
                track.wake_s = track.moved_s = now_s + min(spare_s, _LONGEST_SLEEP_S)
                continue
            lane, speed, free_speed = motion(name)
            if speed >= _STANDING_SPEED:
                track.moved_s = now_s
            elif self._backend.api.vehicle.isStopped(name):
                track.moved_s = now_s
                continue  # parked, or at a bus stop: it wants no green yet
            free_speed = min(free_speed, track.max_speed)
            upstream, standing_s = None, now_s - track.moved_s
            for signal, link, distance_m, letter in signals:
                if distance_m > range_m:
                    break
                if signal in seen:
                    approach = approaches.get((signal, link, lane)) or self._approach(signal, link, lane)
                    fields = (
                        distance_m,
                        name,
                        link,
                        approach,
                        lane,
                        speed,
                        free_speed,
                        standing_s,
                        track.type,
                    )
                    seen[signal].append(_new(Vehicle, (*fields, upstream)))
                upstream = _new(Upstream, (signal, link, distance_m, letter not in "ryYu"))
        for vehicles in seen.values():
            vehicles.sort()
        return seen

    def _meet(self, name: str, now_s: float) -> _Track | None:
        if not is_connected(name, self._seed, self._settings.fleet):
            return None
        api = self._backend.api.vehicle
        spacing_m = api.getLength(name) + api.getMinGap(name)
        kind = VehicleType(spacing_m, api.getAccel(name), api.getDecel(name), api.getTau(name))
        return _Track(kind, max(api.getMaxSpeed(name), _STANDING_SPEED), now_s)

    def _approach(self, signal: str, link: int, lane: str) -> str:
        """Where one letter controls several lanes, the one that the vehicle's lane leads to."""
        junction = self._junctions[signal]
        lanes = [movement.from_lane for movement in junction.links[link].movements]
        best = min(lanes, key=lambda start: junction.approaches[start].feeders.get(lane, float("inf")))
        self._approaches[signal, link, lane] = best
        return best
