"""Notice a green that moves nobody, because of a full exit, a blocked turn or a missed lane change."""

import math

from antlane.traffic.junction import Junction
from antlane.traffic.observation import JunctionView
from antlane.traffic.signal import CLOSED, PROTECTED

_PATIENCE_S = 2.0  # a queue's first vehicle that stands this long at green is stalled
_SHORTEST_STALL_S = 5.0
_LONGEST_STALL_S = 20.0


class StallWatch:
    """A vehicle that has been stalled for some time is expected to stay so for about as long again."""

    def __init__(self, junction: Junction) -> None:
        self._rights = junction.rights()
        self._watched_s = math.inf
        self._stalled_s: dict[str, float] = {}  # by vehicle: green time that it has not used
        self.held_s: dict[str, float] = {}  # by vehicle: how long it is expected not to move
        self.gap_s: dict[str, float] = {}  # the same, for one that may only be waiting for a gap

    def watch(self, now_s: float, view: JunctionView) -> None:
        passed_s, self._watched_s = now_s - min(self._watched_s, now_s), now_s
        rights = self._rights[view.stage]
        stalled_s = {}
        held_s: dict[str, float] = {}
        gap_s: dict[str, float] = {}
        queues = set()
        for vehicle in view.vehicles:
            if vehicle.approach in queues or vehicle.upstream:
                continue
            queues.add(vehicle.approach)
            if not vehicle.standing_s:
                continue
            name, right = vehicle.id, rights[vehicle.link]
            stalled_s[name] = self._stalled_s.get(name, 0.0)
            if right != CLOSED and view.green_s > 0:
                stalled_s[name] += min(passed_s, view.green_s, vehicle.standing_s)
                if stalled_s[name] >= _PATIENCE_S:
                    wait_s = min(max(stalled_s[name], _SHORTEST_STALL_S), _LONGEST_STALL_S)
                    (held_s if right == PROTECTED else gap_s)[name] = wait_s
            elif self.held_s.get(name, 0.0) > passed_s:
                held_s[name] = self.held_s[name] - passed_s
        self._stalled_s, self.held_s, self.gap_s = stalled_s, held_s, gap_s
