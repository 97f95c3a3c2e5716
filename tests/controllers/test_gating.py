"""Gating, on the simplest network that can lock: a one-way street around a block."""

import xml.etree.ElementTree as ET

import pytest

from scripts.networks.generated import build_network
from support import run, write_config

CORNERS = [(0, 0), (100, 0), (100, 100), (0, 100)]
AWAY = [(-1, 0), (0, -1), (1, 0), (0, 1)]  # from each corner to where its traffic comes from
LOGGER = '<timedEvent type="SaveTLSStates" dest="states.xml"/>'


def write_block(folder, per_hour, vehicle_class="passenger"):
    """Traffic enters at each corner, and leaves after three sides of the block."""
    nodes, edges, flows = [], [], [f'<vType id="own" vClass="{vehicle_class}" length="5"/>']
    for n, ((x, y), (dx, dy)) in enumerate(zip(CORNERS, AWAY, strict=True)):
        nodes += [
            f'<node id="J{n}" x="{x}" y="{y}" type="traffic_light"/>',
            f'<node id="from{n}" x="{x + 200 * dx}" y="{y + 200 * dy}"/>',
            f'<node id="to{n}" x="{x - 100 * dy}" y="{y + 100 * dx}"/>',
        ]
        edges += [
            f'<edge id="in{n}" from="from{n}" to="J{n}"/>',
            f'<edge id="side{n}" from="J{n}" to="J{(n + 1) % 4}"/>',
            f'<edge id="out{n}" from="J{n}" to="to{n}"/>',
        ]
        flows.append(
            f'<flow id="{n}" type="own" from="in{n}" to="out{(n + 3) % 4}" end="600" '
            f'period="exp({per_hour / 3600})" departSpeed="max"/>'
        )
    build_network(folder, nodes, edges, ())
    (folder / "grid.net.xml").rename(folder / "net.xml")
    return write_config(folder, "".join(flows), LOGGER, end=600)


def states(folder):
    log = ET.parse(folder / "outputs" / "states.xml").getroot()
    return [(entry.get("id"), entry.get("state")) for entry in log]


def test_gating_keeps_a_block_from_locking(tmp_path):
    config = write_block(tmp_path, 900)
    gated = run(config, "acs", tmp_path / "gated")
    free = run(config, "acs", tmp_path / "free", "--set", "acs.gating=false")
    arrived, arrived_without = (
        own["vehicles"] - own["unfinished"] - own["uninserted"] for own in (gated, free)
    )
    assert free["teleports"] > 0
    assert gated["teleports"] == gated["collisions"] == 0
    assert arrived > 1.5 * arrived_without


@pytest.mark.parametrize(("per_hour", "vehicle_class"), [(250, "passenger"), (900, "bus")])
def test_neither_flowing_traffic_nor_a_bus_is_held(tmp_path, per_hour, vehicle_class):
    config = write_block(tmp_path, per_hour, vehicle_class)
    run(config, "acs", tmp_path / "gated")
    run(config, "acs", tmp_path / "free", "--set", "acs.gating=false")
    assert states(tmp_path / "gated") == states(tmp_path / "free")
