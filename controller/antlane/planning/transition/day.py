"""A whole day's schedule for a scenario: its periods, a plan for each, and the transitions between them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from statistics import fmean
from typing import Any, NamedTuple

import numpy as np

from antlane.model.calibration import ObservedRun, calibrate
from antlane.planning.coordination import ScenarioPlanner
from antlane.planning.modelling import draw_traffic, observe
from antlane.planning.timing import Timed, TimingResult
from antlane.planning.transition.checking import check_against
from antlane.planning.transition.settling import ModelledScenario
from antlane.planning.transition.switches import (
    TransitionMethod,
    TransitionResult,
    plan_transitions,
    write_schedule,
)
from antlane.planning.trials import Census, Trials
from antlane.runs.job import Job
from antlane.runs.registry import find_controls
from antlane.timing.solve import TimingMethod
from antlane.timing.transition.periods import join_periods, split_day
from antlane.timing.transition.space import FEWEST_CYCLES
from antlane.traffic.plan import Schedule, as_schedule
from antlane.traffic.roads import RoadGraph

_INTERVAL_S = 300  # in which vehicles are counted, and so the step of a period's bounds
_SHORTEST_PERIOD_S = 900.0  # the usual period of analysis
_MOST_PERIODS = 8  # each costs a search; a day seldom has more than six
_DRAWS = 4  # on which the plans are compared in each period


class PlannedPeriod(NamedTuple):
    """A part of the day, and its plan."""

    begin_s: float
    end_s: float
    timed: Timed


@dataclass
class DayResult:
    """The result of `antlane timing --periods auto`."""

    periods: Sequence[PlannedPeriod]
    flows_per_h: Sequence[float]  # of all vehicles, in each period
    timing: TimingResult
    transitions: TransitionResult | None  # a steady day has none

    def write(self, folder: Path) -> Path:
        """Write each period's plan and the schedule, and give the schedule's file for antlane."""
        self.timing.write(folder)
        files = write_schedule(
            folder, "schedule", _schedule(self.periods, self.transitions), self.timing.program
        )
        self.timing.files += files
        return Path(files[0])

    def record(self) -> dict[str, Any]:
        """The contents of `timing.json`."""
        periods = [
            {"name": own.timed.period, "begin_s": own.begin_s, "end_s": own.end_s, "vehicles_per_h": flow}
            for own, flow in zip(self.periods, self.flows_per_h, strict=True)
        ]
        transitions = self.transitions.record()["transitions"] if self.transitions else []
        return {**self.timing.record(), "periods": periods, "transitions": transitions}


def time_day(trials: Trials, method: TimingMethod, lost_s: float | None, seed: int) -> DayResult:
    """Split a scenario's demand into periods, plan each, and join the plans.

    Where plans are refined, SUMO tries a first schedule, and the periods are planned again on the model that
    it has corrected.
    """
    prepared = trials.prepared
    planner = ScenarioPlanner(trials, method, lost_s, seed)
    graph = prepared.graph
    assert graph is not None  # the planner refuses a scenario without roads
    runs = [observe(job, graph) for job in planner.jobs]
    shortest_s = max(_SHORTEST_PERIOD_S, FEWEST_CYCLES * prepared.settings.timing.max_cycle_s)
    spans_s = list(pairwise(_period_bounds(planner.census, graph, shortest_s)))
    periods = _best_plans(planner, runs, spans_s, [planner.plan_period(*span_s) for span_s in spans_s], seed)
    if planner.is_refined:
        first = _schedule(periods, _join(trials, periods, "three-cycle", None, seed))
        runs += [observe(job, graph) for job in _try_out(trials, planner, first)]
        calibrate(planner.model, runs)
        spans_s = [(own.begin_s, own.end_s) for own in periods]
        plans = [*(own.timed for own in periods), *(planner.plan_period(*span_s) for span_s in spans_s)]
        periods = _best_plans(planner, runs, spans_s, plans, seed)
    result = planner.result([own.timed for own in periods])
    transitions = _join(trials, periods, "aco", ModelledScenario(planner.model, runs), seed)
    if transitions:
        check_against(transitions, prepared)
        result.warnings += transitions.warnings
    if planner.nema:
        result.warnings.append("In the schedule, NEMA signals run their splits as fixed times.")
    flows_per_h = [3600 * sum(planner.census.flows(own.begin_s, own.end_s).values()) for own in periods]
    return DayResult(periods, flows_per_h, result, transitions)


def _period_bounds(census: Census, graph: RoadGraph, shortest_s: float) -> list[float]:
    """The begin of each period and the end of the last, by the flows on the turns at signals."""
    first = round(census.begin_s / _INTERVAL_S)
    size = max(round(census.end_s / _INTERVAL_S) - first, 1)
    turns = {(turn.start, turn.onto): n for n, turn in enumerate(t for t in graph.turns if t.signal)}
    counts = np.zeros((size, len(turns)))
    for due_s, route, *_ in census.departures:
        if 0 <= (interval := int(due_s // _INTERVAL_S) - first) < size:
            counts[interval, [turns[pair] for pair in pairwise(route) if pair in turns]] += 1
    starts = split_day(counts, math.ceil(shortest_s / _INTERVAL_S), _MOST_PERIODS)
    # A period without traffic needs no plan, and stays with its neighbour.
    busy = [start for start, end in pairwise([0, *starts, size]) if counts[start:end].any()]
    inner_s = (float((first + start) * _INTERVAL_S) for start in busy[1:])
    return [_INTERVAL_S * (census.begin_s // _INTERVAL_S), *inner_s, math.floor(census.end_s) + 1.0]


def _best_plans(
    planner: ScenarioPlanner,
    runs: Sequence[ObservedRun],
    spans_s: Sequence[tuple[float, float]],
    plans: Sequence[Timed],
    seed: int,
) -> list[PlannedPeriod]:
    """Give each period its best plan on the model, and join those that one plan serves about as well."""
    model = planner.model
    tracks = [model.tracks(as_schedule(own.plan)) for own in plans]
    delays_s = []
    for span_s in spans_s:
        draws = draw_traffic(model, runs, *span_s, _DRAWS, seed + 1)  # others than the plans' searches had
        delays_s.append(
            [fmean(model.predict_tracks(own, draw).totals().delay_s for draw in draws) for own in tracks]
        )
    periods = []
    for first, last, plan in join_periods(np.array(delays_s)):
        begin_s = spans_s[first][0]
        name = f"{int(begin_s // 3600):02}:{int(begin_s % 3600 // 60):02}"
        periods.append(PlannedPeriod(begin_s, spans_s[last][1], replace(plans[plan], period=name)))
    return periods


def _join(
    trials: Trials,
    periods: Sequence[PlannedPeriod],
    method: TransitionMethod,
    scenario: ModelledScenario | None,
    seed: int,
) -> TransitionResult | None:
    """The transitions. Each may begin before its period does, so that rising flows find the plan in place."""
    if len(periods) == 1:
        return None
    settings = trials.prepared.settings
    lead_s = min(settings.transition.period_s, _SHORTEST_PERIOD_S) / 2
    names = [own.timed.period for own in periods]
    times_s = [own.begin_s - lead_s for own in periods[1:]]
    return plan_transitions(
        names, [own.timed.plan for own in periods], times_s, method, settings, seed, scenario
    )


def _schedule(periods: Sequence[PlannedPeriod], transitions: TransitionResult | None) -> Schedule:
    return transitions.schedule(transitions.method) if transitions else as_schedule(periods[0].timed.plan)


def _try_out(trials: Trials, planner: ScenarioPlanner, schedule: Schedule) -> list[Job]:
    """Run a schedule on the seeds of the planner's own runs."""
    folder = trials.folder / "trials"
    controller = write_schedule(folder, "schedule", schedule, planner.program)[0]
    prepared = trials.prepared.with_controller(controller, find_controls(controller))
    jobs = [
        Job(prepared, controller, own.seed, folder / f"schedule-seed{own.seed}", counts_routes=True)
        for own in planner.jobs
    ]
    trials.run(jobs)
    return jobs
