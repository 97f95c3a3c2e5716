"""Signal states, written as SUMO writes them: one letter for each link."""

from typing import NamedTuple

# How much right of way a letter gives.
CLOSED, AFTER_STOP, PERMITTED, PROTECTED = range(4)

_RIGHTS = {"s": AFTER_STOP, "g": PERMITTED, "o": PERMITTED, "G": PROTECTED, "O": PROTECTED}
AMBER = "yY"
RED_AMBER = "u"

# Far below SUMO's millisecond clock, far above rounding error.
TICK_S = 1e-6


class Phase(NamedTuple):
    state: str
    duration_s: float


def right_of_way(letter: str) -> int:
    return _RIGHTS.get(letter, CLOSED)


def is_green(letter: str) -> bool:
    return right_of_way(letter) >= PERMITTED


def loses(before: str, after: str) -> bool:
    """Whether a link's green ends, or drops from protected to permitted."""
    return is_green(before) and right_of_way(after) < right_of_way(before)


def gains(before: str, after: str) -> bool:
    return right_of_way(after) > right_of_way(before)
