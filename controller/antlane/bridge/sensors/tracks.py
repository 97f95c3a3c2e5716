"""Follow vehicles towards the stop lines on their routes, in compiled code.

Asking SUMO for the signals ahead is slow. In between, the odometer gives their distances.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import compress
from struct import Struct
from types import SimpleNamespace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from antlane.compiled import entry_point, helper, kernel
from antlane.traffic.sightings import NO_SIGNAL, SIGHTING, TYPE_FIELDS, Arrival
from antlane.traffic.signal import AMBER, RED_AMBER

TRUST_S = 10.0  # a vehicle can get a new route at any time, so what lies ahead is asked again after this
NEAR_STOP_M = 30.0  # a bus can halt this far before the end of its stop
# A vehicle out of range is not read until it could be in range, going this much above its limit for
# TRUST_S, and then above the highest limit that any vehicle has had.
_SPEED_UP = 8.0
_LONGEST_SLEEP_S = 60.0  # another client can move a vehicle, and SUMO can teleport it
_LINE_EVERY_M = 25.0  # with more stop lines in range than this allows, the farthest are not seen
_FIRST_SLOTS = 64
_IS_OPEN = bytes(chr(code) not in "r" + AMBER + RED_AMBER for code in range(256))  # by a state's letter

_TRACK = np.dtype(
    [
        ("due_s", np.float64),  # from then it is read, whichever signals are wanted; infinite in a free slot
        ("wake_s", np.float64),  # no further signal can come into range earlier
        ("in_range", np.int64),  # how many of its lines
        ("speed", np.float64),
        ("odometer_m", np.float64),
        ("standing_s", np.float64),
        ("lane", np.int64),  # the key of its id
        ("free_speed", np.float64),
        ("lines", np.int64),  # that are noted
        ("total", np.int64),  # on the rest of its route
        ("stop_m", np.float64),  # on the odometer: its next planned stop
        ("passed_m", np.float64),  # on the odometer: the last stop line that it has crossed
        ("lost_s", np.float64),
        ("key", np.int64),
        *TYPE_FIELDS,
    ],
    align=True,
)
_SIGNAL = np.dtype(
    [
        ("is_wanted", np.bool_),
        ("is_upstream", np.bool_),  # a vehicle has to pass it on its way to a wanted one
        ("row", np.int64),  # where its part of the sightings starts
        ("arrival", np.int64),  # and that of the arrivals
    ],
    align=True,
)
# A stop line: its place on the odometer, signal, link and approach, which is -1 at a signal left alone.
Line = tuple[float, int, int, int]
_LINE = np.dtype([("line_m", np.float64), ("signal", np.int64), ("link", np.int64), ("approach", np.int64)])
_PACKED_LINE = Struct("dqqq")
_ARRIVAL = np.dtype(
    [("approach", np.int64), ("link", np.int64)]
    + [(name, np.float64) for name in ("distance_m", "speed", "free_speed", "standing_s")]
)
_PACKED_ARRIVAL = Struct("qqdddd")
# A row that is yet to be written: what it is ordered by, its vehicle's place among the due, and which line.
_RANK = np.dtype([("distance_m", np.float64), ("key", np.int64), ("place", np.int64), ("number", np.int64)])


class Tracks:
    """The followed vehicles, each in a slot of its own, and what the signals see of them.

    `columns` has each field of a track by slot. Python reads and writes single numbers through such memory
    views, and whole records as packed bytes, as numpy takes several times as long for either.
    """

    def __init__(self, signals: int, links: int, range_m: float) -> None:
        self.most_lines = min(math.ceil(range_m / _LINE_EVERY_M), 62) + 2
        self.top_speed = 0.0  # the highest free speed so far
        self._range_m = range_m
        self._signals = np.zeros(signals + 1, _SIGNAL)  # the last only ends the part of the one before
        self._signal_columns = _columns(self._signals)
        self._is_open = np.zeros((signals, links), np.bool_)
        self._open_letters = [row.view(np.uint8).data for row in self._is_open]
        self._vehicles = np.zeros(0, _TRACK)
        self._lines = np.zeros((0, self.most_lines), _LINE)
        self._free: list[int] = []
        self._enlarge()

    def add(self, key: int, vehicle_type: Iterable[float]) -> int:
        """Give a vehicle a slot. Its type has the fields of a `VehicleType`."""
        if not self._free:
            self._enlarge()
        slot = self._free.pop()
        unread = (-math.inf, -math.inf, 0, 0, 0, 0, 0, 0, 0, 0, math.inf, -math.inf, 0)
        self._vehicles[slot] = (*unread, key, *vehicle_type)
        return slot

    def remove(self, slot: int) -> None:
        """Free a slot."""
        self.columns.due_s[slot] = math.inf
        self.columns.lines[slot] = self.columns.in_range[slot] = 0
        self._free.append(slot)

    def note_lines(self, slot: int, lines: Sequence[Line]) -> None:
        """Note a vehicle's next stop lines, nearest first and `most_lines` at most."""
        self.columns.lines[slot] = len(lines)
        for place, line in enumerate(lines, slot * self.most_lines):
            _PACKED_LINE.pack_into(self._line_bytes, place * _PACKED_LINE.size, *line)

    def find_due(self, wanted: Iterable[int], now_s: float) -> list[int]:
        """The slots of the vehicles that these signals may see now. Update them, and then call `sight`."""
        for signal in wanted:
            self._signal_columns.is_wanted[signal] = True
        self._due = self._slots[: _find_due(self._vehicles, self._lines, self._signals, now_s, self._slots)]
        due: list[int] = self._due.tolist()
        return due

    def sight(
        self, wanted: Iterable[int], now_s: float, state_of: Callable[[int], str]
    ) -> Iterator[tuple[NDArray[np.void], list[Arrival]]]:
        """The table of SIGHTING and the arrivals of each signal that `find_due` was given."""
        arrays = (self._vehicles, self._lines, self._signals, self._due)
        table = np.empty(_count_rows(*arrays, now_s, self._range_m, self.top_speed), SIGHTING)
        signals = self._signal_columns
        for signal, letters in compress(enumerate(self._open_letters), signals.is_upstream):
            state = state_of(signal).encode()[: len(letters)]
            letters[: len(state)] = state.translate(_IS_OPEN)
        _fill_rows(*arrays, self._is_open, table, self._arrivals)
        size = _PACKED_ARRIVAL.size
        for signal in wanted:
            signals.is_wanted[signal] = False
            packed = self._arrival_bytes[signals.arrival[signal] * size : signals.arrival[signal + 1] * size]
            rows = table[signals.row[signal] : signals.row[signal + 1]]
            yield rows, list(_PACKED_ARRIVAL.iter_unpack(packed))

    def _enlarge(self) -> None:
        before = len(self._vehicles)
        size = 2 * before + _FIRST_SLOTS
        self._vehicles = np.concatenate([self._vehicles, np.zeros(size - before, _TRACK)], dtype=_TRACK)
        self._vehicles["due_s"][before:] = math.inf
        self.columns = _columns(self._vehicles)
        self._lines = np.concatenate([self._lines, np.zeros((size - before, self.most_lines), _LINE)])
        self._line_bytes = self._lines.view(np.uint8).data
        self._arrivals = np.empty(size, _ARRIVAL)
        self._arrival_bytes = self._arrivals.view(np.uint8).data
        self._slots = np.empty(size, np.int64)
        self._free += range(before, size)


