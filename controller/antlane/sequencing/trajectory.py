"""Trajectory design for automated vehicles (Yin et al. 2021, section 2.2.3).

A vehicle that would reach the line too early slows down at once, cruises, and gathers speed as late as
it can. A platoon's leader so reaches the line just after the green starts, as fast as it can. A
follower reaches it one headway behind its leader, which puts it on the leader's Newell trajectory.
"""

import math

from antlane.compiled import kernel
from antlane.traffic.observation import ADVICE_BRAKING, SLOWEST_ADVICE

# A driver must be able to stop for the red until it ends. So a leader is still this far from the line
# when the green starts, and this is the most speed that it can have at the line.
ROLLING_START_S = 1.5
ROLLING_START_SPEED = 9.0


@kernel
def spare_distance_m(distance_m: float, speed: float) -> float:
    """The road that is left to the line, beyond what it takes to brake to the slowest advice."""
    return distance_m - max(speed - SLOWEST_ADVICE, 0.0) ** 2 / (2 * ADVICE_BRAKING)


@kernel
def rolling_speed(spare_m: float, line_s: float, accel: float) -> float:
    """The highest speed at which a vehicle can cross the line at a time. Zero if it has to stop first."""
    run_up_m = spare_m - SLOWEST_ADVICE * line_s
    return SLOWEST_ADVICE + math.sqrt(2 * accel * run_up_m) if run_up_m >= 0 else 0.0


def cruising_speed(
    distance_m: float, speed: float, line_s: float, line_speed: float, accel: float
) -> float | None:
    """The speed to advise now, to cross the line at a time and speed. None when it is time to speed up."""
    if line_s <= 0:
        return None
    speeding_up_s = min(line_s, max(line_speed - speed, 0.0) / accel)
    top_speed = speed + accel * speeding_up_s
    if top_speed * line_s - accel * speeding_up_s**2 / 2 <= distance_m:  # it would not be early
        return None if speeding_up_s else distance_m / line_s
    low, high = SLOWEST_ADVICE, max(speed, line_speed)
    for _ in range(8):
        cruise = (low + high) / 2
        braking_m = max(speed - cruise, 0.0) ** 2 / (2 * ADVICE_BRAKING)
        run_up_m = max(line_speed - cruise, 0.0) ** 2 / (2 * accel)
        low, high = (low, cruise) if cruise * line_s + braking_m + run_up_m > distance_m else (cruise, high)
    return low
