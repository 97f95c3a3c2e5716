"""The road graph: SUMO's edges for motor traffic, and the turns that lead from one to the next."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

Route = tuple[int, ...]  # roads, by their position in the graph


class Road(NamedTuple):
    id: str
    end_node: str
    length_m: float
    speed: float  # the limit, m/s
    lanes: tuple[str, ...]  # those that its main class may use
    main_class: str  # passenger cars, unless they are banned
    classes: frozenset[str]
    shape: tuple[tuple[float, float], ...]


class Turn(NamedTuple):
    start: int
    onto: int
    lanes: tuple[str, ...]  # those of `start` from which it can be made
    width: int  # how many vehicles can make it side by side
    classes: frozenset[str]
    speed: float  # at which it is made
    time_s: float  # through the junction, with what slowing down for it costs
    signal: str = ""
    links: tuple[int, ...] = ()  # its letters in that signal's state
    yields_to: tuple[int, ...] = ()  # turns


class Demand(NamedTuple):
    """One vehicle of a demand file."""

    depart_s: float
    vehicle_class: str
    route: Route


@dataclass(frozen=True)
class RoadGraph:
    roads: tuple[Road, ...]
    turns: tuple[Turn, ...]  # sorted by the road on which they start

    @cached_property
    def index(self) -> dict[str, int]:
        return {road.id: position for position, road in enumerate(self.roads)}

    @cached_property
    def turn_index(self) -> dict[tuple[int, int], int]:
        return {(turn.start, turn.onto): position for position, turn in enumerate(self.turns)}

    def names(self, route: Route) -> list[str]:
        return [self.roads[road].id for road in route]


def lane_capacity(speed: float) -> float:
    """Vehicles a second that SUMO's cars reach on a lane with this free speed (scripts/calibrate_metanet.py)."""
    return 1 / (1.15 + 10.6 / max(speed, 1.0))


def saturation_flow(turn_speed: float) -> float:
    """Vehicles a second that leave a standing queue on one lane. They reach about 12 m/s at the line."""
    return 1 / (1.34 + 7.5 / min(max(turn_speed, 1.0), 12.0))
