"""Model predictive route guidance: all that `acr`, `tdsp` and `optimal` share."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from typing import Any, Protocol

import numpy as np

from antlane.controllers.guidance.dispatch import Dispatcher, Splits
from antlane.controllers.guidance.fastest import FastestRoutes
from antlane.controllers.guidance.model import GuidanceModel, RoutingStep
from antlane.controllers.guidance.progress import Progress
from antlane.controllers.guidance.record import NAMED, GuidanceRecord, unreachable_warnings
from antlane.controllers.guidance.score import LEAD_S, PredictionScore
from antlane.controllers.guidance.settings import GuidanceNeeds
from antlane.inputs.setup import RouteSetup
from antlane.routing.metanet import predict
from antlane.routing.problem import RoutingProblem, arc_streams, fork_totals
from antlane.routing.subnetwork import Colour
from antlane.traffic.arrays import Floats
from antlane.traffic.guidance import Probe, RoadObservation
from antlane.traffic.roads import Route

_NEW_PHEROMONE = 0.05  # on a way that is added to a fork
# A model with less error is always followed. Freeways have 0.15 to 0.5, and streets 0.6 to 1.1.
_SOUND_ERROR = 0.55


class RatePlanner(Protocol):
    """A controller of ramp meters that shares a router's prediction."""

    def describe(self, problem: RoutingProblem) -> None:
        """Put the merges, and the rates that it plans, into the problem."""

    def plan(self, problem: RoutingProblem, splits: Floats) -> bool:
        """Choose the rates for these splitting rates. Tells whether they have changed much."""


