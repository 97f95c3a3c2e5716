"""The network model: the delay, stops and total time of given traffic under given signals."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from functools import cached_property
from statistics import fmean
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.model.description import Departure, LaneGraph, VehicleTraits
from antlane.model.detours import Detours, Ends, ends_of
from antlane.model.layout import QueueLayout
from antlane.model.loading import load
from antlane.model.records import LEG, NONE, ROUTE, VEHICLE, Driving, Outcome, Queues, Trips
from antlane.model.timeline import StateTable, Track
from antlane.traffic.arrays import Floats, Ints
from antlane.traffic.plan import Period, Schedule
from antlane.traffic.roads import Route

CLEARING_S = 3600.0  # after the last vehicle is due, where no end is given
_NOISE = 1024  # draws for the headways
_SPEED_FACTORS = (0.2, 2.0)  # SUMO's bounds on a driver's desired speed, over the limit
_TIME_GAP_S = 0.03  # beyond tau and what dawdling adds; fitted, like `Driving`
_DAWDLING_GAP_S = 0.42  # for each m/s of dawdling


class Traffic(NamedTuple):
    """One draw of vehicles, ready for any number of predictions."""

    trips: Trips
    roads: Ints  # by leg: its road; for the wait to enter, the first road
    exits: Ints  # by leg: one of its exits
    routes: Ints  # by leg: the number of its route
    counts: Ints  # by leg: the vehicles that have it on their route


class Totals(NamedTuple):
    """Sums over some vehicles. Delay and time include the wait to depart."""

    vehicles: int
    delay_s: float
    time_s: float
    stops: float

    @property
    def mean_delay_s(self) -> float:
        return self.delay_s / max(self.vehicles, 1)


class Prediction(NamedTuple):
    """What the model expects of one draw of traffic under one schedule."""

    due_s: Floats  # by vehicle, in order
    outcome: Outcome
    begin_s: float
    end_s: float
    unfinished: int  # vehicles, which count with what they have lost by the end

    def totals(self, begin_s: float = -math.inf, end_s: float = math.inf) -> Totals:
        """The whole trips of the vehicles that are due from `begin_s` until before `end_s`."""
        due = slice(*np.searchsorted(self.due_s, [begin_s, min(end_s, self.end_s)]))
        delays_s, times_s, stops = (values[due] for values in self.outcome[:3])
        return Totals(len(stops), float(delays_s.sum()), float(times_s.sum()), float(stops.sum()))

    def lost_s(self, begin_s: float, end_s: float) -> float:
        """The delay of all vehicles between two times. That on a lane counts when the vehicle leaves it."""
        first, end = np.clip(np.array([begin_s, end_s]) - self.begin_s, 0, len(self.outcome.lost_s))
        return float(self.outcome.lost_s[int(first) : int(end)].sum())


class NetworkModel:
    """A scenario's lanes, signals and vehicles as a link transmission model."""

    def __init__(
        self,
        graph: LaneGraph,
        shown: Schedule,
        departures: Sequence[Departure],
        step_s: float = 1.0,
        driving: Driving = Driving(),  # noqa: B008
    ) -> None:
        """`shown` is what the signals show unless a prediction says otherwise.

        `departures` is the scenario's traffic, which also gives the types of any other vehicles.
        """
        self.departures = departures
        self.signals = sorted(shown)
        self.states = StateTable()
        self._step_s = step_s
        self._links: Counter[str] = Counter()
        for way in graph.connections:
            self._links[way.signal] = max(self._links[way.signal], way.link + 1)
        self._shown = self.tracks(shown)
        spacing_m = fmean([own.type.spacing_m for own in departures] or [VehicleTraits().spacing_m])
        self.layout = layout = QueueLayout(graph, self.signals, spacing_m, driving)
        self.net = Queues(
            layout.queues,
            layout.exits,
            layout.foes,
            int(layout.queues["storage"].sum()),
            len(layout.lanes_of),
            driving,
        )

    def with_reserve(self, share: float) -> "NetworkModel":
        """A copy in which every headway and every gap is longer by this share."""
        exits = self.net.exits.copy()
        exits["headway"] *= 1 + share
        exits["gap"] *= 1 + share
        slower = copy(self)
        slower.net = self.net._replace(exits=exits)
        return slower

    def tracks(self, schedule: Schedule) -> dict[str, Track]:
        """A schedule in the form that `predict_tracks` takes. A search converts only what it changes."""
        return {name: self.track(name, periods) for name, periods in schedule.items()}

    def track(self, signal: str, periods: Sequence[Period]) -> Track:
        """One signal's part of `tracks`."""
        return self.states.track(periods, self._links[signal])

    @cached_property
    def detours(self) -> Detours:
        """The routes among which the scenario's trips choose."""
        return Detours(self.layout, self.departures)

    def traffic(
        self, departures: Iterable[Departure] | None = None, seed: int = 0, adapts: bool = False
    ) -> Traffic:
        """Draw the drivers of some vehicles, by default the scenario's: their speeds and their headways.

        With `adapts`, a vehicle that SUMO routed as it departed takes a detour if that then looks faster.
        """
        ordered = sorted(self.departures if departures is None else departures, key=lambda own: own.due_s)
        random = np.random.default_rng(seed)
        vehicles = self._vehicles(ordered, random)
        numbers: dict[tuple[Route, str], int] = {}
        vehicles["route"] = [
            numbers.setdefault((o.route, o.type.vehicle_class), len(numbers)) for o in ordered
        ]
        detours: list[int] = []
        spans: dict[Ends, tuple[int, int]] = {}
        for vehicle, own in zip(vehicles, ordered, strict=True):
            if adapts and own.is_routed:
                if (ends := ends_of(own)) not in spans:
                    others = self.detours.routes.get(ends, ())
                    spans[ends] = len(detours), len(detours) + len(others)
                    detours += [numbers.setdefault((route, ends[2]), len(numbers)) for route in others]
                vehicle["first_detour"], vehicle["end_detour"] = spans[ends]
        own_legs = [self.layout.legs(*key) for key in numbers]
        legs = np.concatenate([np.zeros((0, 3), np.int32), *own_legs]).view(LEG)[:, 0]
        lengths = np.array(list(map(len, own_legs)), np.int64)
        routes = np.zeros(len(numbers), ROUTE)
        routes["end_leg"] = np.cumsum(lengths)
        routes["first_leg"] = routes["end_leg"] - lengths
        if detours:
            routes["free_s"] = [self.detours.free_s(route) for route, _ in numbers]
        choices = np.array(self.layout.choices, np.int64)
        trips = Trips(
            vehicles, np.array(detours, np.int64), routes, legs, choices, random.uniform(-1, 1, _NOISE)
        )
        route_of = np.repeat(np.arange(len(routes)), lengths)
        counts = np.bincount(vehicles["route"], minlength=len(routes))[route_of]
        return Traffic(trips, legs["road"].astype(np.int64), choices[legs["first_choice"]], route_of, counts)

    def departures_of(
        self, flows: Mapping[Route, float], begin_s: float, end_s: float, seed: int = 0
    ) -> list[Departure]:
        """Vehicles at random times for flows in vehicles a second, each flow's number rounded at random.

        Each is like one of the scenario's that starts on the same road, or failing that like any of them.
        """
        random = np.random.default_rng(seed)
        everyone = self.departures or [Departure(0.0, (-1,))]
        by_origin = defaultdict(list)
        for own in everyone:
            by_origin[own.route[0]].append(own)
        departures = []
        for route, flow in flows.items():
            count = int(flow * (end_s - begin_s) + random.random())
            like = by_origin.get(route[0], everyone)
            for due_s, pick in zip(random.uniform(begin_s, end_s, count), random.random(count), strict=True):
                departures.append(like[int(pick * len(like))]._replace(due_s=float(due_s), route=route))
        return departures

    def predict(self, schedule: Schedule, traffic: Traffic, end_s: float | None = None) -> Prediction:
        """Run traffic from an empty network until `end_s`, or until it has cleared.

        A signal that `schedule` lacks shows what it showed in the scenario.
        """
        return self.predict_tracks(self.tracks(schedule), traffic, end_s)

    def predict_tracks(
        self, tracks: Mapping[str, Track], traffic: Traffic, end_s: float | None = None
    ) -> Prediction:
        """`predict`, for a schedule that has been converted."""
        trips = traffic.trips
        due_s = trips.vehicles["due_s"]
        first_s, last_s = (due_s[0], due_s[-1]) if len(due_s) else (0.0, 0.0)
        begin_s = float(math.floor(first_s))
        end_s = float(max(last_s + CLEARING_S if end_s is None else end_s, begin_s + 1))
        sizes = [len(due_s)] * 3 + [len(trips.legs)] * 3 + [math.ceil(end_s - begin_s)]
        outcome = Outcome(*map(np.zeros, sizes))
        timeline = self.states.timeline([tracks.get(name) or self._shown[name] for name in self.signals])
        return Prediction(
            due_s, outcome, begin_s, end_s, load(self.net, trips, timeline, begin_s, end_s, outcome)
        )

    def next_legs(self, traffic: Traffic, is_marked: NDArray[np.bool_], reach_m: float) -> Ints:
        """For each leg, the first marked one of its route from itself on, or NONE if none is within reach."""
        count = len(is_marked)
        marked = np.minimum.accumulate(np.where(is_marked, np.arange(count), count)[::-1])[::-1]
        ahead = np.minimum(marked, count - 1)
        ends_m = np.cumsum(self.net.queues["length_m"][self.net.exits["queue"][traffic.exits]])
        is_near = (
            (marked < count) & (traffic.routes[ahead] == traffic.routes) & (ends_m[ahead] - ends_m <= reach_m)
        )
        return np.where(is_near, ahead, NONE)

    def _vehicles(self, departures: Sequence[Departure], random: np.random.Generator) -> np.ndarray:
        def column(field: str) -> Floats:
            return np.array([getattr(own.type, field) for own in departures], float)

        vehicles = np.zeros(len(departures), VEHICLE)
        vehicles["due_s"] = [own.due_s for own in departures]
        vehicles["entry_speed"] = [own.speed for own in departures]
        factors = random.normal(column("speed_factor"), column("speed_deviation"))
        vehicles["speed_factor"] = np.clip(factors, *_SPEED_FACTORS)
        for field in ("max_speed", "decel", "spacing_m"):
            vehicles[field] = np.maximum(column(field), 0.1)
        # In each step, SUMO's drivers give up a random share of their acceleration, up to sigma.
        given_up = column("accel") * np.minimum(column("imperfection"), 1.0) / 2
        vehicles["accel"] = np.maximum(column("accel") - given_up, 0.1)
        vehicles["dawdling"] = given_up * self._step_s
        vehicles["time_gap_s"] = column("tau_s") + _TIME_GAP_S + _DAWDLING_GAP_S * vehicles["dawdling"]
        return vehicles
