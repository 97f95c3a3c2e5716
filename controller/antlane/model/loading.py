"""The network model's kernel: it moves whole vehicles from queue to queue, second by second.

This is a link transmission model (Yperman 2007) by lanes. A vehicle leaves a lane once it has had the time to
drive it, a headway has passed since the one before, its signal and its foes let it, and the next lane has
room. That appears a backward wave's time after it was freed. Nothing is computed for a vehicle in between.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from antlane.compiled import entry_point, kernel
from antlane.model.driving import cruising, drive
from antlane.model.phases import Shown, next_green_s, phase_at, rule_on_amber, unroll
from antlane.model.records import (
    AMBER,
    GIVE_WAY,
    GO,
    NEVER_S,
    NONE,
    RED,
    STOP_FIRST,
    Outcome,
    Queues,
    Records,
    Timeline,
    Trips,
)
from antlane.traffic.arrays import Floats, Ints

_RETRY_S = 1.0  # after which a vehicle that is held up looks again: SUMO's usual step
_STOPPED_S = 2.0  # a vehicle that is held up for longer has stopped
_FOE_HEADWAY_S = 2.0  # between the foes that queue behind the first
_WATCHED_EVERY_S = 20  # the roads' speeds are sampled this often for the trips' router
_MEMORY_S = 90.0  # the mean age of the speeds that SUMO's router averages by default

_QUEUE_STATE = np.dtype(
    [
        ("next_s", "f8"),  # when its first vehicle tries to leave
        ("first_try_s", "f8"),
        ("left_s", "f8"),  # when the last one left
        ("left_speed", "f8"),
        ("stood_s", "f8"),  # the time for which anyone has been held up in it, until the last one left
        ("seen_s", "f8"),  # how much of that time the routers have seen
        ("head", "i4"),
        ("tail", "i4"),
        ("count", "i4"),
        ("in_slot", "i4"),
        ("out_slot", "i4"),
        ("later", "i4"),  # the next queue that is due in the same second
        ("blocker", "i4"),  # the waiting place that its last vehicle pulled into
        ("is_held", "i2"),  # by a foe or a full lane
        ("is_halted", "i2"),  # by those, or by a signal
    ],
    align=True,
)
_VEHICLE_STATE = np.dtype(
    [
        ("entered_s", "f8"),  # its leg
        ("free_s", "f8"),  # that the leg takes at its desired speed
        ("reaches_s", "f8"),  # the end of its queue, if nothing is in its way
        ("speed", "f8"),  # there
        ("leg", "i4"),
        ("end_leg", "i4"),
        ("exit", "i4"),
        ("behind", "i4"),  # the next vehicle in its queue
        ("is_crawling", "i4"),  # it has not got away since its last stop
    ],
    align=True,
)


class _Work(NamedTuple):
    queues: Records
    vehicles: Records
    freed_s: Floats  # by slot: from when a vehicle can take it
    passed_s: Floats  # by exit: when its last vehicle did
    calendar: Ints  # by second: the first queue that is due
    standing: Floats  # by queue: the share of the last minutes in which anyone was held up in it
    slowed_s: Floats  # by road: what that adds to its time, as a router sees it
    begin_s: float


@entry_point
def load(net: Queues, trips: Trips, timeline: Timeline, begin_s: float, end_s: float, out: Outcome) -> int:
    """Move the vehicles until `end_s`, and fill `out`. Gives the number still under way."""
    shown = unroll(timeline, begin_s, end_s)
    work = _Work(
        np.zeros(len(net.queues), _QUEUE_STATE),
        np.zeros(len(trips.vehicles), _VEHICLE_STATE),
        np.full(net.slots, -NEVER_S),
        np.full(len(net.exits), -NEVER_S),
        np.full(len(out.lost_s), NONE),
        np.zeros(len(net.queues)),
        np.zeros(net.roads),
        begin_s,
    )
    return _run(net, trips, timeline, shown, work, end_s, out)


@kernel
def _run(
    net: Queues, trips: Trips, timeline: Timeline, shown: Shown, work: _Work, end_s: float, out: Outcome
) -> int:
    for queue in range(len(work.queues)):
        work.queues[queue].left_s = -NEVER_S
        work.queues[queue].blocker = NONE
    due = 0
    under_way = 0
    for second in range(len(work.calendar)):
        if len(trips.detours) and second % _WATCHED_EVERY_S == 0:
            _watch_roads(net, work, work.begin_s + second)
        while due < len(trips.vehicles) and trips.vehicles[due].due_s < min(work.begin_s + second + 1, end_s):
            _depart(net, trips, work, due)
            due += 1
            under_way += 1
        while work.calendar[second] != NONE:
            queue = work.calendar[second]
            work.calendar[second] = work.queues[queue].later
            if work.queues[queue].next_s < end_s:
                under_way -= _try_to_leave(net, trips, timeline, shown, work, queue, out)
        if not under_way and due == len(trips.vehicles):
            break
    for vehicle in range(due):
        state = work.vehicles[vehicle]
        if state.leg < state.end_leg:
            _book_delay(work, out, vehicle, end_s, max(end_s - state.entered_s - state.free_s, 0.0))
            out.times_s[vehicle] = end_s - trips.vehicles[vehicle].due_s
    return under_way


@kernel
def _depart(net: Queues, trips: Trips, work: _Work, vehicle: int) -> None:
    """Put a vehicle among those that wait to enter its first road."""
    own = trips.vehicles[vehicle]
    state = work.vehicles[vehicle]
    route = own.route
    least_s = _seen_time_s(trips, work, route) if own.end_detour > own.first_detour else 0.0
    for detour in range(own.first_detour, own.end_detour):
        if trips.detours[detour] != own.route:
            time_s = _seen_time_s(trips, work, trips.detours[detour])
            if time_s < least_s:
                route, least_s = trips.detours[detour], time_s
    state.leg = trips.routes[route].first_leg
    state.end_leg = trips.routes[route].end_leg
    state.exit = trips.choices[trips.legs[state.leg].first_choice]
    state.entered_s = state.reaches_s = own.due_s
    state.speed = own.entry_speed
    state.is_crawling = True
    _join(net, trips, work, net.exits[state.exit].queue, vehicle)


@kernel
def _seen_time_s(trips: Trips, work: _Work, route: int) -> float:
    time_s: float = trips.routes[route].free_s
    for leg in range(trips.routes[route].first_leg, trips.routes[route].end_leg):
        time_s += work.slowed_s[trips.legs[leg].road]
    return time_s


@kernel
def _watch_roads(net: Queues, work: _Work, now_s: float) -> None:
    """Update the roads' times as SUMO's router sees them: by their mean speed over the last minutes."""
    for road in range(net.roads):
        work.slowed_s[road] = 0.0
    for queue in range(len(net.queues)):
        lane = net.queues[queue]
        line = work.queues[queue]
        if lane.road == NONE:
            break
        stood_s = line.stood_s
        if line.count:
            stood_s += max(now_s - max(work.vehicles[line.head].reaches_s, line.left_s), 0.0)
        work.standing[queue] += (stood_s - line.seen_s - _WATCHED_EVERY_S * work.standing[queue]) / _MEMORY_S
        line.seen_s = stood_s
        lost = net.driving.standing_share * min(work.standing[queue], 1.0)
        work.slowed_s[lane.road] = max(
            work.slowed_s[lane.road], lane.length_m / lane.speed * lost / (1 - lost)
        )


@kernel
def _try_to_leave(
    net: Queues, trips: Trips, timeline: Timeline, shown: Shown, work: _Work, queue: int, out: Outcome
) -> int:
    """Let a queue's first vehicle go, or set when it tries again. Gives 1 if its trip has ended."""
    line = work.queues[queue]
    vehicle = line.head
    state = work.vehicles[vehicle]
    way = net.exits[state.exit]
    now_s = line.next_s
    is_inside = queue != way.queue
    if now_s >= line.first_try_s + net.driving.teleport_s and net.queues[queue].storage:
        _leave(net, trips, work, queue, now_s)
        _count_stop(net, state, now_s, out.stops, vehicle)
        _end_leg(work, out, vehicle, now_s)
        _end_trip(net, trips, work, out, vehicle, now_s)
        return 1
    rule = _obey(net, trips, timeline, shown, work, queue)
    if rule == RED:
        return 0

    ready_s = now_s if rule == GO else _gap_s(net, work, way, now_s)
    onward = NONE
    target = way.waiting_place
    pulls_in = target != NONE and not is_inside and (ready_s > now_s or work.queues[target].count > 0)
    if pulls_in:
        ready_s = _room_s(net, work, target, now_s)
    elif state.leg + 1 < state.end_leg:
        onward = _choose_lane(net, trips, work, state.leg + 1, way.onto)
        target = net.exits[onward].queue
        ready_s = max(ready_s, _room_s(net, work, target, now_s))
    if line.blocker != NONE and work.queues[line.blocker].count == net.queues[line.blocker].storage:
        ready_s = max(ready_s, _room_s(net, work, line.blocker, now_s))  # its last one reaches into the lane
    if ready_s > now_s:
        _hold(net, work, queue, ready_s)
        return 0

    _leave(net, trips, work, queue, now_s)
    _count_stop(net, state, now_s, out.stops, vehicle)
    line.blocker = target if pulls_in else NONE
    if pulls_in:
        state.reaches_s = now_s + net.queues[target].length_m / max(state.speed, net.driving.looking_speed)
        _join(net, trips, work, target, vehicle)
        return 0
    _end_leg(work, out, vehicle, now_s)
    if onward == NONE:
        _end_trip(net, trips, work, out, vehicle, now_s)
        return 1
    own = trips.vehicles[vehicle]
    drive(net, own, state, way, net.queues[queue].length_m * is_inside, net.exits[onward], now_s)
    state.exit = onward
    _join(net, trips, work, target, vehicle)
    return 0


