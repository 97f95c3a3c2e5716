"""A NEMA controller as stages: the pairs of phases that may run together, and the changes between them."""

from collections.abc import Iterable, Sequence
from itertools import product

from antlane.safety.change import plan_change
from antlane.traffic.junction import Clearance, Link, RingPhase, StageChange
from antlane.traffic.signal import TICK_S, is_green, loses, whole_steps

Pair = tuple[RingPhase, ...]  # one phase of each ring, or a single one that stands for both

_LETTER_ORDER = "GgyuOs"  # where the rings differ about a link, SUMO shows the first of these, or else red


def pair_phases(sides: Sequence[Sequence[Sequence[RingPhase]]], links: Sequence[Link]) -> list[Pair]:
    """The pairs that may run together, in the order of the cycle. `sides` has each ring between two barriers.

    A phase that is in both rings runs alone. A pair that would protect two crossing streams is left out,
    unless one of its phases has no other partner. Pairs that show the same state count once.
    """
    pairs: list[Pair] = []
    for rings in sides:
        occupied = [ring for ring in rings if ring]
        shared = (
            {phase for phase in occupied[0] if all(phase in ring for ring in occupied)} if occupied else set()
        )
        possible = [tuple(dict.fromkeys(pair)) for pair in product(*occupied) if pair]
        possible = [pair for pair in possible if len(pair) == 1 or shared.isdisjoint(pair)]
        safe = [pair for pair in possible if not _adds_conflict(pair, links)]
        for phase in (phase for ring in occupied for phase in ring):
            if not any(phase in pair for pair in safe):
                safe.append(next((pair for pair in possible if phase in pair), (phase,)))
        pairs += safe
    by_state: dict[str, Pair] = {}
    for pair in pairs:
        by_state.setdefault(state_of(pair), pair)
    return list(by_state.values())


def state_of(pair: Pair) -> str:
    """What SUMO shows while these phases are green."""
    columns = zip(*(phase.state for phase in pair), strict=True)
    return "".join(next((letter for letter in _LETTER_ORDER if letter in column), "r") for column in columns)


def ring_clearances(
    phases: Iterable[RingPhase], links: Sequence[Link], walking_speed: float
) -> list[Clearance]:
    """For each link, the longest intervals of those of the phases that give it green."""
    phases = list(phases)
    clearances = []
    for index, link in enumerate(links):
        own = [phase for phase in phases if is_green(phase.state[index])] or phases
        amber_s = max((phase.amber_s for phase in own), default=0.0)
        red_s = max((phase.red_s for phase in own), default=0.0)
        walk_s = max((crossing.length_m / walking_speed for crossing in link.crossings), default=0.0)
        if link.carries_vehicles or not link.crossings:
            # An amber of zero would also lose the red after it.
            clearances.append(Clearance(max(amber_s, 2 * TICK_S), red_s, crossing_s=walk_s))
        else:
            clearances.append(Clearance(crossing_s=max(walk_s, amber_s + red_s)))
    return clearances


def change_rings(
    old: Pair, new: Pair, links: Sequence[Link], walking_speed: float, step_s: float
) -> StageChange:
    """The change between two pairs. Each phase that ends shows its own amber and red, and the others go on.

    New phases start together, when the slowest of those that end has cleared.
    """

    def whole_steps_s(duration_s: float) -> float:
        return step_s * whole_steps(duration_s, step_s)

    before = state_of(old)
    after = state_of(new)
    clearances = ring_clearances((phase for phase in old if phase not in new), links, walking_speed)
    stopping = [own for own, *letters in zip(clearances, before, after, strict=True) if loses(*letters)]
    amber_s = max((whole_steps_s(own.amber_s) for own in stopping), default=0.0)
    total_s = max(
        (whole_steps_s(own.amber_s) + whole_steps_s(own.red_after_s) for own in stopping), default=0.0
    )
    # `plan_change` adds the longest red to the longest amber, and those may belong to different phases.
    fitted = [Clearance(own.amber_s, total_s - amber_s, crossing_s=own.crossing_s) for own in clearances]
    return plan_change(before, after, links, fitted, step_s)


def _adds_conflict(pair: Pair, links: Sequence[Link]) -> bool:
    """Whether it protects two links that cross, and that none of its phases protects by itself."""

    def conflicts(state: str) -> set[tuple[int, int]]:
        protected = {index for index, letter in enumerate(state) if letter == "G"}
        return {(index, foe) for index in protected for foe in links[index].foes & protected}

    return bool(conflicts(state_of(pair)).difference(*(conflicts(phase.state) for phase in pair)))
