"""The people at each crossing, as far as buttons and an arrival rate tell (Yin et al. 2021, eq. 7)."""

import math

import numpy as np
from numpy.typing import NDArray

from antlane.inputs.settings import PedestrianSettings
from antlane.traffic.junction import Junction
from antlane.traffic.observation import JunctionView
from antlane.traffic.signal import is_green

OWN_PRIORITY = 4.0  # on the weight of a pedestrian or a bus for whom the scenario's own program ends a green
_PRIOR_S = 10.0  # without a press
# A junction's patience is a share of the mean wait under the own plan, at first the least. All are tuned.
_PATIENCE_RANGE = (0.7, 3.0)  # with less, greens get so short that nobody gains
_REQUEST_PATIENCE = 0.6  # at a crossing for which the own program ends a green
_LEARNING_PERSONS = 8.0  # if this many wait twice as long as under the own plan, patience is divided by e
_LEAST_PATIENCE_S = 5.0  # about the shortest change
# Near capacity an early end of a green costs vehicles far more than it saves pedestrians. So at a busy
# crossing, patience is at least this many times the mean wait of the junction's vehicles. It is tuned.
_VEHICLE_WAITS = 2.2
_MEMORY_S = 120.0  # over which that wait is averaged
_QUEUED_SHARE = 0.5  # of its free speed, below which a vehicle waits
_LEAST_FLOW = 0.025  # vehicles a second, so that the first few do not look like a long wait
_CYCLE_S = 60.0  # about the time between two walks


class Crowds:
    """An estimate of the people who wait at each crossing of a junction.

    Unless it is set, a crossing's arrival rate is its presses over the time for which its button was armed.
    """

    def __init__(self, junction: Junction, settings: PedestrianSettings) -> None:
        self.expected_wait_s = 0.0  # of all who have crossed so far
        self._settings = settings
        self._on_request = junction.on_request
        links = [index for index, link in enumerate(junction.links) if link.crossings]
        self._presses = dict.fromkeys(links, 0)
        self._armed_s = dict.fromkeys(links, _PRIOR_S)
        self._calls: dict[int, float] = {}
        self._own_waits_s = {link: _own_wait_s(junction, link) for link in links}
        self._patience = _PATIENCE_RANGE[0]
        self._queued = 0.0  # the mean number of vehicles that wait
        self._vehicle_wait_s = 0.0

    def watch(self, view: JunctionView, period_s: float) -> None:
        """Count one period's button presses, and add up the expected wait of calls that have ended."""
        for link in self._presses:
            if link not in self._calls and not is_green(view.state[link]):
                self._armed_s[link] += period_s
                self._presses[link] += link in view.buttons
            elif link in self._calls and link not in view.buttons:
                waited_s = self._calls[link]
                wait_s = waited_s + self.rate(link) * waited_s**2 / 2
                self.expected_wait_s += wait_s
                self._learn(link, 1 + self.rate(link) * waited_s, wait_s)
            elif link not in self._calls:
                self._learn(link, self.rate(link) * period_s, 0.0)
        self._calls = view.buttons

    def watch_vehicles(self, sightings: NDArray[np.void], flow: float, period_s: float) -> None:
        """Update the vehicles' mean wait by Little's law, from one period's queues and the flow a second."""
        queued = int(np.count_nonzero(sightings["speed"] < _QUEUED_SHARE * sightings["free_speed"]))
        self._queued += (queued - self._queued) * period_s / _MEMORY_S
        self._vehicle_wait_s = self._queued / (flow + _LEAST_FLOW)

    def rates(self) -> dict[int, float]:
        """The arrival rate at each crossing in people a second, by link."""
        return {link: self.rate(link) for link in self._presses}

    def waiting(self, view: JunctionView) -> dict[int, float]:
        """The people who wait, by link: whoever pressed, and those who have come since."""
        return {
            link: view.crowds.get(link) or 1 + self.rate(link) * waited_s
            for link, waited_s in view.buttons.items()
        }

    def urgency(self, link: int, waited_s: float) -> float:
        """The factor on the weight of those who wait. It soon grows beyond any other weight.

        Vehicles gain weight as they lose time, and would otherwise push pedestrians to the limit on waiting.
        """
        own_wait_s = self._own_waits_s[link]
        if link in self._on_request:
            priority, patience_s = OWN_PRIORITY, _REQUEST_PATIENCE * own_wait_s
        else:
            priority = 1.0
            yielded_s = _VEHICLE_WAITS * self.busyness(link) * self._vehicle_wait_s
            patience_s = max(self._patience * own_wait_s, yielded_s)
        return priority * (1 + (waited_s / max(patience_s, _LEAST_PATIENCE_S)) ** 3)

    def rate(self, link: int) -> float:
        """The arrival rate at a crossing, in people a second."""
        if self._settings.rate_per_h is not None:
            return self._settings.rate_per_h / 3600
        return self._presses[link] / self._armed_s[link]

    def busyness(self, link: int) -> float:
        """The chance that a crossing is called in two cycles in a row.

        A lone pedestrian holds up the traffic sooner or later. A wait pays only if others come to join.
        """
        if self._settings.rate_per_h is None and self._armed_s[link] == _PRIOR_S:
            return 1.0  # it has shown walk all the time, so its button tells nothing
        return (1 - math.exp(-self.rate(link) * _CYCLE_S)) ** 2

    def _learn(self, link: int, persons: float, wait_s: float) -> None:
        """Lose patience after these persons have waited longer than under the own plan, or else gain some."""
        excess = wait_s / max(self._own_waits_s[link], _LEAST_PATIENCE_S) - persons
        least, most = _PATIENCE_RANGE
        gain = min(-excess / _LEARNING_PERSONS, most / least)  # enough to span the range, and no overflow
        patience = self._patience * math.exp(gain)
        self._patience = min(max(patience, least), most)


def _own_wait_s(junction: Junction, link: int) -> float:
    """The mean wait at a crossing under the own plan, for people who come at random."""
    reds_s = [0.0]
    cycle_s = 0.0
    for number, stage in enumerate(junction.stages):
        change = junction.changes[number, (number + 1) % len(junction.stages)]
        for state, duration_s in (stage, *change.phases):
            cycle_s += duration_s
            if is_green(state[link]):
                reds_s.append(0.0)
            else:
                reds_s[-1] += duration_s
    if len(reds_s) > 1:  # the last red goes on into the first
        last_s = reds_s.pop()
        reds_s[0] += last_s
    return sum(red_s**2 for red_s in reds_s) / (2 * cycle_s)
