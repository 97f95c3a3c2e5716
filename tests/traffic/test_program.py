import pytest

from antlane.traffic.program import merge_repeats
from antlane.traffic.signal import Phase
from support import make_junction


def states(junction):
    return [stage.state for stage in junction.stages]


def test_repeats_merge_across_the_end_of_the_cycle():
    phases = [Phase("Gr", 2), Phase("Gr", 3), Phase("rG", 7), Phase("Gr", 4)]
    assert merge_repeats(phases) == [Phase("Gr", 9), Phase("rG", 7)]


def test_amber_and_all_red_are_no_stages_even_when_a_link_stays_green():
    junction = make_junction("GrG:30 yrG:3 rrG:7 rGG:30 ryG:4 rrG:2")
    assert states(junction) == ["GrG", "rGG"]
    assert [(c.amber_s, c.red_after_s, c.red_before_s) for c in junction.clearances[:2]] == [
        (3, 7, 2),
        (4, 2, 7),
    ]


def test_a_protected_turn_is_a_stage_however_short():
    assert states(make_junction("Ggr:30 ygr:3 rGr:2 ryr:3 rrG:30 rry:3")) == ["Ggr", "rGr", "rrG"]


def test_a_lagging_green_is_a_stage_only_if_it_lasts():
    assert states(make_junction("GGr:30 yGr:3 rGr:12 ryr:3 rrG:30 rry:3")) == ["GGr", "rGr", "rrG"]
    assert states(make_junction("GGr:30 yGr:3 rGr:2 ryr:3 rrG:30 rry:3")) == ["GGr", "rrG"]


def test_the_longest_amber_of_a_link_counts():
    junction = make_junction("Grr:20 yrr:3 rGr:20 ryr:3 GrG:20 yry:5")
    assert junction.clearances[0].amber_s == 5


def test_a_program_without_amber_gets_one():
    assert [c.amber_s for c in make_junction("Gr:30 rG:30").clearances] == [3, 3]


@pytest.mark.parametrize(("length_m", "clearance_s"), [(6.0, 9.0), (18.0, 15.0)])
def test_crossing_clearance_is_the_programs_or_the_walking_time(length_m, clearance_s):
    junction = make_junction("GrG:20 Grr:5 yrr:2 rrr:2 rGr:20 ryr:2 rrr:2", crossings={2: length_m})
    assert states(junction) == ["GrG", "rGr"]
    assert junction.clearances[2].crossing_s == pytest.approx(clearance_s)
    assert junction.clearances[2].amber_s == 0


def test_a_long_green_after_the_walk_is_a_stage_and_not_a_clearance():
    junction = make_junction("GrG:8 Grr:40 yrr:3 rGr:20 ryr:3", crossings={2: 6.0})
    assert states(junction) == ["GrG", "Grr", "rGr"]
    assert junction.clearances[2].crossing_s == pytest.approx(5)
