"""Notice a green that moves nobody, because of a full exit, a blocked turn or a missed lane change."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from antlane.compiled import kernel
from antlane.sequencing.tour import CRITICAL_GAP_S
from antlane.traffic.junction import Junction
from antlane.traffic.signal import CLOSED, PERMITTED, PROTECTED

PATIENCE_S = 2.0  # a queue's first vehicle that stands this long at green is stalled
_SHORTEST_STALL_S = 5.0
_LONGEST_STALL_S = 20.0
_START_S = 2.0  # from the last oncoming vehicle at its line until the turn moves
_WAVE_SPEED = 3.75  # a queue passes the line at one car, or 7.5 m, in 2 s

# The first vehicle of an approach, if it stands.
LEADER = np.dtype(
    [
        ("key", np.int64),
        ("stalled_s", np.float64),  # green time that it has not used
        ("unexplained_s", np.float64),  # of that, the time since oncoming traffic last held it up
        ("held_s", np.float64),  # how long it is expected not to move
        ("gap_s", np.float64),  # the same, for one that may only be waiting for a gap
    ]
)


def opposing_links(junction: Junction) -> NDArray[np.bool_]:
    """[stage, approach, link]: the green links to which a permitted turn of that approach gives way."""
    rights = junction.rights()
    opposing = np.zeros((len(rights), len(junction.approaches), len(junction.links)), np.bool_)
    for approach, lane in enumerate(junction.approaches):
        for turn in junction.links_from(lane):
            for stage, shown in enumerate(rights):
                if shown[turn] == PERMITTED:
                    foes = [foe for foe in junction.links[turn].yields_to if shown[foe] != CLOSED]
                    opposing[stage, approach, foes] = True
    return opposing


@kernel
def watch_stalls(
    leaders: NDArray[np.void],
    sightings: NDArray[np.void],
    rights: NDArray[np.int8],
    opposing: NDArray[np.bool_],
    green_s: float,
    is_clearing: bool,
    passed_s: float,
) -> None:
    """Update how long the first vehicle of each approach has been stalled at green.

    One that waits for oncoming traffic, or behind a turn that does, goes when that traffic has passed.
    One behind the last stage's turns goes soon, and another change would only bring new turns in its way.
    Any other that has been stalled for some time is expected to stay so for about as long again.
    """
    for approach in range(len(leaders)):
        leader = leaders[approach]
        row = _first_row(sightings, approach)
        key = sightings[row]["key"] if row >= 0 and sightings[row]["standing_s"] else -1
        if key != leader["key"]:
            leader["key"] = key
            leader["stalled_s"] = 0.0
            leader["held_s"] = 0.0
            leader["gap_s"] = 0.0
            leader["unexplained_s"] = 0.0
        if key >= 0:
            oncoming_s = _oncoming_s(sightings, opposing[approach])
            if is_clearing and green_s < _LONGEST_STALL_S:
                oncoming_s = max(oncoming_s, _START_S)
            _watch_leader(
                leader, sightings[row], rights[sightings[row]["link"]], oncoming_s, green_s, passed_s
            )


@kernel
def _oncoming_s(sightings: NDArray[np.void], opposing: NDArray[np.bool_]) -> float:
    """The time until the first gap in the moving traffic on these links, or 0 if there is one now."""
    passed_s = 0.0
    is_flowing = False
    for vehicle in sightings:  # nearest first
        if opposing[vehicle["link"]] and vehicle["upstream"] < 0:
            if vehicle["standing_s"] and not is_flowing:
                continue
            speed = max(vehicle["speed"], _WAVE_SPEED)
            line_s = vehicle["distance_m"] / speed
            if line_s > passed_s + CRITICAL_GAP_S:
                break
            is_flowing = True
            passed_s = max(passed_s, line_s)
    return passed_s + _START_S if is_flowing else 0.0


@kernel
def _first_row(sightings: NDArray[np.void], approach: int) -> int:
    for row in range(len(sightings)):
        if sightings[row]["approach"] == approach and sightings[row]["upstream"] < 0:
            return row
    return -1


@kernel
def _watch_leader(
    leader: Any, vehicle: Any, right: int, oncoming_s: float, green_s: float, passed_s: float
) -> None:
    leader["gap_s"] = 0.0
    if right == CLOSED or green_s <= 0:
        leader["held_s"] = max(leader["held_s"] - passed_s, 0.0)
        return
    unused_s = min(passed_s, green_s, vehicle["standing_s"])
    leader["stalled_s"] += unused_s
    leader["unexplained_s"] = -_START_S if oncoming_s else leader["unexplained_s"] + unused_s
    wait_s = oncoming_s if leader["stalled_s"] >= PATIENCE_S else 0.0
    if leader["unexplained_s"] >= PATIENCE_S:
        wait_s = min(max(leader["unexplained_s"], _SHORTEST_STALL_S), _LONGEST_STALL_S)
    leader["held_s"], leader["gap_s"] = (wait_s, 0.0) if right == PROTECTED else (0.0, wait_s)
