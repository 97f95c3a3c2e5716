"""Read the connected vehicles that are within range of a stop line, along their routes."""

import math
from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from antlane.bridge.backend import Backend
from antlane.bridge.fleet import Equipment, equipment
from antlane.inputs.setup import Setup
from antlane.traffic.junction import Junction
from antlane.traffic.observation import Upstream, Vehicle, VehicleType
from antlane.traffic.signal import AMBER, RED_AMBER

_STANDING_SPEED = 0.1  # SUMO's own threshold for waiting
_TRUST_S = 10.0  # a vehicle can get a new route at any time, so what lies ahead is asked again after this
# A vehicle out of range is not read until it could be in range, going this much above its limit.
_SPEED_UP = 8.0
_SHUT = "r" + AMBER + RED_AMBER
_new = tuple.__new__  # builds a named tuple in a third of the time that its constructor takes


@dataclass(slots=True)
class _Track:
    """Asking SUMO for the signals ahead is slow. In between, the odometer gives their distances."""

    type: VehicleType
    max_speed: float
    wake_s: float = -math.inf  # no further junction can come into range earlier
    in_range: Sequence[str] = ()
    asked_s: float = -math.inf
    lane: str = ""
    free_speed: float = 0.0
    ahead: Sequence[tuple[float, str, int, str]] = ()  # odometer at the line, signal, link, approach
    course: Container[str] = ()  # the lanes on which that holds


_NEVER_READ = _Track(VehicleType(0, 0, 0, 0), 0, wake_s=math.inf)


class VehicleReader:
    def __init__(self, backend: Backend, setup: Setup) -> None:
        self._backend = backend
        self._api = backend.api.vehicle
        self._setup = setup
        self._range_m = setup.settings.signals.range_m
        self._tracks: dict[str, _Track] = {}
        self._approach = cache(lambda signal, link, lane: _approach(setup.junctions, signal, link, lane))

    def read(self, now_s: float, wanted: Iterable[str]) -> dict[str, list[Vehicle]]:
        """The vehicles of each wanted junction, nearest first. One vehicle can be in range of several."""
        present, tracks = self._api.getIDList(), self._tracks
        if len(tracks) > 2 * len(present):
            self._tracks = tracks = {name: tracks[name] for name in present if name in tracks}
        seen: dict[str, list[Vehicle]] = {name: [] for name in wanted}
        is_unwanted = seen.keys().isdisjoint
        state_of = cache(self._backend.api.trafficlight.getRedYellowGreenState)
        for name in present:
            track = tracks.get(name) or self._meet(name)
            if track.wake_s <= now_s or (track.in_range and not is_unwanted(track.in_range)):
                self._sight(name, track, now_s, seen, state_of)
        for vehicles in seen.values():
            vehicles.sort()
        return seen

    def _sight(
        self,
        name: str,
        track: _Track,
        now_s: float,
        seen: dict[str, list[Vehicle]],
        state_of: Callable[[str], str],
    ) -> None:
        """Add the vehicle to the junctions that see it, and note when it can matter to another."""
        lane, speed, odometer_m = self._backend.motion(name)
        if lane != track.lane:
            track.lane, track.free_speed = lane, min(self._api.getAllowedSpeed(name), track.max_speed)
        first_m = track.ahead[0][0] - odometer_m if track.ahead else math.inf
        is_off_course = first_m <= self._range_m and (first_m < 0 or lane not in track.course)
        if is_off_course or now_s >= track.asked_s + _TRUST_S:
            self._look_ahead(name, track, odometer_m)
            track.asked_s = now_s
        standing_s = self._api.getWaitingTime(name) if speed < _STANDING_SPEED else 0.0
        if speed < _STANDING_SPEED and not standing_s and self._api.isStopped(name):
            return  # parked, or at a bus stop: it wants no green yet
        wake_s, before = now_s + _TRUST_S, None
        track.in_range = in_range = []
        for line_m, signal, link, approach in track.ahead:
            distance_m = line_m - odometer_m
            if distance_m > self._range_m:
                wake_s = min(wake_s, now_s + (distance_m - self._range_m) / (track.free_speed + _SPEED_UP))
                break
            if approach and signal in seen:
                upstream = None
                if before:
                    upstream = _new(Upstream, (*before, state_of(before[0])[before[1]] not in _SHUT))
                fields = (
                    distance_m, name, link, approach, lane, speed, track.free_speed,
                    standing_s, track.type, upstream,
                )  # fmt: skip
                seen[signal].append(_new(Vehicle, fields))
            in_range.append(signal)
            before = (signal, link, distance_m)
        track.wake_s = wake_s

    def _look_ahead(self, name: str, track: _Track, odometer_m: float) -> None:
        track.ahead = ahead = []
        for signal, link, distance_m, _ in self._api.getNextTLS(name):
            ahead.append((odometer_m + distance_m, signal, link, self._approach(signal, link, track.lane)))
            if distance_m > 2 * self._range_m:
                break
        track.course = (track.lane,)
        if ahead and ahead[0][3]:
            feeders = self._setup.junctions[ahead[0][1]].approaches[ahead[0][3]].feeders
            track.course = feeders if track.lane in feeders else track.course

    def _meet(self, name: str) -> _Track:
        equipped = equipment(name, self._setup.seed, self._setup.settings.fleet)
        if equipped is Equipment.CONVENTIONAL:
            track = _NEVER_READ
        else:
            api = self._api
            driving = (api.getAccel(name), api.getDecel(name), api.getTau(name))
            kind = VehicleType(
                api.getLength(name) + api.getMinGap(name), *driving, equipped is Equipment.AUTOMATED
            )
            track = _Track(kind, api.getMaxSpeed(name))
        self._tracks[name] = track
        return track


def _approach(junctions: Mapping[str, Junction], signal: str, link: int, lane: str) -> str:
    """Of the lanes that a letter controls, the one that `lane` leads to. Empty at a signal left alone."""
    if signal not in junctions:
        return ""
    approaches = junctions[signal].approaches
    starts = (movement.from_lane for movement in junctions[signal].links[link].movements)
    return min(starts, key=lambda start: approaches[start].feeders.get(lane, math.inf), default="")
