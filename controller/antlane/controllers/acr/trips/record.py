"""What the report shows of the trips' ants: the planned splits, the pheromone and the prediction's error."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from antlane.controllers.guidance.dispatch import Splits
from antlane.controllers.guidance.progress import Passage
from antlane.controllers.guidance.record import GuidanceRecord
from antlane.controllers.guidance.score import LEAD_S, PredictionScore
from antlane.routing.subnetwork import Colour
from antlane.routing.trips.ants import DARING_S, DARING_SHARE
from antlane.routing.trips.queues import BookedTrips, QueueNetwork
from antlane.traffic.arrays import Floats
from antlane.traffic.guidance import RoadObservation
from antlane.traffic.roads import RoadGraph

_FORKS_WATCHED = 40  # the first at which a colour splits; one of them is plotted


class TripRecord:
    """A record of the control steps of a traced run."""

    def __init__(self, graph: RoadGraph, period_s: float) -> None:
        self._graph = graph
        self._period_s = period_s
        self._passages = GuidanceRecord(graph)
        self._score = PredictionScore(period_s)
        self._splits: dict[Colour, Splits] = {}
        self._chances: dict[tuple[Colour, int], dict[float, Floats]] = {}  # by fork, then by time

    def note_step(
        self,
        observation: RoadObservation,
        passages: Counter[Passage],
        trips: BookedTrips,
        colours: Sequence[Colour],
        driving_s: Floats,
    ) -> None:
        """Set the last period beside what was planned for it, and keep this step's plan."""
        self._passages.note_passages(observation.time_s, self._splits, passages)
        table, routes, clocks_s = trips
        places = np.arange(routes.shape[1])
        lengths = table["length"][:, np.newaxis]
        is_ahead = (places >= table["step"][:, np.newaxis]) & (places < lengths)
        entering_s = clocks_s - driving_s[routes]
        leaving_s = np.where(places + 1 < lengths, np.roll(entering_s, -1, axis=1), clocks_s)

        def vehicles(time_s: float) -> Floats:
            trip, place = np.nonzero(is_ahead & (entering_s <= time_s + 1e-6) & (time_s < leaving_s))
            return np.bincount(routes[trip, place], table["vehicles"][trip], len(driving_s)).astype(float)

        present = vehicles(0.0)
        self._score.check(observation.time_s, present)
        self._score.note(observation.time_s, present, vehicles(LEAD_S))
        is_guided = table["colour"][:, np.newaxis] >= 0
        trip, place = np.nonzero(
            is_guided & is_ahead & (places + 1 < lengths) & (leaving_s < 1.5 * self._period_s)
        )
        turns = np.array([table["colour"][trip], routes[trip, place], routes[trip, place + 1]]).T.tolist()
        at_forks = Counter((colour, road) for colour, road, _ in turns)
        self._splits = {}
        for (colour, road, onto), count in Counter(map(tuple, turns)).items():
            share = count / at_forks[colour, road]
            self._splits.setdefault(colours[colour], {}).setdefault(road, {})[onto] = share
            if share < 1 and len(self._chances) < _FORKS_WATCHED:
                self._chances.setdefault((colours[colour], road), {})

    def note_trails(
        self,
        time_s: float,
        network: QueueNetwork,
        costs_s: Floats,
        colours: Mapping[Colour, int],
        trails_s: NDArray[np.float32],
    ) -> None:
        """Keep the share of the ants that the trail sends each way, at the forks that are watched."""
        for (colour, road), chances in self._chances.items():
            turns = slice(*network.first_turn[road : road + 2])
            if colour in colours:
                ways_s = costs_s[turns] + trails_s[colours[colour], network.turns["onto"][turns]]
                if np.isfinite(least_s := ways_s.min(initial=np.inf)):
                    weights = np.exp((least_s - ways_s) / (DARING_S + DARING_SHARE * least_s))
                    chances[time_s] = weights / weights.sum()

    def as_json(self) -> dict[str, Any]:
        """The record as data for trace.json. Its pheromone is that of the fork where it moved most."""
        record = self._passages.as_json() | {"model_error": self._score.as_json()}
        series = {fork: np.array(list(own.values())) for fork, own in self._chances.items() if own}
        if series:
            colour, road = fork = max(series, key=lambda fork: np.abs(np.diff(series[fork], axis=0)).sum())
            ways = self._graph.names(tuple(turn.onto for turn in self._graph.turns if turn.start == road))
            record["pheromone"] = {
                "times_s": list(self._chances[fork]),
                **self._passages.name(colour, road),
                "ways": dict(zip(ways, series[fork].T.round(4).tolist(), strict=True)),
            }
        return record
