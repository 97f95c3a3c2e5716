"""Route each guided vehicle by its own ants, on a prediction of the queues that all trips cause."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from antlane.controllers.acr.settings import AcrNeeds
from antlane.controllers.acr.trips.ledger import TripLedger
from antlane.controllers.acr.trips.record import TripRecord
from antlane.controllers.acr.trips.servers import Servers
from antlane.controllers.guidance.progress import Progress
from antlane.controllers.guidance.record import unreachable_warnings
from antlane.inputs.setup import RouteSetup
from antlane.routing.paths import Paths
from antlane.routing.subnetwork import Colour
from antlane.routing.trips.ants import TripColony, send_ants, swap_trip
from antlane.routing.trips.queues import QueueNetwork, ServerQueues, load_trips, mean_costs
from antlane.traffic.arrays import Floats, Ints
from antlane.traffic.guidance import Probe, RoadObservation
from antlane.traffic.roads import Route

_SPARE_COLOURS = 50
# All of the rest are tuned.
_SLOTS = 60  # of the horizon
_ANTS = 6  # of a vehicle, in one round
_LOADINGS = (3, 1)  # for each round of the ants: how often trips and queues alternate before it
_LEAST_GAIN = 0.01  # of the cost to go, for which a vehicle gets another route
_FORESIGHT_S = 200.0  # delay caused to others this much later counts e times less, as it is less certain
_MANY_VEHICLES = 2000  # more get only the first round, which bounds the time
_MOST_EXPECTED = 1500  # trips that are yet to enter and send ants in one round, which bounds the time


class TripRouter:
    """The router that sends ants ahead of each guided vehicle, as it enters and then once a period."""

    # Of the last control step.
    _network: QueueNetwork
    _queues: ServerQueues
    _costs_s: Floats  # by turn: what the trails start from

    def __init__(self, setup: RouteSetup[AcrNeeds]) -> None:
        graph = setup.graph
        self._setup = setup
        names = sorted({"ignoring"}.union(*(turn.classes for turn in graph.turns)))
        self._is_allowed = np.array(
            [[name == "ignoring" or name in turn.classes for turn in graph.turns] for name in names], bool
        )
        self._servers = Servers(setup)
        kinds = {name: number for number, name in enumerate(names)}
        self._ledger = TripLedger(setup, kinds, self._servers.horizon_s)
        self._progress = Progress()
        self._record = TripRecord(setup.graph, setup.period_s)
        self._random = np.random.default_rng(setup.seed)
        self._colony = TripColony(_ANTS, setup.settings.acr.evaporation, _LEAST_GAIN)
        self._has_begun = False
        self._closed: set[int] = set()
        self._paths: dict[str, Paths] = {}
        self._trails_s = np.zeros((0, len(graph.roads)), np.float32)  # [colour, road]
        self._laid = 0  # the colours that have their trail
        self._unreachable: dict[tuple[int, Colour], float] = {}  # since when

    @property
    def warnings(self) -> list[str]:
        return unreachable_warnings(self._setup.graph, self._unreachable)

    def route_on_departure(self, time_s: float, probe: Probe) -> Route | None:
        self._progress.note(probe)
        if not self._has_begun:  # attached to a running SUMO: the first control step follows at once
            return None
        expected = self._ledger.enter(time_s, probe)
        trips = self._ledger.trips
        trip = len(trips.table) - 1
        swap_trip(self._network, self._queues, trips, expected, trip)
        if trips.table[trip]["colour"] < 0:
            return None
        self._lay_trails()
        self._send(np.array([trip]))
        return self._take_route(time_s, trip, probe)

    def guide(self, observation: RoadObservation) -> Mapping[str, Route]:
        self._has_begun = True
        passages = self._progress.advance(observation.probes)
        self._servers.update(observation, passages)
        self._ledger.renew(observation, self._servers.driving_s)
        self._describe(observation)
        trips = self._ledger.trips
        guided = np.flatnonzero(trips.table["colour"] >= 0)
        running, expected = np.split(guided, [np.searchsorted(guided, len(observation.probes))])
        for number, loadings in enumerate(_LOADINGS[: 1 if len(running) > _MANY_VEHICLES else None]):
            load_trips(self._network, self._queues, trips, loadings)
            self._queues.foe_s[:] = self._servers.foe_harm_s(self._queues)
            if not number:
                self._costs_s = mean_costs(self._network, self._queues, _SLOTS // 3)
                self._paths = {}
                self._laid = 0
                self._lay_trails()
            chosen = self._random.permutation(expected)[:_MOST_EXPECTED]
            self._send(self._random.permutation(np.concatenate([running, chosen])))
        if self._setup.is_traced:
            colours = list(self._ledger.colours)
            self._record.note_step(observation, passages, trips, colours, self._servers.driving_s)
            self._record.note_trails(
                observation.time_s, self._network, self._costs_s, self._ledger.colours, self._trails_s
            )
        probes = observation.probes
        return {
            probes[trip].id: route
            for trip in running.tolist()
            if (route := self._take_route(observation.time_s, trip, probes[trip]))
        }

    def record(self) -> dict[str, Any]:
        return self._record.as_json()

    def _describe(self, observation: RoadObservation) -> None:
        """Make this step's network of queues, which are still empty."""
        acr = self._setup.settings.acr
        servers = self._servers
        is_closed = np.equal(observation.open_lanes, 0)
        self._closed = set(np.flatnonzero(is_closed).tolist())
        slot_s = servers.horizon_s / _SLOTS
        self._network = QueueNetwork(
            servers.first_turn,
            servers.turns,
            servers.scatter_s,
            self._is_allowed & ~is_closed[servers.turns["onto"]],
            slot_s,
            acr.regard,
            foresight=math.exp(-slot_s / _FORESIGHT_S),
            zone_slope=acr.sensitive_slope * acr.slope_factor(observation.time_s),
        )
        self._queues = ServerQueues.empty(self._network, _SLOTS)

    def _lay_trails(self) -> None:
        """Give each colour that has no trail yet its first: the least costs over the next minutes."""
        count = len(self._ledger.colours)
        if self._laid == count:
            return
        graph = self._setup.graph
        if count > len(self._trails_s):  # with room for the colours of those who enter
            self._trails_s = np.pad(
                self._trails_s, ((0, count + _SPARE_COLOURS - len(self._trails_s)), (0, 0))
            )
        new = list(enumerate(self._ledger.colours))[self._laid :]
        for kind in {colour.vehicle_class for _, colour in new}:
            if kind not in self._paths:
                roads_s = np.zeros(len(graph.roads))  # a turn's cost has that of the road after it
                self._paths[kind] = Paths(graph, kind, roads_s, self._costs_s, self._closed)
            own = {row: colour.destination for row, colour in new if colour.vehicle_class == kind}
            self._trails_s[list(own)] = self._paths[kind].costs_to(list(own.values()))
        self._laid = count

    def _send(self, order: Ints) -> None:
        seed = int(self._random.integers(2**31))
        send_ants(self._network, self._queues, self._ledger.trips, self._trails_s, order, self._colony, seed)

    def _take_route(self, time_s: float, trip: int, probe: Probe) -> Route | None:
        if route := self._ledger.take_route(trip, probe):
            self._progress.note(probe._replace(route=route))
        elif self._closed:
            road = probe.route[probe.fixed]
            colour = Colour(probe.route[-1], probe.vehicle_class)
            if math.isinf(self._trails_s[self._ledger.colours[colour], road]):
                self._unreachable.setdefault((road, colour), time_s)
        return route
