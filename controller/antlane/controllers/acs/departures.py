"""Turn what is seen at a junction into the departures of a sequencing problem."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from antlane.compiled import entry_point, kernel
from antlane.controllers.acs.crowds import OWN_PRIORITY
from antlane.controllers.acs.neighbours import SharedPlans, find_passage
from antlane.controllers.acs.queues import NOBODY, PLACE, line_up, place_vehicle, share_inner_road
from antlane.controllers.acs.settings import AcsNeeds
from antlane.sequencing.problem import DEPARTURE
from antlane.sequencing.trajectory import spare_distance_m
from antlane.traffic.junction import Junction
from antlane.traffic.signal import CLOSED

# Drivers dawdle: they use these shares of their acceleration and speed, and react a little late.
_ACCEL_SHARE = 0.8  # of the vehicle's acceleration
_SPEED_SHARE = 0.96  # of its free speed
_EXTRA_REACTION_S = 0.1  # added to its reaction time
_LEAST_RATE = 0.1  # m/s or m/s2; keeps a vehicle type with no speed or no brakes out of the divisions
_QUEUED_SHARE = 0.85  # a vehicle below this share of its free speed is part of a queue
_LONG_QUEUE_LATENESS = 0.3  # at which a queue at green has half of its extra weight
# Far above capacity all are late, and unbounded weights would serve them in turn, whatever a lane can carry.
_GREATEST_LATE_FACTOR = 3.5
_RELEASE_SPEED = 4.0  # about that at which a queued vehicle crosses a stop line

_PATH = np.dtype([("length_m", np.float64), ("speed", np.float64)])


class Site(NamedTuple):
    """The facts about a junction that stay the same during a run, in a form for compiled code."""

    signal: int
    rights: NDArray[np.int8]  # [stage, link]
    is_served: NDArray[np.bool_]  # by link
    paths: NDArray[np.void]  # [link, approach]
    car_weight: float
    in_a_car: float  # persons
    in_a_bus: float  # by the user's setting, or 0 to go by each vehicle
    priorities: NDArray[np.float64]  # by link: a factor on the weight of buses and trams
    doubling_s: float  # the delay so far that doubles a weight
    advises: bool


def describe_site(junction: Junction, signal: int, rights: NDArray[np.int8], settings: AcsNeeds) -> Site:
    """Build a junction's `Site`: the paths through it, and the weights of those who take them."""
    acs = settings.acs
    lanes = list(junction.approaches)
    paths = np.zeros((len(junction.links), len(lanes)), _PATH)
    for index, link in enumerate(junction.links):
        for movement in link.movements:
            paths[index, lanes.index(movement.from_lane)] = (movement.length_m, movement.speed)
    priorities = np.ones(len(junction.links))
    if not settings.fleet.bus_occupancy:  # a weight of the user's own stands
        priorities[list(junction.on_request)] = OWN_PRIORITY
    return Site(
        signal,
        rights,
        rights.max(axis=0) != CLOSED,
        paths,
        1 - acs.omega,
        settings.measures.occupancy,
        settings.fleet.bus_occupancy or 0.0,
        priorities,
        acs.doubling_s,
        acs.advice and settings.fleet.automated > 0,
    )


def add_crowds(departures: NDArray[np.void], weights: dict[int, float]) -> NDArray[np.void]:
    """Append the people at each crossing as one departure, in a queue of its own."""
    first = departures[-1]["queue"] + 1 if len(departures) else 0
    rows = [
        (queue, link, weight, 0.0, 0.0, 0.0, 1.0, 0.0, 1.0, 1.0, 0.0, 0.0, -1.0, NOBODY, 0.0, NOBODY, 0.0)
        for queue, (link, weight) in enumerate(weights.items(), first)
    ]
    return np.concatenate([departures, np.array(rows, DEPARTURE)], dtype=DEPARTURE)


@entry_point
def build_departures(
    site: Site,
    sightings: NDArray[np.void],
    leaders: NDArray[np.void],
    streams: NDArray[np.void],
    plans: SharedPlans,
    stage: int,
    now_s: float,
) -> tuple[NDArray[np.void], NDArray[np.int64]]:
    """Build the departures to plan for, and return them with the row of each in `sightings`.

    Each of the `streams` learns behind which departure it arrives.
    """
    for stream in streams:
        stream["behind"] = 0
    places = np.empty(len(sightings), PLACE)
    is_stopped = np.zeros(len(leaders), np.bool_)  # by approach: a vehicle of a held link is in the way
    for row in range(len(sightings)):
        vehicle = sightings[row]
        is_held = not site.is_served[vehicle["link"]]
        is_stopped[vehicle["approach"]] |= is_held and vehicle["upstream"] < 0
        is_left_out = is_held or is_stopped[vehicle["approach"]]
        places[row]["earliest_s"] = math.inf if is_left_out else _earliest_s(site, vehicle, plans, now_s)
        place_vehicle(places, sightings, row, site.signal)
    departures = np.empty(len(sightings), DEPARTURE)
    rows = line_up(places, departures)
    for index in range(len(rows)):
        own = departures[index]
        place = places[rows[index]]
        vehicle = sightings[rows[index]]
        leader = leaders[place["approach"]]
        _describe(own, site, vehicle)
        own["weight"] = _weight(site, vehicle, stage)
        is_leader = leader["key"] == vehicle["key"]
        own["ready_s"] = max(own["ready_s"], place["earliest_s"], leader["held_s"] * is_leader)
        own["gap_s"] = leader["gap_s"] * is_leader
        own["after"] = places[place["first"]]["departure"] if place["first"] != NOBODY else NOBODY
        own["after_s"] = 0.0
        if place["source"] != NOBODY:
            between_m = vehicle["distance_m"] - sightings[place["first"]]["distance_m"]
            own["after_s"] = between_m / max(vehicle["free_speed"], _LEAST_RATE)
            share_inner_road(places, sightings, rows, departures, index)
        elif index + 1 == len(rows) or departures[index + 1]["queue"] != own["queue"]:
            for link in range(len(streams)):
                if site.paths[link, place["approach"]]["speed"] > 0:
                    streams[link]["behind"] = index + 1
    return departures[: len(rows)], rows


