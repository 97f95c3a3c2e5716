"""Walk signals that start late or end early, against controllers that mean harm."""

from itertools import groupby

from hypothesis import given
from hypothesis import strategies as st

from antlane.inputs.settings import SignalSettings
from support import make_junction, play

# Link 3 is a crossing beside links 0 and 1, and link 4 one beside link 2. Each takes 10 s to clear.
JUNCTION = make_junction(
    "GrrGr:20 yrrGr:3 rGrGr:20 rGrrr:6 ryrrr:3 rrrrr:1 rrGrG:20 rrGrr:6 rryrr:3 rrrrr:1",
    crossings={3: 12.0, 4: 12.0},
)
FOES = {3: (2,), 4: (0, 1)}


def spells_s(states, link, letters):
    """The lengths of a link's spells with one of these letters, but for one that the end cuts off."""
    runs = [(inside, len(list(run))) for inside, run in groupby(state[link] in letters for state in states)]
    return [length for inside, length in runs[:-1] if inside]


spans = st.tuples(st.integers(0, 2), st.sets(st.integers(0, 4)), st.integers(1, 25))
wishes = st.lists(spans, min_size=15, max_size=40).map(
    lambda spans: [(stage, closed) for stage, closed, seconds in spans for _ in range(seconds)]
)


@given(wishes, st.sets(st.sampled_from([3, 4])))
def test_no_wish_shortens_a_walk_an_amber_or_a_clearance(wishes, pressed):
    states = play(JUNCTION, wishes, pressed=pressed, closes=True)
    assert all(length >= 5 for link in range(5) for length in spells_s(states, link, "G"))
    assert all(length == 3 for link in range(3) for length in spells_s(states, link, "y"))
    assert not any("Gr" in "".join(state[link] for state in states) for link in range(3))
    for second, state in enumerate(states):
        for crossing, foes in FOES.items():
            if state[crossing] == "G":
                assert not any(later[foe] == "G" for later in states[second : second + 11] for foe in foes)


@given(wishes)
def test_nobody_waits_beyond_the_limit_at_a_closed_crossing(wishes):
    states = play(JUNCTION, wishes, pressed=(3, 4), closes=True)
    limit_s = SignalSettings().wait_limit_s(JUNCTION)
    assert all(length <= limit_s for link in (3, 4) for length in spells_s([*states, "GGGGG"], link, "r"))


def test_a_called_crossing_opens_although_the_controller_keeps_it_closed():
    states = play(JUNCTION, [(0, {3})] * 100, pressed=[3], closes=True)
    assert set(spells_s(states, 3, "G")) == {5} and set(spells_s(states, 3, "r")) == {30}


def test_a_crossing_that_has_cleared_does_not_hold_up_the_change():
    def green_at_s(closed):
        states = play(JUNCTION, [(1, closed)] * 40 + [(2, ())] * 20, closes=True)
        return next(second for second, state in enumerate(states) if state[2] == "G")

    assert (green_at_s(()), green_at_s({3})) == (40 + 10, 40 + 4)


def test_crossings_follow_their_stage_under_a_limit_of_the_users_own():
    assert set(play(JUNCTION, [(0, {3})] * 60, closes=True, max_wait_s=90)) == {"GrrGr"}
