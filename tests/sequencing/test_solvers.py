import math
from itertools import pairwise, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from antlane.sequencing.colony import solve_ants
from antlane.sequencing.exact import solve_exact
from antlane.sequencing.greedy import CHANGE, solve_greedy
from antlane.sequencing.problem import DEPARTURE, STREAM, SequencingColony, SequencingProblem
from antlane.sequencing.rules import junction_rules
from scripts.benchmarks.signals.instances import random_problem
from support import make_junction

NO_PLAN = np.empty(0, CHANGE)
TWO_STAGES = "Gr:30 yr:3 rr:1 rG:30 ry:3 rr:1"
THREE_STAGES = "Grrr:9 yrrr:3 rGGr:9 ryyr:3 rrrr:2 rrrG:9 rrry:4"


def ants(problem, seed=0, previous=NO_PLAN, **parameters):
    return solve_ants(problem, SequencingColony(**parameters), previous, seed)


def problem_at(program, arrivals, rates=(), keep_order=False, max_green_s=60, spare_m=-1, **junction):
    """Cars at 10 m/s as (queue, link, ready_s). Behind one at that speed the headway is 2 s."""
    rules = junction_rules(make_junction(program, **junction), 5, max_green_s, keep_order, 1.0)
    rows = [
        (queue, link, 1, ready_s, 0, 10, 10, 25, 2, 5, 10, 1, spare_m, -1, 0, -1, 0)
        for queue, link, ready_s in arrivals
    ]
    streams = np.zeros(rules.rights.shape[1], STREAM)
    streams["rate"][: len(rates)] = rates
    streams["is_crossing"][list(junction.get("crossings", ()))] = True
    return SequencingProblem(rules, np.array(rows, DEPARTURE), streams, 0, -10.0, 0)


@pytest.mark.parametrize("solve", [ants, solve_exact, solve_greedy])
def test_one_car_at_red(solve):
    plan = solve(problem_at(TWO_STAGES, [(0, 1, 1.0)]))
    # Green at 4 s and the line at 4.5 s. Eq. 4: 5 s to cross from a standstill, against 2.5 s.
    assert (plan.line_s[0], plan.decided_s[0]) == (4.5, 0)
    assert plan.cost == pytest.approx(3.5 + 2.5)


def test_no_departures_cost_nothing():
    assert [solve(problem_at(TWO_STAGES, [])).cost for solve in (ants, solve_exact, solve_greedy)] == [
        0,
        0,
        0,
    ]


def test_lanes_discharge_side_by_side_with_a_headway_each():
    plan = solve_exact(problem_at("GGr:9 yyr:3 rrG:9 rry:3", [(0, 0, 1), (0, 0, 1), (1, 1, 1), (1, 1, 1)]))
    assert plan.line_s.tolist() == [1, 3, 1, 3]


def test_green_is_held_for_a_platoon_that_greedy_cuts():
    problem = problem_at(TWO_STAGES, [(0, 0, 5), (0, 0, 7), (0, 0, 9), (1, 1, 1)])
    assert solve_greedy(problem).order.tolist() == [3, 0, 1, 2]
    assert ants(problem).order.tolist() == [0, 1, 2, 3]


def test_the_first_vehicle_of_a_shared_lane_blocks_the_rest():
    plan = solve_exact(problem_at(TWO_STAGES, [(0, 1, 1), (0, 0, 3)], lanes="aa"))
    assert plan.stages.tolist() == [1, 0]
    assert plan.line_s[1] == 4 + 5 + 4 + 0.5  # a change, the minimum green, and a change back


def test_a_permitted_turn_waits_for_a_gap():
    oncoming = [(0, 0, 2), (0, 0, 4), (0, 0, 12)]
    plan = solve_exact(problem_at("Ggr:9 yyr:3 rrG:9 rry:3", [*oncoming, (1, 1, 1)], yields={1: [0]}))
    assert plan.line_s.tolist() == [2, 4, 12, 5]


def test_keeping_the_order_costs_a_minimum_green_of_the_stage_between():
    free, ordered = (solve_exact(problem_at(THREE_STAGES, [(0, 3, 1)], keep_order=k)) for k in (False, True))
    assert (free.line_s[0], ordered.line_s[0]) == (5.5, 3 + 5 + 5 + 0.5)


