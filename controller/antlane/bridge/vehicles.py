"""Read the connected vehicles that are within range of a stop line, along their routes."""

import math
from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from antlane.bridge.backend import Backend
from antlane.bridge.fleet import Equipment, equipment
from antlane.inputs.setup import Setup
from antlane.traffic.junction import Junction
from antlane.traffic.observation import Upstream, Vehicle, VehicleType
from antlane.traffic.signal import CLOSED, right_of_way

_STANDING_SPEED = 0.1  # SUMO's own threshold for waiting
_TRUST_S = 10.0  # a vehicle can get a new route at any time, so what lies ahead is asked again after this
# A vehicle out of range is not read until it could be in range, going this much above its limit.
_SPEED_UP = 8.0
_new = tuple.__new__  # builds a named tuple in a third of the time that its constructor takes


@dataclass(slots=True)
class _Track:
    """Asking SUMO for the signals ahead is slow. In between, the odometer gives their distances."""

    type: VehicleType
    max_speed: float
    moved_s: float
    wake_s: float = -math.inf  # it cannot come into range earlier
    asked_s: float = -math.inf
    lane: str = ""
    free_speed: float = 0.0
    ahead: Sequence[tuple[float, str, int, str]] = ()  # odometer at the line, signal, link, approach
    course: Container[str] = ()  # the lanes on which that holds


class VehicleReader:
    def __init__(self, backend: Backend, setup: Setup) -> None:
        self._backend = backend
        self._api = backend.api.vehicle
        self._setup = setup
        self._range_m = setup.settings.signals.range_m
        self._tracks: dict[str, _Track | None] = {}  # None for a vehicle that is not connected
        self._approach = cache(lambda signal, link, lane: _approach(setup.junctions, signal, link, lane))

    def read(self, now_s: float) -> dict[str, list[Vehicle]]:
        """For each junction its vehicles, nearest first. One vehicle can be in range of several."""
        known = self._tracks
        self._tracks = {
            name: known[name] if name in known else self._meet(name, now_s) for name in self._api.getIDList()
        }
        seen: dict[str, list[Vehicle]] = {name: [] for name in self._setup.junctions}
        state_of = cache(self._backend.api.trafficlight.getRedYellowGreenState)
        for name, track in self._tracks.items():
            if track is not None and track.wake_s <= now_s:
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
        lane, speed, odometer_m = self._backend.motion(name)
        spare_m = track.ahead[0][0] - odometer_m - self._range_m if track.ahead else math.inf
        if lane != track.lane:
            track.lane, track.free_speed = lane, min(self._api.getAllowedSpeed(name), track.max_speed)
        is_off_course = spare_m <= 0 and (lane not in track.course or spare_m < -self._range_m)
        if is_off_course or now_s >= track.asked_s + _TRUST_S:
            self._look_ahead(name, track, odometer_m)
            track.asked_s = now_s
            spare_m = track.ahead[0][0] - odometer_m - self._range_m if track.ahead else math.inf
        if spare_m > 0:
            closing_speed = min(track.free_speed + _SPEED_UP, track.max_speed)
            track.wake_s = track.moved_s = now_s + min(spare_m / closing_speed, _TRUST_S)
            return
        if speed >= _STANDING_SPEED:
            track.moved_s = now_s
        elif self._api.isStopped(name):
            track.moved_s = now_s
            return  # parked, or at a bus stop: it wants no green yet
        upstream = before = None
        for line_m, signal, link, approach in track.ahead:
            distance_m = line_m - odometer_m
            if distance_m > self._range_m:
                break
            if approach:
                if before:
                    is_open = right_of_way(state_of(before[0])[before[1]]) != CLOSED
                    upstream = _new(Upstream, (*before, is_open))
                fields = (
                    distance_m, name, link, approach, lane, speed, track.free_speed,
                    now_s - track.moved_s, track.type, upstream,
                )  # fmt: skip
                seen[signal].append(_new(Vehicle, fields))
            before = (signal, link, distance_m)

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

    def _meet(self, name: str, now_s: float) -> _Track | None:
        equipped = equipment(name, self._setup.seed, self._setup.settings.fleet)
        if equipped is Equipment.CONVENTIONAL:
            return None
        api = self._api
        spacing_m = api.getLength(name) + api.getMinGap(name)
        kind = VehicleType(
            spacing_m,
            api.getAccel(name),
            api.getDecel(name),
            api.getTau(name),
            equipped is Equipment.AUTOMATED,
        )
        return _Track(kind, max(api.getMaxSpeed(name), _STANDING_SPEED), now_s)


def _approach(junctions: Mapping[str, Junction], signal: str, link: int, lane: str) -> str:
    """Of the lanes that a letter controls, the one that `lane` leads to. Empty at a signal left alone."""
    if signal not in junctions:
        return ""
    approaches = junctions[signal].approaches
    starts = (movement.from_lane for movement in junctions[signal].links[link].movements)
    return min(starts, key=lambda start: approaches[start].feeders.get(lane, math.inf), default="")
