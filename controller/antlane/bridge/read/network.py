"""Read from the network what each letter of a signal state controls."""

import heapq
from collections import defaultdict
from functools import cache, lru_cache
from itertools import permutations
from pathlib import Path
from typing import Any
from xml.sax import SAXParseException

from antlane.bridge.read.scenario import Scenario
from antlane.bridge.xmlfiles import is_larger
from antlane.errors import InputError
from antlane.inputs.limits import MOST_NETWORK_BYTES
from antlane.traffic.junction import Approach, Crossing, Link, Movement, Stretch

# The length of a way through a junction in a network that has no internal lanes.
_NOMINAL_PATH_M = 10.0


def load_network(scenario: Scenario) -> "Network":
    """Read a scenario's network.

    The last one is kept, since a study's cases and a command's steps ask for the same again.
    """
    path = scenario.files("net-file")[0]
    status = path.stat()
    return _load(path, (status.st_size, status.st_mtime_ns))


@lru_cache(maxsize=1)
def _load(path: Path, stamp: tuple[int, int]) -> "Network":
    if is_larger(path, MOST_NETWORK_BYTES):
        raise InputError(
            f"{path}: a network can have {MOST_NETWORK_BYTES // 10**6:,} MB of XML at most. "
            "Cut out the area of interest with netconvert."
        )
    return Network(path)


class Network:
    """A SUMO network as sumolib reads it, with queries about its signals, links and approaches."""

    def __init__(self, path: Path) -> None:
        import sumolib

        try:
            self.net = sumolib.net.readNet(str(path), withPedestrianConnections=True, lxml=False)
        except SAXParseException as error:
            place = f"line {error.getLineNumber()}, column {error.getColumnNumber()}"
            raise InputError(f"{path}: not well-formed XML: {error.getMessage()}: {place}") from None
        except (KeyError, ValueError, IndexError) as error:
            cause = f"{error} is missing" if isinstance(error, KeyError) else str(error)
            raise InputError(f"{path}: not a valid SUMO network: {cause}") from None
        self._controlled: dict[str, list[Any]] = defaultdict(list)
        self._before: dict[Any, list[Any]] = defaultdict(list)
        for edge in self.net.getEdges():
            for connection in (c for lane in edge.getLanes() for c in lane.getOutgoing()):
                if connection.getTLSID():
                    self._controlled[connection.getTLSID()].append(connection)
                if not _is_for_walking(connection):
                    via = connection.getViaLaneID()
                    onto = self.net.getLane(via) if via else connection.getToLane()
                    self._before[onto].append(connection.getFromLane())

    def signals(self) -> list[str]:
        """The ids of the network's traffic lights."""
        return list(self._controlled)

    def is_railway(self, signal: str) -> bool:
        """Whether a signal is a rail signal or a level crossing."""
        kinds = {connection.getJunction().getType() for connection in self._controlled[signal]}
        return bool(kinds & {"rail_signal", "rail_crossing"})

    def leads_onto_one_edge(self, signal: str) -> bool:
        """Whether all links of a signal lead onto the same edge, so that none is a crossing."""
        return len({connection.getTo() for connection in self._controlled[signal]}) == 1

    def link_count(self, signal: str) -> int:
        """The number of letters that a signal's state needs to cover its links."""
        return max((c.getTLLinkIndex() + 1 for c in self._controlled[signal]), default=0)

    def links(self, signal: str, count: int) -> tuple[Link, ...]:
        """What each of the `count` letters of a signal's state controls, with its conflicts."""
        by_index: list[list[Any]] = [[] for _ in range(count)]
        for connection in self._controlled[signal]:
            if connection.getTLLinkIndex() >= 0:
                by_index[connection.getTLLinkIndex()].append(connection)
        foes, yields_to = _conflicts(by_index)
        return tuple(
            Link(
                movements=tuple(self.movement(c) for c in connections if not c.getFrom().getFunction()),
                crossings=tuple(filter(None, map(_crossing, connections))),
                inner=any(c.getFrom().getFunction() == "internal" for c in connections),
                foes=frozenset(foes[index]),
                yields_to=frozenset(yields_to[index]),
                waiting_places=tuple(lane.getID() for c in connections for lane in self.lanes_inside(c)[:-1]),
                lanes_across=tuple(
                    (c.getViaLaneID(), c.getToLane().getID())
                    for c in connections
                    if not c.getFrom().getFunction() and len(self.lanes_inside(c)) == 1
                ),
            )
            for index, connections in enumerate(by_index)
        )

    def approach(self, lane_id: str, range_m: float) -> Approach:
        """Describe an approach lane, with the lanes that feed it within `range_m` of the stop line."""
        lane = self.net.getLane(lane_id)
        feeders: dict[str, float] = {}
        sight_m = 0.0
        frontier = [(0.0, lane_id)]
        while frontier:
            end_m, feeder_id = heapq.heappop(frontier)
            if feeder_id in feeders or end_m >= range_m:
                continue
            feeders[feeder_id] = end_m
            feeder = self.net.getLane(feeder_id)
            start_m = end_m + feeder.getLength()
            sight_m = max(sight_m, start_m)
            for earlier in self._before[feeder]:
                heapq.heappush(frontier, (start_m, earlier.getID()))
        return Approach(
            lane.getSpeed(), lane.getLength(), min(sight_m, range_m), feeders, self._road(lane, range_m)
        )

    def _road(self, lane: Any, range_m: float) -> tuple[Stretch, ...]:
        road = [Stretch(lane.getID(), 0.0, lane.getLength())]
        while True:
            incoming = [c for c in lane.getIncomingConnections() if not c.getFrom().getFunction()]
            straight = [
                c for c in incoming if c.getDirection() == "s" or len(c.getFromLane().getOutgoing()) == 1
            ]
            straight = [c for c in straight if c.getDirection() != "t" and not c.getTLSID()]
            if not straight:
                return tuple(road)
            connection = max(straight, key=lambda c: (c.getDirection() == "s", c.getFrom().getPriority()))
            inside_m = self.movement(connection).length_m if connection.getViaLaneID() else 0.0
            lane = connection.getFromLane()
            end_m = road[-1].end_m + road[-1].length_m + inside_m
            if end_m >= range_m:
                return tuple(road)
            road.append(Stretch(lane.getID(), end_m, lane.getLength()))

    def lanes_inside(self, connection: Any) -> list[Any]:
        """The internal lanes of a connection, in order."""
        inside = []
        via = connection.getViaLaneID()
        while via:
            inside.append(self.net.getLane(via))
            via = next((onward.getViaLaneID() for onward in inside[-1].getOutgoing()), "")
        return inside

    def movement(self, connection: Any) -> Movement:
        """Describe the path of a connection through its junction: its lanes, length and speed limit."""
        inside = self.lanes_inside(connection)
        return Movement(
            from_lane=connection.getFromLane().getID(),
            to_lane=connection.getToLane().getID(),
            length_m=sum(lane.getLength() for lane in inside) or _NOMINAL_PATH_M,
            speed=min(lane.getSpeed() for lane in inside or [connection.getToLane()]),
        )


