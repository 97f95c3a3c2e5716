"""Estimate the arrivals that are not yet in sight."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from antlane.controllers.acs.settings import AcsNeeds
from antlane.sequencing.problem import STREAM
from antlane.traffic.junction import Junction

_MEMORY_S = 600.0  # the time over which arrivals are remembered
_UPDATE_S = 15.0  # between two updates of the rates
_PRIOR_S = 60.0  # of no traffic, so that the first vehicles do not look like a flood


class ArrivalRates:
    """The arrival rate of each link, learned from the vehicles that came into sight lately."""

    def __init__(self, junction: Junction, settings: AcsNeeds) -> None:
        self._omega = settings.acs.omega
        self.counts = np.zeros(len(junction.links))
        self._watched_s = _PRIOR_S
        self._updated_s: float | None = None
        self._streams = np.zeros(len(junction.links), STREAM)
        self._streams["is_crossing"] = [bool(link.crossings) for link in junction.links]
        sight_m = {lane: approach.sight_m for lane, approach in junction.approaches.items()}
        if settings.fleet.connected < 1:  # the others come into sight at a loop
            for loop in sorted(junction.loops, key=lambda loop: loop.distance_m):
                sight_m |= dict.fromkeys(loop.approaches, loop.distance_m)
        for index, link in enumerate(junction.links):
            lanes = [movement.from_lane for movement in link.movements]
            times_s = (sight_m[lane] / max(junction.approaches[lane].speed, 1.0) for lane in lanes)
            self._streams["from_s"][index] = min(times_s, default=0.0)

    @property
    def flow(self) -> float:
        """The vehicles that arrive at the whole junction in a second."""
        return sum(self.counts.tolist(), 0.0) / self._watched_s

    def streams(self, now_s: float, walkers: Mapping[int, float]) -> NDArray[np.void]:
        """The expected arrival streams, weighted as in eq. 1, with these rates of pedestrians.

        Rates change slowly, so the streams are updated only now and then.
        """
        if self._updated_s is not None and now_s < self._updated_s + _UPDATE_S:
            return self._streams
        self._watched_s += now_s - (now_s if self._updated_s is None else self._updated_s)
        self._updated_s = now_s
        if self._watched_s > _MEMORY_S:
            self.counts *= _MEMORY_S / self._watched_s
            self._watched_s = _MEMORY_S
        self._streams["rate"] = [
            (1 - self._omega) * count / self._watched_s + self._omega * walkers.get(link, 0.0)
            for link, count in enumerate(self.counts.tolist())
        ]
        return self._streams
