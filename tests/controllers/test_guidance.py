"""Route guidance in SUMO, on a network with a signalised direct road and a free detour."""

import json
import xml.etree.ElementTree as ET
from itertools import pairwise

import pytest

from antlane.bridge.actuators.routes import RouteActuator
from antlane.bridge.process.backend import Traci
from antlane.bridge.process.install import sumo_binary
from antlane.bridge.sensors.fleet import complies
from antlane.inputs.settings import FleetSettings
from antlane.inputs.setup import RouteSetup
from antlane.runs.preparation import prepare
from support import antlane, assert_refused, build_two_ways, run, trips, write_config

DIRECT, DETOUR = "oa ab bc cd", "oa ax xc cd"
FLOW = (
    f'<route id="r" edges="{DIRECT}"/><flow id="f" route="r" end="900" period="exp(0.4)" '
    'departLane="free" departSpeed="max"/>'
)


@pytest.fixture
def ways(tmp_path):
    build_two_ways(tmp_path / "scenario")
    return tmp_path / "scenario"


@pytest.fixture
def jam(ways):
    return write_config(ways, FLOW, vehroute_output="routes.xml")


def routes(out):
    """By vehicle: the route that it drove."""
    root = ET.parse(out / "outputs" / "routes.xml").getroot()
    return {vehicle.get("id"): [*vehicle.iter("route")][-1].get("edges") for vehicle in root.iter("vehicle")}


def test_guidance_relieves_the_signal_and_the_report_shows_how(jam, out):
    names = "shortest,rerouting,tdsp,optimal,acr"
    done = antlane("compare", jam, "--controllers", names, "--seeds", 1, "--out", out, "--json")
    assert done.returncode == 0, done.stderr
    result = json.loads(done.stdout)
    hours = {name: means["total_time_h"] for name, means in result["means"].items()}
    assert max(hours["acr"], hours["optimal"], hours["tdsp"], hours["rerouting"]) < 0.7 * hours["shortest"]
    assert hours["acr"] < 1.01 * hours["rerouting"]
    assert all(row["emergency_braking"] == row["teleports"] == 0 for row in result["runs"])
    assert "total time" in result["verdict"][0]
    report = (out / "report.html").read_text()
    for title in ("Loads on the roads", "The busiest road, ", "Splitting rates of acr", "Pheromone of acr"):
        assert title in report
    record = json.loads((out / "runs" / "acr-seed1" / "trace.json").read_text())["guidance"]
    assert record["split_error"] < 0.1 and record["model_error"]["model"] < record["model_error"]["no_change"]


@pytest.mark.parametrize(
    ("controller", "backend"), [("acr", "libsumo"), ("acr", "traci"), ("rerouting", "libsumo")]
)
def test_only_connected_and_compliant_vehicles_are_rerouted(jam, out, controller, backend):
    run(
        jam,
        controller,
        out,
        "--backend",
        backend,
        "--set",
        "fleet.connected=0.7",
        "--set",
        "fleet.compliance=0.6",
    )
    diverted = [name for name, route in routes(out).items() if route != DIRECT]
    assert len(diverted) > 40 and all(
        complies(name, 1, FleetSettings(connected=0.7, compliance=0.6)) for name in diverted
    )


def test_stops_waypoints_and_banned_classes_are_kept(ways, out):
    others = (
        '<vType id="lorry" vClass="truck"/><flow id="lorry" type="lorry" route="r" end="900" period="30"/>'
        '<flow id="stop" route="r" end="900" period="60"><stop lane="bc_0" endPos="150" duration="1"/></flow>'
        '<flow id="via" from="oa" via="ab" to="cd" end="900" period="60"/>'
    )
    summary = run(write_config(ways, FLOW + others, vehroute_output="routes.xml"), "acr", out)
    driven = routes(out)
    assert {route for name, route in driven.items() if not name.startswith("f.")} == {DIRECT}
    assert set(driven.values()) == {DIRECT, DETOUR} and summary["unfinished"] == 0
    assert all(float(trip["stopTime"]) > 0 for trip in trips(out) if trip["id"].startswith("stop"))


@pytest.mark.parametrize(
    ("area", "setting"),
    [
        ("", "zones.edges=ab"),
        ('<taz id="school" edges="ab"/>', "zones.areas=school"),
        ('<poly id="school" shape="600,-50 900,-50 900,50 600,50"/>', "zones.areas=school"),
    ],
)
def test_zones_are_named_by_edge_taz_or_polygon(ways, area, setting):
    prepared = prepare(str(write_config(ways, FLOW, area)), ["acr"], assignments=[setting])
    assert prepared.graph.names(prepared.zones) == ["ab"]


