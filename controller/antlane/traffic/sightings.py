"""The vehicles that a junction sees, as a table for compiled code and as a sequence for the rest."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from antlane.traffic.junction import Junction
from antlane.traffic.observation import Upstream, Vehicle, VehicleType

NO_SIGNAL = -1
TYPE_FIELDS: list[tuple[str, type]] = list(VehicleType.__annotations__.items())
# A `Vehicle`, with numbers for names. Controlled signals are numbered in their order, before the others.
SIGHTING = np.dtype(
    [
        ("distance_m", np.float64),
        ("key", np.int64),  # of its id
        ("place", np.int64),  # of its id and its lane in the `Legend`
        ("signal", np.int64),
        ("link", np.int64),
        ("approach", np.int64),  # in the junction's order
        ("lane", np.int64),  # the key of its id
        ("speed", np.float64),
        ("free_speed", np.float64),
        ("standing_s", np.float64),
        ("lost_s", np.float64),
        *TYPE_FIELDS,
        ("upstream", np.int64),  # the signal before this one, or NO_SIGNAL
        ("upstream_link", np.int64),
        ("upstream_m", np.float64),
        ("is_open", np.bool_),
        ("downstream", np.int64),  # the signal after this one, if that is in range too
        ("onward", np.int64),  # how many signals follow on its route; 0 for a vehicle that is estimated
        ("road_m", np.float64),  # from the stop line before on its trip; infinite if there is none
    ],
    align=True,
)

# A vehicle that has no other signal to pass first: the number of its approach lane, its link, its distance,
# its speed and free speed, and how long it has stood.
Arrival = tuple[int, int, float, float, float, float]
_ARRIVAL_COLUMNS = ("approach", "link", "distance_m", "speed", "free_speed", "standing_s")

_UPSTREAM = 11 + len(TYPE_FIELDS)  # the place of that field in a row
_new = tuple.__new__  # builds a named tuple in a third of the time that its constructor takes


def key_of(name: str) -> int:
    """A number that stands for an id in compiled code, and is the same in every process."""
    return crc32(name.encode(errors="replace"))


class Legend(NamedTuple):
    """The ids behind the numbers in a table of SIGHTING."""

    ids: Sequence[str]
    lanes: Sequence[str]
    signals: Sequence[str]
    # For the id of a vehicle: the signal, link, distance and letter of each stop line on its route, in order.
    lines_ahead: Callable[[str], Sequence[tuple[str, int, float, str]]] = lambda vehicle: ()


class Sightings(Sequence[Vehicle]):
    """A table of SIGHTING that can also be read as a sequence of `Vehicle`.

    Building a tuple for each vehicle costs more than planning for it, so that waits until one is needed.
    """

    def __init__(
        self, table: NDArray[np.void], legend: Legend, approaches: Sequence[str], arrivals: list[Arrival]
    ) -> None:
        self.table = table
        self.arrivals = arrivals
        self._legend = legend
        self._approaches = approaches

    def __len__(self) -> int:
        return len(self.table)

    def __getitem__(self, index: Any) -> Any:
        return self._vehicles[index]

    def __iter__(self) -> Iterator[Vehicle]:
        return iter(self._vehicles)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._vehicles == list(other)

    def signals_after(self, row: int, within_m: float) -> list[str]:
        """The signals on a vehicle's route after its next stop line, up to this distance from it."""
        lines = self._legend.lines_ahead(self._legend.ids[self.table[row]["place"]])
        return [signal for signal, _, line_m, _ in lines[1:] if line_m - lines[0][2] <= within_m]

    @cached_property
    def _vehicles(self) -> list[Vehicle]:
        ids, lanes, signals, _ = self._legend
        vehicles = []
        for row in self.table.tolist():
            distance_m, _, place, _, link, approach, _, speed, free_speed, standing_s, lost_s = row[:11]
            before = row[_UPSTREAM : _UPSTREAM + 4]
            upstream = None if before[0] == NO_SIGNAL else _new(Upstream, (signals[before[0]], *before[1:]))
            fields = (
                distance_m, ids[place], link, self._approaches[approach], lanes[place], speed, free_speed,
                standing_s, _new(VehicleType, row[11:_UPSTREAM]), upstream, lost_s,
            )  # fmt: skip
            vehicles.append(_new(Vehicle, fields))
        return vehicles


class CompletedSightings(list[Vehicle]):
    """The seen vehicles and the estimated ones in one list, nearest first.

    It keeps both parts, as the table of the seen has columns that a `Vehicle` lacks, such as the next signal.
    """

    def __init__(self, seen: Sequence[Vehicle], estimated: Sequence[Vehicle]) -> None:
        vehicles = [*seen, *estimated]
        self.parts = (seen, estimated)
        self.order = sorted(range(len(vehicles)), key=vehicles.__getitem__)
        super().__init__(vehicles[position] for position in self.order)


def at_the_line(vehicles: Sequence[Vehicle], links: set[int]) -> list[tuple[int, float, float]]:
    """The link, speed and standing time of those who want these links, and have no signal before them."""
    if not isinstance(vehicles, Sightings):
        return [(v.link, v.speed, v.standing_s) for v in vehicles if v.link in links and not v.upstream]
    return [(row[1], row[3], row[5]) for row in vehicles.arrivals if row[1] in links]


def list_arrivals(vehicles: Sequence[Vehicle], junction: Junction) -> list[Arrival]:
    """Those of a junction's vehicles that have no other signal to pass first, nearest first."""
    if isinstance(vehicles, Sightings):
        return vehicles.arrivals
    table = tabulate(vehicles, junction, {junction.id: 0})
    table = table[table["upstream"] == NO_SIGNAL]
    return list(zip(*[table[name].tolist() for name in _ARRIVAL_COLUMNS], strict=True))


def tabulate(vehicles: Sequence[Vehicle], junction: Junction, signals: Mapping[str, int]) -> NDArray[np.void]:
    """The vehicles as a table of SIGHTING. `signals` has the numbers of the controlled signals."""
    if isinstance(vehicles, Sightings):
        return vehicles.table
    if isinstance(vehicles, CompletedSightings):
        parts = [tabulate(part, junction, signals) for part in vehicles.parts]
        return np.concatenate(parts, dtype=SIGHTING)[vehicles.order]
    approaches = {lane: number for number, lane in enumerate(junction.approaches)}
    rows = [
        (
            v.distance_m, key_of(v.id), place, signals[junction.id], v.link, approaches[v.approach],
            key_of(v.lane), v.speed, v.free_speed, v.standing_s, v.lost_s, *v.type,
            *((signals.get(v.upstream[0], len(signals)), *v.upstream[1:]) if v.upstream else _NO_UPSTREAM),
            NO_SIGNAL, 0, math.inf,
        )
        for place, v in enumerate(vehicles)
    ]  # fmt: skip
    return np.array(rows, SIGHTING)


_NO_UPSTREAM = (NO_SIGNAL, 0, 0.0, False)
