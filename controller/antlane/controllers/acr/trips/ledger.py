"""The trips of a prediction: those under way, those that wait to enter, and those that are expected."""

import math
from bisect import bisect_left
from collections import Counter, deque
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from antlane.controllers.guidance.settings import GuidanceNeeds
from antlane.inputs.setup import RouteSetup
from antlane.routing.subnetwork import Colour
from antlane.routing.trips.queues import TRIP, BookedTrips
from antlane.traffic.arrays import Floats
from antlane.traffic.guidance import Probe, RoadObservation
from antlane.traffic.roads import Route

_REPLAYED_S = 300.0  # the demand of this last stretch is expected to repeat; tuned
_RELUCTANCE_S = 1.0  # a smaller gain is worth no new route
_WEAVING_S = 6.0  # added for a vehicle that has already chosen its lane; tuned
_LANE_CHOSEN_M = 20.0  # from the start of a road on
_BACKLOG = 3  # vehicles that wait to enter, from which an origin counts as full
_ENTRY_RISE = 1.2  # a full origin is expected to admit this much more than it did, as guidance frees its road
_LEAST_ENTRY_PER_S = 5 / 60  # and at least this many, so that a blocked one does not hide its demand
_SPARE_PLACES = 10  # an ant's route may have twice the roads of the longest, and these


class _Entry(NamedTuple):
    """A row of the table of trips, with its route."""

    row: tuple[float, ...]  # TRIP
    route: Route


class _Coming(NamedTuple):
    """A vehicle that is yet to enter."""

    delay_s: float
    entries: Sequence[int]  # its own, and that of the vehicles which keep their routes beside it, if any


