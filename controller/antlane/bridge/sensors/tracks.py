"""Follow vehicles towards the stop lines on their routes, in compiled code.

Asking SUMO for the signals ahead is slow. In between, the odometer gives their distances.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.compiled import entry_point, helper, kernel
from antlane.traffic.sightings import NO_SIGNAL, SIGHTING, TYPE_FIELDS

TRUST_S = 10.0  # a vehicle can get a new route at any time, so what lies ahead is asked again after this
# A vehicle out of range is not read until it could be in range, going this much above its limit.
_SPEED_UP = 8.0
_NEAR_STOP_M = 30.0  # a bus can halt this far before the end of its stop

TRACK = np.dtype(
    [
        ("key", np.int64),
        *TYPE_FIELDS,
        ("wake_s", np.float64),  # no further signal can come into range earlier
        ("in_range", np.int64),  # how many of its lines
    ],
    align=True,
)
UNUSED = (0, 0, 0, 0, 0, False, False, False, 0, np.inf, 0)
LANE = np.dtype([("key", np.int64), ("free_speed", np.float64)])
COURSE = np.dtype(
    [
        ("asked_s", np.float64),
        ("lines", np.int64),  # that are noted
        ("total", np.int64),  # on the rest of its route
        ("stop_m", np.float64),  # on the odometer: its next planned stop
        ("lost_s", np.float64),
        ("passed_m", np.float64),  # on the odometer: the last stop line that it has crossed
    ]
)
# A stop line, with its place on the odometer. The approach is -1 at a signal that is left alone.
LINE = np.dtype([("line_m", np.float64), ("signal", np.int64), ("link", np.int64), ("approach", np.int64)])
_OUTDATED = np.dtype([("slot", np.int64), ("odometer_m", np.float64), ("is_off", np.bool_)], align=True)


class Tracks(NamedTuple):
    """The state of the followed vehicles, as arrays. Each vehicle has the same slot in all of them."""

    vehicles: NDArray[np.void]  # TRACK
    lanes: NDArray[np.void]  # LANE
    is_astray: NDArray[np.bool_]  # it has left the lanes that lead to its first line
    courses: NDArray[np.void]  # COURSE
    lines: NDArray[np.void]  # [slot, nearest first]: LINE


class Motions(NamedTuple):
    """The speeds, odometers and standing times just read from SUMO, with the slot of each vehicle."""

    slots: NDArray[np.int64]
    speeds: NDArray[np.float64]
    odometers_m: NDArray[np.float64]
    standing_s: NDArray[np.float64]


def new_tracks(lines: int) -> Tracks:
    """Empty tracks, in which each vehicle will have room for this many stop lines."""
    return Tracks(
        np.zeros(0, TRACK),
        np.zeros(0, LANE),
        np.zeros(0, np.bool_),
        np.zeros(0, COURSE),
        np.zeros((0, lines), LINE),
    )


def start_numba() -> None:
    """Warm up Numba, as the first call of any compiled function takes half a second."""
    find_due(new_tracks(1), np.zeros(0, np.bool_), 0.0)


def enlarged(tracks: Tracks) -> Tracks:
    """A copy of the tracks with more than twice as many slots."""
    size = len(tracks.vehicles)
    larger = Tracks._make(np.zeros((2 * size + 64, *array.shape[1:]), array.dtype) for array in tracks)
    larger.vehicles[size:] = UNUSED
    for new, old in zip(larger, tracks, strict=True):
        new[:size] = old
    return larger


@entry_point
def find_due(tracks: Tracks, is_wanted: NDArray[np.bool_], now_s: float) -> NDArray[np.int64]:
    """The slots of the vehicles that a wanted signal may see now."""
    due = np.empty(len(tracks.vehicles), np.int64)
    count = 0
    for slot in range(len(due)):
        is_due = tracks.vehicles[slot]["wake_s"] <= now_s
        for number in range(tracks.vehicles[slot]["in_range"]):
            is_due |= is_wanted[tracks.lines[slot, number]["signal"]]
        due[count] = slot
        count += is_due
    return due[:count]


@entry_point
def find_outdated(tracks: Tracks, motions: Motions, now_s: float, range_m: float) -> NDArray[np.void]:
    """The vehicles whose course has to be checked, and whether they are known to be off it."""
    outdated = np.empty(len(motions.slots), _OUTDATED)
    count = 0
    for place, slot in enumerate(motions.slots):
        course = tracks.courses[slot]
        odometer_m = motions.odometers_m[place]
        found = outdated[count]
        for line in tracks.lines[slot, : course["lines"]]:
            if line["line_m"] < odometer_m:
                course["passed_m"] = line["line_m"]
        first_m = tracks.lines[slot, 0]["line_m"] - odometer_m if course["lines"] else np.inf
        found["slot"] = slot
        found["odometer_m"] = odometer_m
        found["is_off"] = first_m <= range_m and (first_m < 0 or tracks.is_astray[slot])
        may_have_left = course["stop_m"] - odometer_m < _NEAR_STOP_M and motions.speeds[place] > 0
        count += found["is_off"] or may_have_left or now_s >= course["asked_s"] + TRUST_S
    return outdated[:count]


@entry_point
def sight(
    tracks: Tracks, motions: Motions, is_wanted: NDArray[np.bool_], now_s: float, range_m: float
) -> NDArray[np.void]:
    """A row for each vehicle and wanted line in its range, by signal and nearest first.

    `is_open` is left to fill.
    """
    table = np.empty(len(motions.slots) * tracks.lines.shape[1], SIGHTING)
    count = 0
    for place, slot in enumerate(motions.slots):
        _measure_range(tracks, slot, motions.odometers_m[place], now_s, range_m)
        for number in range(tracks.vehicles[slot]["in_range"]):
            line = tracks.lines[slot, number]
            if line["approach"] >= 0 and is_wanted[line["signal"]]:
                _describe_vehicle(table[count], tracks, motions, place)
                _describe_line(table[count], tracks, slot, number, motions.odometers_m[place])
                count += 1
    ordered = np.empty(count, SIGHTING)
    for place, row in enumerate(_order_rows(table[:count], len(is_wanted))):
        ordered[place] = table[row]
    return ordered


@entry_point
def split_table(
    table: NDArray[np.void], signals: int
) -> tuple[NDArray[np.int64], NDArray[np.int64], NDArray[np.float64]]:
    """Where each signal's part starts in an ordered table and in its arrivals, and the arrivals' columns.

    The columns are those of an `Arrival`: first the whole numbers, and then the others.
    """
    starts = np.zeros((2, signals + 1), np.int64)
    for row in table:
        starts[0, row["signal"] + 1] += 1
        starts[1, row["signal"] + 1] += row["upstream"] == NO_SIGNAL
    _accumulate(starts[0])
    _accumulate(starts[1])
    numbers = np.empty((2, starts[1, signals]), np.int64)
    measures = np.empty((4, starts[1, signals]))
    count = 0
    for row in table:
        if row["upstream"] == NO_SIGNAL:
            numbers[0, count] = row["approach"]
            numbers[1, count] = row["link"]
            measures[0, count] = row["distance_m"]
            measures[1, count] = row["speed"]
            measures[2, count] = row["free_speed"]
            measures[3, count] = row["standing_s"]
            count += 1
    return starts, numbers, measures


@helper
def _order_rows(table: NDArray[np.void], signals: int) -> NDArray[np.int64]:
    """The rows' places by signal, distance and key. A signal has few, so each is inserted among its own."""
    starts = np.zeros(signals + 1, np.int64)
    for row in table:
        starts[row["signal"] + 1] += 1
    _accumulate(starts)
    counts = np.zeros(signals, np.int64)
    order = np.empty(len(table), np.int64)
    for number, row in enumerate(table):
        start = starts[row["signal"]]
        place = start + counts[row["signal"]]
        counts[row["signal"]] += 1
        while place > start and _is_ahead(row, table[order[place - 1]]):
            order[place] = order[place - 1]
            place -= 1
        order[place] = number
    return order


