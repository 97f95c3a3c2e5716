"""Keep a model of the network up to date, and make each period's routing problem from it."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.controllers.guidance.capacities import Capacities
from antlane.controllers.guidance.forecast import Forecast, Inflows
from antlane.controllers.guidance.greens import GreenLog
from antlane.controllers.guidance.progress import Passage
from antlane.controllers.guidance.settings import GuidanceNeeds
from antlane.controllers.guidance.state import ProbeArrays, Unseen, estimate_traffic, find_queues
from antlane.inputs.setup import RouteSetup
from antlane.routing.layout import choose_dynamics, cut_segments, describe_roads
from antlane.routing.problem import RoutingProblem
from antlane.routing.programme import Supply
from antlane.routing.pruning import Pair, Pruner, Pruning
from antlane.routing.subnetwork import Colour, Subnetwork, as_streams, join_streams
from antlane.traffic.arrays import Floats
from antlane.traffic.guidance import Probe, RoadObservation

_FIT_EVERY_S = 300.0  # how often the linear programme checks that the routes can carry the demand
_FLOW_MEMORY_S = 240.0


class RoutingStep(NamedTuple):
    """The routing problem of one control step, with each colour's subnetwork and the unguided rates."""

    problem: RoutingProblem
    subnetworks: dict[Colour, Subnetwork]  # in the order of the problem's colours
    unguided_rates: Floats


