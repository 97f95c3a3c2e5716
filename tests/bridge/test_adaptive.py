"""SUMO's own adaptive programs really respond to traffic."""

import xml.etree.ElementTree as ET
from itertools import pairwise

import pytest

from support import build_cross, run, write_config

LOGGER = '<timedEvent type="SaveTLSSwitchStates" source="C" dest="switches.xml"/>'
ONE_WAY = '<flow id="f" from="NC" to="CS" end="600" period="1" departLane="best" departSpeed="max"/>'


def greens(folder, out, controller, routes, *arguments):
    run(write_config(folder, routes, LOGGER, end=600), controller, out, *arguments)
    assert "no controlling detector" not in (out / "sumo.log").read_text()
    switches = ET.parse(out / "outputs" / "switches.xml").getroot()
    found = {}
    for now, later in pairwise(switches):
        if "G" in now.get("state") and "y" not in now.get("state"):
            found.setdefault(now.get("state"), []).append(float(later.get("time")) - float(now.get("time")))
    return found


@pytest.mark.parametrize("controller", ["actuated", "delay-based"])
def test_the_busy_stage_is_extended_and_the_empty_one_is_not(tmp_path, out, controller):
    build_cross(tmp_path / "net", lanes=1)
    found = greens(tmp_path / "net", out, controller, ONE_WAY, "--set", "signals.max_green_s=20")
    assert 12 < max(found["GGgrrrGGgrrr"]) <= 20
    assert set(found["rrrGGgrrrGGg"]) == {5}


@pytest.mark.parametrize(("keep_order", "stages"), [("false", 2), ("true", 4)])
def test_actuated_skips_a_turn_stage_that_nobody_calls(tmp_path, out, keep_order, stages):
    build_cross(tmp_path / "net", turn_lanes=True)
    found = greens(tmp_path / "net", out, "actuated", ONE_WAY, "--set", f"signals.keep_order={keep_order}")
    assert len(found) == stages
