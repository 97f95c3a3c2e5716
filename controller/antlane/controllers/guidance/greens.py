"""What each turn has had of its signal lately, whoever controls it."""

from collections import defaultdict, deque
from collections.abc import Container, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from antlane.traffic.roads import RoadGraph
from antlane.traffic.signal import CLOSED, PROTECTED, Phase, right_of_way

_MEMORY_S = 400.0
# An adaptive signal ends a green when its queue has gone, and would hold it this long if more came.
_STRETCHED_GREEN_S = 35.0


class Green(NamedTuple):
    """What a signal gives a turn or a road: its share of green, the protected part, its wait and its red."""

    share: float
    protected: float  # the part of that share in which it gives way to nobody
    wait_s: float  # the mean red that lies ahead of a lone vehicle
    red_s: float  # the mean length of a red


class GreenLog:
    """A log of recent signal states, from which the green of each turn and road is estimated."""

    def __init__(
        self, graph: RoadGraph, programs: Mapping[str, Sequence[Phase]], adaptive: Container[str]
    ) -> None:
        self._adaptive = adaptive
        self._states: dict[str, deque[tuple[float, str]]] = defaultdict(deque)
        self._programs = programs
        # The links of each signalised turn, and then of each road's turns together.
        self._groups = {
            index: (turn.signal, turn.links) for index, turn in enumerate(graph.turns) if turn.signal
        }
        self._road_groups: dict[int, tuple[str, tuple[int, ...]]] = {}
        free_roads = {turn.start for turn in graph.turns if not turn.signal}
        for turn in graph.turns:
            if turn.start not in free_roads:
                signal, links = self._road_groups.get(turn.start, (turn.signal, ()))
                self._road_groups[turn.start] = (signal, links + turn.links * (signal == turn.signal))
        groups = {*self._groups.values(), *self._road_groups.values()}
        self._planned = {group: _green(programs.get(group[0], ()), group[1]) for group in groups}
        self._greens = dict(self._planned)

    def watch(self, now_s: float, states: Mapping[str, Sequence[tuple[float, str]]]) -> None:
        """Log the signals' new states, and update the greens."""
        shown = {}
        for signal, changes in states.items():
            log = self._states[signal]
            log.extend(changes)
            while len(log) > 1 and log[1][0] <= now_s - _MEMORY_S:
                log.popleft()
            if log and (signal not in self._programs or now_s - log[0][0] >= _MEMORY_S / 2):
                timed = [(max(log[0][0], now_s - _MEMORY_S), log[0][1]), *list(log)[1:], (now_s, "")]
                shown[signal] = [
                    Phase(state, end_s - start_s) for (start_s, state), (end_s, _) in pairwise(timed)
                ]
        for (signal, links), planned in self._planned.items():
            if signal in shown:
                green = _green(shown[signal], links)
                self._greens[signal, links] = _stretch(green, planned) if signal in self._adaptive else green

    def turns(self) -> dict[int, Green]:
        """The green of each signalised turn, by its index."""
        return {turn: self._greens[group] for turn, group in self._groups.items()}

    def roads(self) -> dict[int, Green]:
        """The green of each signalised road, by its index."""
        return {road: self._greens[group] for road, group in self._road_groups.items()}


@lru_cache(maxsize=65_536)
def best_right(state: str, links: tuple[int, ...]) -> int:
    """The most right of way that any of these links has in a signal's state."""
    return max(right_of_way(state[link : link + 1]) for link in links)


def _green(phases: Sequence[Phase], links: tuple[int, ...]) -> Green:
    """The green that these links get from a sequence of phases.

    The phases are taken to repeat, so a red at their end goes on at their start.
    """
    total_s = green_s = protected_s = 0.0
    reds_s = [0.0]
    for state, duration_s in phases:
        right = best_right(state, links)
        total_s += duration_s
        if right == CLOSED:
            reds_s[-1] += duration_s
        else:
            green_s += duration_s
            protected_s += duration_s * (right == PROTECTED)
            reds_s.append(0.0)
    if not total_s:
        return Green(1.0, 1.0, 0.0, 0.0)
    if len(reds_s) > 1:
        reds_s[0] += reds_s.pop()
    wait_s = sum(red_s**2 for red_s in reds_s) / (2 * total_s)
    red_s = (total_s - green_s) / max(sum(red_s > 0 for red_s in reds_s), 1)
    return Green(green_s / total_s, protected_s / green_s if green_s else 1.0, wait_s, red_s)


def _stretch(green: Green, planned: Green) -> Green:
    """Adjust the green seen at an adaptive signal to what it would give on demand.

    A turn that nobody wants gets no green at all, and would not wait longer than the program has it.
    """
    if not planned.share:
        return green
    if green.red_s > 2 * planned.red_s:
        green = planned._replace(share=green.share)
    return green._replace(share=max(green.share, _STRETCHED_GREEN_S / (_STRETCHED_GREEN_S + green.red_s)))
