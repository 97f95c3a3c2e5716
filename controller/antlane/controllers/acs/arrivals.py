"""Estimate the arrivals that are not yet in sight."""

import numpy as np
from numpy.typing import NDArray

from antlane.sequencing.problem import STREAM
from antlane.traffic.junction import Junction
from antlane.traffic.observation import JunctionView

_MEMORY_S = 600.0
_PRIOR_S = 60.0  # of no traffic, so that the first vehicles do not look like a flood


class ArrivalRates:
    """A rate for each link, learned from the vehicles that came into sight lately."""

    def __init__(self, junction: Junction, vehicle_weight: float) -> None:
        self._weight = vehicle_weight
        self._counts = np.zeros(len(junction.links))
        self._watched_s = _PRIOR_S
        self._present: set[str] = set()
        self._updated_s: float | None = None
        self._streams = np.zeros(len(junction.links), STREAM)
        for index, link in enumerate(junction.links):
            lanes = [junction.approaches[movement.from_lane] for movement in link.movements]
            self._streams["from_s"][index] = min((lane.sight_m / lane.speed for lane in lanes), default=0.0)

    def watch(self, view: JunctionView) -> None:
        for vehicle in view.vehicles:
            if vehicle.id not in self._present:
                self._counts[vehicle.link] += 1
        self._present = {vehicle.id for vehicle in view.vehicles}

    def streams(self, now_s: float) -> NDArray[np.void]:
        passed_s = now_s - (now_s if self._updated_s is None else self._updated_s)
        self._updated_s = now_s
        self._watched_s += passed_s
        if self._watched_s > _MEMORY_S:
            self._counts *= _MEMORY_S / self._watched_s
            self._watched_s = _MEMORY_S
        self._streams["rate"] = self._counts * (self._weight / self._watched_s)
        return self._streams
