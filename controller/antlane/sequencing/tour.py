"""The traffic model: a departure sequence that grows one departure at a time.

Lanes discharge side by side, so within a stage the order is simply that of the departure times. What
is left to choose, after each departure, is the stage that the next one leaves in. Each stage offers one
move: its earliest departure.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.compiled import helper, kernel
from antlane.sequencing.problem import DepartureSequence, SequencingProblem
from antlane.sequencing.trajectory import ROLLING_START_S, ROLLING_START_SPEED, rolling_speed
from antlane.traffic.signal import CLOSED, PROTECTED, TICK_S

NO_MOVE = -1
START_UP_S = 0.5  # from the green to the first standing vehicle crossing the line
CRITICAL_GAP_S = 4.5  # a driver who gives way waits for a foe that is nearer than this
FOLLOW_FOE_S = 1.0  # and goes this long after it
SLOWEST_DISCHARGE = 5.0  # m/s; bounds the headway behind a vehicle that starts from the line
# A stage's last vehicle is to be well past its braking point when the amber starts. One that comes a
# little late has to brake hard, and the longer the green is held, the less certain its arrival.
AMBER_MARGIN_S = 0.3  # from its braking point to the amber; tuned
MARGIN_PER_HOLD = 0.22  # more seconds of margin for each second that the green is held; tuned
# More arrive while a backlog leaves. This is 1 / (1 - y) for a lane at a third of its saturation flow.
_BACKLOG_FACTOR = 1.5
_OVERDUE_WEIGHT = 500.0  # of each second beyond the limit on waiting

MOVE = np.dtype([("departure", np.int64), ("line_s", np.float64), ("decided_s", np.float64)])
_QUEUE = np.dtype(
    [
        ("next", np.int64),
        ("end", np.int64),
        ("last", np.int64),  # the departure that left last, or -1
        ("follow_s", np.float64),  # when the next one could cross the line behind it
        ("follow_speed", np.float64),
    ]
)
_PASSAGE = np.dtype([("line_s", np.float64), ("speed", np.float64)])
_STATUS = np.dtype(
    [
        ("count", np.int64),
        ("stage", np.int64),
        ("start_s", np.float64),
        ("decided_s", np.float64),
        ("latest_s", np.float64),
        ("cost", np.float64),
    ]
)


class Tour(NamedTuple):
    """A departure sequence under construction, with the state of the signal and the queues at its end."""

    status: NDArray[np.void]  # one record
    queues: NDArray[np.void]
    passages: NDArray[np.void]  # by departure; line_s is infinite until it has left
    since_s: NDArray[np.float64]  # by link: since when it has had its present right of way
    free_red_s: NDArray[np.float64]  # by link: how much of its next red is not charged
    called_s: NDArray[np.float64]  # by link: the start of the wait that its next departure ends
    leave_s: NDArray[np.float64]  # by stage: the earliest decision to change to it
    order: NDArray[np.int64]
    stages: NDArray[np.int64]
    decided_s: NDArray[np.float64]


@helper
def new_tour(problem: SequencingProblem) -> Tour:
    """Allocate a tour for a problem. It needs `restart` before use."""
    count = len(problem.departures)
    stages, links = problem.rules.rights.shape
    queues = problem.departures[count - 1]["queue"] + 1 if count else 0
    return Tour(
        np.empty(1, _STATUS),
        np.empty(queues, _QUEUE),
        np.empty(count, _PASSAGE),
        np.empty(links),
        np.empty(links),
        np.empty(links),
        np.empty(stages),
        np.empty(count, np.int64),
        np.empty(count, np.int64),
        np.empty(count),
    )


@helper
def as_plan(tour: Tour) -> DepartureSequence:
    """Turn a complete tour into the solvers' answer."""
    line_s = np.empty(len(tour.order))
    speeds = np.empty(len(tour.order))
    for departure in range(len(line_s)):
        line_s[departure] = tour.passages[departure]["line_s"]
        speeds[departure] = tour.passages[departure]["speed"]
    return DepartureSequence(tour.status[0]["cost"], tour.order, tour.stages, tour.decided_s, line_s, speeds)


