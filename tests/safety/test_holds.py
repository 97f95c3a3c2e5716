"""Links that are held at red while their stage shows, against controllers that mean harm."""

from itertools import groupby, pairwise

from hypothesis import given
from hypothesis import strategies as st

from support import make_junction, play

# Link 1 is green in two stages, link 3 starts with red-amber, and link 4 is a crossing.
JUNCTION = make_junction(
    "GGrrr:20 yGrrr:3 rGrrr:1 rGGrr:20 ryyrr:4 rrrrr:1 rrrur:2 rrrGG:20 rrrGr:6 rrryr:3 rrrrr:2",
    crossings={4: 9.0},
)
VEHICLE_LINKS = range(4)
FOES = [(0, 2), (0, 3), (1, 3), (2, 3)]


def spells(states, link):
    return [(letter, len(list(run))) for letter, run in groupby(state[link] for state in states)]


spans = st.tuples(st.integers(0, 2), st.sets(st.integers(0, 4)), st.sampled_from([1, 1, 2, 3, 5, 9, 30, 140]))
wishes = st.lists(spans, min_size=10, max_size=40).map(
    lambda spans: [(stage, held) for stage, held, seconds in spans for _ in range(seconds)]
)


@given(wishes, st.sets(st.sampled_from(VEHICLE_LINKS)))
def test_no_wish_shortens_a_green_an_amber_or_a_red_amber(wishes, waiting):
    states = play(JUNCTION, wishes, waiting)
    for link, amber_s in enumerate((3, 4, 4, 3)):
        following = {"G": "y", "y": "r", "r": "u" if link == 3 else "G", "u": "G"}
        for (letter, seconds), (after, _) in pairwise(spells(states, link)):
            assert after == following[letter]
            assert seconds >= {"G": 5, "y": amber_s, "r": 1, "u": 2}[letter]
    for before, state in pairwise(states):
        for one, other in FOES:
            assert not (state[one] == "G" and before[other] in "Gy")
            assert not (state[other] == "G" and before[one] in "Gy")


@given(wishes, st.sets(st.sampled_from(VEHICLE_LINKS), min_size=1), st.sampled_from([60, 120]))
def test_nobody_waits_beyond_the_limit_at_a_held_link(wishes, waiting, max_wait_s):
    states = play(JUNCTION, wishes, waiting, max_wait_s=max_wait_s)
    for link in waiting:
        waits = groupby(state[link] == "G" for state in states)
        assert all(is_green or len(list(run)) <= max_wait_s for is_green, run in waits)


def test_a_held_link_ends_and_starts_while_its_stage_goes_on():
    states = play(JUNCTION, [(0, ())] * 10 + [(0, {0, 4})] * 20 + [(0, ())] * 10)
    assert spells(states, 0) == [("G", 10), ("y", 3), ("r", 17), ("G", 10)]
    assert spells(states, 1) == [("G", 40)]


def test_a_crossing_cannot_be_held():
    assert play(JUNCTION, [(2, {3, 4})] * 40)[-1] == "rrrrG"