@kernel
def _obey(net: Queues, trips: Trips, timeline: Timeline, shown: Shown, work: _Work, queue: int) -> int:
    """The rule for a queue's first vehicle, which slows down for it. RED if it has to stop and try again."""
    line = work.queues[queue]
    state = work.vehicles[line.head]
    way = net.exits[state.exit]
    rule: int = way.rule
    if way.signal != NONE:
        phase = phase_at(shown, way.signal, line.next_s)
        rule = timeline.rules[shown.states[phase] + way.link]
        if queue != way.queue:  # it waits inside the junction, and clears it once its green is over
            rule = GO if rule == RED else max(rule, GIVE_WAY)
        elif rule == AMBER:
            usable_s = max(state.speed / (2 * trips.vehicles[line.head].decel) - net.driving.amber_s, 0.0)
            rule = rule_on_amber(timeline, shown, phase, way.link, line.next_s - usable_s)
        if rule == RED:
            state.speed = min(state.speed, net.driving.start_speed)
            line.is_held = False
            line.is_halted = True
            starts_s = next_green_s(timeline, shown, phase, way.link) + net.driving.start_s
            _schedule(work, queue, min(starts_s, line.first_try_s + net.driving.teleport_s))
            return RED
    if rule == STOP_FIRST and state.speed > net.driving.start_speed:
        state.speed = net.driving.start_speed
        _schedule(work, queue, line.next_s + _STOPPED_S)
        return RED
    if rule != GO:
        state.speed = min(state.speed, net.driving.looking_speed)
    return rule


