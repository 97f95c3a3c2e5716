"""The meter controllers: their laws on made-up readings, and whole runs in SUMO."""

import json
import random
import xml.etree.ElementTree as ET

import pytest

from antlane.controllers.alinea.controller import AlineaController
from antlane.controllers.alinea.occupancy import CriticalOccupancy
from antlane.controllers.hero.controller import HeroController
from antlane.controllers.hero.settings import HeroNeeds
from antlane.inputs.setup import MeterSetup
from antlane.runs.settings import resolve_settings
from antlane.traffic.freeways import OPEN, MergeLoop, MeterReading, RampLane, RampMeter
from scripts.networks.freeway import write_freeway
from support import antlane, assert_refused, build_ramp, run, write_config

PEAK = (
    '<vType id="car" sigma="0.8" startupDelay="1"/>'
    '<flow id="main" type="car" from="main" to="exit" end="600" vehsPerHour="3400" departLane="free" '
    'departSpeed="max"/>'
    '<flow id="ramp" type="car" from="street" to="exit" begin="100" end="260" vehsPerHour="1200" '
    'departSpeed="max"/>'
)


def make_meter(name="m", position_m=0.0, freeway="main"):
    loops = tuple(MergeLoop(f"loop{n}", f"merge_{n}", 100) for n in (1, 2))
    lanes = (RampLane("r_0", 300, 300, 15),)
    return RampMeter(
        name, "G", {0: ("r_0",)}, ("r",), lanes, "on", "merge", freeway, position_m, 27.78, loops, 0
    )


def build(controller, *meters, assignments=()):
    settings = resolve_settings(assignments=assignments).select(HeroNeeds)
    return controller(MeterSetup({meter.id: meter for meter in meters}, settings, 1, 20.0))


def reading(occupancy, flow=1.0, ramp=0.15, fill=0.0, length_m=5.0):
    return MeterReading(occupancy, flow, flow * length_m / (2 * occupancy), ramp, ramp, 0, fill)


def estimate(flow_at, highest=0.35, length_m=5.0):
    """The estimate after an hour in which the occupancy drifts up and down, with noisy counts."""
    draw = random.Random(1)
    critical = CriticalOccupancy(make_meter(), 20.0)
    for period in range(180):
        occupancy = 0.03 + (highest - 0.03) * (abs(period % 90 - 45) / 45) ** 1.5
        critical.update(reading(occupancy, flow_at(occupancy) * draw.gauss(1, 0.06), length_m=length_m))
    return critical.value


@pytest.mark.parametrize("peak", [0.09, 0.15, 0.22])
def test_the_critical_occupancy_is_found_where_the_flow_drops(peak):
    found = estimate(
        lambda occupancy: 1.2 * (occupancy / peak if occupancy < peak else 0.75), highest=1.8 * peak
    )
    assert found == pytest.approx(peak, rel=0.2)


def test_a_merge_that_loses_no_flow_in_a_jam_is_not_held_below_it():
    assert estimate(lambda occupancy: min(10 * occupancy, 1.0)) > 0.28


def test_before_any_jam_the_estimate_follows_the_length_of_the_vehicles():
    cars, lorries = (estimate(lambda occupancy: 6 * occupancy, 0.08, length_m) for length_m in (5, 10))
    assert 0.14 < cars < 0.18 and lorries == pytest.approx(2 * cars, rel=0.01)


@pytest.mark.parametrize("mainline", [0.95, 1.0, 1.05])
def test_alinea_settles_on_the_rate_that_fills_the_merge(mainline):
    controller = build(AlineaController, make_meter(), assignments=["alinea.occupancy=0.15"])
    rate = 0.1
    for period in range(200):
        flow = mainline + rate
        rate = controller.decide(20 * period, {"m": reading(0.15 * flow / 1.2, flow, min(rate, 0.3))})["m"]
        rate = min(rate, 0.3)
    assert rate == pytest.approx(1.2 - mainline, abs=0.005)


def test_a_meter_is_open_in_light_traffic_once_its_queue_has_gone():
    controller = build(AlineaController, make_meter(), assignments=["alinea.occupancy=0.15"])

    def last_rate(own):
        return [controller.decide(0, {"m": own})["m"] for _ in range(8)][-1]

    assert last_rate(reading(0.05, 0.5)) == OPEN
    assert last_rate(reading(0.3, 0.2)) == OPEN
    assert last_rate(reading(0.14, 1.2)) < OPEN
    assert last_rate(reading(0.3, 0.9)) == 240 / 3600
    assert 0.15 < last_rate(reading(0.05, 0.5, fill=0.3)) < OPEN
    assert last_rate(reading(0.05, 0.5)) == OPEN


