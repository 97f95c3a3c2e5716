"""Signal states, written as SUMO writes them: one letter for each link."""

import math
from functools import cache
from typing import NamedTuple

# How much right of way a letter gives.
CLOSED, AFTER_STOP, PERMITTED, PROTECTED = range(4)

_RIGHTS = {"s": AFTER_STOP, "g": PERMITTED, "o": PERMITTED, "G": PROTECTED, "O": PROTECTED}
AMBER = "yY"
RED_AMBER = "u"

# Far below SUMO's millisecond clock, far above rounding error.
TICK_S = 1e-6


class Phase(NamedTuple):
    """A signal state and how long it shows, as in SUMO's `<phase>`."""

    state: str
    duration_s: float


def whole_steps(duration_s: float, step_s: float) -> int:
    """The fewest simulation steps that last as long as an interval."""
    return math.ceil(duration_s / step_s - TICK_S)


# A change of stage asks these of every link, and an answer from the cache takes a third of the time.
@cache
def right_of_way(letter: str) -> int:
    """How much right of way a letter gives, from CLOSED to PROTECTED. Amber counts as closed."""
    return _RIGHTS.get(letter, CLOSED)


@cache
def is_green(letter: str) -> bool:
    """Whether a letter lets traffic go without stopping first, permitted or protected."""
    return right_of_way(letter) >= PERMITTED


@cache
def loses(before: str, after: str) -> bool:
    """Whether a link's green ends, or drops from protected to permitted."""
    return is_green(before) and right_of_way(after) < right_of_way(before)


@cache
def gains(before: str, after: str) -> bool:
    """Whether a link gets more right of way than it had."""
    return right_of_way(after) > right_of_way(before)
