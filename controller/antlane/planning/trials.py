"""Runs that a planning command makes for itself: to measure demand, and to try its answers."""

import json
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from antlane.errors import InputError, RunError
from antlane.model.description import Departure, VehicleTraits
from antlane.runs.job import CENSUS, Job, RunOutcome
from antlane.runs.prepared import PreparedScenario
from antlane.traffic.plan import Period, Schedule
from antlane.traffic.roads import RoadGraph, Route
from antlane.traffic.signal import Phase
from antlane.workers.pool import Pool, Watcher

# Plans are made on other seeds than those that a comparison starts from.
FIRST_TRIAL_SEED = 1_000_000
_LAST_STATE_S = 30.0  # for which the state that a run ended on is taken to last: a usual green


class Trials(NamedTuple):
    """The scenario, folder and workers with which a planning command makes its own SUMO runs."""

    prepared: PreparedScenario
    folder: Path
    parallel: int
    watcher: Watcher

    def run(self, jobs: Sequence[Job]) -> list[RunOutcome]:
        """Run the jobs side by side, and raise the error of the first one that failed."""
        pool = Pool(self.watcher, self.parallel)
        outcomes = pool.run(jobs)
        if pool.is_interrupted:
            raise KeyboardInterrupt
        for job, outcome in zip(jobs, outcomes, strict=True):
            if outcome and outcome.error:
                fault = InputError if outcome.is_bad_input else RunError
                raise fault(
                    outcome.error if outcome.is_bad_input else f"{outcome.error} The log is in {job.folder}"
                )
        return [outcome for outcome in outcomes if outcome]


class Census(NamedTuple):
    """A scenario's demand as SUMO loaded it: every vehicle that was due, with its route."""

    begin_s: float
    end_s: float
    departures: Sequence[Departure]
    names: Sequence[str]  # their ids
    entry_lanes: Mapping[int, int]  # by road: on how many of its lanes vehicles entered
    shown: Schedule  # what each signal showed

    def flows(self, begin_s: float | None = None, end_s: float | None = None) -> dict[Route, float]:
        """The flow on each route between two times, in vehicles a second."""
        begin_s = self.begin_s if begin_s is None else max(begin_s, self.begin_s)
        end_s = self.end_s if end_s is None else min(end_s, self.end_s)
        counts = Counter(own.route for own in self.departures if begin_s - 1 <= own.due_s <= end_s + 1)
        return {route: count / max(end_s - begin_s, 1.0) for route, count in counts.items()}


def read_census(job: Job, graph: RoadGraph) -> Census:
    """Read the demand that a run counted.

    Its period runs from the first vehicle to the last, since a scenario can go on long after its demand.
    """
    record = json.loads((job.folder / CENSUS).read_text(encoding="utf-8"))
    types = {name: VehicleTraits(*values) for name, values in record["types"].items()}
    routed = set(record["routed"])
    departures = {}
    lanes: dict[int, set[int]] = defaultdict(set)
    for (due_s, edges), (name, kind, speed, lane) in zip(record["vehicles"], record["entries"], strict=True):
        if edges and graph.index.keys() >= set(edges):
            route = tuple(graph.index[edge] for edge in edges)
            departures[name] = Departure(due_s, route, types[kind], speed, name in routed)
            if lane >= 0:
                lanes[graph.index[edges[0]]].add(lane)
    if not departures:
        raise InputError(
            f"{job.prepared.scenario.config}: no motor vehicle is due to depart, so there is no demand."
        )
    times_s = [own.due_s for own in departures.values()]
    return Census(
        min(times_s),
        max(max(times_s), min(times_s) + 60),
        list(departures.values()),
        list(departures),
        {road: len(used) for road, used in lanes.items()},
        {name: _replay(changes) for name, changes in record["signals"].items() if changes},
    )


def _replay(changes: Sequence[tuple[float, str]]) -> tuple[Period, ...]:
    """The schedule that shows each state from its time on, and starts again after the last."""
    phases = [Phase(state, end_s - start_s) for (start_s, state), (end_s, _) in pairwise(changes)]
    return (Period(changes[0][0], (*phases, Phase(changes[-1][1], _LAST_STATE_S))),)
