"""The capacity and the delay of each turn: from lanes, greens and foes, and corrected where queues stand."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from antlane.controllers.guidance.greens import GreenLog, best_right
from antlane.routing.problem import TURN
from antlane.traffic.arrays import Floats
from antlane.traffic.roads import FOLLOW_UP_S, ZERO_GAP_S, RoadGraph, Turn, lane_capacity, saturation_flow
from antlane.traffic.signal import CLOSED, PROTECTED, Phase

_STOP_S = 4.0  # what braking to a halt and starting again costs
_PLATOON = 1.25  # the queue ahead adds this to a lone vehicle's wait, at a usual load
_LEAST_CAPACITY = 60 / 3600
_LEARNING = 0.25  # the share of its way to a queue's measured flow that a correction goes in a minute
_FORGETTING = 0.04  # the share of a correction that fades in a minute without such a queue


class Capacities:
    """An estimate of the capacities of turns and roads, corrected by the flows that queues discharge."""

    def __init__(self, graph: RoadGraph, programs: Mapping[str, Sequence[Phase]]) -> None:
        turns = graph.turns
        self._starts = np.array([turn.start for turn in turns], np.int64)
        self._onto = np.array([turn.onto for turn in turns], np.int64)
        self._widths = np.array([turn.width for turn in turns], float)
        self._times_s = np.array([turn.time_s for turn in turns], float)
        self._yields = np.array([bool(turn.yields_to) for turn in turns], bool)
        self._stops = self._yields | np.array([bool(turn.signal) for turn in turns], bool)
        self._flows = np.array(
            [
                (saturation_flow if stops else lane_capacity)(turn.speed)
                for turn, stops in zip(turns, self._stops, strict=True)
            ]
        )
        pairs = [
            (index, foe)
            for index, turn in enumerate(turns)
            for foe in turn.yields_to
            if _can_meet(turn, turns[foe], programs.get(turn.signal, ()))
        ]
        foes = np.array(pairs, np.int64).reshape(-1, 2)
        self._foes = csr_array((np.ones(len(foes)), tuple(foes.T)), shape=(len(turns),) * 2)
        self._corrections = np.ones(len(graph.roads))
        self._entry_corrections = np.ones(len(graph.roads))
        self._expected = self._expected_entries = np.ones(len(graph.roads))

    def describe(self, roads: NDArray[np.void], greens: GreenLog, turn_flows: Floats) -> NDArray[np.void]:
        """Build the model's table of turns, and set the capacities in `roads`."""
        turns = np.zeros(len(self._onto), TURN)
        shares = np.ones(len(turns))
        protected = 1.0 - self._yields
        reds_s = np.zeros(len(turns))
        for turn, green in greens.turns().items():
            shares[turn], protected[turn], reds_s[turn], _ = green
        shares = np.maximum(shares, 0.01)
        foe_flows = self._foes @ turn_flows / shares
        gaps = np.minimum(np.exp(-ZERO_GAP_S * foe_flows) / FOLLOW_UP_S, self._flows)
        gaps = np.where(self._yields, gaps, self._flows)
        widths = np.minimum(
            self._widths, np.minimum(roads["lanes"][self._starts], roads["lanes"][self._onto])
        )
        capacities = np.maximum(
            widths * shares * (protected * self._flows + (1 - protected) * gaps), _LEAST_CAPACITY
        )
        in_gaps = np.minimum(widths * shares * (1 - protected) * gaps * self._yields / capacities, 1.0)
        # [turn, foe]: the share of its capacity that a turn loses for one more foe a second.
        self.sensitivities = self._foes * (ZERO_GAP_S * in_gaps / shares)[:, np.newaxis]
        gap_s = (1 - protected) * (1 / np.maximum(gaps, _LEAST_CAPACITY) - FOLLOW_UP_S).clip(0)
        turns["delay_s"] = self._times_s + _PLATOON * reds_s + (1 - shares) * _STOP_S + gap_s
        turns["onto"] = self._onto
        roads["randomness"] = np.bincount(self._starts, self._stops, len(roads)) > 0
        for road, green in greens.roads().items():
            roads["capacity"][road] = max(
                roads["lanes"][road] * green.share * saturation_flow(roads["free_speed"][road]),
                _LEAST_CAPACITY,
            )
        # A road discharges as fast as its most loaded turn allows.
        loads = np.zeros(len(roads))
        np.maximum.at(loads, self._starts, turn_flows / capacities)
        flows = np.bincount(self._starts, turn_flows, len(roads))
        self._expected = np.minimum(roads["capacity"], (flows + 1e-6) / (loads + 1e-9))
        self._expected_entries = roads["entry_capacity"].copy()
        turns["capacity"] = capacities * self._corrections[self._starts]
        roads["capacity"] *= self._corrections
        roads["entry_capacity"] *= self._entry_corrections
        return turns

    def learn(self, minutes: float, outflows: Floats, is_bottleneck: NDArray[np.bool_]) -> None:
        """Correct the capacities of bottleneck roads towards their measured outflows.

        A road whose queue stands throughout, with free roads ahead, shows its true capacity.
        """
        _correct(self._corrections, minutes, outflows / self._expected, is_bottleneck)

    def learn_entries(self, minutes: float, inflows: Floats, is_queued: NDArray[np.bool_]) -> None:
        """Correct the entry capacities towards the measured inflows, where vehicles queue to enter."""
        _correct(self._entry_corrections, minutes, inflows / self._expected_entries, is_queued)


def _can_meet(turn: Turn, foe: Turn, phases: Sequence[Phase]) -> bool:
    """Whether a turn ever has to give way to a foe. A signal keeps most foes apart."""
    if not phases or foe.signal != turn.signal:
        return True
    return any(
        CLOSED < best_right(state, turn.links) < PROTECTED and best_right(state, foe.links) != CLOSED
        for state, _ in phases
    )


def _correct(corrections: Floats, minutes: float, shown: Floats, is_saturated: NDArray[np.bool_]) -> None:
    rates = np.where(is_saturated, _LEARNING, _FORGETTING)
    goals = np.where(is_saturated, shown.clip(0.1, 1.5), 1.0)
    corrections += (1 - (1 - rates) ** minutes) * (goals - corrections)
