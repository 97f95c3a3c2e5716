"""A signalised junction, as its network and its signal program describe it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from antlane.traffic.signal import Phase, right_of_way

_CAR_DECEL = 4.5  # m/s2, SUMO's default


@dataclass(frozen=True)
class Movement:
    """One way through the junction, from an approach lane to an exit lane."""

    from_lane: str
    to_lane: str
    length_m: float
    speed: float  # the limit inside the junction, m/s


@dataclass(frozen=True)
class Crossing:
    """A pedestrian crossing."""

    edge: str
    length_m: float
    kerbs: tuple[str, ...]  # the walking areas at its ends


@dataclass(frozen=True)
class Link:
    """A signal link: what one letter of the signal state controls. It can be several things, or nothing."""

    movements: tuple[Movement, ...] = ()
    crossings: tuple[Crossing, ...] = ()
    inner: bool = False  # also a second stop line inside the junction, where SUMO reports nobody
    foes: frozenset[int] = frozenset()
    yields_to: frozenset[int] = frozenset()
    waiting_places: tuple[str, ...] = ()  # the lanes inside the junction on which a turn waits for its gap
    lanes_across: tuple[tuple[str, str], ...] = ()  # inside lanes with no waiting place, each with its exit

    @property
    def carries_vehicles(self) -> bool:
        return bool(self.movements) or self.inner

    @property
    def is_used(self) -> bool:
        """Whether the letter controls any vehicles or pedestrians."""
        return self.carries_vehicles or bool(self.crossings)


@dataclass(frozen=True)
class Clearance:
    """The intervals around one link's green."""

    amber_s: float = 0.0
    red_after_s: float = 0.0  # from the end of its amber to the next stage
    red_before_s: float = 0.0  # from the last amber of other links to its green
    red_amber_s: float = 0.0
    crossing_s: float = 0.0  # from the end of its walk signal to the next stage


@dataclass(frozen=True)
class StageChange:
    """The phases that lead from one stage to another."""

    phases: tuple[Phase, ...]
    hold_s: float  # how long vehicles keep their green while crossings clear

    @property
    def duration_s(self) -> float:
        return sum(phase.duration_s for phase in self.phases)


class Stretch(NamedTuple):
    """One lane of the road that leads to a stop line."""

    lane: str
    end_m: float  # from its end to the stop line
    length_m: float


@dataclass(frozen=True)
class Approach:
    """A lane that ends at a stop line."""

    speed: float
    length_m: float
    sight_m: float  # how far upstream a vehicle can be seen: the range, or less where the road begins
    feeders: dict[str, float] = field(repr=False)  # lanes in range that lead here: metres from end to line
    road: tuple[Stretch, ...] = field(repr=False)  # itself and the lanes straight before it, back to a signal


@dataclass(frozen=True)
class Loop:
    """An induction loop detector on the way to a stop line."""

    id: str
    lane: str
    position_m: float
    distance_m: float  # to the stop line
    at_line: bool  # the first waiting vehicle stands on it
    length_m: float = 0.0
    is_placed: bool = True  # by antlane; otherwise it is the scenario's
    approaches: tuple[str, ...] = ()  # the lanes that its vehicles go on to


class RingPhase(NamedTuple):
    """A phase of a NEMA controller, which has its own timing and runs beside one of the other ring."""

    name: str  # its number
    state: str
    min_green_s: float
    max_green_s: float
    amber_s: float
    red_s: float


@dataclass(frozen=True)
class Junction:
    """A signalised junction: everything under one signal program, which can span several nodes."""

    id: str
    program: str
    links: tuple[Link, ...]
    approaches: dict[str, Approach]
    stages: tuple[Phase, ...]  # in the program's order, with the program's durations
    clearances: tuple[Clearance, ...]  # one for each link
    changes: dict[tuple[int, int], StageChange] = field(repr=False)
    # Under a NEMA program, for each stage: the phases that it consists of.
    ring_phases: tuple[tuple[RingPhase, ...], ...] = field(default=(), kw_only=True)
    loops: tuple[Loop, ...] = ()
    step_s: float = 1.0  # of the simulation: every interval of a change is a multiple of it
    on_request: frozenset[int] = frozenset()  # links for which its own program ends another green early

    @property
    def has_short_amber(self) -> bool:
        """Whether a car at the speed limit can be too near the line to stop, and too far to reach it."""
        return any(
            clearance.amber_s < self.approaches[movement.from_lane].speed / (2 * _CAR_DECEL)
            for link, clearance in zip(self.links, self.clearances, strict=True)
            for movement in link.movements
        )

    def links_from(self, lane: str) -> list[int]:
        """The links that a vehicle on this approach lane can take."""
        return [i for i, link in enumerate(self.links) if any(m.from_lane == lane for m in link.movements)]

    def holdable(self) -> set[int]:
        """The links that can be held at red on their own: those that control nothing but stop lines.

        A NEMA signal has none, as its links keep to the intervals of their phases.
        """
        links = () if self.ring_phases else enumerate(self.links)
        return {index for index, link in links if link.movements and not (link.crossings or link.inner)}

    def shortest_lap_s(self, min_green_s: float) -> float:
        """The shortest cycle: all stages in their order, each at its minimum green."""
        count = len(self.stages)
        return sum(self.changes[old, (old + 1) % count].duration_s + min_green_s for old in range(count))

    def own_cycle_s(self) -> float:
        """The cycle of its own program, with each green at the program's duration."""
        if self.ring_phases:
            rings = ({phases[ring] for phases in self.ring_phases} for ring in (0, -1))
            return max(sum(own.max_green_s + own.amber_s + own.red_s for own in ring) for ring in rings)
        return self.shortest_lap_s(0.0) + sum(stage.duration_s for stage in self.stages)

    def phases_of(self, stage: int) -> tuple[RingPhase, ...]:
        """The NEMA phases that a stage consists of. Other programs have none."""
        return self.ring_phases[stage] if self.ring_phases else ()

    def least_green_s(self, stage: int, min_green_s: float) -> float:
        """How long a stage has to show before any other can follow, if all its phases have just started."""
        return max([min_green_s, *(phase.min_green_s for phase in self.phases_of(stage))])

    def rights(self) -> list[list[int]]:
        """The right of way of each link in each stage."""
        return [[right_of_way(letter) for letter in stage.state] for stage in self.stages]

    def wanting(self) -> list[set[int]]:
        """For each stage, the links that another stage would serve better."""
        rights = self.rights()
        best = [max(column) for column in zip(*rights, strict=True)]
        return [{link for link, right in enumerate(row) if right < best[link]} for row in rights]

    def route(self, start: int, goal: int, keep_order: bool) -> list[int]:
        """The stages shown after `start` on the way to `goal`, which comes last."""
        count = len(self.stages)
        if keep_order:
            return [(start + hop) % count for hop in range(1, (goal - start) % count + 1)]
        return [] if goal == start else [goal]
