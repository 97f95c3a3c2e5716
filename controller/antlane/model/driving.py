"""How long a vehicle of the network model takes from the end of one lane to the end of the next."""

import math
from typing import Any

from antlane.compiled import kernel
from antlane.model.records import GO, Queues


@kernel
def drive(net: Queues, own: Any, state: Any, way: Any, driven_m: float, onward: Any, now_s: float) -> None:
    """Set when a vehicle would reach the end of its next lane, and how fast, on an empty road."""
    lane = net.queues[onward.queue]
    inside_speed = min(way.speed * own.speed_factor, own.max_speed)
    lane_speed = min(lane.speed * own.speed_factor, own.max_speed)
    state.entered_s = now_s
    state.free_s = (way.length_m - driven_m) / inside_speed + lane.length_m / lane_speed
    inside_s, speed = _speed_up(own, state.speed, inside_speed, way.length_m - driven_m)
    lane_s, speed = _speed_up(own, speed, lane_speed, lane.length_m)
    leaving = onward.speed * own.speed_factor
    if onward.rule != GO:
        leaving = min(leaving, net.driving.looking_speed)
    state.speed = min(speed, leaving)
    state.reaches_s = now_s + inside_s + lane_s + (speed - state.speed) ** 2 / (2 * own.decel * speed)


@kernel
def _speed_up(own: Any, speed: float, desired: float, length_m: float) -> tuple[float, float]:
    """The time to drive a length from `speed`, and the speed at its end."""
    top = cruising(own, desired)
    if speed >= top:
        return length_m / top, top
    reached = speed * speed + 2 * own.accel * length_m
    if reached < top * top:
        reached = math.sqrt(reached)
        return (reached - speed) / own.accel, reached
    return (length_m + (top - speed) ** 2 / (2 * own.accel)) / top, top


@kernel
def cruising(own: Any, desired: float) -> float:
    """The speed that a driver keeps who wants to go at `desired`."""
    return float(max(desired - own.dawdling, desired / 2))
