"""Build the safe change from any stage to any other."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from antlane.traffic.junction import Clearance, Link, StageChange
from antlane.traffic.signal import RED_AMBER, Phase, gains, is_green, loses, whole_steps


def plan_change(
    old: str, new: str, links: Sequence[Link], clearances: Sequence[Clearance], step_s: float
) -> StageChange:
    """Build the amber, all-red and pedestrian clearance that lead from one signal state to another.

    Crossings close first, then vehicles get amber and red, then all new greens start together.

    A link that is green in both stages stays green. One that drops from protected to permitted is stopped
    first: a driver who loses priority at speed cannot yield in time.
    """
    steps = partial(whole_steps, step_s=step_s)
    losing = [i for i in range(len(links)) if loses(old[i], new[i])]
    gaining = [i for i in range(len(links)) if gains(old[i], new[i])]
    stopping = [i for i in losing if clearances[i].amber_s > 0]
    amber = {i: steps(clearances[i].amber_s) for i in stopping}
    red_amber = {i: steps(clearances[i].red_amber_s) for i in gaining}
    reds_s = [clearances[i].red_after_s for i in stopping]
    reds_s += [clearances[i].red_before_s for i in gaining if stopping]
    stop = max(amber.values(), default=0) + steps(max(reds_s, default=0.0))
    # Where vehicles share a crossing's letter, people may still start to cross during the amber.
    walk_off = (steps(clearances[i].crossing_s) + amber.get(i, 0) for i in losing if links[i].crossings)
    total = max(stop, *walk_off, *red_amber.values(), 0)
    hold = total - stop
    amber_from = {i: 0 if links[i].crossings else hold for i in stopping}

    def letter(link: int, step: int) -> str:
        if link in amber and step < amber_from[link] + amber[link]:
            return old[link] if step < amber_from[link] else "y"
        if link in losing:
            return "r"
        if step >= total - red_amber.get(link, 0) and not is_green(old[link]):
            return RED_AMBER
        return "r" if gains(new[link], old[link]) else old[link]  # a turn on red ends at once

    moments = {0, total, *amber_from.values()}
    moments |= {amber_from[i] + amber[i] for i in stopping} | {total - lead for lead in red_amber.values()}
    phases = (
        Phase("".join(letter(i, start) for i in range(len(old))), round((end - start) * step_s, 3))
        for start, end in pairwise(sorted(moments))
    )
    return StageChange(tuple(phases), hold_s=round(hold * step_s, 3))
