"""What the paper's form of acr does where its model is poor: it gives the routes that are fastest now."""

import json

import numpy as np
import pytest

from antlane.controllers.acr.settings import AcrNeeds
from antlane.controllers.guidance.controller import splits_of
from antlane.controllers.guidance.fastest import FastestRoutes
from antlane.controllers.guidance.offline import first_step, plain_graph
from antlane.runs.settings import resolve_settings
from antlane.traffic.guidance import Driven, Probe, RoadObservation
from scripts.networks.meshes import write_mesh
from support import run

DIRECT, DETOUR = (0, 1, 4), (0, 2, 3, 4)
LENGTHS_M = {"ab": 500, "bc": 600, "bx": 400, "xc": 400, "cd": 500}
GRAPH = plain_graph([(a, b, length_m, 1, 15) for (a, b), length_m in LENGTHS_M.items()])


@pytest.fixture(scope="module")
def step():
    return first_step(GRAPH, {(0, 4): 600}, resolve_settings().select(AcrNeeds))[1]


def observe(fastest, step, direct_s, lanes=(1,) * 5):
    """One period, in which 20 vehicles have each taken this long on the direct road."""
    driven = {(1, 4): Driven(20 * direct_s, 20 * 600)}
    fastest.update(RoadObservation(0, [], [], {}, lanes, [15] * 5, {}, driven), step.problem)


def on(route, is_guided=True):
    return Probe("v", "passenger", route, 0, 0.0, 10.0, is_guided, 0)


@pytest.mark.parametrize(("direct_s", "best", "other"), [(45, DIRECT, DETOUR), (90, DETOUR, DIRECT)])
def test_vehicles_and_the_models_rates_take_the_way_that_was_measured_faster(step, direct_s, best, other):
    fastest = FastestRoutes(GRAPH, 60)
    observe(fastest, step, direct_s)
    assert fastest.route(on(other)) == best
    assert fastest.route(on(best)) is fastest.route(on(other, is_guided=False)) is None
    [(_, splits)] = splits_of(step, np.concatenate([fastest.rates(step.problem), step.unguided_rates]))
    assert splits[0] == {best[1]: 1.0}


def test_a_second_is_worth_no_change_an_old_jam_is_forgotten_and_a_closed_road_is_left(step):
    fastest = FastestRoutes(GRAPH, 60)
    observe(fastest, step, 62)  # the detour takes 60 s at its free speed
    assert fastest.route(on(DIRECT)) is None
    for direct_s in (300, 45, 45, 45, 45):
        observe(fastest, step, direct_s)
    assert fastest.route(on(DETOUR)) == DIRECT
    observe(fastest, step, 45, lanes=(1, 0, 1, 1, 1))
    assert fastest.route(on(DIRECT)) == DETOUR


def test_on_short_streets_the_ants_are_followed_only_in_part(tmp_path, out):
    config = write_mesh(tmp_path / "mesh", 104).config
    summary = run(config, "acr", out, "--set", "acr.form=paper")
    record = json.loads((out / "trace.json").read_text())["guidance"]
    assert record["model_error"]["model"] > 0.55 and 0.2 < record["trusted"] < 0.8
    assert summary["unfinished"] == 0 and not any("refused" in line for line in summary["warnings"])
