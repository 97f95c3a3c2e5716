"""SUMO's record of the traffic on each road, in intervals."""

import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from antlane.bridge.xmlfiles import read_elements
from antlane.inputs.clock import parse_time

WRITTEN_AS, LOADS = "antlane.roads.xml", "roads.xml"
_INTERVAL_S = 300


class Load(NamedTuple):
    start_s: float
    duration_s: float
    road: str
    vehicle_s: float
    speed: float
    passed: float
    time_loss_s: float
    standing_s: float


def loads_element() -> ET.Element:
    attributes = "sampledSeconds speed left arrived timeLoss waitingTime"
    return ET.Element(
        "edgeData",
        id="antlane",
        file=WRITTEN_AS,
        period=str(_INTERVAL_S),
        excludeEmpty="true",
        writeAttributes=attributes,
    )


def read_loads(folder: Path) -> Iterator[Load]:
    """Nothing, for a run that kept no such record."""
    for interval in read_elements(folder / LOADS, ("interval",)) if (folder / LOADS).exists() else ():
        start_s, end_s = parse_time(interval.attrib["begin"]), parse_time(interval.attrib["end"])
        for edge in interval:
            seconds, speed, left, arrived, loss_s, waiting_s = (
                float(edge.get(name, 0))
                for name in ("sampledSeconds", "speed", "left", "arrived", "timeLoss", "waitingTime")
            )
            yield Load(
                start_s, end_s - start_s, edge.attrib["id"], seconds, speed, left + arrived, loss_s, waiting_s
            )
