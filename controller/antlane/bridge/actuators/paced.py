"""The signal control loop for a controller that decides less often than once a period."""

import math
from typing import Protocol

from antlane.bridge.actuators.signals import SignalActuator
from antlane.bridge.process.backend import Backend
from antlane.bridge.recorders.decisions import DecisionLog
from antlane.inputs.settings import Settings
from antlane.inputs.setup import Setup
from antlane.traffic.observation import Controller, JunctionView
from antlane.traffic.signal import TICK_S

_LONGEST_REST_S = 5.0  # the limit on waiting counts a rest as waited, so a long one would overrule too early


class PacedController(Controller, Protocol):
    """A controller that has to see every junction at `due_s`, and before that only those that it watches."""

    due_s: float
    is_ending: bool  # set before the last observation, which shows the end of the run


class PacedActuator(SignalActuator):
    """The control loop that reads a junction between two decisions only where a safety rule may need that."""

    def __init__(
        self, backend: Backend, setup: Setup[Settings], controller: PacedController, log: DecisionLog | None
    ) -> None:
        self._paced = controller
        super().__init__(backend, setup, controller, log)
        self._always_watched = self._watched.union(controller.watched)
        self._every_signal = set(setup.junctions)
        self._first_wake_s = -math.inf
        # Up to this age, a stage is sure to be within its maximum green, whichever change follows.
        self._young_s = {
            name: self._limits.max_green_s - max(change.hold_s for change in junction.changes.values())
            for name, junction in setup.junctions.items()
        }

    def finish(self, now_s: float) -> None:
        """Show the controller how the run ended. Call this after the last simulation step."""
        self._paced.is_ending = True
        self._log = None
        self._vehicles.poll(now_s)
        for reader in self._all_loops:
            reader.poll()
        self._decide(now_s)

    def _decide(self, now_s: float) -> None:
        if self._paced.is_ending or now_s >= self._paced.due_s - TICK_S:
            self._watched = self._every_signal
        elif self._vehicles.emergencies:
            self._watched = self._always_watched
            self._wakes_s = dict.fromkeys(self._wakes_s, -math.inf)
        elif now_s >= self._first_wake_s - TICK_S:
            self._watched = self._always_watched
        else:
            return
        super()._decide(now_s)
        if not self._always_watched:
            self._first_wake_s = min(self._wakes_s.values())

    def _rest_s(self, now_s: float, name: str, view: JunctionView, is_offered: bool) -> float:
        """Between decisions nothing is asked for, so only the safety rules end a rest."""
        limits = self._wait_limits[name]
        green_s = self._machines[name].green_s(now_s)  # of the new stage, if a change has just started
        is_young = green_s + _LONGEST_REST_S + 4 * self._period_s <= self._young_s[name]
        if is_young and limits.can_rest(now_s + _LONGEST_REST_S, view):
            return _LONGEST_REST_S
        return 2 * self._period_s if limits.can_rest(now_s, view) else 0.0