class PredictiveRouter(ABC):
    """The base class of routers that use model predictive control.

    Each period it predicts the traffic, optimises the splitting rates, and turns them into routes.
    """

    def __init__(self, setup: RouteSetup[GuidanceNeeds], caution: float = 0.0) -> None:
        """`caution` is the predicted gain that its rates need, as a share of a poor model's error.

        With less, vehicles take the routes that are fastest now.
        """
        self._caution = caution
        self._fastest = FastestRoutes(setup.graph, setup.period_s)
        self._score = PredictionScore(setup.period_s)
        self._trusted: list[bool] = []  # in each step, whether the optimised rates were followed
        self.planner: RatePlanner | None = None
        self._setup = setup
        self._model = GuidanceModel(setup)
        self._progress = Progress()
        self._dispatcher = Dispatcher(setup.graph, setup.period_s)
        self._record = GuidanceRecord(setup.graph)
        self._has_begun = False
        self._closed: list[bool] = []
        self._waiting: set[str] = set()
        self._pheromone: dict[Colour, dict[int, float]] = {}  # by turn

    def route_on_departure(self, time_s: float, probe: Probe) -> Route | None:
        if probe.id not in self._waiting:
            self._model.forecast.note_demand(probe)
        self._model.note_entry(probe)
        self._progress.note(probe)
        return self._send(probe)

    def guide(self, observation: RoadObservation) -> Mapping[str, Route]:
        is_first, self._has_begun = not self._has_begun, True
        if is_first and self._setup.demand is None:  # no demand is known before a period has passed
            return {}
        for probe in observation.waiting:
            if probe.id not in self._waiting:
                self._model.forecast.note_demand(probe)
        self._waiting = {probe.id for probe in observation.waiting}
        passages = self._progress.advance(observation.probes)
        self._record.note_passages(observation.time_s, self._dispatcher.splits, passages)
        step = self._model.step(observation, passages, is_always_needed=self.planner is not None)
        if step is None:
            return {}
        rates = self._solve_with_meters(observation.time_s, step)
        self._trusted.append(self._is_trusted(observation, step, rates))
        self._dispatcher.splits = dict(splits_of(step, rates)) if self._trusted[-1] else {}
        closed, self._closed = self._closed, [not lanes for lanes in observation.open_lanes]
        # When a road closes or opens, what was settled for a vehicle has to be settled again.
        is_settled = closed in ([], self._closed) and self._trusted[-1]
        self._dispatcher.forget_all_but({probe.id for probe in observation.probes} if is_settled else set())
        return {probe.id: route for probe in observation.probes if (route := self._send(probe))}

    def solve(self, now_s: float, step: RoutingStep) -> Floats:
        """The splitting rates of one control step, starting from those of the last."""
        pheromone = self._recall(step)
        guided_rates = pheromone / fork_totals(step.problem.streams, pheromone)
        rates = np.concatenate([guided_rates, step.unguided_rates])
        rates, pheromone = self._optimise(now_s, step, rates, pheromone)
        self._remember(step, pheromone)
        return rates

    def _solve_with_meters(self, now_s: float, step: RoutingStep) -> Floats:
        """Choose the routes for the meters' rates, the rates for those routes, and the routes again."""
        if self.planner is None:
            return self.solve(now_s, step)
        self.planner.describe(step.problem)
        rates = self.solve(now_s, step) if step.subnetworks else step.unguided_rates
        if self.planner.plan(step.problem, rates) and step.subnetworks:
            self.planner.describe(step.problem)
            rates = self.solve(now_s, step)
        return rates

    def _is_trusted(self, observation: RoadObservation, step: RoutingStep, rates: Floats) -> bool:
        """Whether the model is sound, or the rates beat the fastest routes by more than its error allows."""
        problem = step.problem
        if not self._caution and not self._setup.is_traced:
            return True
        by_stream = np.add.reduceat(problem.traffic.cells, problem.first_cell[:-1]) + problem.traffic.queued
        present = np.bincount(problem.streams.road, by_stream, len(problem.roads)).astype(float)
        self._score.check(observation.time_s, present)
        prediction = predict(problem, rates)
        is_trusted = True
        error = self._score.recent_error or 0.0
        self._fastest.update(observation, problem)
        if self._caution and step.subnetworks and error > _SOUND_ERROR:
            plain = predict(problem, np.concatenate([self._fastest.rates(problem), step.unguided_rates]))
            is_trusted = plain.cost_s - prediction.cost_s > self._caution * error * plain.cost_s
            prediction = prediction if is_trusted else plain
        lead = min(round(LEAD_S / problem.dynamics.step_s), problem.dynamics.steps) - 1
        self._score.note(observation.time_s, present, prediction.vehicles[lead].copy())
        return is_trusted

    @abstractmethod
    def _optimise(
        self, now_s: float, step: RoutingStep, rates: Floats, pheromone: Floats
    ) -> tuple[Floats, Floats]:
        """Better rates than these, and the pheromone that the next step is to start from."""

    def record(self) -> dict[str, Any]:
        trusted = sum(self._trusted) / len(self._trusted) if self._trusted else None
        return self._record.as_json() | {"model_error": self._score.as_json(), "trusted": trusted}

    @property
    def warnings(self) -> list[str]:
        names = [road.id for road in self._setup.graph.roads]
        warnings = unreachable_warnings(self._setup.graph, self._model.unreachable)
        if overloaded := list(self._model.overloaded.items()):
            places = ", ".join(f"'{names[road]}' (at {time_s:g} s)" for road, time_s in overloaded[:NAMED])
            more = f" and {len(overloaded) - NAMED} more" if len(overloaded) > NAMED else ""
            warnings.append(
                f"The pruning programme was infeasible: no routes kept the demand within the capacity or "
                f"zone limit of {places}{more}. Guidance went on with the routes that it had."
            )
        return warnings

    def _send(self, probe: Probe) -> Route | None:
        guide = self._dispatcher if not self._trusted or self._trusted[-1] else self._fastest
        if route := guide.route(probe):
            self._progress.note(probe._replace(route=route))
        return route

    def _recall(self, step: RoutingStep) -> Floats:
        """The warm start.

        At a new fork, nearly all pheromone lies on the first way, which is the shortest.
        """
        values = []
        for colour, network in step.subnetworks.items():
            known = self._pheromone.get(colour, {})
            streams = network.streams
            firsts = set(streams.first_arc.tolist())
            values += [
                known.get(turn, 1.0 if arc in firsts else _NEW_PHEROMONE)
                for arc, turn in enumerate(streams.turn.tolist())
            ]
        return np.array(values, float)

    def _remember(self, step: RoutingStep, pheromone: Floats) -> None:
        values = iter(pheromone.tolist())
        self._pheromone = {
            colour: dict(zip(network.streams.turn.tolist(), values, strict=False))
            for colour, network in step.subnetworks.items()
        }


def splits_of(step: RoutingStep, rates: Floats) -> Iterator[tuple[Colour, Splits]]:
    """Unpack a vector of splitting rates into each colour's splits, leaving out negligible rates."""
    streams = step.problem.streams
    starts, ends = streams.road[arc_streams(streams)], streams.road[streams.onto]
    bounds = streams.first_arc[streams.first_of_colour].tolist()
    for colour, first, end in zip(step.subnetworks, bounds, bounds[1:], strict=False):
        splits: Splits = {}
        for road, onto, rate in zip(
            starts[first:end].tolist(), ends[first:end].tolist(), rates[first:end].tolist(), strict=True
        ):
            if rate > 1e-4:
                splits.setdefault(road, {})[onto] = rate
        yield colour, splits


def as_pheromone(step: RoutingStep, rates: Floats) -> Floats:
    """The warm start of a method without ants: its guided rates, kept above zero."""
    return rates[: step.problem.guided_arcs] + 1e-9