@kernel
def restart(problem: SequencingProblem, tour: Tour) -> None:
    """Empty a tour, so that it stands at the moment of the decision."""
    status = tour.status[0]
    status["count"] = 0
    status["stage"] = problem.stage
    status["start_s"] = problem.stage_start_s
    status["decided_s"] = 0.0
    status["latest_s"] = 0.0
    status["cost"] = 0.0
    for queue in tour.queues:
        queue["next"] = 0
        queue["end"] = 0
        queue["last"] = -1
        queue["follow_s"] = -math.inf
        queue["follow_speed"] = math.inf
    for index in range(len(problem.departures) - 1, -1, -1):
        queue = tour.queues[problem.departures[index]["queue"]]
        queue["next"] = index
        queue["end"] = max(queue["end"], index + 1)
        tour.passages[index]["line_s"] = math.inf
    for link in range(len(tour.since_s)):
        tour.free_red_s[link] = 0.0
        tour.called_s[link] = -problem.streams[link]["waited_s"]
        is_new = (
            problem.rules.kept[problem.previous_stage, problem.stage, link]
            < problem.rules.rights[problem.stage, link]
        )
        tour.since_s[link] = problem.stage_start_s if is_new else min(problem.stage_start_s, -ROLLING_START_S)
    for stage in range(len(tour.leave_s)):
        min_green_s = problem.rules.min_green_s[problem.previous_stage, problem.stage, stage]
        tour.leave_s[stage] = max(0.0, problem.stage_start_s + min_green_s)


@kernel
def is_complete(tour: Tour) -> bool:
    """Whether every departure has left."""
    return bool(tour.status[0]["count"] == len(tour.order))


@kernel
def crossing_time_s(entry_speed: float, length_m: float, accel: float, free_speed: float) -> float:
    """Time to clear the junction from the stop line (Yin et al. 2021, eq. 4).

    It is longest from a standstill, which is what makes a stop cost more than its wait.
    """
    return max(
        length_m / free_speed, (math.sqrt(entry_speed**2 + 2 * accel * length_m) - entry_speed) / accel
    )


@kernel
def list_moves(problem: SequencingProblem, tour: Tour, moves: NDArray[np.void]) -> None:
    """Fill `moves` with the departure that would leave first in each stage.

    The present stage offers none beyond its maximum green, if another stage has one.
    """
    old = tour.status[0]["stage"]
    others = False
    for new in range(len(moves)):
        find_move(problem, tour, new, moves[new])
        others |= new != old and moves[new]["departure"] != NO_MOVE
    if others and moves[old]["line_s"] > last_green_s(problem, tour):
        moves[old]["departure"] = NO_MOVE


@kernel
def find_move(problem: SequencingProblem, tour: Tour, new: int, move: Any) -> None:
    """Fill `move` with the departure that would leave first in stage `new`.

    If that takes a change, only departures that gain right of way by it count.
    """
    rules = problem.rules
    status = tour.status[0]
    old = status["stage"]
    move["departure"], move["line_s"] = NO_MOVE, math.inf
    move["decided_s"] = status["decided_s"] if new == old else _next_decision_s(problem, tour, new)
    for queue in tour.queues:
        index = queue["next"]
        if index == queue["end"]:
            continue
        link = problem.departures[index]["link"]
        if rules.rights[new, link] <= (CLOSED if new == old else rules.rights[old, link]):
            continue
        green_s = tour.since_s[link] if new == old else move["decided_s"] + rules.change_s[old, new]
        line_s = max(_unhindered_s(problem, tour, index), green_s + START_UP_S)
        if line_s < move["line_s"]:  # only then is it worth the search for its foes
            line_s = _line_time_s(problem, tour, index, new, green_s, line_s)
        if line_s < move["line_s"]:
            move["departure"], move["line_s"] = index, line_s


@kernel
def last_green_s(problem: SequencingProblem, tour: Tour) -> float:
    """When the present stage reaches its maximum green."""
    return float(max(0.0, tour.status[0]["start_s"] + problem.rules.max_green_s))


@kernel
def advance(problem: SequencingProblem, tour: Tour, stage: int, move: Any) -> None:
    """Make a move, and add its delay to the cost (eqs. 1 to 3)."""
    status = tour.status[0]
    if stage != status["stage"]:
        _change(problem, tour, stage, move["decided_s"])
    index = move["departure"]
    line_s = move["line_s"]
    own = problem.departures[index]
    queue = tour.queues[own["queue"]]
    speed = _entry_speed(problem, tour, index, line_s)
    tour.passages[index]["line_s"] = line_s
    tour.passages[index]["speed"] = speed
    queue["next"] = index + 1
    queue["last"] = index
    if queue["next"] < queue["end"]:
        follower = problem.departures[index + 1]
        # It has had one spacing more than its leader in which to gather speed.
        gathered = math.sqrt(speed**2 + 2 * follower["accel"] * follower["spacing_m"])
        queue["follow_speed"] = min(follower["speed"], gathered)
        queue["follow_s"] = line_s + _headway_s(follower, queue["follow_speed"])
    else:
        _charge_backlog(problem, tour, index)
    _keep_green_for(problem, tour, index)
    slow_s = crossing_time_s(speed, own["path_m"], own["accel"], own["free_speed"])
    free_s = crossing_time_s(own["speed"], own["path_m"], own["accel"], own["free_speed"])
    status["cost"] += own["weight"] * (line_s + slow_s - own["ready_s"] - free_s)
    _charge_overdue(problem, tour, index)
    status["latest_s"] = max(status["latest_s"], line_s)
    count = status["count"]
    tour.order[count] = index
    tour.stages[count] = stage
    tour.decided_s[count] = status["decided_s"]
    status["count"] += 1
    if is_complete(tour):
        green_s = _next_green_s(problem, tour)
        for link in range(len(tour.since_s)):
            if problem.rules.rights[stage, link] == CLOSED:
                is_crossing = problem.streams[link]["is_crossing"]  # eq. 5: its red lasts until it can end
                _charge_red(problem, tour, link, green_s if is_crossing else status["latest_s"])


