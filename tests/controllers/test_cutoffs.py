"""Early cut-off, at a junction of single lanes whose program has no stage for left turns."""

import xml.etree.ElementTree as ET
from itertools import groupby

import numpy as np
import pytest

from antlane.controllers.acs.holding.cutoffs import CutOffs
from antlane.controllers.acs.stalls import LEADER
from antlane.traffic.observation import JunctionView
from antlane.traffic.sightings import tabulate
from support import build_cross, make_junction, make_vehicle, run, write_config

LOGGER = '<timedEvent type="SaveTLSStates" dest="states.xml"/>'
# netconvert numbers the links clockwise from the north: right, straight and left for each arm.
ONCOMING_STRAIGHT, ONCOMING_LEFT, LEFT = 4, 5, 11


def write_turns(folder, vehicle_class="passenger"):
    """Many turn left from the west, across a steady stream whose gaps are a little too short."""
    build_cross(folder, lanes=1)
    flow = '<flow id="{0}{1}" from="{0}C" to="C{1}" end="300" period="{2}" departSpeed="max" {3}/>'
    flows = [
        f'<vType id="own" vClass="{vehicle_class}" length="5"/>',
        flow.format("W", "N", 8, ""),
        flow.format("E", "W", 4.5, 'type="own"'),
        flow.format("N", "S", 60, ""),
    ]
    return write_config(folder, "".join(flows), LOGGER, end=400)


def states(folder):
    return [entry.get("state") for entry in ET.parse(folder / "outputs" / "states.xml").getroot()]


def cut_off(folder):
    return [state for state in states(folder) if state[LEFT] == "g" and state[ONCOMING_STRAIGHT] != "G"]


def test_a_cut_off_frees_a_queue_of_turns_safely(tmp_path):
    config = write_turns(tmp_path / "scenario")
    cut = run(config, "acs", tmp_path / "cut")
    plain = run(config, "acs", tmp_path / "plain", "--set", "acs.cut_off=false")
    assert cut["delay_s"] < 0.7 * plain["delay_s"]
    assert cut["collisions"] == cut["emergency_braking"] == 0
    assert not cut_off(tmp_path / "plain")
    assert {state[ONCOMING_LEFT] for state in cut_off(tmp_path / "cut")} == {"g"}  # no yellow trap
    letters = (state[ONCOMING_STRAIGHT] for state in states(tmp_path / "cut"))
    spells = [(letter, len(list(own))) for letter, own in groupby(letters)][:-1]
    assert ("Gyr" * len(spells)).find("".join(letter for letter, _ in spells)) >= 0
    assert all(length_s >= {"G": 5, "y": 3, "r": 1}[letter] for letter, length_s in spells[1:])


@pytest.mark.parametrize(
    ("vehicle_class", "options"), [("bus", ()), ("passenger", ("--set", "signals.keep_order=true"))]
)
def test_neither_a_bus_nor_an_order_that_is_kept_is_cut_off(tmp_path, vehicle_class, options):
    run(write_turns(tmp_path / "scenario", vehicle_class), "acs", tmp_path / "run", *options)
    assert not cut_off(tmp_path / "run")


def test_a_turn_with_a_stage_of_its_own_needs_no_cut_off():
    assert CutOffs(make_junction("gGr:30 yyr:3 rrG:30 rry:3", yields={0: [1]}))
    assert not CutOffs(make_junction("gGr:30 gyr:3 Grr:9 yrr:3 rrG:30 rry:3", yields={0: [1]}))


def test_a_cut_off_ends_with_its_stage_although_the_change_was_not_seen():
    junction = make_junction("gGr:30 yyr:3 rrG:30 rry:3", yields={0: [1]})
    turns = [make_vehicle(f"v{n}", 0, 1 + 8 * n, standing_s=9) for n in range(6)]
    sightings = tabulate(turns, junction, {"J": 0})
    leaders = np.zeros(3, LEADER)
    leaders["gap_s"][0], leaders["unexplained_s"][0] = 5.0, -2.0  # the first waits for oncoming traffic
    cut_offs = CutOffs(junction)
    views = [JunctionView(stage, 9.0, True, turns, {}, junction.stages[stage].state) for stage in (0, 1)]
    assert [cut_offs.to_hold(view, sightings, leaders, False) for view in views] == [{1}, set()]
