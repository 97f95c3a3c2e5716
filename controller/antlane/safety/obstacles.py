"""Who can still be inside a junction, in the way of a stage that is about to start."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from antlane.traffic.junction import Link
from antlane.traffic.signal import PROTECTED, gains, is_green, right_of_way


class Obstacles(NamedTuple):
    """The closed links whose people and vehicles one change may have to wait for."""

    crossings: Sequence[int] = ()  # over which it starts a protected green
    vehicles: Sequence[int] = ()  # links with a sensor inside, across which it starts a green
    unopposed: Sequence[int] = ()  # those of them that have nobody left to give way to
    # By crossing that it starts: the links that lead straight across the junction and over that crossing.
    before_walks: Mapping[int, Sequence[int]] = MappingProxyType({})


def find_obstacles(links: Sequence[Link], shown: str, old: str, new: str) -> Obstacles:
    """The obstacles of a change between two stages. `shown` is the old one without its closed links."""
    starting = [index for index in range(len(links)) if is_green(new[index]) and not is_green(shown[index])]
    protected = [
        index
        for index in range(len(links))
        if gains(shown[index], new[index]) and right_of_way(new[index]) == PROTECTED
    ]

    def closed_foes(of: Sequence[int]) -> list[int]:
        return sorted({foe for index in of for foe in links[index].foes if not is_green(new[foe])})

    def stays_opposed(turn: int) -> bool:  # then no all-red gets it out
        foes = (foe for foe in links[turn].yields_to if links[foe].movements)
        return any(is_green(old[foe]) and is_green(new[foe]) for foe in foes)

    crossed = closed_foes([index for index in starting if links[index].movements])
    vehicles = [foe for foe in crossed if links[foe].waiting_places or links[foe].lanes_across]
    return Obstacles(
        [foe for foe in closed_foes(protected) if links[foe].crossings],
        vehicles,
        [turn for turn in vehicles if not stays_opposed(turn)],
        {
            index: [foe for foe in closed_foes([index]) if links[foe].lanes_across]
            for index in starting
            if links[index].crossings
        },
    )
