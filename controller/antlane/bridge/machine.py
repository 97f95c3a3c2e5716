"""The signal state machine, which stands between every controller and SUMO."""

from collections import deque

from antlane.inputs.settings import Signals
from antlane.traffic.junction import Junction
from antlane.traffic.signal import TICK_S, Phase


class SignalMachine:
    """Shows the program's stages and the changes between them, and cuts neither short."""

    def __init__(self, junction: Junction, limits: Signals, stage: int, now_s: float) -> None:
        self.stage = stage
        self.state = junction.stages[stage].state
        self._junction = junction
        self._limits = limits
        self._stage_start_s = now_s
        self._coming: deque[tuple[float, str]] = deque()

    def green_s(self, now_s: float) -> float:
        return now_s - self._stage_start_s

    def can_change(self, now_s: float) -> bool:
        return self.green_s(now_s) >= self._limits.min_green_s - TICK_S

    def request(self, now_s: float, goal: int) -> None:
        """Start towards a stage. A request that comes too early is dropped."""
        if goal == self.stage or not self.can_change(now_s):
            return
        following = self._junction.route(self.stage, goal, self._limits.keep_order)[0]
        change = self._junction.changes[self.stage, following]
        start_s = now_s
        for phase in (*change.phases, Phase(self._junction.stages[following].state, 0.0)):
            self._coming.append((start_s, phase.state))
            start_s += phase.duration_s
        self.stage, self._stage_start_s = following, start_s

    def advance(self, now_s: float) -> bool:
        """Bring `state` up to date, and tell whether it changed."""
        if not self._coming or self._coming[0][0] > now_s + TICK_S:
            return False
        self.state = self._coming.popleft()[1]
        return True