@kernel
def _earliest_s(site: Site, vehicle: Any, plans: SharedPlans, now_s: float) -> float:
    """The earliest crossing that other junctions allow it, or infinity if it is not to be planned for.

    One behind another junction's signal comes when that junction's plan lets it go. If there is no
    plan for it, it counts only while that signal is open.
    """
    earliest_s = 0.0
    upstream = vehicle["upstream"]
    downstream = vehicle["downstream"]
    number = find_passage(plans, downstream, vehicle["key"])
    if number >= 0 and downstream != site.signal:
        earliest_s = max(plans.passages[downstream, number]["room_s"] - now_s, 0.0)
    if upstream < 0 or upstream == site.signal:
        return earliest_s
    number = find_passage(plans, upstream, vehicle["key"])
    if number >= 0:
        released_s = plans.passages[upstream, number]["line_s"] - now_s
        if vehicle["is_open"] or released_s > 0:
            between_m = vehicle["distance_m"] - vehicle["upstream_m"]
            speed = max(vehicle["speed"], _RELEASE_SPEED)
            accel = max(vehicle["accel"], _LEAST_RATE)
            travel_s, _ = _free_arrival(between_m, speed, vehicle["free_speed"], accel)
            return float(max(earliest_s, released_s + travel_s))
    return earliest_s if vehicle["is_open"] else math.inf


@kernel
def _weight(site: Site, vehicle: Any, stage: int) -> float:
    """The weight of a vehicle's delay in the objective.

    Who has lost much time counts for more, which keeps the longest delays short.

    Time gained here can be lost again at each signal to come, so those weaken the claim. A long queue at
    green stands for more vehicles than are in range, and each change costs all of them its lost time.
    """
    lateness = max(vehicle["lost_s"], 0.0) / site.doubling_s
    persons = site.in_a_bus if vehicle["is_bus"] and site.in_a_bus else vehicle["persons"]
    weight = site.car_weight * (persons / site.in_a_car if persons else 1.0)
    if vehicle["is_bus"]:
        weight *= site.priorities[vehicle["link"]]
    weight *= min(1 + lateness**2 / (1 + vehicle["onward"]), _GREATEST_LATE_FACTOR)
    is_queued = vehicle["speed"] < _QUEUED_SHARE * vehicle["free_speed"] and vehicle["upstream"] < 0
    if is_queued and site.rights[stage, vehicle["link"]] != CLOSED:
        weight *= 1 + lateness / (_LONG_QUEUE_LATENESS + lateness)
    return float(weight)


@kernel
def _describe(own: Any, site: Site, vehicle: Any) -> None:
    distance_m = vehicle["distance_m"]
    path = site.paths[vehicle["link"], vehicle["approach"]]
    accel = max(vehicle["accel"] * _ACCEL_SHARE, _LEAST_RATE)
    decel = max(vehicle["decel"], _LEAST_RATE)
    top_speed = max(vehicle["free_speed"] * _SPEED_SHARE, _LEAST_RATE)
    ready_s, speed = _free_arrival(distance_m, vehicle["speed"], top_speed, accel)
    path_speed = max(min(path["speed"], top_speed), _LEAST_RATE)
    if speed > path_speed:  # it brakes for the turn
        ready_s += min((speed - path_speed) ** 2 / (2 * decel * speed), distance_m / path_speed)
        speed = path_speed
    is_advised = (
        site.advises and vehicle["is_automated"] and vehicle["upstream"] < 0 and not vehicle["standing_s"]
    )
    own["link"] = vehicle["link"]
    own["ready_s"] = ready_s
    own["speed"] = speed
    own["free_speed"] = path_speed
    own["path_m"] = path["length_m"]
    own["accel"] = accel
    own["decel"] = decel
    own["spacing_m"] = vehicle["spacing_m"]
    own["reaction_s"] = vehicle["reaction_s"] + _EXTRA_REACTION_S
    own["spare_m"] = max(spare_distance_m(distance_m, vehicle["speed"]), 0.0) if is_advised else -1.0


@kernel
def _free_arrival(distance_m: float, speed: float, top_speed: float, accel: float) -> tuple[float, float]:
    """The time and the speed at which a vehicle with a free road covers a distance."""
    if speed >= top_speed:
        return distance_m / speed, speed
    speeding_up_m = (top_speed**2 - speed**2) / (2 * accel)
    if speeding_up_m < distance_m:
        return (top_speed - speed) / accel + (distance_m - speeding_up_m) / top_speed, top_speed
    end_speed = math.sqrt(speed**2 + 2 * accel * max(distance_m, 0.0))
    return (end_speed - speed) / accel, end_speed