@kernel
def _is_ahead(row: Any, other: Any) -> Any:
    if row["distance_m"] == other["distance_m"]:
        return row["key"] < other["key"]
    return row["distance_m"] < other["distance_m"]


@kernel
def _accumulate(counts: NDArray[np.int64]) -> None:
    for place in range(1, len(counts)):
        counts[place] += counts[place - 1]


@kernel
def _measure_range(tracks: Tracks, slot: int, odometer_m: float, now_s: float, range_m: float) -> None:
    """Count the stop lines in a vehicle's range, and set when to read it next.

    A vehicle wants no green beyond a stop that it has yet to make.
    """
    track = tracks.vehicles[slot]
    course = tracks.courses[slot]
    spare_m = course["stop_m"] - _NEAR_STOP_M - odometer_m
    track["in_range"] = 0
    for number in range(course["lines"]):
        line_m = tracks.lines[slot, number]["line_m"]
        if line_m - odometer_m > range_m or line_m > course["stop_m"]:
            spare_m = min(spare_m, line_m - odometer_m - range_m)
            break
        track["in_range"] += 1
    track["wake_s"] = now_s + min(TRUST_S, spare_m / (tracks.lanes[slot]["free_speed"] + _SPEED_UP))


@kernel
def _describe_vehicle(row: Any, tracks: Tracks, motions: Motions, place: int) -> None:
    slot = motions.slots[place]
    track = tracks.vehicles[slot]
    lane = tracks.lanes[slot]
    row["key"] = track["key"]
    row["place"] = place
    row["lost_s"] = tracks.courses[slot]["lost_s"]
    row["lane"] = lane["key"]
    row["free_speed"] = lane["free_speed"]
    row["speed"] = motions.speeds[place]
    row["standing_s"] = motions.standing_s[place]
    row["spacing_m"] = track["spacing_m"]
    row["reaction_s"] = track["reaction_s"]
    row["accel"], row["decel"] = track["accel"], track["decel"]
    row["is_automated"] = track["is_automated"]
    row["is_bus"] = track["is_bus"]
    row["is_emergency"] = track["is_emergency"]
    row["persons"] = track["persons"]


@kernel
def _describe_line(row: Any, tracks: Tracks, slot: int, number: int, odometer_m: float) -> None:
    line = tracks.lines[slot, number]
    before = tracks.lines[slot, max(number - 1, 0)]
    row["distance_m"] = line["line_m"] - odometer_m
    row["signal"] = line["signal"]
    row["link"] = line["link"]
    row["approach"] = line["approach"]
    row["upstream"] = before["signal"] if number else NO_SIGNAL
    row["upstream_link"] = before["link"]
    row["upstream_m"] = before["line_m"] - odometer_m
    row["road_m"] = line["line_m"] - (before["line_m"] if number else tracks.courses[slot]["passed_m"])
    row["onward"] = tracks.courses[slot]["total"] - number - 1
    is_last = number + 1 == tracks.vehicles[slot]["in_range"]
    row["downstream"] = NO_SIGNAL if is_last else tracks.lines[slot, number + 1]["signal"]
