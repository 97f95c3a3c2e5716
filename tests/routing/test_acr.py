import random
from collections import Counter

import numpy as np
import pytest
from scipy.stats import ks_2samp

from antlane.controllers.acr.router import colony_at
from antlane.controllers.guidance.offline import first_step
from antlane.routing.colony import walk_ants
from antlane.routing.metanet import predict
from antlane.routing.problem import arc_streams
from antlane.routing.stench import PLACE, Slopes, stench_s
from antlane.runs.registry import CONTROLLERS
from antlane.runs.settings import resolve_settings
from scripts.benchmarks.routing.instances import make_graph, make_grid

# A direct road, and a detour that is 30% longer.
TWO_WAYS = make_graph(
    {
        ("o", "a"): 1000,
        ("a", "b"): 3000,
        ("a", "x"): 1950,
        ("x", "b"): 1950,
        ("b", "d"): 500,
        ("b", "e"): 500,
    },
    lanes={("o", "a"): 3, ("b", "d"): 3, ("b", "e"): 3},
)


def solve(method, flows, *assignments, zones=()):
    setup, step = first_step(
        TWO_WAYS, flows, resolve_settings(assignments=["acr.form=paper", *assignments]), zones
    )
    return step.problem, CONTROLLERS[method].spec.load()(setup).solve(0.0, step)


def direct_shares(problem, rates):
    return rates[problem.streams.road[problem.streams.onto] == 1]


def best_by_enumeration(problem):
    onto = problem.streams.road[problem.streams.onto]
    trials = (
        np.where(onto == 1, share, np.where(onto == 2, 1 - share, 1.0)) for share in np.linspace(0, 1, 101)
    )
    return min(predict(problem, rates).cost_s for rates in trials)


@pytest.mark.parametrize("costs", ["quasi-static", "dynamic"])
@pytest.mark.parametrize("per_hour", [300, 1500, 2600, 3400])
def test_ants_come_near_the_best_split(per_hour, costs):
    problem, rates = solve("acr", {(0, 4): per_hour}, f"acr.costs={costs}")
    assert predict(problem, rates).cost_s < 1.02 * best_by_enumeration(problem)


def test_optimal_finds_the_best_split_and_tdsp_an_equilibrium_that_costs_more():
    problem, rates = solve("optimal", {(0, 4): 2600})
    best_s = best_by_enumeration(problem)
    assert predict(problem, rates).cost_s == pytest.approx(best_s, rel=1e-3)
    selfish = solve("tdsp", {(0, 4): 2600})[1]
    assert direct_shares(problem, selfish) > direct_shares(problem, rates) + 0.03
    assert predict(problem, selfish).cost_s > 1.005 * best_s


def test_light_traffic_keeps_to_the_fastest_way():
    assert direct_shares(*solve("acr", {(0, 4): 300})) == 1


def test_colours_share_the_stench():
    alone = direct_shares(*solve("acr", {(0, 4): 2600}))
    assert direct_shares(*solve("acr", {(0, 4): 1300, (0, 5): 1300})).mean() == pytest.approx(
        alone[0], abs=0.04
    )


def test_a_zone_is_kept_below_its_limit_unless_its_slope_is_switched_off():
    def density(*assignments):
        problem, rates = solve("acr", {(0, 4): 1200}, "zones.limit_per_km=8", *assignments, zones=[1])
        return predict(problem, rates).vehicles[-1, 1] / 3

    assert 5 < density() <= 8
    assert density("acr.slope_schedule=0:00:00=0") > 15


def test_slopes_follow_the_time_of_day():
    acr = resolve_settings(
        assignments=["acr.slope_schedule=7:00:00=2,9:00:00=0.5", "acr.sensitive_slope=1"]
    ).acr
    assert [colony_at(acr, hour * 3600).slopes.sensitive for hour in (6, 7, 8.9, 9, 31)] == [
        0.5,
        2,
        2,
        0.5,
        2,
    ]


def test_stench_is_piecewise_affine_with_three_thresholds():
    place = np.array([(100.0, 0.1, 0.3, 1.0, 50.0)], PLACE)[0]
    slopes = Slopes(sensitive=0.03, critical=2, capacity=4, critical_share=0.5, capacity_share=0.9)
    smelled = [stench_s.py_func(place, slopes, 1000, vehicles) for vehicles in (20, 30, 60, 90)]
    assert smelled == pytest.approx([0, 10, 40 + 20, 70 + 50 + 400])


def test_drawing_counts_gives_the_distribution_of_walking_each_ant():
    streams = first_step(make_grid(4), {(0, 40): 500}, resolve_settings(assignments=["routing.routes=8"]))[
        1
    ].problem.streams
    pheromone = np.random.default_rng(0).random(len(streams.turn)) + 0.1
    starts = np.where(streams.road == 0, 60, 0)
    draw = random.Random(0)

    def walk_each():
        counts = Counter()
        for stream in np.repeat(np.arange(len(starts)), starts):
            while arcs := range(streams.first_arc[stream], streams.first_arc[stream + 1]):
                [arc] = draw.choices(arcs, pheromone[arcs])
                counts[arc] += 1
                stream = streams.onto[arc]
        return [counts[arc] for arc in range(len(pheromone))]

    walked = np.array([walk_each() for _ in range(300)])
    drawn = np.array([walk_ants(streams, pheromone, starts, seed) for seed in range(300)])
    assert np.count_nonzero(np.bincount(arc_streams(streams)) > 1) >= 3
    assert min(ks_2samp(a, b, method="asymp").pvalue for a, b in zip(walked.T, drawn.T, strict=True)) > 1e-3
    assert np.abs(np.cov(walked.T) - np.cov(drawn.T)).max() < 5
