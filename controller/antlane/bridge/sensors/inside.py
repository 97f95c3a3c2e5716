"""What a signal senses of the vehicles that are left inside its junction."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from antlane.traffic.junction import Junction

_LATE_SHARE = 0.65  # of the speed limit; who crosses faster is out within the program's own clearance
# A turn that moves, and can leave its waiting place in this time, is gone when cross traffic gets there.
_LEAVING_S = 2.5
_LEAVING_SPEED = 1.0  # m/s
_ACCEL = 2.0  # m/s2
_CAR_SPACING_M = 7.5
_ROOM_M = 15.0  # an exit lane whose queue leaves less than this is full


class InsideSensors:
    """The presence detectors inside a junction. They notice vehicles, connected or not."""

    def __init__(self, api: Any, junction: Junction) -> None:
        self._api = api.lane
        self._vehicles = api.vehicle
        self._length_m = cache(api.lane.getLength)
        self._links = junction.links
        self._late: set[str] = set()  # the lanes across on which a late vehicle was seen

    def is_blocked(self, links: Sequence[int], only_moving: bool) -> bool:
        """Whether a vehicle of these links has yet to make its turn, or is late on its way across."""
        count_on = self._api.getLastStepVehicleNumber
        for link in links:
            for lane in self._links[link].waiting_places:
                if (
                    count_on(lane)
                    and (not only_moving or self._is_moving(lane))
                    and not self._is_leaving(lane)
                ):
                    return True
            for lane, exit_lane in self._links[link].lanes_across:
                if not count_on(lane):
                    self._late.discard(lane)
                elif self._is_late(lane, exit_lane) and (not only_moving or self._is_moving(lane)):
                    return True
        return False

    def is_crossed(self, links: Sequence[int]) -> bool:
        """Whether a vehicle of these links is moving on its way straight across, however fast."""
        return any(self._is_moving(lane) for link in links for lane, _ in self._links[link].lanes_across)

    def _is_leaving(self, lane: str) -> bool:
        """Whether the last vehicle at a waiting place is about to leave it."""
        last = self._api.getLastStepVehicleIDs(lane)[0]
        speed = self._vehicles.getSpeed(last)
        left_m = self._length_m(lane) - self._vehicles.getLanePosition(last)
        return bool(speed > _LEAVING_SPEED and left_m < (speed + _ACCEL * _LEAVING_S / 2) * _LEAVING_S)

    def _is_moving(self, lane: str) -> bool:
        return bool(self._api.getLastStepVehicleNumber(lane) > self._api.getLastStepHaltingNumber(lane))

    def _is_late(self, lane: str, exit_lane: str) -> bool:
        """Whether a lane's vehicles can get out, and have been slow since it was last empty."""
        if self._api.getLastStepMeanSpeed(lane) < _LATE_SHARE * self._api.getMaxSpeed(lane):
            self._late.add(lane)
        return lane in self._late and self._has_room(exit_lane)

    def _has_room(self, lane: str) -> bool:
        """Whether there is room on an exit lane. If there is none, waiting gets nobody out."""
        queue_m = self._api.getLastStepHaltingNumber(lane) * _CAR_SPACING_M
        return not queue_m or bool(self._length_m(lane) - queue_m > _ROOM_M)
