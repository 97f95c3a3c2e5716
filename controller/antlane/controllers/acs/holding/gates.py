"""Gating: hold traffic at the first signal of its trip, while the roads on its route are full.

A vehicle that joins a full road gains no time, and stands in the way of those who are bound elsewhere. Once
the full roads form a ring, nobody moves. Before its first signal, a vehicle has room to wait.
"""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from antlane.compiled import entry_point, kernel
from antlane.controllers.acs.stalls import PATIENCE_S
from antlane.traffic.arrays import Floats
from antlane.traffic.junction import Junction
from antlane.traffic.observation import JunctionView
from antlane.traffic.sightings import Sightings
from antlane.traffic.signal import is_green

# A route is jammed when both are exceeded by the vehicles that stand on full roads at its signals. Tuned.
_JAM_VEHICLES = 13.0
_JAM_SHARE = 0.22  # of all at those signals, so that one full road in a busy network is no reason to hold
# The queue of a single bottleneck does little harm, and holding for it costs more than it saves. So gating
# starts once a route has this many beyond those at its worst signal, and goes on for a while.
_SPREAD_VEHICLES = 8.0
_ALERT_S = 600.0
# Between close signals a road is full at every red. So its queue counts in full only once it has lost green.
_LOST_GREEN_S = 8.0
_FLOWING_WEIGHT = 0.4  # of a vehicle in such a queue until then
_REACH_M = 1500.0  # a jam that is farther off will have changed when the vehicle gets there
_EVERY_S = 3.0  # between two looks at a junction
_CALM_EVERY_S = 9.0  # the same while the whole network has fewer than `_JAM_VEHICLES` on full roads
_MEMORY_S = 8.0  # over which a signal's counts are averaged
_LEAST_OPEN_S = 6.0  # of green between two holds; with 20 s, so many get in that the network can still lock
_VOTERS = 3  # the first vehicles of a lane, most of which have to be bound for a jam
_QUEUE_SPEED = 1.0  # m/s
_FULL_M = 70.0  # a queue that ends this near to the stop line before is about to block that junction
_OVERDUE_S = 170.0  # a first vehicle that has stood for so long has found its exit full at a green
_NOBODY = -1  # in place of a row


class Jams:
    """What all signals know of the network's full roads."""

    def __init__(self, signals: int) -> None:
        # A row for each signal, with the vehicles that come from another: those on full roads, and all.
        self.loads = np.zeros((signals, 2))
        self.is_calm = True  # so few stand on full roads that no route can be jammed
        self._spread_s = -math.inf  # when a jam was last seen at several signals of one route

    def add_up(self) -> None:
        """Bring `is_calm` up to date."""
        self.is_calm = sum(self.loads[:, 0].tolist()) <= _JAM_VEHICLES

    def is_jammed(self, now_s: float, route: list[int]) -> bool:
        """Whether traffic that has to pass these signals should be held."""
        jammed, present = self.loads[route].T.tolist()
        total = math.fsum(jammed)
        if total <= max(_JAM_VEHICLES, _JAM_SHARE * math.fsum(present)):
            return False
        if total - max(jammed) > _SPREAD_VEHICLES:
            self._spread_s = now_s
        return self.is_alert(now_s)

    def is_alert(self, now_s: float) -> bool:
        """Whether a jam has lately spread over several signals of one route."""
        return now_s < self._spread_s + _ALERT_S


