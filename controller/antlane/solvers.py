"""Each method without SUMO."""

import math
from collections.abc import Callable, Mapping, Sequence
from numbers import Integral, Real
from pathlib import Path
from typing import Any, Literal, NamedTuple, get_args

import numpy as np
import pandas as pd

from antlane.errors import InputError
from antlane.inputs.overrides import given_in
from antlane.inputs.settings import Settings
from antlane.inputs.text import PathLike
from antlane.runs.settings import resolve_settings

__all__ = ["assign", "minimise", "plan_transition", "sequence", "split_traffic", "time_junction"]

Changes = Mapping[str, Any] | None


def sequence(
    arrivals: Mapping[str, Sequence[float]],
    stages: Sequence[Sequence[str]],
    *,
    method: Literal["ants", "greedy", "exact"] = "ants",
    change_s: float = 4.0,
    seed: int = 1,
    settings: Changes = None,
) -> pd.DataFrame:
    """Order the departures at a junction whose first stage shows now (Yin et al. 2021).

    `arrivals` has, for each lane, when its cars would reach the line at 50 km/h. `stages` has the lanes that
    are green together. The rows are in order of departure: `lane`, `arrival_s`, `departure_s` and `stage`.
    """
    from antlane.sequencing.plain import solve_lanes
    from antlane.sequencing.problem import SequencingColony

    _check(method in ("ants", "greedy", "exact"), f"Unknown method '{method}'.")
    _check(
        len(stages) > 1 and change_s > 0, "A junction needs two stages, and a change that takes some time."
    )
    for lane, times_s in arrivals.items():
        _check(any(lane in stage for stage in stages), f"No stage serves lane '{lane}'.")
        _check(
            all(0 <= time_s < math.inf for time_s in times_s),
            f"Lane '{lane}': an arrival is a time from now on.",
        )
    own = _settings(settings, seed)
    limits, colony = (
        own.signals,
        SequencingColony(**own.acs.model_dump(include=set(SequencingColony._fields))),
    )
    rows = solve_lanes(
        arrivals, stages, method, (change_s, limits.min_green_s, limits.max_green_s), colony, seed
    )
    return pd.DataFrame(rows, columns=["lane", "arrival_s", "departure_s", "stage"])


def split_traffic(
    roads: Sequence[tuple[str, str, float, int, float]],
    demand: Mapping[tuple[str, str], float],
    *,
    method: Literal["acr", "tdsp", "optimal"] = "acr",
    seed: int = 1,
    settings: Changes = None,
) -> pd.DataFrame:
    """Splitting rates for an empty network and an even demand (Cong et al. 2013).

    A road is its two nodes, its length in m, its lanes and its limit in m/s, and is named `from-to`. `demand`
    has veh/h by first and last road. The rows are `destination`, `road`, `onto` and `rate`.
    """
    from antlane.controllers import acr, optimal, tdsp
    from antlane.controllers.acr.router import AcrRouter
    from antlane.controllers.guidance.controller import splits_of
    from antlane.controllers.guidance.offline import first_step, plain_graph

    specs: dict[str, Any] = {"acr": acr.SPEC, "tdsp": tdsp.SPEC, "optimal": optimal.SPEC}
    _check(method in specs, f"Unknown method '{method}'.")
    _check(
        len(roads) > 0 and all(len(road) == 5 and min(road[2:]) > 0 for road in roads),
        "Each road needs two nodes, and a length, lanes and a limit above zero.",
    )
    graph = plain_graph(roads)
    _check(len(graph.index) == len(roads), "Two roads have the same nodes. Put a node into one of them.")
    own = _settings(settings, seed)
    for name in (*(name for pair in demand for name in pair), *own.zones.edges):
        _check(name in graph.index, f"There is no road '{name}'.")
    _check(
        len(demand) > 0 and all(1 <= flow < 1e6 for flow in demand.values()),
        "Each flow has to be 1 veh/h or more.",
    )
    flows = {
        (graph.index[origin], graph.index[destination]): flow
        for (origin, destination), flow in demand.items()
    }
    zones = [graph.index[name] for name in own.zones.edges]
    setup, step = first_step(graph, flows, own.select(specs[method].needs), zones, seed)
    build: Any = AcrRouter if method == "acr" else specs[method].load()
    rates = build(setup).solve(0.0, step)
    rows = [
        (*graph.names((colour.destination, road, onto)), rate)
        for colour, splits in splits_of(step, rates)
        for road, ways in splits.items()
        for onto, rate in ways.items()
    ]
    return pd.DataFrame(rows, columns=["destination", "road", "onto", "rate"])


class JunctionTiming(NamedTuple):
    """The cycle and the effective greens that `time_junction` found, with any warnings."""

    cycle_s: float
    greens_s: list[float]  # effective
    warnings: list[str]


