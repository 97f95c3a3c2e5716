"""The signal state machine, which stands between every controller and SUMO."""

import math
from collections import deque
from collections.abc import Callable, Collection, Sequence
from functools import lru_cache, partial

from antlane.inputs.settings import SignalSettings
from antlane.safety.holds import HeldLinks
from antlane.safety.obstacles import Obstacles, find_obstacles
from antlane.safety.walks import WalkSignals
from antlane.traffic.junction import Junction
from antlane.traffic.signal import AMBER, TICK_S

# A person who is stuck on a crossing must not hold the junction for ever.
_LONGEST_EXTENSION_S = 30.0
# Nor must a vehicle. In this time a queue of eight leaves the largest of junctions.
_LONGEST_CLEARING_S = 15.0
# A turn that still stands after this much more red has a full exit, and only other traffic can make room.
_STUCK_S = 6.0
# It gets this long to start after a turn before it has moved, or after people have left its crossing.
_MOVING_UP_S = 3.0


class SignalMachine:
    """One junction's signal state machine, which turns requests for stages into safe signal states.

    It shows the program's stages and the changes between them, and cuts neither short. `is_occupied` tells
    whether anyone is on the crossings of some links. A protected green waits for them. `is_blocked` tells
    whether vehicles of some links have yet to get out of the junction. A green across their way waits too.
    `is_crossed` tells whether one of them is still driving across. A walk signal in front of it waits.
    """

    def __init__(
        self,
        junction: Junction,
        limits: SignalSettings,
        stage: int,
        now_s: float,
        is_occupied: Callable[[Sequence[int]], bool] = lambda links: False,
        is_blocked: Callable[[Sequence[int], bool], bool] = lambda links, only_moving: False,
        is_crossed: Callable[[Sequence[int]], bool] = lambda links: False,
    ) -> None:
        self.stage = stage
        self.state = junction.stages[stage].state
        self._unheld = self.state  # what would show if no link were held
        self._holds = HeldLinks(junction, limits.min_green_s)
        self._junction = junction
        self._limits = limits
        self._is_occupied = is_occupied
        self._is_blocked = is_blocked
        self._is_crossed = is_crossed
        self._stage_start_s = now_s
        # Under a NEMA program: when each phase that shows has had its own minimum. It can outlast a stage.
        self._free_s = {phase: now_s + phase.min_green_s for phase in junction.phases_of(stage)}
        self._is_changing = False
        self._walks = WalkSignals(junction, limits.min_green_s)
        self._walks.start_stage(now_s, self.state, self.state)
        self._coming: deque[tuple[float, str]] = deque()
        self._find_obstacles = lru_cache(maxsize=256)(partial(find_obstacles, junction.links))
        self._obstacles = Obstacles()
        self._may_be_clearing = False
        self._clearing_s = 0.0
        self._stuck_s = 0.0

    @property
    def held(self) -> frozenset[int]:
        """The links that are held at red."""
        return self._holds.links

    @property
    def is_steady(self) -> bool:
        """Whether `advance` has nothing to do until the next request or hold."""
        return not self._is_changing and not self._holds.is_masking

    def green_s(self, now_s: float) -> float:
        """How long the stage has shown. It is negative or zero while the change to it runs."""
        return min(now_s - self._stage_start_s, 0.0) if self._is_changing else now_s - self._stage_start_s

    def can_change(self, now_s: float) -> bool:
        """Whether the stage, and each link that started after it, has had its minimum green."""
        if self._is_changing or now_s < self._walks.free_s - TICK_S or now_s < self._holds.free_s - TICK_S:
            return False
        return not self._free_s or len(self.locked(now_s)) < len(self._junction.stages) - 1

    def locked(self, now_s: float) -> frozenset[int]:
        """The stages that cannot follow yet, as they would end a NEMA phase before its own minimum."""
        if not self._free_s:
            return frozenset()
        young = {phase for phase, free_s in self._free_s.items() if now_s < free_s - TICK_S}
        pairs = enumerate(self._junction.ring_phases if young else ())
        return frozenset(stage for stage, phases in pairs if not young.issubset(phases))

    def is_clearing(self) -> bool:
        """Whether the stage has started with turns of the one before still in its way."""
        if self._is_changing or not self._may_be_clearing:
            return False
        self._may_be_clearing = self._is_blocked(self._obstacles.vehicles, False)
        return self._may_be_clearing

    def request(self, now_s: float, goal: int, spare_s: float = math.inf) -> None:
        """Start towards a stage. A request that comes too early is dropped.

        The stage waits no longer than `spare_s` for turns to get out of the junction.
        """
        if goal == self.stage or not self.can_change(now_s):
            return
        following = self._junction.route(self.stage, goal, self._limits.keep_order)[0]
        if following in self.locked(now_s):
            return
        change = self._junction.changes[self.stage, following]
        old = self._junction.stages[self.stage].state
        new = self._junction.stages[following].state
        start_s = now_s - self._walks.spared_s(now_s, old, new, change)
        for state, duration_s in change.phases:
            if start_s + duration_s > now_s + TICK_S:
                self._coming.append((start_s, self._walks.mask(state)))
            start_s += duration_s
        self._obstacles = self._find_obstacles(self.state, old, new)
        self._may_be_clearing = bool(self._obstacles.vehicles)
        self._stuck_s = _STUCK_S
        self._clearing_s = min(spare_s, _LONGEST_CLEARING_S)
        self.stage = following
        self._stage_start_s = start_s
        self._is_changing = True

    def close_crossings(self, now_s: float, links: Collection[int]) -> bool:
        """Keep these crossings of the stage at red and open its others, and tell whether `state` changed.

        During a change, this holds for the stage that follows.
        """
        self._walks.wished_closed = links
        if self._is_changing:
            return False
        state = self._junction.stages[self.stage].state
        self._walks.follow_wish(now_s, state)
        self._unheld = self._walks.mask(state)
        return self._show(now_s)

    def hold_links(self, now_s: float, links: Collection[int]) -> bool:
        """Hold these links at red and release all others, once that is safe. Tell whether `state` changed."""
        self._holds.follow_wish(now_s, links, self._unheld, self.can_change(now_s))
        return self._show(now_s)

    def advance(self, now_s: float) -> bool:
        """Bring `state` up to date, and tell whether it changed."""
        if not self._is_changing:
            return self._holds.is_masking and self._show(now_s)
        if self._coming and self._coming[0][0] <= now_s + TICK_S:
            self._unheld = self._coming.popleft()[1]
        elif now_s + TICK_S >= self._stage_start_s:
            if self._has_to_wait(now_s - self._stage_start_s):
                self._unheld = "".join("r" if letter in AMBER else letter for letter in self._unheld)
            else:
                state = self._junction.stages[self.stage].state
                self._walks.start_stage(now_s, self._unheld, state)
                self._unheld = self._walks.mask(state)
                phases = self._junction.phases_of(self.stage)
                self._free_s = {own: self._free_s.get(own, now_s + own.min_green_s) for own in phases}
                self._stage_start_s = now_s
                self._is_changing = False
        return self._show(now_s)

    def _show(self, now_s: float) -> bool:
        """Set `state`, and tell whether it changed."""
        before = self.state
        self.state = self._holds.mask(now_s, self._unheld)
        return self.state != before

    def _has_to_wait(self, late_s: float) -> bool:
        """Whether the new stage, which is already this late, still has someone in its way."""
        crossings, vehicles, unopposed, before_walks = self._obstacles
        if crossings and late_s < _LONGEST_EXTENSION_S and self._is_occupied(crossings):
            return True
        if late_s >= self._clearing_s:
            return False
        for crossing, across in before_walks.items():
            if crossing not in self._walks.wished_closed and self._is_crossed(across):
                return True
        if self._is_blocked(vehicles, True):
            self._stuck_s = max(self._stuck_s, late_s + _MOVING_UP_S)
            return True
        if not self._is_blocked(unopposed, False):
            return False
        links = self._junction.links
        if self._is_occupied([foe for turn in unopposed for foe in links[turn].yields_to]):
            self._stuck_s = max(self._stuck_s, late_s + _MOVING_UP_S)
        return late_s < self._stuck_s