def test_the_maximum_green_cuts_a_stream():
    stream = [(0, 0, 2 * n + 1) for n in range(8)]
    plan = solve_exact(problem_at(TWO_STAGES, [*stream, (1, 1, 1)], max_green_s=16))
    assert plan.order.tolist().index(8) <= 3


def test_unseen_arrivals_cost_the_triangle_of_their_red():
    plain, loaded = (solve_exact(problem_at(TWO_STAGES, [(0, 1, 1)], rates)) for rates in ((), (0.2, 0.1)))
    assert loaded.cost - plain.cost == pytest.approx(0.2 * 4.5**2 / 2 + 0.1 * (4 + 0) ** 2 / 2)


def test_arrivals_behind_a_queue_wait_until_its_last_vehicle_has_left():
    problem = problem_at(TWO_STAGES, [(0, 1, 1)] * 3)
    plain = solve_exact(problem)
    problem.streams[1]["rate"], problem.streams[1]["behind"] = 0.1, 3
    assert solve_exact(problem).cost - plain.cost == pytest.approx(1.5 * 0.1 * plain.line_s[2] ** 2 / 2)


def test_pedestrians_cost_the_trapezoid_of_a_call_and_the_triangle_of_a_new_red():
    problem = problem_at(
        "GGrr:9 Grrr:5 yrrr:2 rrrr:2 rrGG:9 rrGr:5 rryr:2 rrrr:2",
        [],
        (0, 0.3, 0, 0.2),
        crossings={1: 6, 3: 6},
    )
    crowd = np.array(
        [(0, 3, 1 + 0.2 * 10, 0, 0, 0, 1, 0, 1, 1, 0, 0, -1, -1, 0, -1, 0)], DEPARTURE
    )  # pressed 10 s ago
    # They get their walk after 9 s. The other crossing is then red for 9 + 5 + 9 s at the least.
    expected = 3 * 9.5 + 0.2 * 9**2 / 2 + 0.3 * 23**2 / 2
    assert solve_exact(problem._replace(departures=crowd)).cost == pytest.approx(expected)


@pytest.mark.parametrize(
    ("spare_m", "line_s", "speed"), [(5, 4.5, 0), (5.5 * 10 / 3.6 + 4, 5.5, 10 / 3.6 + 4)]
)
def test_an_advised_vehicle_that_need_not_stop_enters_eq_4_rolling(spare_m, line_s, speed):
    plan = solve_exact(problem_at(TWO_STAGES, [(0, 1, 2.0)], spare_m=spare_m))
    assert (plan.line_s[0], plan.speeds[0]) == pytest.approx((line_s, speed))
    assert plan.cost == pytest.approx(line_s - 2 + (math.sqrt(speed**2 + 100) - speed) / 2 - 2.5)


def plain_cost(problem, stages):
    """The model of docs/methods/acs.md written out again, for protected links that one stage serves each."""
    rules, waiting = problem.rules, {}
    for row in problem.departures:
        waiting.setdefault(row["queue"], []).append(row["ready_s"])
    behind = dict.fromkeys(waiting, (-math.inf, 10.0))
    current, green_s, leave_s, cost = 0, problem.stage_start_s, 0.0, 0.0
    for stage in stages:
        if stage != current:
            green_s = math.ceil(leave_s - 1e-6) + rules.change_s[current, stage]
            current, leave_s = stage, green_s + 5
        served = [queue for queue in waiting if waiting[queue] and rules.rights[stage, queue]]
        if not served:
            return math.inf
        queue = min(served, key=lambda q: max(waiting[q][0], behind[q][0], green_s + 0.5))
        ready_s, (follow_s, follow_speed) = waiting[queue].pop(0), behind[queue]
        free_s = max(ready_s, follow_s)
        line_s = max(free_s, green_s + 0.5)
        speed = max(0, min(10, follow_speed + 2 * (free_s - follow_s)) - 5 * (line_s - free_s))
        cost += line_s - ready_s + max(2.5, (math.sqrt(speed**2 + 100) - speed) / 2) - 2.5
        leave_s = max(leave_s, line_s - speed / 10 + 0.3)
        follow_speed = min(10, math.sqrt(speed**2 + 40))
        behind[queue] = (line_s + 1 + 10 / max(follow_speed, 5), follow_speed)
    return cost