def time_junction(
    flows: Sequence[float],
    saturation_flows: Sequence[float],
    lost_s: float,
    *,
    method: Literal["aca", "ga", "webster"] = "aca",
    seed: int = 1,
    settings: Changes = None,
) -> JunctionTiming:
    """Find one junction's cycle and greens (He and Hou 2012).

    `flows` and `saturation_flows` are those of each stage's critical movement, in veh/h. `lost_s` is the lost
    time of a cycle.
    """
    from antlane.inputs.counts import Count
    from antlane.planning.counted import time_counts
    from antlane.timing.solve import TimingMethod

    _check(method in get_args(TimingMethod), f"Unknown method '{method}'.")
    _check(len(flows) == len(saturation_flows) > 0, "Each stage needs a flow and a saturation flow.")
    _check(all(isinstance(x, Real) for x in (*flows, *saturation_flows, lost_s)), "Each flow is a number.")
    is_sound = all(0 <= flow < math.inf for flow in (*flows, lost_s)) and all(
        0 < flow < math.inf for flow in saturation_flows
    )
    _check(is_sound, "Flows and lost time cannot be negative, and saturation flows have to be above zero.")
    counts = [
        Count(f"stage {n}", str(n), float(q), float(s), 0.0)
        for n, (q, s) in enumerate(zip(flows, saturation_flows, strict=True), 1)
    ]
    record = time_counts(
        "time_junction",
        {"": {"": counts}},
        method,
        lost_s,
        _settings(settings, seed),
        seed,
    ).record()
    return JunctionTiming(record["cycle_s"], record["greens_s"], record["warnings"])


class Transition(NamedTuple):
    """The transition that `plan_transition` found: its social cost, and each junction's cycles."""

    cost: float
    cycles: pd.DataFrame  # `junction`, `start_s`, `cycle_s` and `greens_s`


def plan_transition(
    old: PathLike,
    new: PathLike,
    at_s: float = 0.0,
    *,
    method: Literal["aco", "exact", "immediate", "two-cycle", "three-cycle"] = "aco",
    seed: int = 1,
    settings: Changes = None,
) -> Transition:
    """Find the transition between two plan files that begins at `at_s` (Penabaena-Niebles et al. 2017)."""
    from antlane.inputs.plans import read_plan
    from antlane.planning.transition.switches import TransitionMethod, plan_transitions

    _check(method in get_args(TransitionMethod), f"Unknown method '{method}'.")
    _check(isinstance(at_s, Real) and math.isfinite(at_s), "at_s is not a time in seconds.")
    paths = [Path(old), Path(new)]
    own = _settings(settings, seed)
    record = plan_transitions(
        list(map(str, paths)), list(map(read_plan, paths)), [at_s], method, own, seed
    ).record()
    rows = [
        {"junction": name} | cycle
        for name, cycles in record["transitions"][0]["cycles"].items()
        for cycle in cycles
    ]
    return Transition(record["cost"], pd.DataFrame(rows))


class Assignment(NamedTuple):
    """The equilibrium that `assign` found: each link's flow and cost, and how well it converged."""

    flows: pd.DataFrame  # `from`, `to`, `flow` and `cost`
    gap: float
    converged: bool


def assign(
    net: PathLike,
    trips: PathLike,
    *,
    model: Literal["probit", "ue"] = "probit",
    seed: int = 1,
    settings: Changes = None,
) -> Assignment:
    """Find the traffic equilibrium of a network and a trip table, both in TNTP files."""
    from antlane.planning.assignment import Model, assign_files
    from antlane.workers.processes import cores

    _check(model in get_args(Model), f"Unknown model '{model}'.")
    found = assign_files(Path(net), Path(trips), model, _settings(settings, seed), seed, cores())
    return Assignment(
        pd.DataFrame(found.rows()), found.equilibrium.gaps[-1], bool(found.equilibrium.is_converged)
    )


class Minimum(NamedTuple):
    """The best point that `minimise` found, and its cost."""

    point: list[float]
    cost: float


def minimise(
    cost: Callable[[list[float]], float],
    bounds: Sequence[tuple[float, float]],
    *,
    method: Literal["acosca", "hasca"] = "acosca",
    seed: int = 1,
    settings: Changes = None,
) -> Minimum:
    """Minimise a cost of one's own with the searches of network design (Baskan and Haldenbilen).

    `bounds` has each variable's lowest and highest value.
    """
    from antlane.design.search import SEARCHES

    _check(method in SEARCHES, f"Unknown method '{method}'.")
    is_paired = len(bounds) > 0 and all(np.shape(pair) == (2,) for pair in bounds)
    _check(
        is_paired and all(-math.inf < a <= b < math.inf for a, b in bounds),
        "Each variable needs a lower and an upper bound.",
    )
    tuning = _settings(settings, seed).design
    low, high = np.array(bounds, float).T

    def costs(points: np.ndarray) -> np.ndarray:
        values = [cost(point) for point in (low + points * (high - low)).tolist()]
        return np.array([math.inf if math.isnan(value) else value for value in values], float)

    found = SEARCHES[method](costs, np.full(len(bounds), 0.5), tuning.ants, tuning.iterations, seed)
    return Minimum((low + found.point * (high - low)).tolist(), found.history[-1])


def _settings(settings: Changes, seed: int) -> Settings:
    _check(isinstance(seed, Integral) and seed >= 0, "A seed is a whole number from 0 on.")
    return resolve_settings(given=given_in(settings or {}))


def _check(holds: bool, otherwise: str) -> None:
    if not holds:
        raise InputError(otherwise)
