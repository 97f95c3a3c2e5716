"""The signal control loop for a controller that decides less often than once a period."""

import math
from collections.abc import Collection, Mapping
from typing import Protocol

from antlane.bridge.actuators.signals import SignalActuator
from antlane.bridge.process.backend import Backend
from antlane.bridge.recorders.decisions import DecisionLog
from antlane.inputs.settings import Settings
from antlane.inputs.setup import Setup
from antlane.traffic.observation import Commands, Controller, JunctionView, Observation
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
        self._tap = _Tap(controller)
        super().__init__(backend, setup, self._tap, log)
        self._always_watched = self._watched.union(controller.watched)
        self._every_signal = set(setup.junctions)
        self._wakes_s = dict.fromkeys(setup.junctions, -math.inf)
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
        else:
            if now_s < self._first_wake_s - TICK_S and not self._vehicles.emergencies:
                return
            self._watched = self._always_watched
            wakes_s = {} if self._vehicles.emergencies else self._wakes_s
            self._resting = {name for name, wake_s in wakes_s.items() if now_s < wake_s - TICK_S}
        super()._decide(now_s)
        for name, view in self._tap.views.items():
            self._wakes_s[name] = now_s + self._rest_s(name, now_s, view)
        if not self._always_watched:
            self._first_wake_s = min(self._wakes_s.values())

    def _rest_s(self, name: str, now_s: float, view: JunctionView) -> float:
        """The time until a junction that has just been observed has to be observed again."""
        limits = self._wait_limits[name]
        green_s = self._machines[name].green_s(now_s)  # of the new stage, if a change has just started
        is_young = green_s + _LONGEST_REST_S + 4 * self._period_s <= self._young_s[name]
        if is_young and limits.can_rest(now_s + _LONGEST_REST_S, view):
            return _LONGEST_REST_S
        return 2 * self._period_s if limits.can_rest(now_s, view) else 0.0


class _Tap:
    """A controller that keeps the last views, and leaves the deciding to another."""

    def __init__(self, controller: Controller) -> None:
        self.watched: Collection[str] = controller.watched
        self.views: Mapping[str, JunctionView] = {}
        self._controller = controller

    def decide(self, observation: Observation) -> Commands:
        self.views = observation.junctions
        return self._controller.decide(observation)