def test_a_zone_keeps_its_limit_and_a_demand_file_acts_before_the_traffic_comes(ways, out):
    config = write_config(ways, FLOW.replace("0.4", "0.15"))
    limit = ("--set", "zones.edges=ab", "--set", "zones.limit_per_km=6")
    free = run(config, "native", out / "native", *limit)
    kept = run(config, "acr", out / "acr", *limit, "--set", f"routing.demand={ways / 'test.rou.xml'}")
    assert free["zone_excess_h"] > 0.3 and kept["zone_excess_h"] < 0.2 * free["zone_excess_h"]


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("zones.edges=abb", "edge 'abb' is not in the network. Did you mean 'ab'?"),
        ("zones.areas=park", "no polygon or TAZ 'park'"),
        ("zones.areas=sea", "poly 'sea' covers no road"),
        ("routing.demand=nowhere.xml", "nowhere.xml"),
        ("routing.demand=lost.xml", "No connection between edge 'cd' and edge 'oa'"),
        ("acr.slope_schedule=noon", "TIME=FACTOR"),
        ("walcheren.incident=true", "built-in walcheren"),
    ],
)
def test_bad_routing_input_is_named(ways, setting, words):
    config = write_config(ways, FLOW, '<poly id="sea" shape="0,900 10,900 10,910"/>')
    (ways / "lost.xml").write_text('<routes><trip id="t" depart="0" from="cd" to="oa"/></routes>')
    assert_refused(antlane("run", config, "--controller", "acr", "--set", setting, cwd=ways), words)


@pytest.mark.parametrize("form", ["trips", "paper"])
def test_a_closed_destination_and_an_overload_are_named_and_the_run_goes_on(ways, out, form):
    closing = (
        '<rerouter id="c" edges="cd"><interval begin="430" end="500"><closingReroute id="cd" '
        'allow="bus"/></interval></rerouter>'
    )
    config = write_config(
        ways, FLOW.replace("0.4", "0.9").replace("900", "400"), closing, ignore_route_errors="true"
    )
    summary = run(config, "acr", out, "--set", f"acr.form={form}", report=form == "paper")
    text = " ".join(summary["warnings"])
    assert "No open route led from" in text and "to 'cd'" in text
    assert ("programme was infeasible" in text) == (form == "paper")
    assert summary["status"] == "done" and summary["unfinished"] == 0


@pytest.mark.parametrize("controller", ["acr", "shortest"])
def test_a_road_that_a_rerouter_closes_gets_no_guided_traffic(ways, out, controller):
    closing = (
        '<rerouter id="c" edges="cd"><interval begin="0" end="9999"><closingReroute '
        'id="ab"/></interval></rerouter>'
    )
    flow = FLOW.replace(DIRECT, DETOUR).replace("0.4", "0.05")
    run(write_config(ways, flow, closing, vehroute_output="routes.xml"), controller, out)
    assert set(routes(out).values()) == {DETOUR}


def test_a_vehicle_that_ends_before_the_end_of_its_route_keeps_it(ways, out):
    flow = FLOW.replace(DIRECT, DETOUR).replace('period="exp(0.4)"', 'period="60" arrivalEdge="2"')
    run(write_config(ways, flow), "shortest", out, report=True)
    assert {trip["arrivalLane"] for trip in trips(out)} == {"xc_0"}


def test_a_network_without_route_choice_runs_unchanged(busy, out):
    guided = run(busy, "acr", out / "acr", report=True)
    assert "same as without guidance" in guided["warnings"][0]
    run(busy, "native", out / "native")
    assert trips(out / "acr") == trips(out / "native")


@pytest.mark.parametrize(
    ("edges", "reason"),
    [
        ("oa ab bc", "another destination"),
        ("oa ab xc cd", "SUMO cannot drive"),
        ("ab bc cd", "too late"),
        ("oa ax ax xc cd", "loop"),
    ],
)
def test_the_bridge_refuses_a_bad_route_and_the_vehicle_keeps_its_own(ways, edges, reason):
    config = write_config(ways, f'<vehicle id="v" depart="0"><route edges="{DIRECT}"/></vehicle>')
    prepared = prepare(str(config), ["acr"])

    class Careless:
        warnings = ()

        def guide(self, observation):
            return {}

        def route_on_departure(self, time_s, probe):
            return tuple(prepared.graph.index[edge] for edge in edges.split())

    backend = Traci([sumo_binary(), "-c", str(config), "--no-step-log"])
    try:
        control = RouteActuator(
            backend, RouteSetup(prepared.graph, prepared.settings, 1, 60.0, {}), Careless()
        )
        for now_s in range(5):
            control.step(now_s)
            backend.api.simulationStep()
        assert backend.api.vehicle.getRoute("v") == tuple(DIRECT.split())
    finally:
        backend.close()
    [notice] = control.warnings()
    assert reason in notice and "vehicle 'v'" in notice


def test_walcheren_flows_freely_at_low_demand_and_survives_its_incident(out):
    settings = ("--set", "walcheren.demand=0.2", "--set", "walcheren.incident=true")
    summary = run("walcheren", "acr", out, *settings, "--", "--vehroute-output", "routes.xml")
    assert summary["teleports"] == summary["unfinished"] == summary["zone_excess_h"] == 0
    assert summary["vehicles"] > 1000 and summary["delay_s"] < 80
    for name, route in routes(out).items():
        edges = route.split()
        assert edges[-1] == f"to-{name.split('-')[1]}" and len(set(edges)) == len(edges)
        assert all(a.split("-")[1] == b.split("-")[0] for a, b in pairwise(edges[:-1]))