@kernel
def _hold(net: Queues, work: _Work, queue: int, until_s: float) -> None:
    line = work.queues[queue]
    state = work.vehicles[line.head]
    slowed = state.speed - net.driving.slowing * (until_s - line.next_s)
    state.speed = max(slowed, min(state.speed, net.driving.start_speed))
    line.is_held = line.is_halted = True
    _schedule(work, queue, until_s)


@kernel
def _count_stop(net: Queues, state: Any, now_s: float, stops: Floats, vehicle: int) -> None:
    """Count a stop of a vehicle that leaves a queue. One that crawls through several has stopped once."""
    has_stopped = now_s - state.reaches_s > _STOPPED_S
    stops[vehicle] += has_stopped and not state.is_crawling
    state.is_crawling = (has_stopped or state.is_crawling != 0) and state.speed < net.driving.looking_speed


@kernel
def _end_leg(work: _Work, out: Outcome, vehicle: int, now_s: float) -> None:
    state = work.vehicles[vehicle]
    work.passed_s[state.exit] = now_s
    _book_delay(work, out, vehicle, now_s, now_s - state.entered_s - state.free_s)
    out.leg_times_s[state.leg] += now_s - state.entered_s
    out.leg_counts[state.leg] += 1
    state.leg += 1


@kernel
def _gap_s(net: Queues, work: _Work, way: Any, now_s: float) -> float:
    """`now_s` if the foes of a way leave a gap now, and otherwise the time to look again."""
    ready_s = now_s
    horizon_s = now_s + way.gap * net.driving.gap_ahead_s
    for place in range(way.first_foe, way.end_foe):
        foe = net.foes[place]
        other = net.exits[foe]
        ready_s = max(ready_s, work.passed_s[foe] + way.gap * (net.driving.gap_behind_s + other.unseen_s))
        line = work.queues[other.queue]
        if line.count and not line.is_held:
            vehicle = line.head
            comes_s = line.next_s
            while comes_s < horizon_s:
                if work.vehicles[vehicle].exit == foe:
                    ready_s = max(ready_s, comes_s + _RETRY_S, now_s + _RETRY_S)
                    break
                if vehicle == line.tail:
                    break
                vehicle = work.vehicles[vehicle].behind
                comes_s = max(comes_s + _FOE_HEADWAY_S, work.vehicles[vehicle].reaches_s)
    return ready_s