def _is_for_walking(connection: Any) -> bool:
    return "walkingarea" in (connection.getFrom().getFunction(), connection.getTo().getFunction())


def _crossing(connection: Any) -> Crossing | None:
    """The pedestrian crossing that a connection enters or leaves, if any.

    A crossing with a signal for each direction has a second connection, which leaves the crossing.
    """
    edge = next(
        (e for e in (connection.getTo(), connection.getFrom()) if e.getFunction() == "crossing"), None
    )
    if edge is None:
        return None
    kerbs = sorted(kerb.getID() for kerb in (*edge.getIncoming(), *edge.getOutgoing()))
    return Crossing(edge.getID(), edge.getLength(), tuple(kerbs))


def has_foes(node: Any) -> bool:
    """Whether any two links of a node conflict. Older releases of sumolib lack `Node.hasFoes`."""
    return any("1" in foes for foes in node._foes.values())


def _conflicts(by_index: list[list[Any]]) -> tuple[dict[int, set[int]], dict[int, set[int]]]:
    """For each link, those whose path it crosses and those to which it gives way when both are green."""
    rows = defaultdict(list)
    has_conflicts = cache(has_foes)
    for index, connections in enumerate(by_index):
        for connection in connections:
            if connection.getFrom().getFunction() in ("", "walkingarea"):
                node = connection.getJunction()
                if has_conflicts(node) and (row := node.getLinkIndex(connection)) >= 0:
                    rows[node].append((index, row))
    foes = defaultdict(set)
    yields_to = defaultdict(set)
    for node, entries in rows.items():
        for (index, row), (other, other_row) in permutations(entries, 2):
            if index != other and node.areFoes(row, other_row):
                foes[index].add(other)
                # The junction's `response` row. `node.forbids` would search for both rows again.
                if node._prohibits[row][-1 - other_row] == "1":
                    yields_to[index].add(other)
    return foes, yields_to
