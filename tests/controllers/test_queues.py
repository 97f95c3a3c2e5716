"""The order in which acs expects vehicles that have an earlier stop line to pass."""

import numpy as np
import pytest

from antlane.controllers.acs.departures import build_departures, describe_site
from antlane.controllers.acs.neighbours import new_shared_plans, share_plan
from antlane.controllers.acs.stalls import LEADER
from antlane.runs.settings import resolve_settings
from antlane.sequencing.greedy import solve_greedy
from antlane.sequencing.problem import STREAM, SequencingProblem
from antlane.sequencing.rules import junction_rules
from antlane.traffic.observation import Upstream
from antlane.traffic.sightings import tabulate
from support import make_junction, make_vehicle

SIGNALS = {"J": 0, "before": 1}
# The main road and a side road both lead to a second line, which has green with the main road.
JOINED = make_junction("GrG:30 yry:3 rGr:30 ryr:3")
MAIN, SIDE, INNER = range(3)


def plan(junction, vehicles, stage=0, plans=None, held=()):
    """The planned crossing times by vehicle and link."""
    vehicles = sorted(vehicles)
    rules = junction_rules(junction, 5, 60, False, 1.0)
    site = describe_site(junction, 0, rules.rights, resolve_settings())
    site.is_served[list(held)] = False
    streams = np.zeros(len(junction.links), STREAM)
    leaders = np.zeros(len(junction.approaches), LEADER)
    sightings = tabulate(vehicles, junction, SIGNALS)
    departures, rows = build_departures(
        site, sightings, leaders, streams, plans or new_shared_plans(2), stage, 0.0
    )
    line_s = solve_greedy(SequencingProblem(rules, departures, streams, stage, -10.0, stage)).line_s
    return {(vehicles[row].id, vehicles[row].link): at_s for row, at_s in zip(rows, line_s, strict=True)}


def through_both(name, link, distance_m, speed=0.0, road_m=20, inner=INNER):
    """A vehicle as it is seen at each of its two lines."""
    first = make_vehicle(name, link, distance_m, speed)
    second = make_vehicle(
        name, inner, distance_m + road_m, speed, upstream=Upstream("J", link, distance_m, True)
    )
    return [first, second._replace(lane=first.lane)]


def test_who_waits_at_another_signal_does_not_block_those_that_it_lets_go():
    junction = make_junction("Gr:30 yr:3 rG:30 ry:3")
    waiting = make_vehicle("waiting", 0, 41, upstream=Upstream("before", 1, 1, False))._replace(lane="x")
    coming = make_vehicle("coming", 0, 68, 14, upstream=Upstream("before", 0, 28, True))._replace(lane="y")
    plans = new_shared_plans(2)
    share_plan(
        plans, 1, 0.0, tabulate([waiting, coming], junction, SIGNALS), np.arange(2), np.array([30.0, 2.0])
    )
    line_s = plan(junction, [waiting, coming], plans=plans)
    assert line_s["coming", 0] == pytest.approx(68 / 14, abs=0.1)
    assert line_s["waiting", 0] > 30


def test_a_side_road_at_red_does_not_block_the_main_road_at_the_second_line():
    line_s = plan(JOINED, [*through_both("side", SIDE, 1), *through_both("main", MAIN, 28, speed=14)])
    assert line_s["main", INNER] == pytest.approx(48 / 14, abs=0.1)
    assert line_s["side", INNER] > line_s["side", SIDE] > line_s["main", INNER]


@pytest.mark.parametrize(("road_m", "fitting"), [(20, 3), (35, 5), (100, 6)])
def test_no_more_pass_the_first_line_than_fit_before_the_second(road_m, fitting):
    """Cars stand 7.5 m apart, and the second line has red while they pass the first."""
    queue = [v for n in range(6) for v in through_both(f"s{n}", SIDE, 1 + 7.5 * n, road_m=road_m)]
    line_s = plan(JOINED, queue, stage=1)
    assert sum(line_s[f"s{n}", SIDE] < line_s["s0", INNER] for n in range(6)) == fitting


def test_who_is_between_the_lines_leaves_first():
    inside = make_vehicle("inside", INNER, 15)
    line_s = plan(JOINED, [inside, *through_both("main", MAIN, 2, speed=14)])
    assert line_s["main", INNER] >= line_s["inside", INNER] + 2


def test_who_is_behind_a_held_vehicle_gets_no_plan():
    junction = make_junction("GGr:30 yyr:3 rrG:30 rry:3", lanes="aab")
    lane = [make_vehicle(f"v{n}", link, 1 + 7.5 * n, lane="a") for n, link in enumerate((1, 0, 1))]
    assert set(plan(junction, lane, held=[0])) == {("v0", 1)}


@pytest.mark.parametrize("seed", range(30))
def test_nobody_waits_in_a_circle(seed):
    """Whatever is seen, each vehicle gets a time at each line, and at the second line a later one."""
    random = np.random.default_rng(seed)
    junction = make_junction("GrGr:30 yryr:3 rGrG:30 ryry:3")
    vehicles = [make_vehicle(f"i{n}", random.integers(2, 4), random.uniform(0, 20)) for n in range(4)]
    for n in range(16):
        link, inner, lane = random.integers(0, 2), random.integers(2, 4), random.choice(["a", "b"])
        both = through_both(f"v{n}", link, random.uniform(0, 70), random.choice([0, 9]), 20, inner)
        vehicles += [vehicle._replace(lane=lane) for vehicle in both]
    line_s = plan(junction, vehicles)
    assert len(line_s) == len(vehicles)
    assert np.isfinite(list(line_s.values())).all()
    assert all(line_s[v.id, v.link] > line_s[v.id, v.upstream.link] for v in vehicles if v.upstream)
