"""Show walk only when it is called, and in the gaps between the turning vehicles that it would hold up."""

import math
from itertools import permutations
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.controllers.acs.crowds import Crowds
from antlane.controllers.acs.settings import AcsNeeds
from antlane.traffic.arrays import Floats
from antlane.traffic.junction import Junction
from antlane.traffic.observation import JunctionView
from antlane.traffic.signal import is_green, loses

_HEADWAY_S = 2.0  # of a queue that discharges
_BLOCKING_S = 7.0  # a turn that reaches the line within this time would meet the people of a walk; tuned
_WAITING_S = 5.0  # about how long it then waits for them
_RESTART_S = 2.5  # for each vehicle that has had to stop behind it
# A stage that is about to end still serves a call of this age, as its end can be put off again and again.
_LATE_CALL_S = 2.0
_LATER_PER_VEHICLE_S = 0.25  # that stands, and would be held up too
_LATER_IF_BUSY_S = 1.0  # the same again, at a crossing that is always called; all three are tuned
_KNOCK_ON = 3.0  # on the weight of a vehicle that is held up, as its green is lost to others too; tuned
# Nobody presses the button during a walk, so a crowd that comes then is noticed only if a queue can end it.
_LEAST_BUSYNESS = 0.05
_START_UP_S = 3.0  # after which a queue at green should be moving


class _Walk(NamedTuple):
    """A crossing that a stage has green beside vehicles, and the turns that then give way to it."""

    link: int
    is_turn: NDArray[np.bool_]  # by link
    approaches: list[int]  # that have such a turn


class Walks:
    """The choice of which walk signals of a junction to show, and what that means for its vehicles."""

    def __init__(self, junction: Junction, settings: AcsNeeds, crowds: Crowds) -> None:
        self._crowds = crowds
        self._omega = settings.acs.omega
        states = [stage.state for stage in junction.stages]
        self._walks = [_find_walks(junction, state) for state in states]
        self._open_s = np.full(len(junction.links), -math.inf)  # by link: when it last showed walk
        # [old, new, link]: the crossings that a change ends.
        self._ending = np.zeros((len(states), len(states), len(junction.links)), np.bool_)
        for old, new in permutations(range(len(states)), 2):
            following = junction.route(old, new, settings.signals.keep_order)[0]
            letters = zip(junction.links, states[old], states[following], strict=True)
            self._ending[old, new] = [bool(link.crossings) and loses(a, b) for link, a, b in letters]

    def crossings_of(self, stage: int) -> list[int]:
        """The crossings whose walk signal is chosen here while that stage shows."""
        return [walk.link for walk in self._walks[stage]]

    def watch(self, now_s: float, view: JunctionView) -> None:
        """Note which walk signals show."""
        for walk in self._walks[view.stage]:
            if is_green(view.state[walk.link]):
                self._open_s[walk.link] = now_s

    def to_close(self, view: JunctionView, sightings: NDArray[np.void], is_ending: bool) -> frozenset[int]:
        """The crossings of the stage that should show red. If it `is_ending`, a new call has to wait."""
        closed = set()
        for walk in self._walks[view.stage]:
            is_called = walk.link in view.buttons
            if is_called and is_ending and view.green_s > 0:
                is_called = view.buttons[walk.link] >= self._late_call_s(walk, sightings)
            is_wanted = is_called or is_green(view.state[walk.link])
            if not is_wanted or self._is_outweighed(walk, view, sightings):
                closed.add(walk.link)
        return frozenset(closed)

    def cleared_s(self, now_s: float, view: JunctionView) -> Floats:
        """For each change, for how long the crossings that it ends will have been closed by then."""
        closed_s = np.zeros(self._ending.shape[1:])
        for stage, walks in enumerate(self._walks):
            for walk in walks:
                if walk.link not in view.buttons or (stage == view.stage and view.green_s > 0):
                    closed_s[stage, walk.link] = now_s - self._open_s[walk.link]
        cleared_s = np.where(self._ending, closed_s[:, np.newaxis], math.inf).min(axis=2)
        return np.where(self._ending.any(axis=2), cleared_s, 0.0)

    def _late_call_s(self, walk: _Walk, sightings: NDArray[np.void]) -> float:
        """The age at which a call is served although the stage is about to end."""
        each_s = _LATER_PER_VEHICLE_S + _LATER_IF_BUSY_S * self._crowds.busyness(walk.link)
        return _LATE_CALL_S + each_s * int(np.count_nonzero(sightings["standing_s"]))

    def _is_outweighed(self, walk: _Walk, view: JunctionView, sightings: NDArray[np.void]) -> bool:
        """Whether the vehicles that a walk would hold up count for more than a pedestrian of that call."""
        if view.green_s <= 0:  # as a stage starts, its queues have yet to move
            return False
        near = sightings[sightings["upstream"] < 0]
        held = sum(_held_up(walk, view, near[near["approach"] == own]) for own in walk.approaches)
        urgency = self._crowds.urgency(walk.link, view.buttons.get(walk.link, 0.0))
        busyness = self._crowds.busyness(walk.link)
        if is_green(view.state[walk.link]):
            busyness = max(busyness, _LEAST_BUSYNESS)
        return (1 - self._omega) * _KNOCK_ON * busyness * held > self._omega * urgency


def _held_up(walk: _Walk, view: JunctionView, lane: NDArray[np.void]) -> int:
    """The number of a lane's vehicles that would have to stop if people stepped onto the crossing now."""
    if not len(lane):
        return 0
    places = np.arange(len(lane))
    line_s = np.maximum(lane["distance_m"] / np.maximum(lane["free_speed"], 1.0), _HEADWAY_S * places)
    is_due = walk.is_turn[lane["link"]] & (line_s < _BLOCKING_S)
    if is_due.any():
        turn = int(is_due.argmax())  # the first of them
        stopped_s = line_s[turn] + _WAITING_S + _RESTART_S * (places[turn:] - turn)
        return int(np.count_nonzero(line_s[turn:] < stopped_s))
    # A first vehicle that stands at green may be behind a turn that waits inside the junction.
    first = lane[0]
    return bool(view.green_s > _START_UP_S and first["standing_s"] and is_green(view.state[first["link"]]))


def _find_walks(junction: Junction, state: str) -> list[_Walk]:
    """The crossings with a letter of their own that are green in a stage, unless it is theirs alone."""
    is_driving = [
        bool(link.movements) and is_green(own) for link, own in zip(junction.links, state, strict=True)
    ]
    walks = []
    for index, link in enumerate(junction.links):
        if any(is_driving) and link.crossings and not link.carries_vehicles and is_green(state[index]):
            is_turn = np.array([index in own.foes for own in junction.links]) & is_driving
            lanes = enumerate(junction.approaches)
            approaches = [number for number, lane in lanes if is_turn[junction.links_from(lane)].any()]
            walks.append(_Walk(index, is_turn, approaches))
    return walks