@kernel
def least_cost(problem: SequencingProblem, tour: Tour) -> float:
    """A lower bound on the cost of every completion of the tour.

    It gives each queue green as early as that queue could have it alone.
    """
    rules = problem.rules
    status = tour.status[0]
    stage = status["stage"]
    cost = status["cost"]
    green_s = _next_green_s(problem, tour) + START_UP_S - TICK_S  # for those who have red now
    for queue in tour.queues:
        line_s = queue["follow_s"]
        for index in range(queue["next"], queue["end"]):
            own = problem.departures[index]
            if index > queue["next"]:
                line_s += _headway_s(own, own["speed"])
            line_s = max(line_s, own["ready_s"])
            if rules.rights[stage, own["link"]] == CLOSED:
                line_s = max(line_s, green_s)
            cost += own["weight"] * (line_s - own["ready_s"])
    return float(cost)


@kernel
def _next_decision_s(problem: SequencingProblem, tour: Tour, new: int) -> float:
    period_s = problem.rules.period_s
    return float(math.ceil(tour.leave_s[new] / period_s - TICK_S) * period_s)


@kernel
def _headway_s(own: Any, speed: float) -> float:
    """Newell's rule: the reaction time, and the time to cover one vehicle's spacing."""
    return float(own["reaction_s"] + own["spacing_m"] / max(speed, SLOWEST_DISCHARGE))


@kernel
def _unhindered_s(problem: SequencingProblem, tour: Tour, index: int) -> float:
    """When a queue's first departure could cross the line on a green (eq. 3, with a headway per lane)."""
    own = problem.departures[index]
    line_s = max(own["ready_s"], tour.queues[own["queue"]]["follow_s"])
    if own["after"] >= 0:
        line_s = max(line_s, tour.passages[own["after"]]["line_s"] + own["after_s"])
    if own["ahead"] >= 0:
        line_s = max(line_s, tour.passages[own["ahead"]]["line_s"] + own["ahead_s"])
    return float(line_s)


@kernel
def _line_time_s(
    problem: SequencingProblem, tour: Tour, index: int, stage: int, green_s: float, line_s: float
) -> float:
    """When a departure that could cross at `line_s` does so, after its rolling start or its foes."""
    rules = problem.rules
    own = problem.departures[index]
    link = own["link"]
    if rules.rights[stage, link] == PROTECTED:
        rolling_s = green_s + ROLLING_START_S
        if own["spare_m"] >= 0 and rolling_speed(own["spare_m"], rolling_s, own["accel"]) > 0:
            return float(max(line_s, rolling_s))
        return line_s
    line_s = max(line_s, own["gap_s"])
    for number in range(len(tour.queues)):
        queue = tour.queues[number]
        if number == own["queue"]:
            continue
        if queue["last"] >= 0 and rules.yields[link, problem.departures[queue["last"]]["link"]]:
            line_s = max(line_s, tour.passages[queue["last"]]["line_s"] + FOLLOW_FOE_S)
        if queue["next"] < queue["end"]:
            foe_link = problem.departures[queue["next"]]["link"]
            if rules.yields[link, foe_link] and rules.rights[stage, foe_link] != CLOSED:
                foe_s = max(_unhindered_s(problem, tour, queue["next"]), green_s + START_UP_S)
                if foe_s < line_s + CRITICAL_GAP_S:
                    line_s = max(line_s, foe_s + FOLLOW_FOE_S)
    return line_s


