"""Correct the turns' delays and the servers' capacities by the time that connected vehicles really lose."""

import math
from typing import NamedTuple

import numpy as np

from antlane.traffic.arrays import Floats

# All of these are tuned.
_DELAY_MEMORY_S = 900.0
_PRIOR_VEHICLES = 8.0  # the model's delay of a turn weighs as much as this many measured vehicles
_TURN_ERROR_S = 3.0  # by which one turn's delay differs from the best fit to all turns
_WORK_MEMORY_S = 400.0
_PRIOR_BUSY_S = 60.0  # the model's capacity weighs as much as a queue that stands this long
_FACTOR_RANGE = (0.5, 4.0)
_TELLING_QUEUE = 4.0  # vehicles a lane. A shorter queue may be chance or a red, and says little of a capacity


class ServerReadings(NamedTuple):
    """What one period showed of each server."""

    load: Floats  # the work that passed, over the period, by the uncorrected capacity
    wait_s: Floats  # of those who passed, beyond their turns' delay
    queue: Floats  # the mean number of vehicles on a lane who waited so

    @property
    def saturation(self) -> Floats:
        """From 0 to 1: how sure it is that a queue stood."""
        share: Floats = self.queue**2 / (self.queue**2 + _TELLING_QUEUE**2)
        return share


class WorkFactors:
    """For each server, the work that a vehicle really brings it over the work that the model expects.

    A queue shows how busy a server was, and so does a high flow that passed without one.
    """

    def __init__(self, servers: int) -> None:
        self.values = np.ones(servers)
        self._busy_s = np.zeros((2, servers))  # as the waits show, and by the uncorrected capacity

    def learn(self, period_s: float, readings: ServerReadings, scatter_s: Floats) -> None:
        """Take in one period. `scatter_s` is each server's wait at half its capacity."""
        shown = readings.wait_s / (readings.wait_s + scatter_s)
        expected = np.minimum(self.values * readings.load, 1.0)
        # Less wait than expected tells something only near the capacity.
        weights = np.where(shown > expected, readings.saturation, expected**6)
        self._busy_s *= math.exp(-period_s / _WORK_MEMORY_S)
        self._busy_s += weights * period_s * np.array([shown, readings.load])
        measured_s, modelled_s = self._busy_s + _PRIOR_BUSY_S
        self.values = (measured_s / modelled_s).clip(*_FACTOR_RANGE)


class TurnDelays:
    """The delay of each turn without a queue: the measured one, or the model's where few have been measured.

    The model is itself fitted to the measured turns. Otherwise a way that nobody takes would look better or
    worse than those in use, such as under a signal controller that gives green to whoever comes.
    """

    def __init__(self, turns: int) -> None:
        self._lost_s = np.zeros(turns)
        self._vehicles = np.zeros(turns)

    def learn(self, period_s: float, lost_s: Floats, vehicles: Floats) -> None:
        """Take in what some vehicles have lost on each turn in one period."""
        kept = math.exp(-period_s / _DELAY_MEMORY_S)
        self._lost_s = kept * self._lost_s + lost_s
        self._vehicles = kept * self._vehicles + vehicles

    def estimate_s(self, modelled_s: Floats, doubts_s: Floats) -> Floats:
        """The delays. `doubts_s` is [turn, cause]: the usual error that each cause brings to the model."""
        weights = 1 / (self._vehicles + _PRIOR_VEHICLES)
        normal = doubts_s.T @ (doubts_s * (weights * self._vehicles)[:, np.newaxis])
        errors_s = weights * (self._lost_s - self._vehicles * modelled_s)
        fit = np.linalg.solve(normal + _TURN_ERROR_S**2 * np.eye(len(normal)), doubts_s.T @ errors_s)
        prior_s = np.maximum(modelled_s + doubts_s @ fit, 0.0)
        return np.maximum(weights * (self._lost_s + _PRIOR_VEHICLES * prior_s), 0.0)
