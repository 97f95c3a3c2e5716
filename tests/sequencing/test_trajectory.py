import pytest
from hypothesis import given
from hypothesis import strategies as st

from antlane.sequencing.trajectory import cruising_speed

SLOWEST = 10 / 3.6


def follow_advice(distance_m, speed, line_s, line_speed, step_s=0.1):
    """When and how fast a vehicle with 2 m/s2 up and 3.5 m/s2 down crosses the line."""
    time_s = 0.0
    while distance_m > 0:
        advice = cruising_speed(distance_m, speed, line_s - time_s, line_speed, 2.0)
        goal = 16.0 if advice is None else max(advice, SLOWEST)
        speed = min(max(goal, speed - 3.5 * step_s), speed + 2 * step_s)
        distance_m, time_s = distance_m - speed * step_s, time_s + step_s
    return time_s, speed


@given(st.floats(120, 200), st.floats(10, 16), st.floats(16, 25))
def test_advice_brings_a_vehicle_to_the_line_on_time_and_rolling(distance_m, speed, line_s):
    time_s, line_speed = follow_advice(distance_m, speed, line_s, 9.0)
    assert time_s == pytest.approx(line_s, abs=0.5)
    assert line_speed > 8.0


def test_a_vehicle_that_must_stop_is_slowed_to_the_least_speed_only():
    assert cruising_speed(40, 12, 60, 0, 2.0) == pytest.approx(SLOWEST)


def test_a_vehicle_that_is_late_is_left_alone():
    assert cruising_speed(100, 5, 8, 9, 2.0) is None
