"""What a controller sees, and what it may ask for."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any, NamedTuple, Protocol, runtime_checkable

SLOWEST_ADVICE = 10 / 3.6  # m/s; no vehicle is advised to crawl below this
ADVICE_BRAKING = 3.5  # m/s2; nor to brake harder than this


class VehicleType(NamedTuple):
    """The size and the driving behaviour of a kind of vehicle."""

    spacing_m: float  # its length and the gap that it keeps in a queue
    accel: float
    decel: float
    reaction_s: float
    is_automated: bool = False
    is_bus: bool = False  # or a coach, a tram or a city train
    is_emergency: bool = False
    persons: float = 0.0  # on board, by the scenario or by its class; 0 for as many as in a usual car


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
    lost_s: float = 0.0  # the delay of its trip so far, up to 10 s ago

    @property
    def is_estimated(self) -> bool:
        """Whether a controller inferred this vehicle and did not see it.

        The id of such a vehicle has a space, which no SUMO id has.
        """
        return " " in self.id


class LoopReading(NamedTuple):
    """The vehicles that are not connected, at one loop during one period."""

    entered: int
    left: int
    speed: float  # at the last entry
    occupied_s: float | None  # for how long one has been on it


class JunctionView(NamedTuple):
    """What a controller sees of one junction: its signal, vehicles, detectors and push buttons."""

    stage: int  # the stage that shows, or the one that the running change leads to
    green_s: float  # how long it has shown; negative during the change
    can_change: bool  # the minimum green has passed
    vehicles: Sequence[Vehicle]  # nearest first
    buttons: dict[int, float]  # crossings with a call, by link: seconds since the button was pressed
    state: str  # what the signal shows
    loops: Mapping[str, LoopReading] = MappingProxyType({})  # by loop
    crowds: Mapping[int, int] = MappingProxyType({})  # by link: the connected pedestrians who wait
    calls: Mapping[int, float] = MappingProxyType({})  # by link: the wait that the limit on waiting bounds
    locked: frozenset[int] = frozenset()  # stages that would end a NEMA phase before its own minimum
    is_clearing: bool = False  # turns of the stage before are still inside the junction, in this one's way
    held: frozenset[int] = frozenset()  # links that a command holds at red


class Observation(NamedTuple):
    """All that a signal controller sees at one moment, by junction."""

    time_s: float
    junctions: Mapping[str, JunctionView]


@dataclass
class Commands:
    """A controller's answer to an observation: the stages that it asks for, and its speed advice."""

    stages: dict[str, int] = field(default_factory=dict)  # a junction that is left out keeps its stage
    speeds: dict[str, float] = field(default_factory=dict)  # advice for one period, by automated vehicle
    costs: dict[str, float] = field(default_factory=dict)  # by junction: what its plan predicts, for the log
    # Junctions that need no look for two periods. Watched ones, as all are for a user's class, get one.
    resting: set[str] = field(default_factory=set, kw_only=True)
    # By junction: the links of crossings to keep at red for this period, although its stage has them green.
    closed_crossings: dict[str, frozenset[int]] = field(default_factory=dict, kw_only=True)
    # By junction: the links of vehicles to hold at red for this period, whatever its stage has.
    held_links: dict[str, frozenset[int]] = field(default_factory=dict, kw_only=True)


class Controller(Protocol):
    """A signal controller: it is shown an observation, and answers with commands."""

    # The junctions to observe in every period. Others may be left out while they cannot change, which
    # saves about half of the reading.
    watched: Collection[str]

    def decide(self, observation: Observation) -> Commands:
        """Choose the stages to ask for. It is called once a second.

        The signal state machine makes the commands safe.
        """


@runtime_checkable
class Predictor(Protocol):
    """A controller that can report how well its model predicted the traffic."""

    def predictions(self) -> dict[str, Any]:
        """What a controller's model expected, beside what happened. It is plotted, and never measured."""