class TripLedger:
    """The builder of each control step's trips, which keeps them up to date as vehicles enter.

    The first trips are the observation's vehicles, in their order. The last is for one that enters. Each
    connected vehicle also stands for those that are not, which keep the route that it entered on.
    """

    def __init__(self, setup: RouteSetup[GuidanceNeeds], kinds: Mapping[str, int], horizon_s: float) -> None:
        """`kinds` numbers the vehicle classes that can be guided."""
        self.trips = _tabulate([], [], [])
        self._entries: list[_Entry] = []  # of this step. Replayed trips share one
        self.colours: dict[Colour, int] = {}
        self._setup = setup
        self._kinds = kinds
        self._horizon_s = horizon_s
        self._random = np.random.default_rng([setup.seed, 1])
        self._unseen = 1 / max(setup.settings.fleet.connected, 1e-9) - 1
        self._lengths_m = [road.length_m for road in setup.graph.roads]
        self._is_wide = [len(road.lanes) > 1 for road in setup.graph.roads]
        self._driving_s: list[float] = []
        self._begin_s = self._now_s = math.inf
        self._recent: dict[str, tuple[float, Probe]] = {}  # when each became due, and as what
        self._guided_routes: dict[str, Route] = {}  # of the recent ones
        self._own_routes: dict[str, Route] = {}  # of those under way
        self._entered: Counter[int] = Counter()  # by origin, in this period
        self._waiting: dict[str, int] = {}  # the trip of each, or -1
        self._due: deque[int] = deque()  # the expected trips, in order of time

    def renew(self, observation: RoadObservation, driving_s: Floats) -> None:
        """Build the trips of a control step. `driving_s` is the time along each road."""
        self._now_s = observation.time_s
        self._begin_s = min(self._begin_s, self._now_s)
        self._driving_s = driving_s.tolist()
        self.colours = {}
        self._own_routes = {p.id: self._own_routes.get(p.id, p.route) for p in observation.probes}
        for probe in observation.waiting:
            if probe.id not in self._waiting:
                self._recent[probe.id] = (self._now_s - self._random.random() * self._setup.period_s, probe)
        self._entries = [self._entry(probe, 1.0) for probe in observation.probes]
        if self._unseen:
            self._entries += [self._entry(self._twin(probe), self._unseen) for probe in observation.probes]
        numbers = list(range(len(self._entries)))
        delays_s = [0.0] * len(numbers)
        self._waiting = dict.fromkeys((probe.id for probe in observation.waiting), -1)
        self._due.clear()
        for place, (delay_s, entries) in enumerate(self._coming(observation.waiting)):
            if delay_s < self._horizon_s:
                if place < len(observation.waiting):
                    self._waiting[observation.waiting[place].id] = len(numbers)
                elif delay_s < 2 * self._setup.period_s:
                    self._due.append(len(numbers))
                numbers += entries
                delays_s += [delay_s] * len(entries)
        self._entered.clear()
        self.trips = _tabulate(self._entries, numbers, delays_s)

    def enter(self, time_s: float, probe: Probe) -> int:
        """Make a vehicle that has just entered the last trip. Gives the trip that stood for it, or -1."""
        self._entered[probe.route[0]] += 1
        self._own_routes[probe.id] = probe.route
        table, routes, clocks_s = self.trips
        if (lacking := len(probe.route) + _SPARE_PLACES - routes.shape[1]) > 0:
            wider = ((0, 0), (0, lacking + len(probe.route)))
            self.trips = BookedTrips(table, np.pad(routes, wider), np.pad(clocks_s, wider))
        table[-1] = self._entry(probe, 1.0).row
        table["start_s"][-1] += time_s - self._now_s
        self.trips.routes[-1, : len(probe.route)] = probe.route
        if probe.id in self._waiting:
            return self._waiting[probe.id]
        self._recent[probe.id] = (time_s, probe)
        return self._due.popleft() if self._due else -1

    def take_route(self, trip: int, probe: Probe) -> Route | None:
        """The route that the ants have left a vehicle's trip, if it is a new one."""
        route = tuple(self.trips.routes[trip, : self.trips.table[trip]["length"]].tolist())
        if route == probe.route:
            return None
        if probe.id in self._recent:
            self._guided_routes[probe.id] = route
        return route

    def _coming(self, waiting: Sequence[Probe]) -> Iterator[_Coming]:
        """Those who wait to enter, and then the expected. A full origin admits them one after the other."""
        setup = self._setup
        headways_s = {
            origin: 1 / max(_ENTRY_RISE * self._entered[origin] / setup.period_s, _LEAST_ENTRY_PER_S)
            for origin, count in Counter(probe.route[0] for probe in waiting).items()
            if count >= _BACKLOG
        }
        admitted_s = dict.fromkeys(headways_s, 0.0)
        held = [_Coming(0.0, self._add(probe, 1.0, probe.route, self._unseen)) for probe in waiting]
        for coming in chain(held, self._replayed() if setup.demand is None else self._from_file()):
            (vehicles, *_), route = self._entries[coming.entries[0]]
            if (origin := route[0]) in headways_s:
                admitted_s[origin] = max(coming.delay_s, admitted_s[origin] + headways_s[origin] * vehicles)
                coming = coming._replace(delay_s=admitted_s[origin])
            yield coming

    def _replayed(self) -> Iterator[_Coming]:
        """The demand of the last minutes, again and again, on the routes that guidance has given it."""
        window_s = max(min(_REPLAYED_S, self._now_s - self._begin_s), self._setup.period_s)
        self._recent = {name: own for name, own in self._recent.items() if own[0] > self._now_s - window_s}
        self._guided_routes = {name: own for name, own in self._guided_routes.items() if name in self._recent}
        recent = []
        for due_s, probe in sorted(self._recent.values()):
            guided = probe._replace(route=self._guided_routes.get(probe.id, probe.route))
            recent.append(_Coming(due_s - self._now_s, self._add(guided, 1.0, probe.route, self._unseen)))
        for repeat in range(1, math.ceil(self._horizon_s / window_s) + 1):
            for delay_s, entries in recent:
                yield _Coming(delay_s + repeat * window_s, entries)

    def _from_file(self) -> Iterator[_Coming]:
        """The demand file's trips, each in a guided part and the rest."""
        self._recent.clear()
        self._guided_routes.clear()
        demand = self._setup.demand or ()
        fleet = self._setup.settings.fleet
        share = fleet.connected * fleet.compliance
        first = bisect_left(demand, (self._now_s,))
        end = bisect_left(demand, (self._now_s + self._horizon_s,))
        for depart_s, vehicle_class, route in demand[first:end]:
            probe = Probe("", vehicle_class, route, 0, 0.0, 0.0, True, 0)
            yield _Coming(depart_s - self._now_s, self._add(probe, share, route, 1 - share))

    def _add(self, probe: Probe, vehicles: float, own_route: Route, others: float) -> range:
        """Make entries for some vehicles like this one, and for others that keep their own route."""
        first = len(self._entries)
        self._entries.append(self._entry(probe, vehicles))
        if others:
            self._entries.append(self._entry(probe._replace(route=own_route, is_guided=False), others))
        return range(first, len(self._entries))

    def _twin(self, probe: Probe) -> Probe:
        """An unseen vehicle that entered with this one, and has come as far on the route that both began."""
        route = self._own_routes.get(probe.id, probe.route)
        if route[probe.step : probe.step + 1] == (probe.route[probe.step],):
            return probe._replace(route=route, is_guided=False)
        position_m = probe.position_m + sum(self._lengths_m[road] for road in probe.route[: probe.step])
        step = 0
        while step + 1 < len(route) and position_m > self._lengths_m[route[step]]:
            position_m -= self._lengths_m[route[step]]
            step += 1
        return probe._replace(route=route, step=step, position_m=position_m, is_guided=False)

    def _entry(self, probe: Probe, vehicles: float) -> _Entry:
        _, vehicle_class, route, step, position_m, _, is_guided, fixed = probe
        road = route[step]
        start_s = max(1 - position_m / self._lengths_m[road], 0.0) * self._driving_s[road]
        colour = -1
        reluctance_s = _RELUCTANCE_S
        if is_guided and fixed < len(route) - 1 and vehicle_class in self._kinds:
            colour = self.colours.setdefault(Colour(route[-1], vehicle_class), len(self.colours))
            reluctance_s += _WEAVING_S * (self._is_wide[route[fixed]] and position_m > _LANE_CHOSEN_M)
        kind = self._kinds.get(vehicle_class, 0)
        return _Entry((vehicles, start_s, step, fixed, len(route), colour, kind, reluctance_s), route)


def _tabulate(entries: Sequence[_Entry], numbers: Sequence[int], delays_s: Sequence[float]) -> BookedTrips:
    """A trip for each of these numbers of entries, with its delay, and after them an empty one."""
    table = np.array([*(entry.row for entry in entries), (0.0, 0.0, 0, 0, 0, -1, 0, 0.0)], TRIP)
    routes = np.zeros((len(table), 2 * table["length"].max() + _SPARE_PLACES), np.int32)
    roads = chain.from_iterable(entry.route for entry in entries)
    routes[np.arange(routes.shape[1]) < table["length"][:, np.newaxis]] = np.fromiter(roads, np.int32)
    rows = np.array([*numbers, len(entries)])
    trips = BookedTrips(table[rows], routes[rows], np.zeros((len(rows), routes.shape[1])))
    trips.table["start_s"][:-1] += delays_s
    return trips
