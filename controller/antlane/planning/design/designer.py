"""Put a scenario to the design methods, and write their answers back for SUMO."""

from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np

from antlane.bridge.read.closures import read_closable_roads
from antlane.bridge.read.network import load_network
from antlane.bridge.read.timings import read_timing
from antlane.bridge.recorders.loads import RECORDED_EVERY_S, read_loads, totals
from antlane.bridge.write.population import Population
from antlane.design.bilevel import Bilevel, Effort
from antlane.design.model import AssignedTraffic, DesignModel, Timings
from antlane.design.variables import TimingSpace
from antlane.errors import InputError
from antlane.planning.timing import write_plan
from antlane.planning.trials import Census, read_census
from antlane.runs.job import Job
from antlane.runs.prepared import PreparedScenario
from antlane.timing.junction import search_box, whole_seconds
from antlane.timing.lanes import LaneLoads
from antlane.timing.solve import solve_junction
from antlane.traffic.arrays import Floats
from antlane.traffic.plan import Plan
from antlane.traffic.roads import RoadGraph, Route

START = "start"
_WEBSTER_ROUNDS = 12


class Designed(NamedTuple):
    """One method's timings, the traffic under them, and the progress of its search."""

    timings: Timings
    outcome: AssignedTraffic  # on fresh draws
    history: list[float]


class Priced(NamedTuple):
    """The road prices for one multiple of the demand, and the traffic without and with them."""

    demand: float
    prices: Floats  # by road
    before: AssignedTraffic
    after: AssignedTraffic

    @property
    def income(self) -> float:
        """What the prices bring in during an hour (eq. 3)."""
        return 3600 * float((self.prices * self.after.flows[: len(self.prices)]).sum())


def timeable_signals(prepared: PreparedScenario) -> tuple[RoadGraph, TimingSpace]:
    """The roads, and the timings that a design may choose from. Refuses a scenario that has none."""
    scenario = prepared.scenario
    settings = prepared.settings
    inventory = prepared.inventory
    signals = [
        name
        for name, junction in inventory.junctions.items()
        if not junction.ring_phases and name not in inventory.timetables
    ]
    if not signals or prepared.graph is None:
        raise InputError(
            f"{scenario.config} has no signal that can be timed. `antlane inspect` says why. "
            "A design keeps NEMA programs and timetables as they are."
        )
    if "load-state" in scenario.options:
        raise InputError(
            f"{scenario.config}: a saved state would bring back its own routes and programs. "
            "Design on the scenario without load-state."
        )
    network = load_network(scenario)
    bounds = settings.timing
    own = {name: read_timing(name, inventory.programs[name], network, settings.signals) for name in signals}
    space = TimingSpace(own, bounds.min_cycle_s, bounds.max_cycle_s)
    if faults := [
        f"Junction '{name}': minimum greens and intergreens need a cycle of {needed_s:g} s, and "
        f"timing.max_cycle_s is {bounds.max_cycle_s:g}."
        for name, needed_s in zip(own, space.needed_s.tolist(), strict=True)
        if needed_s > int(bounds.max_cycle_s)
    ]:
        raise InputError("\n".join(faults))
    return prepared.graph, space


