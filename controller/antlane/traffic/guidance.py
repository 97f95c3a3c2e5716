"""What a route controller sees, and what it may ask for."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from antlane.traffic.roads import Route


class Probe(NamedTuple):
    """A connected vehicle, as a route controller sees it."""

    id: str
    vehicle_class: str
    route: Route  # from its origin to its destination
    step: int  # it is on `route[step]`
    position_m: float
    speed: float
    is_guided: bool  # it follows guidance, and has no stop or waypoint to keep
    fixed: int  # `route[: fixed + 1]` cannot change: driven, or too near to change lanes for


class RoadCount(NamedTuple):
    """The vehicles that are not connected, at a road's loops during one period."""

    vehicles: int
    speed: float


class Driven(NamedTuple):
    """The driving of connected vehicles on one road in one period, and their time in the next junction."""

    time_s: float
    distance_m: float


class RoadObservation(NamedTuple):
    """All that a route controller sees in one period."""

    time_s: float
    probes: Sequence[Probe]
    waiting: Sequence[Probe]  # due to depart, and held outside a full origin
    counts: Mapping[int, RoadCount]  # by road
    open_lanes: Sequence[int]  # by road
    speed_limits: Sequence[float]
    states: Mapping[str, Sequence[tuple[float, str]]]  # by signal: each new state in the period, and when
    driven: Mapping[Route, Driven] = {}  # by road and next road, which is -1 at the end of a trip


class Router(Protocol):
    """A route controller: it is shown the traffic, and answers with new routes for connected vehicles."""

    @property
    def warnings(self) -> Sequence[str]:
        """What the user has to be told after the run."""

    def route_on_departure(self, time_s: float, probe: Probe) -> Route | None:
        """A new route for a connected vehicle as it enters, or None to leave it on its own."""

    def guide(self, observation: RoadObservation) -> Mapping[str, Route]:
        """New routes by vehicle id. It is called once a period.

        The bridge refuses a new route that is late, loops or ends elsewhere.
        """

    def record(self) -> dict[str, Any]:
        """What was ordered and predicted. It is plotted, and never measured."""