def start_numba() -> None:
    """Warm up Numba with the smallest kernel, as the first call of any takes a while.

    Compiling more before SUMO starts would leave holes in the heap. SUMO orders some of its objects by their
    addresses, so the first run after an install could then differ from later ones.
    """
    Tracks(1, 1, 0.0).find_due([0], 0.0)


def load_kernels() -> None:
    """Load all compiled code of this module, so that forked processes inherit it."""
    tracks = Tracks(1, 1, 0.0)
    tracks.find_due([0], 0.0)
    list(tracks.sight([0], 0.0, str))


def _columns(records: NDArray[np.void]) -> SimpleNamespace:
    return SimpleNamespace(**{name: records[name].data for name in records.dtype.names or ()})


@entry_point
def _find_due(
    tracks: NDArray[np.void],
    lines: NDArray[np.void],
    signals: NDArray[np.void],
    now_s: float,
    due: NDArray[np.int64],
) -> int:
    """Put into `due` the slots of the vehicles that a wanted signal may see now, and count them."""
    count = 0
    for slot in range(len(tracks)):
        track = tracks[slot]
        is_due = track["due_s"] <= now_s
        for number in range(track["lines"] if track["wake_s"] <= now_s else track["in_range"]):
            is_due |= signals[lines[slot, number]["signal"]]["is_wanted"]
        due[count] = slot
        count += is_due
    return count


@entry_point
def _count_rows(
    tracks: NDArray[np.void],
    lines: NDArray[np.void],
    signals: NDArray[np.void],
    due: NDArray[np.int64],
    now_s: float,
    range_m: float,
    top_speed: float,
) -> Any:
    """Find the wanted lines in range of the due vehicles, note each signal's part, and give their number."""
    for signal in signals:
        signal["is_upstream"] = False
        signal["row"] = signal["arrival"] = 0
    for slot in due:
        _measure_range(tracks[slot], lines[slot], now_s, range_m, top_speed)
        for number in range(tracks[slot]["in_range"]):
            if _is_seen(lines[slot, number], signals):
                following = signals[lines[slot, number]["signal"] + 1]
                following["row"] += 1
                if number:
                    signals[lines[slot, number - 1]["signal"]]["is_upstream"] = True
                else:
                    following["arrival"] += 1
    for number in range(1, len(signals)):
        signals[number]["row"] += signals[number - 1]["row"]
        signals[number]["arrival"] += signals[number - 1]["arrival"]
    return signals[-1]["row"]


