"""When acs shows walk beside turning vehicles, and how long its pedestrians have to be patient."""

import pytest

from antlane.controllers.acs.crowds import Crowds
from antlane.controllers.acs.walks import Walks
from antlane.runs.settings import resolve_settings
from antlane.traffic.observation import JunctionView
from antlane.traffic.sightings import tabulate
from support import make_junction, make_vehicle

# One lane goes straight on by link 0, and turns by link 1 over crossing 2. Link 3 is the side road.
JUNCTION = make_junction(
    "GgGr:30 Ggrr:5 yyrr:3 rrrG:30 rrry:3", lanes="aa-b", crossings={2: 7.0}, foes={1: [2]}
)
CROSSING = 2


def sightings_of(links, first_m=1.0, speed=3.0):
    vehicles = [make_vehicle(f"v{n}", link, first_m + 8 * n, speed, lane="a") for n, link in enumerate(links)]
    return tabulate(vehicles, JUNCTION, {"J": 0})


def crowds_of(rate_per_h):
    settings = resolve_settings(assignments=[f"pedestrians.rate_per_h={rate_per_h}"])
    return settings, Crowds(JUNCTION, settings.pedestrians)


@pytest.mark.parametrize(
    ("links", "first_m", "rate_per_h", "waited_s", "shows_walk"),
    [
        ([0, 1, 0, 0], 1, 200, 1, False),
        ([0, 0, 0, 0, 0, 1], 1, 200, 1, True),
        ([1, 0, 0], 150, 200, 1, True),
        ([0, 1, 0, 0], 1, 10, 1, True),
        ([0, 1, 0, 0], 1, 200, 29, True),
    ],
    ids=["a turn is due", "the turn is far back", "it is far off", "a lone pedestrian", "a long wait"],
)
def test_a_call_during_the_stage_waits_for_a_gap_between_turns(
    links, first_m, rate_per_h, waited_s, shows_walk
):
    settings, crowds = crowds_of(rate_per_h)
    view = JunctionView(0, 30.0, True, [], {CROSSING: waited_s}, "Ggrr")
    closed = Walks(JUNCTION, settings, crowds).to_close(view, sightings_of(links, first_m), False)
    assert (CROSSING not in closed) == shows_walk


def test_a_walk_ends_before_a_turn_has_to_stop_for_it():
    settings, crowds = crowds_of(200)
    walks = Walks(JUNCTION, settings, crowds)
    view = JunctionView(0, 30.0, True, [], {}, "GgGr")
    closed = [walks.to_close(view, sightings_of([link], 60, 14.0), False) for link in (0, 1)]
    assert closed == [set(), {CROSSING}]


@pytest.mark.parametrize(("rate_per_h", "yields"), [(200, True), (10, False)])
def test_a_busy_crossing_is_patient_while_vehicles_wait_long(rate_per_h, yields):
    _, crowds = crowds_of(rate_per_h)
    before = crowds.urgency(CROSSING, 30)
    for _ in range(600):  # 20 in the queue at half a vehicle a second: a wait of 40 s
        crowds.watch_vehicles(sightings_of([0] * 20, speed=0.0), 0.5, 1.0)
    assert before > 10
    assert crowds.urgency(CROSSING, 30) == pytest.approx(1 if yields else before, abs=0.1)


def test_an_absurd_rate_of_pedestrians_overflows_nothing():
    _, crowds = crowds_of(1e9)
    before = crowds.urgency(CROSSING, 30)
    crowds.watch(JunctionView(0, 30.0, True, [], {}, "GgGr"), 1.0)  # all of them cross without a wait
    assert 1 < crowds.urgency(CROSSING, 30) < before
