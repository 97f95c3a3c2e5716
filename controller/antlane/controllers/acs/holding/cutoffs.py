"""Early cut-off: stop light oncoming traffic for a queue of turns that finds no gap in it.

A turn that waits for a gap blocks its lane, and a thin stream at speed can leave no gap for a whole green.
Held at red, that stream gathers into a platoon, which later needs only a few seconds.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.traffic.junction import Junction
from antlane.traffic.observation import JunctionView
from antlane.traffic.signal import CLOSED, PERMITTED

ENDING_S = 8.0  # a stage that ends within this time has too little left for another start
# A cut-off starts when the queue has this many vehicles more than the oncoming traffic counts for. It ends
# when the queue is down to about that traffic. All values are tuned.
_STARTING_LEAD = 3.0
_ENDING_SHARE = 0.8
_QUEUED_SHARE = 0.75  # of its free speed, below which a vehicle is part of the queue
# An oncoming vehicle counts for half, and for one more if it is slow: a queue that discharges uses its green.
_ONCOMING_WEIGHT = 0.5
_SLOW_SHARE = 0.6  # of its free speed
_FIRST_PLACE_M = 8.0  # who stands this near to the line may be waiting for a gap too
_FRONT_VEHICLES = 8  # a turn further back than this is no reason to hold anybody
_BLOCKED_S = 4.0  # a queue that stands this long with nobody to give way to gains nothing from the cut-off


class _Conflict(NamedTuple):
    """A lane with turns that give way in every stage, and the traffic that they give way to in one."""

    approach: int
    is_turn: NDArray[np.bool_]  # by link
    oncoming: frozenset[int]  # links. Their lanes' other turns keep the permitted green: no yellow trap.
    is_oncoming: NDArray[np.bool_]  # by approach


class CutOffs:
    """The choice of when one junction stops its oncoming traffic."""

    def __init__(self, junction: Junction) -> None:
        self._conflicts = [_find_conflicts(junction, stage) for stage in range(len(junction.stages))]
        self._running: _Conflict | None = None
        self._stage = 0

    def __bool__(self) -> bool:
        """Whether the junction has any turn that a cut-off can help."""
        return any(self._conflicts)

    def end(self) -> None:
        """End the cut-off that runs, if any."""
        self._running = None

    def to_hold(
        self, view: JunctionView, sightings: NDArray[np.void], leaders: NDArray[np.void], is_ending: bool
    ) -> frozenset[int]:
        """The links to hold at red. If the stage `is_ending`, a release would only prolong it."""
        if view.stage != self._stage:  # a junction that is not watched is not shown during its changes
            self._stage = view.stage
            self.end()
        if view.green_s <= 0:
            self.end()
        elif self._running is None:
            gaps_s = leaders["gap_s"].tolist()
            waiting = (own for own in self._conflicts[view.stage] if gaps_s[own.approach])
            self._running = next((own for own in waiting if _should_start(own, sightings, leaders)), None)
        elif not is_ending and not _should_go_on(self._running, sightings, leaders):
            self._running = None
        return self._running.oncoming if self._running else frozenset()


def _should_start(conflict: _Conflict, sightings: NDArray[np.void], leaders: NDArray[np.void]) -> bool:
    if leaders[conflict.approach]["unexplained_s"] >= 0:  # something else than oncoming traffic holds it up
        return False
    queue, oncoming = _weigh(conflict, sightings)
    return queue >= oncoming + _STARTING_LEAD


def _should_go_on(conflict: _Conflict, sightings: NDArray[np.void], leaders: NDArray[np.void]) -> bool:
    queue, oncoming = _weigh(conflict, sightings)
    return queue >= _ENDING_SHARE * oncoming + 1 and leaders[conflict.approach]["unexplained_s"] < _BLOCKED_S


def _weigh(conflict: _Conflict, sightings: NDArray[np.void]) -> tuple[int, float]:
    """The vehicles that a cut-off would free, and what those count for that it would stop.

    A bus, a tram or an emergency vehicle is never stopped.
    """
    near = sightings[(sightings["upstream"] < 0) | sightings["is_open"]]
    own = near[near["approach"] == conflict.approach]
    others = near[conflict.is_oncoming[near["approach"]]]
    has_turn = conflict.is_turn[own["link"][:_FRONT_VEHICLES]].any()
    if not has_turn or others["is_bus"].any() or others["is_emergency"].any():
        return 0, 0.0
    is_slow = (others["speed"] < _SLOW_SHARE * others["free_speed"]) & (others["distance_m"] > _FIRST_PLACE_M)
    queue = np.count_nonzero(own["speed"] < _QUEUED_SHARE * own["free_speed"])
    return int(queue), _ONCOMING_WEIGHT * len(others) + int(np.count_nonzero(is_slow))


def _find_conflicts(junction: Junction, stage: int) -> list[_Conflict]:
    """The lanes of a stage whose turns have no stage free of oncoming traffic, which can itself be held."""
    links = junction.links
    rights = junction.rights()

    def foes(turn: int, shown: list[int]) -> set[int]:
        giving_way = links[turn].yields_to if shown[turn] == PERMITTED else ()
        return {foe for foe in giving_way if links[foe].carries_vehicles and shown[foe] != CLOSED}

    lanes = [junction.links_from(lane) for lane in junction.approaches]
    conflicts = []
    for approach, own in enumerate(lanes):
        turns = [
            turn
            for turn in own
            if rights[stage][turn] == PERMITTED
            and all(foes(turn, shown) for shown in rights if shown[turn] >= PERMITTED)
        ]
        oncoming = frozenset(foe for turn in turns for foe in foes(turn, rights[stage]))
        if oncoming and oncoming.isdisjoint(own) and oncoming <= junction.holdable():
            is_turn = np.isin(np.arange(len(links)), turns)
            is_oncoming = np.array([not oncoming.isdisjoint(other) for other in lanes])
            conflicts.append(_Conflict(approach, is_turn, oncoming, is_oncoming))
    return conflicts
