"""The network of queues that the ants walk on, kept up to date by observations."""

import math
from collections import Counter, defaultdict
from collections.abc import Container

import numpy as np
from numpy.typing import NDArray

from antlane.controllers.acr.trips.calibration import ServerReadings, TurnDelays, WorkFactors
from antlane.controllers.guidance.capacities import Capacities
from antlane.controllers.guidance.greens import GreenLog
from antlane.controllers.guidance.progress import Passage
from antlane.controllers.guidance.settings import GuidanceNeeds
from antlane.inputs.setup import RouteSetup
from antlane.routing.layout import choose_dynamics, describe_roads
from antlane.routing.trips.queues import SERVERS_OF_TURN, STEP, ZONE, ServerQueues
from antlane.traffic.arrays import Floats, Ints
from antlane.traffic.guidance import RoadObservation
from antlane.traffic.roads import RoadGraph

_FLOW_MEMORY_S = 240.0
_ZONE_MARGIN = 0.85  # of a zone's limit, so that chance seldom carries the traffic above it
_SCATTER = 0.5  # the wait at half the capacity, in headways: that of random arrivals and even service
_MOST_USUAL_LOAD = 0.9  # above this, a queue has no steady length


class Servers:
    """The time of each turn, and the work that it brings its servers.

    Both start from lanes, greens and foes, and are corrected by what connected vehicles lose.
    """

    def __init__(self, setup: RouteSetup[GuidanceNeeds]) -> None:
        graph = setup.graph
        self._setup = setup
        self._dynamics = choose_dynamics(graph, setup.settings.routing.horizon_s, 0.0, 0.0)
        self.horizon_s = self._dynamics.step_s * self._dynamics.steps
        self._greens = GreenLog(graph, setup.programs, setup.adaptive)
        self._capacities = Capacities(graph, setup.programs)
        self._starts = np.array([turn.start for turn in graph.turns], np.int64)
        self.first_turn = np.searchsorted(self._starts, np.arange(len(graph.roads) + 1))
        self._servers, self._lane_shares, self._lanes = _find_servers(graph, setup.zones)
        self.turns = np.zeros(len(graph.turns), STEP)
        self.turns["onto"] = [turn.onto for turn in graph.turns]
        self.turns["servers"] = self._servers
        self.scatter_s = np.ones(len(self._lanes))
        self.driving_s = np.zeros(len(graph.roads))  # along each road, at its free speed
        self._crossing_s = np.array([turn.time_s for turn in graph.turns], float)
        self._has_signal = np.array([bool(turn.signal) for turn in graph.turns], bool)
        self._factors = WorkFactors(len(self._lanes))
        self._delays = TurnDelays(len(graph.turns))
        self._flows = np.zeros(len(graph.turns))
        self._periods = 0.0  # that the flows are a mean of

    def update(self, observation: RoadObservation, passages: Counter[Passage]) -> None:
        """Take in one period, and describe the turns and servers anew."""
        setup = self._setup
        self._greens.watch(observation.time_s, observation.states)
        roads = describe_roads(setup.graph, self._dynamics, observation.open_lanes, observation.speed_limits)
        self.driving_s = roads["length_m"] / roads["free_speed"]
        passed, lost_s = self._measure(observation, passages, roads)
        if passed.any() or self._periods:
            self._periods = self._periods * math.exp(-setup.period_s / _FLOW_MEMORY_S) + 1
            self._flows += (passed / setup.period_s - self._flows) / self._periods
        model = self._capacities.describe(roads, self._greens, self._flows)
        work_s = self._lane_shares / model["capacity"][:, np.newaxis]
        self._learn(passed, lost_s, work_s, self._delays_s(model))
        delays_s = self._delays_s(model)
        self.turns["time_s"] = delays_s + self.driving_s[self.turns["onto"]]
        work_s *= self._of_turns(self._factors.values, 0.0)
        # Little's law: at a zone's limit, the headway is a vehicle's stay over the vehicles allowed.
        allowed = _ZONE_MARGIN * setup.settings.zones.limit_per_km / 1000 * roads["length_m"] * roads["lanes"]
        work_s[:, ZONE] = (self.driving_s[self._starts] + delays_s) / allowed[self._starts]
        self.turns["work_s"] = work_s
        self.scatter_s = _SCATTER * self._mean(work_s)

    def foe_harm_s(self, queues: ServerQueues) -> Floats:
        """What one more vehicle on each turn costs those who give way to it, as [turn, slot]."""
        work_s = self.turns["work_s"][:, :ZONE, np.newaxis]
        harm_s = (work_s * (1 + queues.harm[self._servers[:, :ZONE]])).max(axis=1)
        foe_s: Floats = self._capacities.sensitivities.T @ (self._flows[:, np.newaxis] * harm_s)
        return foe_s

    def _measure(
        self, observation: RoadObservation, passages: Counter[Passage], roads: NDArray[np.void]
    ) -> tuple[Floats, Floats]:
        """The vehicles that made each turn, and the time lost before it. Both are scaled to all vehicles."""
        index = self._setup.graph.turn_index
        passed, lost_s = found = np.zeros((2, len(self.turns)))
        for (_, road, onto), count in passages.items():
            if (road, onto) in index:
                passed[index[road, onto]] += count
        free_speeds = roads["free_speed"].tolist()
        for (road, onto), driven in observation.driven.items():
            if (road, onto) in index:
                lost_s[index[road, onto]] = driven.time_s - driven.distance_m / free_speeds[road]
        found /= max(self._setup.settings.fleet.connected, 1e-9)
        return passed, lost_s

    def _delays_s(self, model: NDArray[np.void]) -> Floats:
        stopping_s = model["delay_s"] - self._crossing_s
        doubts_s = [  # the shares are rough
            0.3 * self._crossing_s,
            0.5 * stopping_s * self._has_signal,
            0.5 * stopping_s * ~self._has_signal,
            0.05 * self.driving_s[self._starts],
        ]
        return self._delays.estimate_s(model["delay_s"], np.transpose(doubts_s))

    def _learn(self, passed: Floats, lost_s: Floats, work_s: Floats, delays_s: Floats) -> None:
        """Lay the lost time to the servers where a queue stood, and to the turns' own delay elsewhere."""
        period_s = self._setup.period_s
        queued_s = np.maximum(self._total((lost_s - passed * delays_s)[:, np.newaxis]), 0.0)
        readings = ServerReadings(
            self._total(passed[:, np.newaxis] * work_s) / period_s,
            queued_s / np.maximum(self._total(passed[:, np.newaxis]), 1.0),
            queued_s / period_s / self._lanes,
        )
        scatter_s = self._factors.values * _SCATTER * self._mean(work_s)
        loads = np.minimum(self._factors.values * readings.load, _MOST_USUAL_LOAD)
        waits_s = self._of_turns(scatter_s * loads / (1 - loads), 0.0)[:, :ZONE].max(axis=1)
        calm = 1 - self._of_turns(readings.saturation, 0.0)[:, :ZONE].max(axis=1)
        seen = calm * self._setup.settings.fleet.connected
        self._delays.learn(period_s, seen * (lost_s - passed * waits_s), seen * passed)
        self._factors.learn(period_s, readings, scatter_s)

    def _of_turns(self, by_server: Floats, missing: float) -> Floats:
        return np.append(by_server, missing)[self._servers]

    def _total(self, by_turn: Floats) -> Floats:
        """Add up by server what each turn has for each of its servers, or in one column for all of them."""
        values = np.broadcast_to(by_turn, self._servers.shape).ravel()
        return np.bincount(self._servers.ravel() + 1, values, len(self._lanes) + 1)[1:].astype(float)

    def _mean(self, by_turn: Floats) -> Floats:
        """As `_total`, but a mean over each server's vehicles."""
        flows = self._flows[:, np.newaxis] + 1e-4
        return self._total(flows * by_turn) / self._total(flows)