class GuidanceModel:
    """A router's model of the network, which observations keep up to date."""

    def __init__(self, setup: RouteSetup[GuidanceNeeds]) -> None:
        routing = setup.settings.routing
        graph = setup.graph
        self.forecast = Forecast(setup)
        self.unreachable: dict[Pair, float] = {}  # since when
        self.overloaded: dict[int, float] = {}  # by road
        self._setup = setup
        self._dynamics = choose_dynamics(
            graph, routing.horizon_s, routing.penalty, setup.settings.zones.penalty
        )
        self._greens = GreenLog(graph, setup.programs, setup.adaptive)
        self._capacities = Capacities(graph, setup.programs)
        self._turn_flows = np.zeros(len(graph.turns))
        self._was_queued = np.zeros(len(graph.roads), bool)
        self._was_held = np.zeros(len(graph.roads), bool)
        self._entered = np.zeros(len(graph.roads))
        self._pruner: Pruner | None = None
        self._closed: set[int] = set()
        self._fit_due_s = -np.inf
        self._too_full = np.zeros(len(graph.roads) + len(graph.turns), bool)
        self._origins = np.array([turn.start for turn in graph.turns], np.int64)

    def note_entry(self, probe: Probe) -> None:
        """Count a connected vehicle that has just entered the network."""
        self._entered[probe.route[0]] += 1
        self.forecast.note_route(probe)

    def step(
        self, observation: RoadObservation, passages: Counter[Passage], is_always_needed: bool = False
    ) -> RoutingStep | None:
        """Update the model, and build this period's routing problem.

        There is none if nobody is to be guided, or with `is_always_needed` if nobody is on the roads.
        """
        setup = self._setup
        dynamics = self._dynamics
        self.forecast.fade(setup.period_s)
        self._greens.watch(observation.time_s, observation.states)
        roads = describe_roads(setup.graph, dynamics, observation.open_lanes, observation.speed_limits)
        roads["limit"][list(setup.zones)] = setup.settings.zones.limit_per_km / 1000
        unseen_flows, unseen_speeds = self._unseen(observation)
        outflows = self._count(passages, unseen_flows)
        turns = self._capacities.describe(roads, self._greens, self._turn_flows)
        seen = ProbeArrays.of(observation.probes)
        self._learn(observation, roads, turns, seen, outflows)

        inflows = self.forecast.inflows(observation.time_s, dynamics.step_s * dynamics.steps)
        subnetworks = self._prune(observation, roads, turns, inflows)
        if not subnetworks and not (is_always_needed and observation.probes):
            return None
        everyone = (*observation.probes, *observation.waiting)
        firsts = dict(
            zip(
                subnetworks,
                np.cumsum([0, *(len(n.following) for n in subnetworks.values())]).tolist(),
                strict=False,
            )
        )
        positions = {colour: network.positions for colour, network in subnetworks.items()}

        def guided_stream(road: int, colour: Colour) -> int:
            return firsts[colour] + positions[colour][road] if road in positions.get(colour, ()) else -1

        own_streams = np.array(
            [
                guided_stream(p.route[p.step], Colour(p.route[-1], p.vehicle_class)) if p.is_guided else -1
                for p in everyone
            ],
            np.int64,
        )
        own_roads = np.array([probe.route[probe.step] for probe in everyone], np.int64)
        turning = self.forecast.turning()
        for road in {
            *own_roads[own_streams < 0].tolist(),
            *(onto for ways in turning.values() for onto in ways),
        }:
            turning.setdefault(road, {})
        unguided, _ = as_streams(setup.graph, {road: list(ways) for road, ways in turning.items()})
        streams = join_streams([network.streams for network in subnetworks.values()], [unguided])
        unguided_streams = np.full(len(roads), -1)
        unguided_streams[unguided.road] = np.arange(streams.first_of_colour[-1], len(streams.road))
        own_streams = np.where(own_streams < 0, unguided_streams[own_roads], own_streams)

        first_cell = cut_segments(roads, streams, dynamics)
        unseen = Unseen(unseen_flows, unseen_speeds, unguided_streams)
        running = len(observation.probes)
        traffic = estimate_traffic(roads, streams, first_cell, dynamics, seen, own_streams[:running], unseen)
        np.add.at(traffic.outside, own_streams[running:], 1.0)
        held = unguided_streams[own_roads[running:]]
        np.add.at(traffic.outside, held[held >= 0], 1 / setup.settings.fleet.connected - 1)
        rates = np.zeros((len(inflows.unguided), len(streams.road)))
        rates[:, streams.first_of_colour[-1] :] = inflows.unguided[:, unguided.road]
        for (origin, colour), by_slot in inflows.guided.items():
            if (stream := guided_stream(origin, colour)) >= 0:
                rates[:, stream] = by_slot
        unguided_rates = np.array([rate for ways in turning.values() for rate in ways.values()], float)
        return RoutingStep(
            RoutingProblem(roads, turns, streams, first_cell, dynamics, traffic, rates),
            subnetworks,
            unguided_rates,
        )

    def _unseen(self, observation: RoadObservation) -> tuple[Floats, Floats]:
        flows = self.forecast.unseen_flows()
        speeds = np.full(len(self._entered), np.nan)
        for road, count in observation.counts.items():
            flows[road] = count.vehicles / self._setup.period_s
            speeds[road] = count.speed if count.vehicles else np.nan
        return flows, speeds

    def _count(self, passages: Counter[Passage], unseen_flows: Floats) -> Floats:
        """Update the flow of each turn, and give the last period's flow out of each road."""
        index = self._setup.graph.turn_index
        period_s = self._setup.period_s
        turn_flows = np.zeros(len(self._turn_flows))
        outflows = unseen_flows.copy()
        for (_, road, onto), count in passages.items():
            outflows[road] += count / period_s
            if (road, onto) in index:
                turn_flows[index[road, onto]] += count / period_s
        if unseen_flows.any():
            for road, ways in self.forecast.turning().items():
                for onto, share in ways.items():
                    turn_flows[index[road, onto]] += share * unseen_flows[road]
        self._turn_flows += (1 - np.exp(-period_s / _FLOW_MEMORY_S)) * (turn_flows - self._turn_flows)
        return outflows

    def _learn(
        self,
        observation: RoadObservation,
        roads: NDArray[np.void],
        turns: NDArray[np.void],
        seen: ProbeArrays,
        outflows: Floats,
    ) -> None:
        connected = max(self._setup.settings.fleet.connected, 1e-9)
        minutes = self._setup.period_s / 60
        is_queued, is_full = find_queues(roads, seen, connected)
        blocked = np.bincount(self._origins, self._turn_flows * is_full[turns["onto"]], len(roads))
        is_free = blocked <= 0.1 * np.bincount(self._origins, self._turn_flows, len(roads))
        self._capacities.learn(minutes, outflows, is_queued & self._was_queued & is_free)
        is_held = np.bincount([probe.route[0] for probe in observation.waiting], minlength=len(roads)) > 2
        inflows = self._entered / connected / self._setup.period_s
        self._capacities.learn_entries(minutes, inflows, is_held & self._was_held)
        self._was_queued = is_queued
        self._was_held = is_held
        self._entered[:] = 0

    def _prune(
        self, observation: RoadObservation, roads: NDArray[np.void], turns: NDArray[np.void], inflows: Inflows
    ) -> dict[Colour, Subnetwork]:
        routing = self._setup.settings.routing
        capacities = np.concatenate([roads["capacity"], turns["capacity"]])
        closed = {road for road, lanes in enumerate(observation.open_lanes) if not lanes}
        if self._pruner is None or closed != self._closed:
            supply = Supply(roads["length_m"] / roads["free_speed"], turns["delay_s"], capacities)
            pruning = Pruning(routing.pruning, routing.routes, routing.overlap, routing.stretch)
            self._pruner = Pruner(self._setup.graph, pruning, supply, closed)
            self._closed = closed
            self._fit_due_s = -np.inf
        pruner = self._pruner
        demand = {}
        for pair, by_slot in inflows.guided.items():
            if pruner.add_pair(*pair):
                demand[pair] = float(by_slot.max())
            else:
                self.unreachable.setdefault(pair, observation.time_s)
        colours = {colour for _, colour in demand}
        for pair in _whereabouts([*observation.probes, *observation.waiting]):
            if pruner.reach(*pair):
                colours.add(pair[1])
            else:
                self.unreachable.setdefault(pair, observation.time_s)
        if demand and observation.time_s >= self._fit_due_s:
            self._fit_due_s = observation.time_s + _FIT_EVERY_S
            allowed = roads["limit"] * roads["lanes"] * roads["free_speed"]
            capacities[: len(roads)] = np.minimum(roads["capacity"], allowed)
            unguided = self.forecast.unguided_flows()
            capacities[: len(roads)] = np.maximum(capacities[: len(roads)] - unguided, 0.0)
            # One excess alone can be chance in the counts of a few minutes.
            before, self._too_full = self._too_full, pruner.fit(demand, capacities) > 0.1 * capacities
            for place in np.flatnonzero(before & self._too_full).tolist():
                road = place if place < len(roads) else self._setup.graph.turns[place - len(roads)].start
                self.overloaded.setdefault(road, observation.time_s)
        return {colour: pruner.subnetworks[colour] for colour in sorted(colours)}


def _whereabouts(probes: Sequence[Probe]) -> list[Pair]:
    """The roads from which guided vehicles have to be led on."""
    places = {
        (road, probe.route[-1], probe.vehicle_class)
        for probe in probes
        if probe.is_guided
        for road in (probe.route[probe.step], probe.route[probe.fixed])
    }
    return [(road, Colour(destination, vehicle_class)) for road, destination, vehicle_class in sorted(places)]
