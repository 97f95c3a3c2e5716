"""What a controller sees, and what it may ask for."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol


class VehicleType(NamedTuple):
    spacing_m: float  # its length and the gap that it keeps in a queue
    accel: float
    decel: float
    reaction_s: float


class Upstream(NamedTuple):
    """A signal that a vehicle has to pass first."""

    junction: str
    link: int
    distance_m: float
    is_open: bool


class Vehicle(NamedTuple):
    """A connected vehicle on its way to one stop line."""

    distance_m: float
    id: str
    link: int
    approach: str  # the lane on which it will reach the line
    lane: str  # the lane that it is on now
    speed: float
    free_speed: float
    standing_s: float  # since it last moved
    type: VehicleType
    upstream: Upstream | None


class JunctionView(NamedTuple):
    stage: int  # the stage that shows, or the one that the running change leads to
    green_s: float  # how long it has shown; negative during the change
    can_change: bool  # the minimum green has passed
    vehicles: list[Vehicle]  # nearest first
    buttons: dict[int, float]  # crossings with a call, by link: seconds since the button was pressed


class Observation(NamedTuple):
    time_s: float
    junctions: Mapping[str, JunctionView]


@dataclass
class Commands:
    stages: dict[str, int] = field(default_factory=dict)  # a junction that is left out keeps its stage


class Controller(Protocol):
    def decide(self, observation: Observation) -> Commands:
        """Called once a second. The signal state machine makes the commands safe."""