class Designer:
    """A scenario as the paper's network design problem, on a static model, with the methods that solve it."""

    def __init__(
        self,
        prepared: PreparedScenario,
        graph: RoadGraph,
        space: TimingSpace,
        job: Job,
        seed: int,
        threads: int,
    ) -> None:
        """`job` is a finished run of the scenario as it is, which counted routes."""
        census = read_census(job, graph)
        settings = prepared.settings
        self.start = space.layouts
        self.adaptive = {name for name in self.start if prepared.inventory.programs[name].type != "static"}
        self.driven = {name: own.route for name, own in zip(census.names, census.departures, strict=True)}
        self.population = Population(prepared.scenario, graph, self.driven)
        free = Counter(self.driven[name] for name in self.population.free)
        if not free:
            raise InputError(
                f"{prepared.scenario.config} has no passenger car that is free to choose its route."
            )
        period_s = census.end_s - census.begin_s
        self.flow = len(self.driven) / period_s  # of all vehicles
        fixed = Counter(self.driven.values()) - free
        model = DesignModel(graph, self.start, _flows(free, period_s), _flows(fixed, period_s), period_s)
        model.calibrate(space.of_plan(self.start), _passed_shares(job, graph, census))
        tuning = settings.design
        # Each origin has draws of its own, so their noise averages out over many origins.
        draws = tuning.draws or 2 * min(max(round(60 / len(model.graph.origins) ** 0.5), 6), 25)
        self.prepared = prepared
        self.seed = seed
        self.bilevel = Bilevel(
            model,
            space,
            space.of_plan(self.start),
            Effort(tuning.ants, tuning.iterations, draws, settings.assign.spread, threads),
            seed,
            read_closable_roads(prepared.scenario, graph),
        )

    def as_it_is(self) -> Designed:
        """The scenario's own timings, judged as a design is."""
        timings = self.bilevel.space.of_plan(self.start)
        return Designed(timings, self.bilevel.judge(timings), [])

    def starts(self) -> Floats:
        """The known points that a search begins with: the scenario's own timings and alternating Webster's.

        The search adds random ones.
        """
        space = self.bilevel.space
        return np.array([space.point(self.start), space.point(space.plan(self.webster.timings))])

    def search(self, method: str) -> Designed:
        """Search for timings by one method, and judge them on fresh draws."""
        found = self.bilevel.search_timings(method, self.starts())
        timings = self.bilevel.space.timings(found.point)
        return Designed(timings, self.bilevel.judge(timings), found.history)

    @cached_property
    def webster(self) -> Designed:
        """Time each junction for the flows, assign, and repeat (Allsop and Charlesworth 1977).

        The best round counts.
        """
        bilevel = self.bilevel
        bounds = self.prepared.settings.timing
        outcome = bilevel.assign(bilevel.space.of_plan(self.start))
        rounds = []
        for _ in range(_WEBSTER_ROUNDS):
            loads = self._lane_loads(self.start, outcome)
            plan = {}
            for name, timing in self.start.items():
                stages = loads.stages(timing, [split.clearance_s for split in timing.splits])
                found = solve_junction(
                    stages, search_box(stages, bounds.min_cycle_s, bounds.max_cycle_s), "webster", 0
                )
                plan[name] = timing.with_greens(
                    whole_seconds(found.greens_s, stages.min_greens_s).tolist(), 0
                )
            outcome = bilevel.assign(bilevel.space.of_plan(plan))
            rounds.append((outcome.total_cost, bilevel.space.of_plan(plan)))
        timings = min(rounds, key=lambda entry: entry[0])[1]
        return Designed(timings, bilevel.judge(timings), [])

    def price(self, timings: Timings, demand: float) -> Priced:
        """Search for road prices under some timings, at a multiple of the demand."""
        tuning = self.prepared.settings.design
        shares = self.bilevel.search_prices(timings, demand, tuning.price_iterations)
        outcomes = (self.bilevel.judge(timings, own, demand) for own in (None, shares))
        return Priced(demand, shares * tuning.max_price, *outcomes)

    def reroute(self, outcome: AssignedTraffic) -> dict[str, Route]:
        """The route that each vehicle takes in an equilibrium, by its id."""
        free = self.population.free
        routes = self.bilevel.reroute(outcome, [self.driven[name] for name in free])
        return self.driven | dict(zip(free, routes, strict=True))

    def write_plan(self, folder: Path, name: str, plan: Plan, outcome: AssignedTraffic) -> list[str]:
        """Write a plan with the flows of an equilibrium. Gives the paths, with SUMO's file last."""
        with_flows = self._lane_loads(plan, outcome).with_groups(plan)
        return write_plan(folder, name, with_flows, self.prepared.inventory.new_program)

    def write_scenario(self, config: Path, routes: Mapping[str, Route], *programs: Path) -> str:
        """Write the scenario with these routes and additional programs. Gives its configuration's path."""
        return str(self.population.write(config, routes, programs))

    def _lane_loads(self, plan: Plan, outcome: AssignedTraffic) -> LaneLoads:
        graph = self.bilevel.model.roads
        flows = zip(graph.turns, outcome.flows[len(graph.roads) :].tolist(), strict=True)
        return LaneLoads(graph, plan, {(turn.start, turn.onto): flow for turn, flow in flows if flow > 0})


def _passed_shares(job: Job, graph: RoadGraph, census: Census) -> Floats:
    """The part of each road's demand that left it while the demand lasted."""
    due = np.bincount([road for own in census.departures for road in own.route], minlength=len(graph.roads))
    loads = read_loads(job.folder, RECORDED_EVERY_S)
    passed = totals((load for load in loads if load.start_s < census.end_s), "passed")
    shares: Floats = np.array([passed[road.id] for road in graph.roads]) / np.maximum(due, 1)
    return shares.clip(max=1.0)


def _flows(counts: Counter[Route], period_s: float) -> dict[Route, float]:
    return {route: count / period_s for route, count in counts.items()}