@pytest.mark.parametrize(
    ("fill", "occupancy", "helpers"),
    [(0.2, 0.17, set()), (0.5, 0.17, {"near"}), (0.8, 0.17, {"near", "far"}), (0.8, 0.08, set())],
)
def test_hero_holds_back_as_many_ramps_upstream_as_a_bottlenecks_queue_needs(fill, occupancy, helpers):
    places_m = {"far": 0, "near": 1000, "master": 2000, "downstream": 3000}
    meters = [*(make_meter(*item) for item in places_m.items()), make_meter("other", 1500, "opposite")]
    readings = {meter.id: reading(0.05, 0.5) for meter in meters} | {"master": reading(occupancy, fill=fill)}
    local, shared = (build(own, *meters).decide(0, readings) for own in (AlineaController, HeroController))
    assert {name for name in local if shared[name] != local[name]} == helpers
    assert all(shared[name] < readings[name].arrivals for name in helpers)


def test_metering_saves_time_at_a_merge_that_breaks_down_and_the_report_shows_how(tmp_path, out):
    build_ramp(tmp_path / "scenario")
    config = write_config(tmp_path / "scenario", PEAK)
    done = antlane(
        "compare", config, "--controllers", "native,alinea,metering", "--seeds", 2, "--out", out, "--json"
    )
    assert done.returncode == 0, done.stderr
    result = json.loads(done.stdout)
    hours = {name: means["total_time_h"] for name, means in result["means"].items()}
    assert max(hours["alinea"], hours["metering"]) < 0.9 * hours["native"]
    assert all(row["emergency_braking"] == row["collisions"] == 0 for row in result["runs"])
    report = (out / "report.html").read_text()
    assert "Speeds on the freeway from main to exit" in report and "Ramp meters of alinea" in report
    slow = {}
    for name in ("native", "alinea"):
        [contour] = json.loads((out / "runs" / f"{name}-seed1" / "trace.json").read_text())["freeways"]
        slow[name] = sum(0 <= speed < 40 for column in contour["speeds_kmh"] for speed in column)
    assert slow["alinea"] < slow["native"] / 2


@pytest.mark.parametrize(
    ("controller", "form"), [("acs+acr+hero", "trips"), ("acr+metering", "trips"), ("acr+metering", "paper")]
)
def test_added_meters_run_beside_controls_on_the_other_levers(tmp_path, out, controller, form):
    config = write_freeway(tmp_path / "freeway", ramps_per_h=(500, 1000), peak_s=(0, 200), end_s=200)
    summary = run(config, controller, out, "--set", "meters.add=true", "--set", f"acr.form={form}")
    trace = json.loads((out / "trace.json").read_text())
    assert summary["unfinished"] == summary["collisions"] == 0 and trace["guidance"]
    assert list(trace["meters"]) == ["meter.ramp0", "meter.ramp1"]
    assert any(rate for _, rate, *_ in trace["meters"]["meter.ramp1"])
    assert f"--net-file={out / 'antlane.metered.net.xml'}" in summary["sumo_command"]


def test_a_timetable_does_not_take_a_meter_back(tmp_path, out):
    build_ramp(tmp_path / "scenario")
    additional = (
        '<tlLogic id="line" programID="shut" type="static"><phase duration="99" state="r"/></tlLogic>'
        '<WAUT id="day" refTime="0" startProg="0"><wautSwitch time="30" to="shut"/></WAUT>'
        '<wautJunction wautID="day" junctionID="line"/>'
        '<timedEvent type="SaveTLSStates" source="line" dest="states.xml"/>'
    )
    run(write_config(tmp_path / "scenario", additional=additional, end=60), "alinea", out)
    assert {own.get("state") for own in ET.parse(out / "outputs" / "states.xml").iter("tlsState")} == {"G"}


def test_a_scenario_without_meters_and_two_meter_controllers_are_told_of(tmp_path, out):
    build_ramp(tmp_path / "scenario", signal=None)
    config = write_config(tmp_path / "scenario", end=5)
    assert "meters.add=true" in run(config, "alinea", out)["warnings"][0]
    assert_refused(antlane("run", config, "--controller", "alinea+hero"), "joins meter controllers")
    blind = antlane("run", config, "--controller", "metering", "--set", "fleet.connected=0")
    assert_refused(blind, "fleet.connected is 0")
