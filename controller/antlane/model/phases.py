"""What the signals show during a prediction, as the network model's kernel looks it up."""

from typing import NamedTuple

import numpy as np

from antlane.compiled import helper, kernel
from antlane.model.records import AMBER, NEVER_S, RED, Timeline
from antlane.traffic.arrays import Floats, Ints


class Shown(NamedTuple):
    """Each signal's phases one after the other, and the one that it has reached."""

    ends_s: Floats
    states: Ints
    current: Ints  # by signal


@helper
def unroll(timeline: Timeline, begin_s: float, end_s: float) -> Shown:
    """Lay each signal's periods out from `begin_s` to `end_s`. Its last phase then lasts for ever."""
    signals = len(timeline.first_period) - 1
    shown = Shown(np.empty(0), np.empty(0, np.int64), np.empty(signals, np.int64))
    count = _lay_out(timeline, begin_s, end_s, shown)
    shown = Shown(np.empty(count), np.empty(count, np.int64), shown.current)
    _lay_out(timeline, begin_s, end_s, shown)
    return shown


@helper
def _lay_out(timeline: Timeline, begin_s: float, end_s: float, shown: Shown) -> int:
    """Count the phases that are shown, and write them into `shown` if it has room."""
    count = 0
    for signal in range(len(shown.current)):
        shown.current[signal] = count
        last = timeline.first_period[signal + 1] - 1
        from_s = begin_s
        for period in range(timeline.first_period[signal], last + 1):
            until_s = end_s if period == last else min(timeline.starts_s[period + 1], end_s)
            first, end = timeline.first_phase[period], timeline.first_phase[period + 1]
            cycle_s = 0.0
            for phase in range(first, end):
                cycle_s += timeline.durations_s[phase]
            clock_s = from_s - (from_s - timeline.starts_s[period]) % cycle_s
            phase = first
            while from_s < until_s:
                clock_s += timeline.durations_s[phase]
                if clock_s > from_s:
                    from_s = min(clock_s, until_s)
                    if len(shown.ends_s):
                        shown.ends_s[count] = from_s if from_s < end_s else NEVER_S
                        shown.states[count] = timeline.states[phase]
                    count += 1
                phase = phase + 1 if phase + 1 < end else first
    return count


@kernel
def phase_at(shown: Shown, signal: int, now_s: float) -> int:
    """The phase that a signal shows. Within a second, queues take their turns in any order."""
    while shown.ends_s[shown.current[signal]] <= now_s - 1:
        shown.current[signal] += 1
    phase: int = shown.current[signal]
    while shown.ends_s[phase] <= now_s:
        phase += 1
    return phase


@kernel
def rule_on_amber(timeline: Timeline, shown: Shown, phase: int, link: int, decided_s: float) -> int:
    """The rule that a link had when its driver could last have stopped: RED if it was amber by then."""
    while phase > 0 and decided_s < shown.ends_s[phase - 1] < NEVER_S:
        phase -= 1
    rule: int = timeline.rules[shown.states[phase] + link]
    return RED if rule == AMBER else rule


@kernel
def next_green_s(timeline: Timeline, shown: Shown, phase: int, link: int) -> float:
    """When a link that is not green in this phase gets green."""
    while shown.ends_s[phase] < NEVER_S and timeline.rules[shown.states[phase + 1] + link] <= AMBER:
        phase += 1
    return float(shown.ends_s[phase])
