"""How wrong the predictions have been."""

import math
from collections import deque

import numpy as np

from antlane.traffic.arrays import Floats

LEAD_S = 300.0  # how far ahead the error is taken
_LEAST_SCORED = 3  # predictions; the first rest on a minute or two of demand
_MEMORY_S = 900.0  # of the recent error


class PredictionScore:
    """The error in the vehicles on each road, some minutes ahead: all absolute errors over all vehicles."""

    def __init__(self, period_s: float) -> None:
        self._kept = math.exp(-period_s / _MEMORY_S)
        self._predictions: deque[tuple[float, Floats, Floats]] = deque()
        # The vehicles, the model's error, and that of assuming no change.
        self._totals = np.zeros(3)
        self._recent = np.zeros(3)
        self._scored = 0

    @property
    def recent_error(self) -> float | None:
        """The error of about the last quarter of an hour, or None until a few predictions have come due."""
        return (
            float(self._recent[1] / self._recent[0])
            if self._scored >= _LEAST_SCORED and self._recent[0]
            else None
        )

    def check(self, now_s: float, present: Floats) -> None:
        """Score the predictions that are now due against the vehicles on each road."""
        self._recent *= self._kept
        while self._predictions and self._predictions[0][0] <= now_s + 1e-6:
            _, predicted, earlier = self._predictions.popleft()
            sums = (present.sum(), np.abs(predicted - present).sum(), np.abs(earlier - present).sum())
            self._scored += 1
            self._totals += sums
            self._recent += sums

    def note(self, now_s: float, present: Floats, predicted: Floats) -> None:
        """Keep the vehicles that are predicted for `LEAD_S` later, until that is due."""
        self._predictions.append((now_s + LEAD_S, predicted, present))

    def as_json(self) -> dict[str, float] | None:
        """The errors over the whole run, as data for trace.json."""
        vehicles, model, persistence = self._totals.tolist()
        return (
            {"lead_s": LEAD_S, "model": model / vehicles, "no_change": persistence / vehicles}
            if vehicles
            else None
        )
