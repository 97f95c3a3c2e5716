"""The demand of the built-in intersection, from its settings."""

import xml.etree.ElementTree as ET
from pathlib import Path

from antlane.inputs.settings import Intersection


def write_intersection_demand(template: Path, demand: Intersection, target: Path) -> Path:
    """The template's flows at other rates. Opposite legs, and the two kerbs of a leg, get the same."""
    routes = ET.parse(template)
    root = routes.getroot()
    for tag, per_h, ratio in (
        ("flow", demand.vehicles_per_h, demand.vehicle_ratio),
        ("personFlow", demand.pedestrians_per_h, demand.pedestrian_ratio),
    ):
        flows = root.findall(tag)
        for flow in flows:
            is_north_south = bool(set("NS") & set(flow.get("id", "")))
            rate = per_h / 3600 * (ratio if is_north_south else 1) / (1 + ratio) / (len(flows) / 2)
            flow.set("period", f"exp({rate:.5g})")
            if rate == 0:
                root.remove(flow)
    routes.write(target, encoding="utf-8")
    return target