class Gates:
    """The lanes of one junction on which traffic can be held, and its part in what all know of jams."""

    def __init__(self, junction: Junction, signals: Mapping[str, int], jams: Jams) -> None:
        """All junctions share `jams`, and each keeps its own row there up to date."""
        self._signals = signals
        self._jams = jams
        self._own_load = jams.loads[signals[junction.id]]
        self._links = [frozenset(junction.links_from(lane)) for lane in junction.approaches]
        self._voters = np.empty((len(self._links), _VOTERS), np.int64)  # by approach: rows of sightings
        self._routes: dict[int, list[int]] = {}  # of the voters, by key: the signals to come
        self._green_s = [math.inf] * len(self._links)  # by approach: its green since it was last held
        self._seen_s = -math.inf
        self._wanted: frozenset[int] = frozenset()

    def to_hold(self, now_s: float, view: JunctionView, leaders: NDArray[np.void]) -> frozenset[int]:
        """The links to hold at red. `leaders` has the first standing vehicle of each approach."""
        every_s = _CALM_EVERY_S if self._jams.is_calm and not self._wanted else _EVERY_S
        if now_s < self._seen_s + every_s or not isinstance(view.vehicles, Sightings):
            return self._wanted
        passed_s = now_s - self._seen_s
        self._seen_s = now_s
        share = 1 - math.exp(-passed_s / _MEMORY_S)
        has_gate = survey(view.vehicles.table, leaders, self._own_load, share, self._voters)
        if self._wanted or (has_gate and not self._jams.is_calm):
            self._wanted = self._choose(view, view.vehicles, passed_s)
        return self._wanted

    def _choose(self, view: JunctionView, vehicles: Sightings, passed_s: float) -> frozenset[int]:
        known, self._routes = self._routes, {}
        held: set[int] = set()
        needed: set[int] = set()  # a letter can serve several lanes
        for approach, (links, rows) in enumerate(zip(self._links, self._voters.tolist(), strict=True)):
            is_held = links <= view.held
            if is_held:
                self._green_s[approach] = 0.0
            elif any(is_green(view.state[link]) for link in links):
                self._green_s[approach] += passed_s
            may_hold = is_held or self._green_s[approach] >= _LEAST_OPEN_S
            voters = [row for row in rows if may_hold and row != _NOBODY]
            votes = sum(
                self._jams.is_jammed(self._seen_s, self._route(vehicles, row, known)) for row in voters
            )
            (held if 2 * votes > len(voters) else needed).update(links)
        return frozenset(held - needed)

    def _route(self, vehicles: Sightings, row: int, known: Mapping[int, list[int]]) -> list[int]:
        """The signals that a vehicle has to pass after this one."""
        key = int(vehicles.table[row]["key"])
        if (route := known.get(key)) is None:
            names = self._signals.keys() & vehicles.signals_after(row, _REACH_M)
            route = sorted(self._signals[name] for name in names)
        self._routes[key] = route
        return route


@entry_point
def survey(
    sightings: NDArray[np.void],
    leaders: NDArray[np.void],
    load: Floats,
    share: float,
    voters: NDArray[np.int64],
) -> bool:
    """Move a signal's `load` by `share` towards what it sees now, and tell whether any lane can be held.

    A lane can, if none of its vehicles comes from another signal or has a claim to green. Then `voters`
    gets the rows of its first vehicles.
    """
    has_gate = False
    jammed = 0.0
    present = 0
    for approach in range(len(leaders)):
        is_gate = True
        is_full = leaders[approach]["unexplained_s"] >= PATIENCE_S  # it has nobody to give way to
        count = 0
        queued = 0
        for row in range(len(sightings)):
            vehicle = sightings[row]
            if vehicle["approach"] != approach:
                continue
            if count < _VOTERS:
                voters[approach, count] = row
                count += 1
            is_inside = vehicle["road_m"] < math.inf
            is_gate &= not (is_inside or has_claim(vehicle, count == 1))
            if is_inside and vehicle["upstream"] < 0:
                present += 1
                if vehicle["speed"] < _QUEUE_SPEED:
                    queued += 1
                    is_full |= vehicle["road_m"] - vehicle["distance_m"] < _FULL_M
        for place in range(count * is_gate, _VOTERS):
            voters[approach, place] = _NOBODY
        has_gate |= is_gate and count > 0
        if is_full:
            jammed += queued * (1.0 if leaders[approach]["stalled_s"] >= _LOST_GREEN_S else _FLOWING_WEIGHT)
    load[0] += share * (jammed - load[0])
    load[1] += share * (present - load[1])
    return has_gate


@kernel
def has_claim(vehicle: Any, is_first: bool) -> bool:
    """Whether a vehicle keeps its lane from being held: it has priority, or is first and long overdue."""
    is_overdue = is_first and vehicle["standing_s"] > _OVERDUE_S
    return bool(vehicle["is_bus"] or vehicle["is_emergency"] or is_overdue)