def _find_servers(graph: RoadGraph, zones: Container[int]) -> tuple[Ints, Floats, Floats]:
    """Each turn's servers, the share of their lanes that it can use, and each server's lanes.

    Turns that share lanes wait in one queue. One that can use only some of those lanes has its own as well.
    """
    groups: dict[int, list[frozenset[str]]] = defaultdict(list)
    for turn in graph.turns:
        apart = [group for group in groups[turn.start] if group.isdisjoint(turn.lanes)]
        joined = frozenset(turn.lanes).union(*(group for group in groups[turn.start] if group not in apart))
        groups[turn.start] = [joined, *apart]
    numbers: dict[tuple[int, frozenset[str]], int] = {}
    servers = np.full((len(graph.turns), SERVERS_OF_TURN), -1)
    shares = np.ones(servers.shape)
    for index, turn in enumerate(graph.turns):
        own = frozenset(turn.lanes)
        shared = next(group for group in groups[turn.start] if own <= group)
        servers[index, 0] = numbers.setdefault((turn.start, shared), len(numbers))
        shares[index, 0] = len(own) / len(shared)
        if own < shared:
            servers[index, 1] = numbers.setdefault((turn.start, own), len(numbers))
        if turn.start in zones:
            servers[index, ZONE] = numbers.setdefault((turn.start, frozenset()), len(numbers))
    return servers, shares, np.array([max(len(lanes), 1) for _, lanes in numbers], float)
