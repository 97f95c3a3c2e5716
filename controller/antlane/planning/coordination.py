"""A fixed-time plan for a scenario: calibrate its network model, search that, and try the plan in SUMO."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from statistics import fmean

import numpy as np

from antlane.bridge.read.network import load_network
from antlane.bridge.read.programs import Program
from antlane.bridge.read.timings import read_retimable
from antlane.bridge.recorders.loads import read_loads, totals
from antlane.bridge.write.rings import with_recalls
from antlane.errors import InputError
from antlane.model.calibration import calibrate
from antlane.model.network import NetworkModel, Traffic
from antlane.planning.exporting import export_utdf
from antlane.planning.modelling import draw_traffic, model_of, observe
from antlane.planning.timing import (
    Timed,
    TimingResult,
    check_cycles,
    lost_times_s,
    plan_warnings,
    solve_junctions,
    write_plan,
)
from antlane.planning.trials import FIRST_TRIAL_SEED, Trials, read_census
from antlane.runs.job import Job
from antlane.runs.prepared import PreparedScenario
from antlane.runs.registry import find_controls
from antlane.safety.orders import stage_orders
from antlane.timing.ants import search_near, search_offsets, search_plan
from antlane.timing.coupling import find_ties
from antlane.timing.junction import Stages, whole_seconds
from antlane.timing.lanes import LaneLoads
from antlane.timing.solve import TimingMethod
from antlane.timing.space import CycleBounds, PlanCosts, PlanSpace
from antlane.timing.splits import SignalChoices, equally_saturated, given_greens
from antlane.traffic.arrays import Floats, SearchResult
from antlane.traffic.plan import Plan, as_schedule

OWN = "the scenario's own"
_DRAWS = 12  # of traffic, so that a plan cannot fit the arrivals of one
# A search picks the plans whose queues the model underrates, and these grow fast near capacity. So where no
# trial will correct the model, headways count as longer by this share.
_RESERVE = 0.08
_LATER_SHARE = 0.25  # of `timing.evaluations`, for a search of offsets alone or one after a trial


def time_scenario(trials: Trials, method: TimingMethod, lost_s: float | None, seed: int) -> TimingResult:
    """Make a fixed-time plan for a scenario, and unless it comes from a formula alone, refine it in trials.

    `lost_s` is the lost time of a cycle in those formulas, or None for the clearances.
    """
    planner = ScenarioPlanner(trials, method, lost_s, seed)
    timed = planner.plan_period()
    if not planner.is_refined:
        result = planner.result([timed])
    else:
        files = write_plan(trials.folder, "unrefined", timed.plan, planner.program, planner.nema)
        chosen, timed = planner.refine(timed)
        result = planner.result([timed], chosen)
        result.files += files
    export_utdf(result, trials.prepared.scenario, trials.prepared.inventory.programs, trials.folder)
    return result


class ScenarioPlanner:
    """A maker of plans for a scenario. It starts by running SUMO, to calibrate the network model."""

    def __init__(self, trials: Trials, method: TimingMethod, lost_s: float | None, seed: int) -> None:
        prepared = trials.prepared
        settings = prepared.settings
        signals = _timeable(prepared)
        assert prepared.graph is not None
        self._graph = prepared.graph
        self._trials = trials
        self._method = method
        self._lost_s = lost_s
        self._seed = seed
        network = load_network(prepared.scenario)
        programs = prepared.inventory.programs
        self._layouts = {
            name: read_retimable(name, programs[name], network, settings.signals) for name in signals
        }
        self.program = prepared.inventory.new_program
        aims_at_delay = settings.timing.objective == "delay"
        self._searches_network = method == "aca" and aims_at_delay
        self.is_refined = method != "webster" and aims_at_delay and settings.timing.trials > 0
        count = settings.timing.trial_seeds if self._searches_network or self.is_refined else 1
        self._seeds = [(FIRST_TRIAL_SEED + 100 * seed + number) % 2**31 for number in range(count)]
        self._delays_s: dict[str, float] = {}  # in SUMO, by plan
        self._predicted_s: dict[str, float] = {}  # in the model, before it had seen that plan's runs
        self.jobs = self._run(OWN, "native")
        self.census = read_census(self.jobs[0], self._graph)
        self._runs = [observe(job, self._graph) for job in self.jobs]
        self.model = model_of(self.jobs[0], self._graph, self._runs)
        self.nema = self._nema_programs()

    def plan_period(
        self, begin_s: float = -math.inf, end_s: float = math.inf, name: str = "", keep_order: bool = False
    ) -> Timed:
        """The plan for the vehicles that are due from `begin_s` until before `end_s`, with no run of SUMO."""
        prepared = self._trials.prepared
        settings = prepared.settings
        loads = self._loads(begin_s, end_s)
        stages = self._stages(loads, self._layouts)
        check_cycles(stages, settings, prepared.scenario.config)
        evaluations = settings.timing.evaluations
        if self._searches_network:
            with self.network_costs(begin_s, end_s, keep_order) as costs:
                found = search_plan(costs, evaluations, self._seed)
            return self._timed(name, loads, costs.space.plan(found.point), found)
        alone, shared = solve_junctions(
            stages, self._method, settings, self._seed, True, prepared.scenario.config
        )
        plan = self._with_greens(loads, {signal: own.greens_s for signal, own in shared.items()})
        cycle_s = max(timing.cycle_s for timing in plan.values())
        choices = [SignalChoices([timing], given_greens(timing)) for timing in plan.values()]
        with self._costs(self.model, choices, CycleBounds(cycle_s, cycle_s, True), begin_s, end_s) as costs:
            found = search_offsets(costs, int(_LATER_SHARE * evaluations), self._seed)
        offsets = costs.space.plan(found.point)
        plan = {signal: replace(timing, offset_s=offsets[signal].offset_s) for signal, timing in plan.items()}
        return Timed(name, loads.with_groups(plan), stages, alone)

    def refine(self, first: Timed) -> tuple[str, Timed]:
        """Try a plan in SUMO, correct the model by those runs, search on, and so on. Gives the best trial."""
        settings = self._trials.prepared.settings.timing
        loads = self._loads()
        tried: dict[str, Timed] = {self._method: first}
        self._try(self._method, first.plan)
        for trial in range(1, settings.trials + 1):
            calibrate(self.model, self._runs)
            best = tried[min(tried, key=self._delays_s.__getitem__)]
            with self.network_costs(seed=trial) as costs:
                if best.search:
                    evaluations = int(_LATER_SHARE * settings.evaluations)
                    found = search_near(costs, best.search, evaluations, self._seed + trial)
                else:
                    found = search_plan(costs, settings.evaluations, self._seed + trial)
            name = f"refined {trial}"
            tried[name] = self._timed("", loads, costs.space.plan(found.point), found)
            self._try(name, tried[name].plan)
        chosen = min(tried, key=self._delays_s.__getitem__)
        return chosen, tried[chosen]

    def result(self, periods: Sequence[Timed], chosen: str = "") -> TimingResult:
        """The result that has these plans. `chosen` names the best of any trials."""
        prepared = self._trials.prepared
        warnings = [*prepared.signal_warnings(), *prepared.warnings()]
        if kept := len(prepared.inventory.junctions) - len(self._layouts):
            warnings.append(f"Signals that keep their timetable (WAUT), and are not in the plan: {kept}.")
        if chosen and self._delays_s[OWN] < self._delays_s[chosen]:
            warnings.append(
                "In the trials, the scenario's own programs had less delay than any of these plans."
            )
        if recalled := [name for name, own in self.nema.items() if own != prepared.inventory.programs[name]]:
            warnings.append(
                f"NEMA signals with a new recall, as SUMO does not detect a lane that only gives way: "
                f"{', '.join(recalled)}."
            )
        for timed in periods:
            warnings += plan_warnings(
                timed, self._method if timed.solutions else "webster", prepared.settings
            )
            warnings += self._order_warnings(timed)
        return TimingResult(
            prepared.scenario.name,
            self._method,
            prepared.settings,
            list(periods),
            warnings,
            trials=self._delays_s if chosen else {},
            predicted=self._predicted_s,
            chosen=chosen,
            program=self.program,
            nema=self.nema,
        )

    def network_costs(
        self, begin_s: float = -math.inf, end_s: float = math.inf, keep_order: bool = False, seed: int = 0
    ) -> AbstractContextManager[PlanCosts]:
        """The judge of all plans that the settings allow, on a period's traffic. `seed` varies the draws."""
        settings = self._trials.prepared.settings.timing
        bounds = CycleBounds(settings.min_cycle_s, settings.max_cycle_s, settings.common_cycle)
        choices = self._choices(self._loads(begin_s, end_s), keep_order)
        model = self.model if self.is_refined else self.model.with_reserve(_RESERVE)
        return self._costs(model, choices, bounds, begin_s, end_s, seed)

    @contextmanager
    def _costs(
        self,
        model: NetworkModel,
        choices: Sequence[SignalChoices],
        bounds: CycleBounds,
        begin_s: float,
        end_s: float,
        seed: int = 0,
    ) -> Iterator[PlanCosts]:
        """The judge of these signals' plans on the traffic of a period, with the threads that it runs on."""
        draws = draw_traffic(self.model, self._runs, begin_s, end_s, _DRAWS, self._seed + seed)
        ties = find_ties(self.model, self._period_traffic(begin_s, end_s), [own.name for own in choices])
        space = PlanSpace(choices, ties, bounds)
        until_s = self._runs[0].end_s if end_s >= self.census.end_s else None
        with ThreadPoolExecutor(self._trials.parallel) as pool:
            spread: Callable[..., Iterator[Floats]] = pool.map if self._trials.parallel > 1 else map
            yield PlanCosts(model, space, draws, until_s, spread)

    def _period_traffic(self, begin_s: float, end_s: float) -> Traffic:
        return self.model.traffic(own for own in self.model.departures if begin_s <= own.due_s < end_s)

    def _choices(self, loads: LaneLoads, keep_order: bool) -> list[SignalChoices]:
        prepared = self._trials.prepared
        limits = prepared.settings.signals
        return [
            SignalChoices(
                [timing]
                if keep_order or limits.keep_order
                else stage_orders(timing, prepared.inventory.junctions[name], limits.min_green_s),
                equally_saturated(loads, timing),
            )
            for name, timing in self._layouts.items()
        ]

    def _loads(self, begin_s: float = -math.inf, end_s: float = math.inf) -> LaneLoads:
        """Each lane's flow in a period, and its saturation flow by what passed in the first run."""
        loads = LaneLoads(self._graph, self._layouts, self.census.flows(begin_s, end_s))
        due = np.bincount([road for own in self.census.departures for road in own.route])
        passed = totals(read_loads(self.jobs[0].folder), "passed")
        shares = {
            road: passed[self._graph.roads[road].id] / due[road] for road in np.flatnonzero(due).tolist()
        }
        loads.calibrate(self._layouts, {road: min(share, 1.0) for road, share in shares.items()})
        return loads

    def _nema_programs(self) -> dict[str, Program]:
        """The NEMA programs that a plan retimes, with the recalls that its phases need to be shown."""
        inventory = self._trials.prepared.inventory
        names = [name for name in self._layouts if inventory.programs[name].type == "NEMA"]
        lanes = self._loads().lanes if names else []
        return {
            name: with_recalls(
                inventory.programs[name],
                inventory.junctions[name],
                {lane.id: lane.flow * self._layouts[name].cycle_s for lane in lanes if lane.junction == name},
            )
            for name in names
        }

    def _stages(self, loads: LaneLoads, plan: Plan) -> dict[str, Stages]:
        return {
            name: loads.ring_demand(self._layouts[name]).stages(self._lost_s)
            if name in self.nema
            else loads.stages(timing, lost_times_s(timing, self._lost_s))
            for name, timing in plan.items()
        }

    def _timed(self, name: str, loads: LaneLoads, plan: Plan, found: SearchResult) -> Timed:
        return Timed(name, loads.with_groups(plan), self._stages(loads, plan), {}, found)

    def _with_greens(self, loads: LaneLoads, effective_s: Mapping[str, Floats]) -> Plan:
        """The plan in which each junction's critical stages have these effective greens."""
        plan = {}
        for name, timing in self._layouts.items():
            if name in self.nema:
                plan[name] = loads.ring_demand(timing).timed(effective_s[name], self._lost_s)
            else:
                shown_s = effective_s[name] + lost_times_s(timing, self._lost_s) - lost_times_s(timing, None)
                least_s = np.array([split.min_green_s for split in timing.splits])
                plan[name] = timing.with_greens(whole_seconds(shown_s, least_s).tolist(), 0)
        return plan

    def _order_warnings(self, timed: Timed) -> Iterator[str]:
        changed = [
            name
            for name, timing in timed.plan.items()
            if [split.name for split in timing.splits] != [split.name for split in self._layouts[name].splits]
        ]
        if changed:
            yield (
                f"Signals whose stages have a new order: {len(changed)}, such as '{changed[0]}'. "
                "signals.keep_order=true keeps the programs' orders."
            )

    def _try(self, name: str, plan: Plan) -> None:
        """Run a plan in SUMO, and keep what the runs showed for the next calibration."""
        scenario = self._trials.prepared.scenario
        schedule = as_schedule(plan)
        predictions = (
            self.model.predict(schedule, self.model.traffic(run.departures, seed, adapts=True), run.end_s)
            for seed, run in enumerate(self._runs[: len(self._seeds)])
        )
        self._predicted_s[name] = fmean(own.totals().mean_delay_s for own in predictions)
        files = write_plan(
            self._trials.folder / "trials", str(len(self._delays_s)), plan, self.program, self.nema
        )
        # A saved state would switch away from the programs of an additional file.
        jobs = self._run(name, files[0] if "load-state" in scenario.options else files[-1])
        self._runs += [observe(job, self._graph) for job in jobs]

    def _run(self, name: str, controller: str) -> list[Job]:
        prepared = self._trials.prepared.with_controller(controller, find_controls(controller))
        folder = self._trials.folder / "trials"
        jobs = [
            Job(prepared, controller, seed, folder / f"{len(self._delays_s)}-seed{seed}", counts_routes=True)
            for seed in self._seeds
        ]
        self._delays_s[name] = fmean(outcome.measures["delay_s"] or 0.0 for outcome in self._trials.run(jobs))
        return jobs


def _timeable(prepared: PreparedScenario) -> list[str]:
    """The signals that a plan can have. A timetable would switch its signal away from the plan's program."""
    inventory = prepared.inventory
    if not inventory.junctions or prepared.graph is None:
        raise InputError(
            f"{prepared.scenario.config} has no signal that can be timed. `antlane inspect` says why."
        )
    signals = [name for name in inventory.junctions if name not in inventory.timetables]
    if not signals:
        raise InputError(
            f"{prepared.scenario.config} has no signal that can be timed: a timetable (WAUT) switches each. "
            "Remove their wautJunction elements to time them."
        )
    return signals
