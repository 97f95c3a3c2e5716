"""A push button at every crossing."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from antlane.traffic.junction import Junction
from antlane.traffic.signal import is_green

_WAITING_SPEED = 0.2


class PushButtons:
    """The first person who stops at the kerb presses. The call lasts until the walk signal."""

    def __init__(self, api: Any, junction: Junction) -> None:
        self._api = api
        self._pressed_s: dict[int, float] = {}
        self._links_by_kerb: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
        for index, link in enumerate(junction.links):
            for crossing in link.crossings:
                for kerb in crossing.kerbs:
                    self._links_by_kerb[kerb][crossing.edge].append(index)

    def read(self, now_s: float, state: str) -> dict[int, float]:
        """Seconds since the press, for each link with a call."""
        self._pressed_s = {link: at_s for link, at_s in self._pressed_s.items() if not is_green(state[link])}
        for kerb, links_by_crossing in self._links_by_kerb.items():
            armed = self._armed(links_by_crossing, state)
            for person in self._api.edge.getLastStepPersonIDs(kerb) if armed else ():
                links = armed.get(self._api.person.getNextEdge(person))
                if links and self._api.person.getSpeed(person) < _WAITING_SPEED:
                    self._pressed_s.update(dict.fromkeys(links, now_s))
        return {link: now_s - at_s for link, at_s in self._pressed_s.items()}

    def _armed(self, links_by_crossing: Mapping[str, list[int]], state: str) -> dict[str, list[int]]:
        return {
            crossing: unpressed
            for crossing, links in links_by_crossing.items()
            if (unpressed := [i for i in links if i not in self._pressed_s and not is_green(state[i])])
        }