@entry_point
def _fill_rows(
    tracks: NDArray[np.void],
    lines: NDArray[np.void],
    signals: NDArray[np.void],
    due: NDArray[np.int64],
    is_open: NDArray[np.bool_],
    table: NDArray[np.void],
    arrivals: NDArray[np.void],
) -> None:
    """Write a row for each due vehicle and wanted line in its range, by signal and nearest first."""
    count = 0
    order = _order_rows(tracks, lines, signals, due)
    for index, row in enumerate(table):
        place = order[index]["place"]
        number = order[index]["number"]
        row["place"] = place
        _describe_vehicle(row, tracks[due[place]])
        _describe_line(row, tracks[due[place]], lines[due[place]], number)
        row["is_open"] = number > 0 and is_open[row["upstream"], row["upstream_link"]]
        if number == 0:
            _describe_arrival(arrivals[count], row)
            count += 1


@helper
def _order_rows(
    tracks: NDArray[np.void], lines: NDArray[np.void], signals: NDArray[np.void], due: NDArray[np.int64]
) -> NDArray[np.void]:
    """The rows by signal, distance and key. A signal has few, so each is inserted among its own."""
    order = np.empty(signals[-1]["row"], _RANK)
    counts = np.zeros(len(signals), np.int64)
    for place, slot in enumerate(due):
        key = tracks[slot]["key"]
        for number in range(tracks[slot]["in_range"]):
            line = lines[slot, number]
            if _is_seen(line, signals):
                distance_m = line["line_m"] - tracks[slot]["odometer_m"]
                start = signals[line["signal"]]["row"]
                index = start + counts[line["signal"]]
                counts[line["signal"]] += 1
                while index > start and _is_ahead(distance_m, key, order[index - 1]):
                    order[index] = order[index - 1]
                    index -= 1
                order[index]["distance_m"] = distance_m
                order[index]["key"] = key
                order[index]["place"] = place
                order[index]["number"] = number
    return order


@kernel
def _is_seen(line: Any, signals: NDArray[np.void]) -> Any:
    return line["approach"] >= 0 and signals[line["signal"]]["is_wanted"]


@kernel
def _is_ahead(distance_m: float, key: int, other: Any) -> Any:
    return key < other["key"] if distance_m == other["distance_m"] else distance_m < other["distance_m"]


@kernel
def _measure_range(
    track: Any, lines: NDArray[np.void], now_s: float, range_m: float, top_speed: float
) -> None:
    """Count the stop lines in a vehicle's range, and set when to read it next.

    A vehicle wants no green beyond a stop that it has yet to make.
    """
    odometer_m = track["odometer_m"]
    spare_m = track["stop_m"] - NEAR_STOP_M - odometer_m
    track["in_range"] = 0
    for number in range(track["lines"]):
        line_m = lines[number]["line_m"]
        if line_m - odometer_m > range_m or line_m > track["stop_m"]:
            spare_m = min(spare_m, line_m - odometer_m - range_m)
            break
        track["in_range"] += 1
    speed = track["free_speed"] + _SPEED_UP
    soon_m = min(max(spare_m, 0.0), speed * TRUST_S)
    sleep_s = soon_m / speed + max(spare_m - soon_m, 0.0) / (top_speed + _SPEED_UP)
    track["wake_s"] = now_s + min(sleep_s, _LONGEST_SLEEP_S)
    # Even if no signal wants it, it may pass its lines, and those beyond are not noted.
    track["due_s"] = (now_s if track["in_range"] else track["wake_s"]) + TRUST_S


@kernel
def _describe_vehicle(row: Any, track: Any) -> None:
    row["key"] = track["key"]
    row["lost_s"] = track["lost_s"]
    row["lane"] = track["lane"]
    row["free_speed"] = track["free_speed"]
    row["speed"] = track["speed"]
    row["standing_s"] = track["standing_s"]
    row["spacing_m"] = track["spacing_m"]
    row["reaction_s"] = track["reaction_s"]
    row["accel"] = track["accel"]
    row["decel"] = track["decel"]
    row["is_automated"] = track["is_automated"]
    row["is_bus"] = track["is_bus"]
    row["is_emergency"] = track["is_emergency"]
    row["persons"] = track["persons"]


@kernel
def _describe_line(row: Any, track: Any, lines: NDArray[np.void], number: int) -> None:
    line = lines[number]
    before = lines[max(number - 1, 0)]
    row["distance_m"] = line["line_m"] - track["odometer_m"]
    row["signal"] = line["signal"]
    row["link"] = line["link"]
    row["approach"] = line["approach"]
    row["upstream"] = before["signal"] if number else NO_SIGNAL
    row["upstream_link"] = before["link"]
    row["upstream_m"] = before["line_m"] - track["odometer_m"]
    row["road_m"] = line["line_m"] - (before["line_m"] if number else track["passed_m"])
    row["onward"] = track["total"] - number - 1
    row["downstream"] = NO_SIGNAL if number + 1 == track["in_range"] else lines[number + 1]["signal"]


@kernel
def _describe_arrival(arrival: Any, row: Any) -> None:
    arrival["approach"] = row["approach"]
    arrival["link"] = row["link"]
    arrival["distance_m"] = row["distance_m"]
    arrival["speed"] = row["speed"]
    arrival["free_speed"] = row["free_speed"]
    arrival["standing_s"] = row["standing_s"]
