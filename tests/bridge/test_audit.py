"""Audit the signal states that SUMO itself logged, against the network file and nothing of ours."""

import xml.etree.ElementTree as ET
from itertools import combinations, groupby, pairwise

import pytest

from support import build_cross, random_traffic, run, write_config

AMBER_S, ALL_RED_S, MIN_GREEN_S, WALKING_SPEED = 4, 2, 5, 1.2
LOGGER = '<timedEvent type="SaveTLSStates" source="C" dest="states.xml"/>'


class Net:
    def __init__(self, path):
        root = ET.parse(path).getroot()
        # At a single node with no shared letters, a link's index is its row in the right-of-way table.
        rows = root.findall("junction[@id='C']/request")
        self.foes = [{j for j, bit in enumerate(row.get("foes")[::-1]) if bit == "1"} for row in rows]
        self.program = [phase.get("state") for phase in root.iter("phase")]
        lengths = {
            edge.get("id"): float(edge[0].get("length"))
            for edge in root.findall("edge[@function='crossing']")
        }
        self.crossings = {
            int(link.get("linkIndex")): lengths[link.get("to")]
            for link in root.findall("connection[@tl='C']")
            if link.get("to") in lengths
        }


def faults(states, step_s, net):
    found = set()
    for state in set(states):
        greens = [i for i, letter in enumerate(state) if letter in "Gg"]
        if not any(all(phase[i] in ("G", state[i]) for i in greens) for phase in net.program):
            found.add("greens that the program never shows together")
        if any(state[i] == state[j] == "G" and j in net.foes[i] for i, j in combinations(greens, 2)):
            found.add("conflicting greens")
    for link in range(len(net.foes)):
        letters = [state[link] for state in states]
        runs = [(letter, len(list(same)) * step_s) for letter, same in groupby(letters)]
        for (letter, seconds), (following, _) in pairwise(runs):
            if letter == "y" and seconds < AMBER_S - 1e-6:
                found.add("short amber")
            if link not in net.crossings and letter + following in ("Gr", "gr", "Gg"):
                found.add("no amber")
        greens = [
            (is_green, len(list(same))) for is_green, same in groupby(letter in "Gg" for letter in letters)
        ]
        for is_green, steps in greens[:-1]:
            if is_green and steps * step_s < MIN_GREEN_S - 1e-6:
                found.add("short green")
        clear_s = net.crossings[link] / WALKING_SPEED if link in net.crossings else ALL_RED_S
        for step in (s for s in range(1, len(states)) if letters[s] == "r" != letters[s - 1]):
            before = states[step - 1]
            for later in states[step : step + int(clear_s / step_s + 0.999)]:
                if any(later[j] + before[j] in ("Gr", "gr", "Gg", "Gy", "gy") for j in net.foes[link]):
                    found.add("short crossing clearance" if link in net.crossings else "short all-red")
    return found


def logged_states(folder, controller, step_s, walkers, *arguments):
    options = ["--tls.yellow.time", str(AMBER_S), "--tls.allred.time", str(ALL_RED_S)]
    options += ["--sidewalks.guess", "--crossings.guess"] if walkers else []
    build_cross(folder, *options, turn_lanes=True)
    config = write_config(folder, random_traffic(700, 170, walkers), LOGGER, end=700, step_length=step_s)
    run(config, controller, folder / "out", *arguments)
    log = ET.parse(folder / "out" / "outputs" / "states.xml").getroot()
    return [entry.get("state") for entry in log], Net(folder / "net.xml")


@pytest.mark.parametrize(
    ("controller", "step_s", "walkers", "arguments"),
    [
        ("acs", 1, 0, ()),
        ("acs", 0.2, 60, ()),
        ("acs", 0.3, 60, ("--set", "signals.keep_order=true")),
        ("acs", 1, 60, ("--set", "fleet.connected=0.3")),
        ("max-pressure", 1, 60, ()),
        ("actuated", 1, 0, ()),
        ("actuated", 0.5, 60, ()),
        ("gap-out", 1, 60, ()),
        ("delay-based", 1, 60, ()),
    ],
)
def test_logged_states_are_safe(tmp_path, controller, step_s, walkers, arguments):
    states, net = logged_states(tmp_path, controller, step_s, walkers, *arguments)
    assert len(list(groupby(states))) > 30
    assert sum("G" in state and "y" not in state for state in net.program) >= 4
    assert bool(net.crossings) == bool(walkers)
    assert faults(states, step_s, net) == set()


def test_the_audit_finds_each_kind_of_fault(tmp_path):
    states, net = logged_states(tmp_path, "acs", 1, 60)
    assert faults(states[::3], 1, net) >= {"short amber", "short crossing clearance"}
    assert "short green" in faults(states[::8], 1, net)
    assert "no amber" in faults([state.replace("y", "r") for state in states], 1, net)
    assert "conflicting greens" in faults([state.replace("g", "G") for state in states], 1, net)
    assert "short all-red" in faults([state for state in states if set(state) != {"r"}], 1, net)