@kernel
def _choose_lane(net: Queues, trips: Trips, work: _Work, leg: int, onto: int) -> int:
    """The exit of a leg whose lane has the fewest vehicles. Of equal ones, the lane that it is led `onto`."""
    first, end = trips.legs[leg].first_choice, trips.legs[leg].end_choice
    best: int = trips.choices[first]
    if end - first > 1:
        least = NEVER_S
        for choice in range(first, end):
            lane = net.exits[trips.choices[choice]].queue
            count = work.queues[lane].count - 0.5 * (lane == onto)
            if count < least:
                best, least = trips.choices[choice], count
    return best


@kernel
def _room_s(net: Queues, work: _Work, queue: int, now_s: float) -> float:
    """From when a queue has room, or the time to look again if it is full."""
    line = work.queues[queue]
    is_standing = line.count >= net.queues[queue].standing and line.is_halted
    if is_standing or line.count == net.queues[queue].storage:
        return float(max(now_s + _RETRY_S, min(line.next_s, now_s + net.driving.teleport_s)))
    return float(work.freed_s[net.queues[queue].first_slot + line.in_slot])


@kernel
def _join(net: Queues, trips: Trips, work: _Work, queue: int, vehicle: int) -> None:
    line = work.queues[queue]
    line.count += 1
    line.in_slot = line.in_slot + 1 if line.in_slot + 1 < net.queues[queue].storage else 0
    if line.count == 1:
        line.head = vehicle
        _move_up(net, trips, work, queue)
    else:
        work.vehicles[line.tail].behind = vehicle
    line.tail = vehicle


@kernel
def _leave(net: Queues, trips: Trips, work: _Work, queue: int, now_s: float) -> None:
    line = work.queues[queue]
    storage = net.queues[queue].storage
    if storage:
        work.freed_s[net.queues[queue].first_slot + line.out_slot] = (
            now_s + net.queues[queue].standing * net.driving.wave_s
        )
        line.out_slot = line.out_slot + 1 if line.out_slot + 1 < storage else 0
    line.stood_s += now_s - max(work.vehicles[line.head].reaches_s, line.left_s)
    line.left_s = now_s
    line.left_speed = max(work.vehicles[line.head].speed, net.driving.start_speed)
    line.count -= 1
    if line.count:
        line.head = work.vehicles[line.head].behind
        _move_up(net, trips, work, queue)


@kernel
def _move_up(net: Queues, trips: Trips, work: _Work, queue: int) -> None:
    """Set when a queue's new first vehicle gets to its end: a headway after the last, longer if slow."""
    line = work.queues[queue]
    own = trips.vehicles[line.head]
    state = work.vehicles[line.head]
    way = net.exits[state.exit]
    top = cruising(own, min(way.speed * own.speed_factor, own.max_speed))
    speed = min(math.sqrt(line.left_speed**2 + 2 * own.accel * own.spacing_m), top)
    noise = trips.noise[(31 * line.head + state.end_leg - state.leg) & (len(trips.noise) - 1)]
    headway_s = (own.time_gap_s + 2 * own.spacing_m / (line.left_speed + speed)) * (
        1 + net.driving.headway_spread * noise
    )
    ready_s = max(line.left_s + way.headway * headway_s, state.reaches_s)
    held_s = ready_s - state.reaches_s
    state.speed = max(state.speed - net.driving.slowing * held_s, min(state.speed, speed))
    line.is_held = line.is_halted = False
    line.first_try_s = ready_s
    _schedule(work, queue, ready_s)


@kernel
def _schedule(work: _Work, queue: int, time_s: float) -> None:
    line = work.queues[queue]
    line.next_s = time_s
    if time_s - work.begin_s < len(work.calendar):
        second = int(time_s - work.begin_s)
        line.later = work.calendar[second]
        work.calendar[second] = queue


@kernel
def _book_delay(work: _Work, out: Outcome, vehicle: int, now_s: float, delay_s: float) -> None:
    out.delays_s[vehicle] += delay_s
    out.leg_delays_s[work.vehicles[vehicle].leg] += delay_s
    out.lost_s[min(int(now_s - work.begin_s), len(out.lost_s) - 1)] += delay_s


@kernel
def _end_trip(net: Queues, trips: Trips, work: _Work, out: Outcome, vehicle: int, now_s: float) -> None:
    """Book a trip's time. The legs that a vehicle skips when it is taken out of a jam count at the limit."""
    state = work.vehicles[vehicle]
    out.times_s[vehicle] = now_s - trips.vehicles[vehicle].due_s
    for skipped in range(state.leg, state.end_leg):
        lane = net.queues[net.exits[trips.choices[trips.legs[skipped].first_choice]].queue]
        out.times_s[vehicle] += lane.length_m / lane.speed
    state.leg = state.end_leg
