"""Show walk only when it is called, and end it early where it would hold up a queue of turning vehicles."""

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
_QUEUED_SHARE = 0.5  # of its free speed, below which a vehicle is part of a queue
_RED_S = 30.0  # about what a pedestrian waits for who has missed the stage
# A stage that is about to end still serves a call of this age, as its end can be put off again and again.
_LATE_CALL_S = 2.0
_LATER_PER_VEHICLE_S = 0.25  # that stands, and would be held up too; both are tuned
_BATCH_S = 20.0  # about how long a crossing stays closed for a queue of turns
_BLOCKING_WALKS = 4.5  # walks across, for which people who keep coming hold up a turn; tuned
_START_UP_S = 3.0  # after which a queue at green should be moving


class _Walk(NamedTuple):
    """A crossing that a stage has green beside vehicles, and the turns that then give way to it."""

    link: int
    is_turn: NDArray[np.bool_]  # by link
    length_s: float  # of a walk across
    approaches: list[int]  # that have such a turn


class Walks:
    """The choice of which walk signals of a junction to show, and what that means for its vehicles."""

    def __init__(self, junction: Junction, settings: AcsNeeds, crowds: Crowds) -> None:
        self._crowds = crowds
        self._omega = settings.acs.omega
        states = [stage.state for stage in junction.stages]
        self._walks = [_find_walks(junction, state, settings.signals.walking_speed) for state in states]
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
        least_age_s = 0.0
        if is_ending and view.green_s > 0:
            least_age_s = _LATE_CALL_S + _LATER_PER_VEHICLE_S * np.count_nonzero(sightings["standing_s"])
        closed = set()
        for walk in self._walks[view.stage]:
            is_closed = not is_green(view.state[walk.link])
            is_called = view.buttons.get(walk.link, -1.0) >= least_age_s
            if (is_closed and not is_called) or self._holds_up_too_many(walk, view, sightings):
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

    def _holds_up_too_many(self, walk: _Walk, view: JunctionView, sightings: NDArray[np.void]) -> bool:
        """Whether pedestrians would cost the queues more than waiting for them would cost the pedestrians."""
        is_near = sightings["upstream"] < 0
        is_turning = walk.is_turn[sightings["link"]] & is_near
        for approach in walk.approaches if view.green_s > _START_UP_S else ():
            # A first vehicle that stands at green may be behind a turn that waits inside the junction.
            for row in np.flatnonzero(is_near & (sightings["approach"] == approach))[:1]:
                first = sightings[row]
                is_turning[row] |= first["standing_s"] > 0 and is_green(view.state[first["link"]])
        if not is_turning.any():
            return False
        is_queued = sightings["speed"] < _QUEUED_SHARE * sightings["free_speed"]
        held = 0  # pairs of a turning vehicle and one that it holds up, itself included
        longest = 0
        for approach in set(sightings["approach"][is_turning].tolist()):
            rows = np.flatnonzero(is_near & (sightings["approach"] == approach))
            length = max(np.flatnonzero(is_queued[rows]).tolist(), default=-1) + 1
            held += int(is_turning[rows[:length]].cumsum().sum())
            longest = max(longest, length)
        discharge_s = longest * _HEADWAY_S
        vehicle_cost = (1 - self._omega) * held * (_BLOCKING_WALKS * walk.length_s) ** 2
        # A lone pedestrian holds up the turns sooner or later. Waiting pays only if several others join.
        if self._crowds.knows_rate(walk.link):
            vehicle_cost *= (1 - math.exp(-self._crowds.rate(walk.link) * _BATCH_S)) ** 4
        urgency = self._crowds.urgency(walk.link, view.buttons.get(walk.link, 0.0))
        return vehicle_cost > self._omega * urgency * discharge_s * (discharge_s / 2 + _RED_S)


def _find_walks(junction: Junction, state: str, walking_speed: float) -> list[_Walk]:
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
            length_s = max(crossing.length_m for crossing in link.crossings) / walking_speed
            walks.append(_Walk(index, is_turn, length_s, approaches))
    return walks