@pytest.mark.parametrize("seed", range(25))
def test_exact_equals_plain_enumeration(seed):
    random = np.random.default_rng(seed)
    links = [0, 1, 2, 3, *random.integers(0, 4, 3)]
    problem = problem_at(THREE_STAGES, sorted((link, link, random.uniform(0.5, 15)) for link in links))
    best = min(plain_cost(problem, stages) for stages in product(range(3), repeat=len(links)))
    assert solve_exact(problem).cost == pytest.approx(best)


def test_ants_come_within_one_and_a_half_percent_of_exact_and_greedy_does_not():
    problems = [random_problem(vehicles, seed) for vehicles in (8, 14, 20) for seed in range(20)]
    costs = np.array([[solve(p).cost for solve in (solve_exact, ants, solve_greedy)] for p in problems])
    assert (costs[:, 0] <= costs[:, 1] + 1e-5).all() and (costs[:, 1] <= costs[:, 2] + 1e-5).all()
    ant_gap, greedy_gap = (costs[:, 1:] / costs[:, :1] - 1).mean(axis=0)
    assert ant_gap < 0.015 < greedy_gap


@given(st.integers(1, 60), st.integers(0, 10**6))
def test_every_plan_is_feasible(vehicles, seed):
    problem = random_problem(vehicles, seed)
    plan, rows = ants(problem, seed), problem.departures
    assert sorted(plan.order) == list(range(vehicles))
    assert (plan.line_s >= rows["ready_s"]).all()
    assert problem.rules.rights[plan.stages, rows["link"][plan.order]].all()
    same_lane = np.diff(rows["queue"]) == 0
    assert (np.diff(plan.line_s)[same_lane] >= 1.1 + 7.5 / 13.9 - 1e-9).all()
    assert all(
        later - earlier >= 4 + 5 for earlier, later in pairwise(at_s for _, at_s in changes_of(problem, plan))
    )


def changes_of(problem, plan):
    steps = zip([problem.stage, *plan.stages], plan.stages, plan.decided_s, strict=False)
    return [(new, at_s) for old, new, at_s in steps if old != new]


def test_a_seed_gives_one_plan_and_other_seeds_search_elsewhere():
    problem = random_problem(70, 1)
    assert ants(problem, 5).order.tolist() == ants(problem, 5).order.tolist()
    assert len({ants(problem, seed).cost for seed in range(6)}) > 1


def test_starting_from_the_previous_plan_keeps_most_of_its_gain():
    totals = np.zeros(3)
    for seed in range(20):
        problem = random_problem(40, seed)
        good = ants(problem, iterations=300, steps=10**5)
        previous = np.array(changes_of(problem, good), CHANGE)
        least = {"ants": 1, "iterations": 1, "alterations": 0}
        warm, cold = (ants(problem, previous=start, **least) for start in (previous, NO_PLAN))
        totals += good.cost, warm.cost, cold.cost
    assert totals[1] - totals[0] < 0.5 * (totals[2] - totals[0])


def test_local_search_improves_on_the_ants_among_many_vehicles():
    problems = [random_problem(100, seed) for seed in range(20)]
    plain, altered = (np.array([ants(p, alterations=count).cost for p in problems]) for count in (0, 30))
    assert (altered <= plain).all() and altered.sum() < 0.99 * plain.sum()


@pytest.mark.parametrize("solve", [ants, solve_exact])
def test_a_plan_serves_a_long_wait_before_its_limit(solve):
    problem = problem_at(TWO_STAGES, [*((0, 0, 2 * n + 1) for n in range(15)), (1, 1, 0)])
    problem.streams["waited_s"][1] = 100
    limited = problem._replace(rules=problem.rules._replace(max_wait_s=114.0))
    assert solve(limited).line_s[-1] <= 14.5 < solve(problem).line_s[-1]
