"""Sort the vehicles that a junction sees into the queues in which they will cross its stop lines.

Those on an approach lane are one queue. Behind another signal, they join it in the order in which that signal
lets them go. Behind an earlier line of the same signal, that order is for the plan to choose, so each lane
that they come from is a queue of its own.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from antlane.compiled import helper, kernel

# Below this speed a vehicle blocks whoever is behind it, whichever way they want to go.
_BLOCKING_SPEED = 2.0
_TOWN_SPEED = 13.0  # m/s; turns a distance into a time, to set against the release by another signal
_HEADWAY_S = 2.0  # between two vehicles that come from different lanes
NOBODY = -1  # in place of a row or a departure

# A vehicle's place among the others, with one record for each row of the sightings.
PLACE = np.dtype(
    [
        ("earliest_s", np.float64),  # the crossing that other junctions allow; infinite if it gets no plan
        ("first", np.int64),  # the row of another queue that has to leave before it
        ("turn_s", np.float64),  # sets the order. Nobody waits for a later one, so no plan can get stuck.
        ("source", np.int64),  # the approach of its earlier line of this signal
        ("approach", np.int64),
        ("departure", np.int64),  # its number among the departures
    ]
)


@kernel
def place_vehicle(places: NDArray[np.void], sightings: NDArray[np.void], row: int, signal: int) -> None:
    """Fill in a place from its `earliest_s`, and from the places of the rows before it."""
    place = places[row]
    vehicle = sightings[row]
    is_second = vehicle["upstream"] == signal
    place["approach"] = vehicle["approach"]
    place["first"] = place["source"] = NOBODY
    place["turn_s"] = vehicle["distance_m"] / _TOWN_SPEED
    if vehicle["upstream"] >= 0 and not is_second:
        place["turn_s"] = max(place["turn_s"], place["earliest_s"])
    for other in range(row - 1, -1, -1):
        ahead = sightings[other]
        if ahead["lane"] != vehicle["lane"] or places[other]["earliest_s"] == math.inf:
            continue
        place["turn_s"] = max(place["turn_s"], places[other]["turn_s"])
        if is_second and ahead["key"] == vehicle["key"]:
            place["first"] = other
            place["source"] = ahead["approach"]
            return
        if not is_second and ahead["upstream"] != signal:
            if ahead["speed"] < _BLOCKING_SPEED and ahead["approach"] != vehicle["approach"]:
                place["first"] = other
            return
    if is_second:  # its earlier line gets no plan
        place["earliest_s"] = math.inf


@helper
def line_up(places: NDArray[np.void], departures: NDArray[np.void]) -> NDArray[np.int64]:
    """The rows to plan for, queue by queue. Each place learns its departure, and each departure its queue."""
    rows = np.empty(len(places), np.int64)
    count = 0
    for row in range(len(places)):  # an insertion sort, which keeps equals in their order
        if places[row]["earliest_s"] < math.inf:
            index = count
            while index and _is_listed_before(places[row], places[rows[index - 1]]):
                rows[index] = rows[index - 1]
                index -= 1
            rows[index] = row
            count += 1
    queue = -1
    for index in range(count):
        place = places[rows[index]]
        before = places[rows[max(index - 1, 0)]]
        queue += not index or before["approach"] != place["approach"] or before["source"] != place["source"]
        place["departure"] = index
        departures[index]["queue"] = queue
        departures[index]["ahead"] = NOBODY
        departures[index]["ahead_s"] = 0.0
    return rows[:count]


@kernel
def share_inner_road(
    places: NDArray[np.void],
    sightings: NDArray[np.void],
    rows: NDArray[np.int64],
    departures: NDArray[np.void],
    index: int,
) -> None:
    """Make a departure at a signal's later line wait for those who are on the road to that line already.

    It passes the earlier line only when that road has room: by Newell's rule, when the vehicle that is one
    full road ahead has left, and the wave has come back.
    """
    row = rows[index]
    first = places[row]["first"]
    entry = departures[places[first]["departure"]]
    road_m = sightings[row]["distance_m"] - sightings[first]["distance_m"]
    wave_s = 0.0
    is_head = True
    for ahead in range(index - 1, -1, -1):
        other = places[rows[ahead]]
        if other["approach"] != places[row]["approach"]:
            return
        if other["source"] != places[row]["source"] and other["source"] != NOBODY:
            continue
        if is_head and _goes_before(places, rows[ahead], row):
            is_head = False
            if other["source"] == NOBODY:
                departures[index]["ahead"] = ahead
                departures[index]["ahead_s"] = _HEADWAY_S
        road_m -= sightings[rows[ahead]]["spacing_m"]
        wave_s += sightings[rows[ahead]]["reaction_s"]
        if road_m < 0 and _goes_before(places, rows[ahead], first):
            entry["ahead"] = ahead
            entry["ahead_s"] = wave_s
            return


@kernel
def _is_listed_before(place: Any, other: Any) -> bool:
    if place["approach"] != other["approach"]:
        return bool(place["approach"] < other["approach"])
    if place["source"] != other["source"]:
        return bool(place["source"] < other["source"])
    return bool(place["turn_s"] < other["turn_s"])


@kernel
def _goes_before(places: NDArray[np.void], row: int, other: int) -> bool:
    turn_s = places[row]["turn_s"]
    return bool(turn_s < places[other]["turn_s"] or (turn_s == places[other]["turn_s"] and row < other))
