"""The maximum green and the limit on waiting, which overrule a controller."""

import math
from collections.abc import Collection

from antlane.inputs.settings import SignalSettings
from antlane.traffic.junction import Junction
from antlane.traffic.observation import JunctionView
from antlane.traffic.sightings import at_the_line
from antlane.traffic.signal import CLOSED, PROTECTED, TICK_S, is_green, right_of_way

# Someone who creeps along a queue is waiting too.
_QUEUE_SPEED = 1.0
# A vehicle does not enter a lane that is too short for it, but halts before the junction that it comes from.
_LONGEST_VEHICLE_M = 20.0
_STANDING_S = 4.0  # a loop that is occupied for this long has a vehicle standing on it
_LONGEST_CLOSED_S = 30.0  # for a crossing that is called while its stage shows
_LONGEST_REST_S = 3.0  # for which a junction can go unobserved


class WaitLimits:
    """One junction's guard of the maximum green and the longest wait, which can overrule its controller.

    It knows no more than the controller does. Where it is blind, someone is always taken to wait.
    """

    def __init__(self, junction: Junction, limits: SignalSettings, period_s: float, sees_all: bool) -> None:
        self._junction = junction
        self._limits = limits
        self._max_wait_s = limits.wait_limit_s(junction)
        self._period_s = period_s
        self._rights = junction.rights()
        self._best = [max(column) for column in zip(*self._rights, strict=True)]
        self._wanting = junction.wanting()
        self._line_loops = {
            loop.id: junction.links_from(loop.lane) for loop in junction.loops if loop.at_line
        }
        sensed = {
            loop.lane
            for loop in junction.loops
            if loop.at_line and junction.approaches[loop.lane].length_m >= _LONGEST_VEHICLE_M
        }
        # Until a vehicle has stood on a stop-line loop, the first one may be halting short of it.
        self._unproven = {
            loop.lane: junction.links_from(loop.lane) for loop in junction.loops if loop.at_line
        }
        self._doubted: set[str] = set()  # those of these lanes on which a vehicle has come
        self._on_recall = [
            index
            for index, link in enumerate(junction.links)
            if link.inner or (not sees_all and any(move.from_lane not in sensed for move in link.movements))
        ]
        self._crossings = [index for index, link in enumerate(junction.links) if link.crossings]
        self._watched_s = math.inf
        self._is_idle = True
        self._called_s: dict[int, float] = {}
        self._held_s: dict[int, float] = {}  # by link: since when it has waited, if it is or was held
        self._best_served_s: dict[int, float] = {}  # of links on recall
        stages = range(len(junction.stages))
        self._hold_s = [max(junction.changes[a, b].hold_s for b in stages if b != a) for a in stages]
        # A turn at most: the change, the minimum green, and the wait for the next decision.
        self._turn_s = {
            pair: change.duration_s + junction.least_green_s(pair[1], limits.min_green_s) + period_s
            for pair, change in junction.changes.items()
        }
        # The longest that holding or releasing a link keeps its stage from ending.
        self._holding_s = period_s + max(
            max(own.amber_s + own.red_after_s, own.red_amber_s + limits.min_green_s)
            for own in junction.clearances
        )
        self._longest_lap_s = (len(stages) + 1) * max(self._turn_s.values())

    def watch(self, now_s: float, view: JunctionView) -> dict[int, float]:
        """Update the calls from a view, and give how long someone has waited for each link."""
        rights = self._rights[view.stage]
        unwatched_s = now_s - min(self._watched_s + self._period_s, now_s)
        self._watched_s = now_s
        on_recall = self._on_recall + self._doubted_links(view) if self._unproven else self._on_recall
        waits = dict.fromkeys(on_recall, unwatched_s) | view.buttons
        yielding: dict[int, float] = {}
        for link in on_recall:
            if rights[link] == self._best[link] or link not in self._best_served_s:
                self._best_served_s[link] = now_s
            elif rights[link] != CLOSED:
                yielding[link] = self._best_served_s[link]
        wanting = self._wanting[view.stage]
        present = at_the_line(view.vehicles, wanting)
        for name, links in self._line_loops.items():  # an unseen vehicle may want any link of its lane
            if (occupied_s := view.loops[name].occupied_s) is not None:
                present += [(link, 0.0, occupied_s) for link in links if link in wanting]
        self._is_idle = not present
        for link, speed, standing_s in present:
            if rights[link] != CLOSED:  # it may find no gap until its protected stage
                if standing_s and self._best[link] == PROTECTED:
                    yielding.setdefault(link, now_s - standing_s)
            elif speed < _QUEUE_SPEED or link in self._called_s:
                waits.setdefault(link, unwatched_s)
        if view.held or self._held_s:
            self._watch_holds(now_s, view)
        self._called_s = yielding | {
            link: self._called_s.get(link, now_s - waited_s)
            for link, waited_s in waits.items()
            if rights[link] == CLOSED and self._best[link] != CLOSED
        }
        for link in view.held:
            self._called_s.pop(link, None)
        return {link: now_s - called_s for link, called_s in self._called_s.items()}

    def permit(self, now_s: float, view: JunctionView, wanted: int, is_urgent: bool = False) -> int:
        """The stage to go to: the wanted one, unless someone would then wait too long.

        An urgent wish can outlast the maximum green, but not the limit on waiting.
        """
        if not self._called_s or not view.can_change:
            return wanted
        calls = sorted(self._called_s, key=self._called_s.__getitem__)
        longest_s = now_s - self._called_s[calls[0]]
        is_near = longest_s + 2 * self._longest_lap_s > self._max_wait_s
        if is_near and self._slack_s(now_s, view.stage, wanted, calls) < 0:
            return self._stage_for(view.stage, view.stage, calls)
        green_s = view.green_s + self._hold_s[view.stage] + self._period_s
        if wanted == view.stage and not is_urgent and green_s > self._limits.max_green_s + TICK_S:
            at_red = [link for link in calls if self._rights[view.stage][link] == CLOSED]
            return self._stage_for(view.stage, view.stage, at_red) if at_red else wanted
        return wanted

    def spare_s(self, now_s: float, current: int, wanted: int) -> float:
        """How long a change may wait for turns to clear. Only a limit of the user's own comes before that."""
        if self._limits.fit_wait or wanted == current:
            return math.inf
        return self._slack_s(now_s, current, wanted, sorted(self._called_s, key=self._called_s.__getitem__))

    def permit_closing(self, now_s: float, view: JunctionView, wanted: Collection[int]) -> set[int]:
        """The crossings to keep at red: the wanted ones, within the limits.

        A stage starts with the walk signals that are called, and a later call does not wait long. A walk
        signal that starts later holds the stage, so it does not start near a limit. With a limit on waiting
        of the user's own, crossings simply follow their stage.
        """
        if not self._limits.fit_wait:
            return set()
        longest_s = _LONGEST_CLOSED_S if view.green_s > 0 else 0.0
        closed = {link for link in wanted if view.buttons.get(link, -1.0) < longest_s}
        if view.green_s > 0 and self._called_s and not self._can_hold(now_s, view, self._limits.min_green_s):
            closed.update(link for link in self._crossings if not is_green(view.state[link]))
        return closed

    def permit_holding(self, now_s: float, view: JunctionView, wanted: Collection[int]) -> set[int]:
        """The links to hold at red: the wanted ones, as long as they can still be served within the limit.

        Holding or releasing a link that the stage has green holds the stage, so near a limit those stay.
        """
        since_s = self._called_s | self._held_s
        oldest_s = now_s + _LONGEST_REST_S + self._longest_lap_s - self._max_wait_s
        held = {link for link in wanted if since_s.get(link, now_s) > oldest_s}
        if held == view.held:
            return held
        greens = {link for link, right in enumerate(self._rights[view.stage]) if right != CLOSED}
        if view.green_s <= 0:  # the calls of these have ended, so they get the green that they were promised
            return held - (greens - view.held)
        if self._called_s and not self._can_hold(now_s, view, self._holding_s):
            return (held - greens) | (view.held & greens)
        return held

    def can_rest(self, now_s: float, view: JunctionView) -> bool:
        """Whether the next two periods can be skipped without reaching any limit."""
        green_s = view.green_s + self._hold_s[view.stage] + 4 * self._period_s
        waited_s = now_s - min(self._called_s.values(), default=now_s)
        in_time = waited_s + self._longest_lap_s + 2 * self._period_s < self._max_wait_s
        return in_time and (self._is_idle or green_s <= self._limits.max_green_s)

    def _watch_holds(self, now_s: float, view: JunctionView) -> None:
        """Count a held link as waiting from the start of its hold, or of an earlier call, until its green."""
        for link in view.held:
            self._held_s.setdefault(link, self._called_s.get(link, now_s - self._period_s))
        for link in self._held_s.keys() - view.held:
            if right_of_way(view.state[link]) != CLOSED:
                del self._held_s[link]
            else:
                self._called_s[link] = self._held_s[link]

    def _can_hold(self, now_s: float, view: JunctionView, for_s: float) -> bool:
        """Whether the stage can be held for so much longer without reaching any limit."""
        more_s = for_s + self._period_s
        calls = sorted(self._called_s, key=self._called_s.__getitem__)
        is_long = view.green_s + self._hold_s[view.stage] + more_s > self._limits.max_green_s
        if is_long and any(self._rights[view.stage][link] == CLOSED for link in calls):
            return False
        is_near = now_s - self._called_s[calls[0]] + more_s + self._longest_lap_s > self._max_wait_s
        return not is_near or self._slack_s(now_s, view.stage, view.stage, calls) >= more_s

    def _doubted_links(self, view: JunctionView) -> list[int]:
        """The links of lanes that have had traffic, and whose stop-line loop has yet to show a wait."""
        for loop in self._junction.loops:
            reading = view.loops[loop.id]
            if loop.at_line and (reading.occupied_s or 0.0) >= _STANDING_S:
                self._unproven.pop(loop.lane, None)
            elif reading.entered:
                self._doubted.update(loop.approaches)
        return [link for lane, links in self._unproven.items() if lane in self._doubted for link in links]

    def _slack_s(self, now_s: float, current: int, wanted: int, calls: list[int]) -> float:
        """The least time left to any deadline, if the calls are served oldest first after the wanted move."""
        slack_s = math.inf
        stage = current
        free_s = now_s + 2 * self._period_s  # a press is seen up to one period late
        route = self._junction.route(current, wanted, self._limits.keep_order)[:1]
        while calls and slack_s >= 0:
            following = route.pop() if route else self._step_for(stage, current, calls)
            green_s = free_s + self._junction.changes[stage, following].duration_s
            slack_s = min(slack_s, self._max_wait_s - (green_s - self._called_s[calls[0]]))
            free_s += self._turn_s[stage, following]
            stage = following
            calls = [link for link in calls if not self._serves(stage, current, link)]
        return slack_s

    def _step_for(self, stage: int, current: int, calls: list[int]) -> int:
        return self._junction.route(stage, self._stage_for(stage, current, calls), self._limits.keep_order)[0]

    def _stage_for(self, stage: int, current: int, calls: list[int]) -> int:
        """Of the stages that serve the oldest call, the one that serves the next oldest, and so on."""
        count = len(self._rights)
        ahead = [(stage + hop) % count for hop in range(1, count)]
        return max(ahead, key=lambda other: self._served(other, current, calls))

    def _served(self, stage: int, current: int, calls: Collection[int]) -> list[bool]:
        return [self._serves(stage, current, link) for link in calls]

    def _serves(self, stage: int, current: int, link: int) -> bool:
        return self._rights[stage][link] > self._rights[current][link]