@kernel
def _entry_speed(problem: SequencingProblem, tour: Tour, index: int, line_s: float) -> float:
    """The speed at the line: behind a leader that it has caught up with, or after braking for the line.

    An advised vehicle that need not stop comes rolling, which is how its trajectory enters eq. 4.
    """
    own = problem.departures[index]
    queue = tour.queues[own["queue"]]
    free_s = max(own["ready_s"], queue["follow_s"])
    speed = min(own["speed"], queue["follow_speed"] + own["accel"] * (free_s - queue["follow_s"]))
    braked = max(0.0, speed - own["decel"] * (line_s - free_s))
    if own["spare_m"] < 0 or problem.rules.rights[tour.status[0]["stage"], own["link"]] != PROTECTED:
        return float(braked)
    rolling = min(rolling_speed(own["spare_m"], line_s, own["accel"]), ROLLING_START_SPEED, speed)
    return float(max(braked, rolling))


@kernel
def _keep_green_for(problem: SequencingProblem, tour: Tour, index: int) -> None:
    """Put off each change that would stop this departure, until it is too near the line to stop."""
    rules = problem.rules
    own = problem.departures[index]
    passage = tour.passages[index]
    old = tour.status[0]["stage"]
    link = own["link"]
    amber_s = passage["line_s"] - passage["speed"] / (2 * own["decel"]) + AMBER_MARGIN_S
    for new in range(len(tour.leave_s)):
        if rules.kept[old, new, link] < rules.rights[old, link]:
            tour.leave_s[new] = max(
                tour.leave_s[new], amber_s - (1 - MARGIN_PER_HOLD) * rules.hold_s[old, new]
            )


@kernel
def _change(problem: SequencingProblem, tour: Tour, new: int, decided_s: float) -> None:
    rules = problem.rules
    status = tour.status[0]
    old = status["stage"]
    start_s = decided_s + rules.change_s[old, new]
    for link in range(len(tour.since_s)):
        kept = rules.kept[old, new, link]
        if kept < rules.rights[old, link]:
            tour.since_s[link] = tour.called_s[link] = decided_s
        if kept < rules.rights[new, link]:
            if kept == CLOSED:
                _charge_red(problem, tour, link, start_s)
            tour.since_s[link] = start_s
    status["stage"] = new
    status["start_s"] = start_s
    status["decided_s"] = decided_s
    for stage in range(len(tour.leave_s)):
        tour.leave_s[stage] = start_s + rules.min_green_s[old, new, stage]
    for queue in tour.queues:  # a link that stayed green may still owe a departure its green
        if queue["last"] >= 0:
            _keep_green_for(problem, tour, queue["last"])


@kernel
def _next_green_s(problem: SequencingProblem, tour: Tour) -> float:
    """The earliest start of any other stage."""
    stage = tour.status[0]["stage"]
    green_s = math.inf
    for new in range(len(tour.leave_s)):
        if new != stage:
            green_s = min(green_s, tour.leave_s[new] + problem.rules.change_s[stage, new])
    return green_s


@kernel
def _charge_red(problem: SequencingProblem, tour: Tour, link: int, until_s: float) -> None:
    """Add the wait of those who arrive unseen at an even rate during a red: the triangle of eq. 7.

    A crossing's later reds pay only for what they add to the shortest possible red. Those come in any
    case, and a tour must not look worse merely because it reaches far enough to include them.
    """
    stream = problem.streams[link]
    if stream["behind"] and tour.passages[stream["behind"] - 1]["line_s"] == math.inf:
        return  # this green will not reach them
    red_s = max(0.0, until_s - max(tour.since_s[link], stream["from_s"]))
    tour.status[0]["cost"] += stream["rate"] * max(0.0, red_s**2 - tour.free_red_s[link] ** 2) / 2
    if stream["is_crossing"]:
        tour.free_red_s[link] = problem.rules.shortest_red_s


@kernel
def _charge_backlog(problem: SequencingProblem, tour: Tour, index: int) -> None:
    """Add the wait of those who have arrived unseen behind a queue, whose last departure has just left."""
    for stream in problem.streams:
        if stream["behind"] == index + 1:
            waited_s = max(0.0, tour.passages[index]["line_s"] - stream["from_s"])
            tour.status[0]["cost"] += _BACKLOG_FACTOR * stream["rate"] * waited_s**2 / 2


@kernel
def _charge_overdue(problem: SequencingProblem, tour: Tour, index: int) -> None:
    """Add a penalty for a departure's wait beyond the limit on waiting.

    A plan that breaks the limit would be overruled, at a worse moment than it could choose.
    """
    own = problem.departures[index]
    called_s = tour.called_s[own["link"]]
    waited_s = tour.since_s[own["link"]] - (called_s if called_s < 0 else max(called_s, own["ready_s"]))
    tour.status[0]["cost"] += _OVERDUE_WEIGHT * max(0.0, waited_s - problem.rules.max_wait_s)
    tour.called_s[own["link"]] = math.inf
