"""What a controller is told before the run starts."""

from collections.abc import Mapping
from dataclasses import dataclass

from antlane.inputs.settings import Settings
from antlane.traffic.junction import Junction


@dataclass(frozen=True)
class Setup:
    junctions: Mapping[str, Junction]
    settings: Settings
    seed: int
    period_s: float  # between two calls of the controller
