"""Keep traffic out of a loop of short roads that is about to lock.

Where each road of a loop is full of vehicles bound for the next, nobody can move again. Around a small block
that takes half a minute, which is too quick for gating. So while all its lanes are half full, the lanes that
lead into such a loop are held, and its own traffic gets the room that is left.
"""

import math
from collections.abc import Mapping
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.compiled import entry_point, kernel, with_fixed_types
from antlane.controllers.acs.holding.gates import has_claim
from antlane.traffic.arrays import Ints
from antlane.traffic.junction import Junction
from antlane.traffic.observation import Observation
from antlane.traffic.sightings import Sightings

_EVERY_S = 2.0  # between two looks at the network
_DENSE_SHARE = 0.5  # of a lane's length; what enters until a hold takes effect must still leave a gap
_INSIDE_M = 10.0  # about the part of the way between two stop lines that lies in the first junction
_FRONT_M = 45.0  # the vehicles this near to a stop line decide where its lane is bound
_BOUND_VEHICLES = 2  # of those, which tie a lane to the next of a loop
_MOST_SOURCES = 16  # vehicles that are noted as bound for one lane
_NONE = -1

_LANE = np.dtype(
    [
        ("front", np.int64),  # its vehicles near the line
        ("is_dense", np.bool_),
        ("has_claim", np.bool_),  # a vehicle on it must not be held
    ],
    align=True,
)


class _Lanes(NamedTuple):
    """What was last seen of the approach lanes of all signals, numbered one signal after another."""

    seen: NDArray[np.void]  # _LANE
    sources: Ints  # [lane, vehicle]: the lanes at whose front are vehicles bound for it, and then _NONE
    of_links: Ints  # [signal, link]: the lane that it leaves
    firsts: Ints  # by signal, and one more: the number of its first lane


class GridlockGuard:
    """The watch over a network's loops of dense lanes."""

    def __init__(self, junctions: Mapping[str, Junction]) -> None:
        self._signals = {name: number for number, name in enumerate(junctions)}
        self._links = [  # by lane
            (name, junction.links_from(lane))
            for name, junction in junctions.items()
            for lane in junction.approaches
        ]
        of_links = np.full((len(junctions), max(len(own.links) for own in junctions.values())), _NONE)
        for lane, (name, links) in enumerate(self._links):
            of_links[self._signals[name], links] = lane
        self._lanes = _Lanes(
            np.zeros(len(self._links), _LANE),
            np.full((len(self._links), _MOST_SOURCES), _NONE),
            of_links,
            np.array([0, *accumulate(len(own.approaches) for own in junctions.values())]),
        )
        self._seen_s = dict.fromkeys(junctions, -math.inf)
        self._decided_s = -math.inf
        self._held: dict[str, frozenset[int]] = {}
        self._note_lanes = with_fixed_types(note_lanes)
        self._find_feeders = with_fixed_types(find_feeders)

    def to_hold(self, observation: Observation) -> Mapping[str, frozenset[int]]:
        """The links to hold at red, by junction."""
        now_s = observation.time_s
        for name, view in observation.junctions.items():
            if now_s >= self._seen_s[name] + _EVERY_S and isinstance(view.vehicles, Sightings):
                self._seen_s[name] = now_s
                self._note_lanes(self._lanes, self._signals[name], view.vehicles.table)
        if now_s >= self._decided_s + _EVERY_S:
            self._decided_s = now_s
            self._held = {}
            for lane in self._find_feeders(self._lanes).tolist():
                name, links = self._links[lane]
                self._held[name] = self._held.get(name, frozenset()).union(links)
        return self._held


@entry_point
def note_lanes(lanes: _Lanes, signal: int, sightings: NDArray[np.void]) -> None:
    """Note what a signal sees of its lanes, and of the vehicles that other signals are about to send."""
    for lane in range(lanes.firsts[signal], lanes.firsts[signal + 1]):
        own = lanes.seen[lane]
        own["front"] = 0
        own["has_claim"] = False
        taken_m = 0.0
        road_m = math.inf
        sources = 0
        for vehicle in sightings:
            if vehicle["approach"] != lane - lanes.firsts[signal]:
                continue
            if vehicle["upstream"] < 0:
                own["front"] += vehicle["distance_m"] < _FRONT_M
                own["has_claim"] |= has_claim(vehicle, taken_m == 0)
                taken_m += vehicle["spacing_m"]
                road_m = min(road_m, vehicle["road_m"])
            elif vehicle["upstream"] < len(lanes.of_links) and vehicle["upstream_m"] < _FRONT_M:
                source = lanes.of_links[vehicle["upstream"], vehicle["upstream_link"]]
                if source != _NONE and sources < _MOST_SOURCES:
                    lanes.sources[lane, sources] = source
                    sources += 1
        own["is_dense"] = taken_m >= _DENSE_SHARE * (road_m - _INSIDE_M)
        for place in range(sources, _MOST_SOURCES):
            lanes.sources[lane, place] = _NONE


@entry_point
def find_feeders(lanes: _Lanes) -> Ints:
    """The lanes on no loop of dense lanes whose front is mostly bound for one.

    Dense lanes that lead to no other, or to which no other leads, are struck off until only loops are left.
    """
    count = len(lanes.seen)
    is_looped = np.empty(count, np.bool_)
    for lane in range(count):
        is_looped[lane] = lanes.seen[lane]["is_dense"]
    bound = np.empty(count, np.int64)
    has_changed = True
    while has_changed:
        has_changed = False
        _count_bound(lanes, is_looped, bound)
        for lane in range(count):
            if is_looped[lane] and (bound[lane] < _BOUND_VEHICLES or not _is_fed(lanes, is_looped, lane)):
                is_looped[lane] = False
                has_changed = True
    feeders = np.empty(count, np.int64)
    found = 0
    for lane in range(count):
        own = lanes.seen[lane]
        if not is_looped[lane] and not own["has_claim"] and 2 * bound[lane] > own["front"]:
            feeders[found] = lane
            found += 1
    return feeders[:found]


@kernel
def _count_bound(lanes: _Lanes, is_marked: NDArray[np.bool_], bound: Ints) -> None:
    """Fill `bound` with the vehicles at the front of each lane that are bound for a marked one."""
    for lane in range(len(bound)):
        bound[lane] = 0
    for lane in range(len(bound)):
        for place in range(_MOST_SOURCES * is_marked[lane]):
            if lanes.sources[lane, place] != _NONE:
                bound[lanes.sources[lane, place]] += 1


@kernel
def _is_fed(lanes: _Lanes, is_marked: NDArray[np.bool_], lane: int) -> bool:
    """Whether a vehicle of a marked lane is bound for this one."""
    is_fed = False
    for place in range(_MOST_SOURCES):
        source = lanes.sources[lane, place]
        is_fed |= source != _NONE and is_marked[source]
    return is_fed
