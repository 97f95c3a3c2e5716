"""The state machine and the limits on waiting, against controllers that mean harm."""

from dataclasses import replace
from itertools import groupby

import pytest
from hypothesis import given
from hypothesis import strategies as st

from antlane.inputs.settings import SignalSettings
from antlane.safety.machine import SignalMachine
from support import make_junction, play

FOUR_STAGES = "Grrrr:20 yrrrr:3 rrrrr:1 rGrrG:20 rGrrr:5 ryrrr:4 rrrrr:2 rrGrr:20 rryrr:3 rrrGr:20 rrryr:3"
JUNCTION = make_junction(FOUR_STAGES, crossings={4: 15.0})


def spells(states, link):
    return [(letter, len(list(run))) for letter, run in groupby(state[link] for state in states)]


def longest(states, link, letters):
    runs = groupby(state[link] in letters for state in states)
    return max((len(list(run)) for inside, run in runs if inside), default=0)


wishes = st.lists(st.tuples(st.integers(0, 3), st.integers(1, 90)), min_size=8, max_size=30).map(
    lambda runs: [stage for stage, seconds in runs for _ in range(seconds)]
)


@given(wishes, st.booleans())
def test_no_wish_shortens_a_green_an_amber_or_a_clearance(wishes, keep_order):
    states = play(JUNCTION, wishes, keep_order=keep_order)
    for link, amber_s in enumerate((3, 4, 3, 3)):
        runs = spells(states, link)
        for (letter, seconds), (following, _) in zip(runs, runs[1:], strict=False):  # noqa: RUF007
            assert following == {"G": "y", "y": "r", "r": "G"}[letter]
            assert seconds >= {"G": 5, "y": amber_s, "r": 1}[letter]
    for second, state in enumerate(states):
        assert sum(letter != "r" for letter in state[:4]) <= 1
        if state[4] == "G":  # 15 m at 1.2 m/s take 12.5 s
            assert all("G" not in later[0] + later[2:4] for later in states[second : second + 14])
        if state[1] == "y":
            assert all("G" not in later for later in states[second : second + 3])


@given(wishes, st.booleans(), st.sets(st.integers(0, 3), min_size=1), st.sampled_from([70, 120]))
def test_nobody_waits_beyond_the_limit(wishes, keep_order, waiting, max_wait_s):
    states = play(
        JUNCTION, wishes, waiting, pressed=[4], keep_order=keep_order, max_wait_s=max_wait_s, max_green_s=500
    )
    assert max(longest(states, link, "ry") for link in [*waiting, 4]) <= max_wait_s


@pytest.mark.parametrize("stage", [0, 1])
def test_green_ends_at_the_maximum_while_another_waits(stage):
    assert longest(play(JUNCTION, [stage] * 300, waiting=[2]), stage, "G") == 60


def test_green_rests_while_nobody_waits():
    assert set(play(JUNCTION, [0] * 300)) == {"Grrrr"}


def test_every_stage_is_served_when_vehicles_can_be_hidden():
    states = play(JUNCTION, [0] * 600, sees_all=False, max_wait_s=120)
    assert max(longest(states, link, "ry") for link in range(4)) <= 120


def test_a_turn_that_finds_no_gap_gets_its_protected_stage():
    junction = make_junction("Ggr:30 ygr:3 rGr:6 ryr:3 rrG:30 rry:3")
    assert 60 < longest(play(junction, [0] * 400, waiting=[1]), 1, "gry") <= 2 * 75


@pytest.mark.parametrize(("clear_s", "start_s"), [(0, 23), (27, 27), (999, 53)])
def test_a_protected_green_waits_for_a_crossing_to_clear_but_not_for_ever(clear_s, start_s):
    links = (replace(JUNCTION.links[0], foes=frozenset({4})), *JUNCTION.links[1:])
    clock = iter(range(10, 99))
    machine = SignalMachine(
        replace(JUNCTION, links=links), SignalSettings(), 1, 0.0, lambda links: now_s < clear_s
    )
    machine.request(10, 0)
    while machine.state != "Grrrr":
        now_s = next(clock)
        machine.advance(now_s)
    assert now_s == start_s
    assert (machine.can_change(start_s + 4), machine.can_change(start_s + 5)) == (False, True)


def test_stages_are_skipped_unless_the_order_is_kept():
    def greens(states):
        return [link for link, _ in groupby(state.index("G") for state in states if "G" in state)]

    assert greens(play(JUNCTION, [3] * 80)) == [0, 3]
    assert greens(play(JUNCTION, [3] * 80, keep_order=True)) == [0, 1, 2, 3]
