"""What a controller is shown of a running SUMO."""

from collections import Counter

import pytest

from antlane.bridge.sensors.fleet import Equipment, equipment
from antlane.errors import RunError
from antlane.inputs.settings import FleetSettings
from antlane.traffic.observation import Commands
from support import Recorder, build_cross, drive, random_traffic, write_config


def watch(*arguments, **options):
    return drive(*arguments, **options).views


def is_connected(vehicle, seed, fleet):
    return equipment(vehicle, seed, fleet) is not Equipment.CONVENTIONAL


def test_exactly_the_connected_vehicles_in_range_are_seen(busy):
    fleet, counts = FleetSettings(connected=0.5), []

    def check(api, control, view):
        near = {
            name
            for name in api.vehicle.getIDList()
            if api.vehicle.getRoadID(name) in ("NC", "EC", "SC", "WC")
            and api.lane.getLength(api.vehicle.getLaneID(name)) - api.vehicle.getLanePosition(name) <= 120
        }
        assert {vehicle.id for vehicle in view.vehicles} == {v for v in near if is_connected(v, 1, fleet)}
        counts.append((len(view.vehicles), len(near)))

    watch(busy, 150, "fleet.connected=0.5", "signals.range_m=120", each_step=check)
    assert any(0 < seen < near for seen, near in counts)


def test_a_junction_that_is_not_watched_is_seen_whole_whenever_it_can_change(busy):
    def views(watched):
        recorder = Recorder(lambda time_s, view: Commands({"C": int(time_s // 14 % 2)}))
        recorder.watched = watched
        found = watch(busy, 200, build=lambda _: recorder)
        return {
            t: [(v.id, v.link, round(v.distance_m, 3), v.standing_s) for v in view.vehicles]
            for t, view in found.items()
            if view and (view.can_change or not watched)
        }

    sparse = views(())
    assert 50 < len(sparse) < 120
    assert sparse == views(("C",))


def test_a_resting_junction_is_seen_every_third_second_and_keeps_its_maximum_green(busy):
    recorder = Recorder(lambda time_s, view: Commands(resting={"C"} if view else set()))
    recorder.watched = ()
    views = {time_s: view for time_s, view in watch(busy, 70, build=lambda _: recorder).items() if view}
    assert [time_s for time_s in views if time_s < 12] == [5, 8, 11]
    assert max(time_s for time_s, view in views.items() if view.stage == 0) == 60


def test_range_is_measured_along_the_route(tmp_path):
    build_cross(tmp_path, lanes=1, stub_m=15)
    views = watch(write_config(tmp_path, '<trip id="v" depart="0" from="N0" to="CS"/>'), 25)
    first = next(view.vehicles[0] for view in views.values() if view.vehicles)
    assert (first.lane, first.approach) == ("N0_0", "NC_0")
    assert 184 < first.distance_m <= 200


def test_a_vehicle_that_had_no_signal_ahead_is_seen_on_its_new_route(cross):
    def reroute(api, control, view):
        if api.simulation.getTime() == 3:
            api.vehicle.changeTarget("v", "CW")

    trip = '<vType id="slow" maxSpeed="5"/><trip id="v" type="slow" depart="0" from="EC" to="EC"/>'
    views = watch(write_config(cross, trip), 30, each_step=reroute)
    assert 195 <= next(view.vehicles[0] for view in views.values() if view.vehicles).distance_m <= 200


def test_a_bus_is_shown_only_once_it_has_made_its_stop(cross):
    bus = '<vType id="bus" vClass="bus"/><trip id="v" type="bus" depart="0" from="EC" to="CW">'
    bus += '<stop lane="EC_0" endPos="250" until="60"/></trip>'
    views = watch(write_config(cross, bus), 80)
    seen = [second for second, view in views.items() if view.vehicles]
    assert 60 <= seen[0] <= 62
    assert views[seen[0]].vehicles[0].type.is_bus


def test_the_time_lost_so_far_is_shown(cross):
    views = watch(write_config(cross, '<trip id="v" depart="0" from="EC" to="CW" departSpeed="max"/>'), 58)
    [vehicle] = views[57].vehicles
    assert vehicle.standing_s > 25 and vehicle.lost_s == pytest.approx(vehicle.standing_s, abs=10)
    assert views[57].calls[vehicle.link] == pytest.approx(vehicle.standing_s, abs=2)


def test_a_button_is_pressed_at_the_kerb_and_cleared_by_the_walk(tmp_path):
    build_cross(tmp_path, "--sidewalks.guess", "--crossings.guess", lanes=1)
    person = '<person id="p" depart="0" departPos="-5"><walk from="NC" to="CN" arrivalPos="5"/></person>'
    views = watch(write_config(tmp_path, person), 100)
    waits = [wait_s for view in views.values() for wait_s in view.buttons.values()]
    assert waits == list(range(len(waits)))
    assert 45 < len(waits) <= 60  # the controller asks for nothing, so the maximum green ends the wait
    assert not views[99].buttons


@pytest.mark.parametrize(("connected", "most"), [("false", 0), ("true", 3)])
def test_people_are_counted_only_if_they_are_connected(tmp_path, connected, most):
    build_cross(tmp_path, "--sidewalks.guess", "--crossings.guess", lanes=1)
    people = '<personFlow id="p" begin="0" number="3" period="4" departPos="-5">'
    people += '<walk from="NC" to="CN" arrivalPos="5"/></personFlow>'
    views = watch(write_config(tmp_path, people), 40, f"pedestrians.connected={connected}")
    assert views[39].buttons
    assert sum(views[39].crowds.values()) == most


def test_control_starts_only_once_the_program_shows_a_stage(tmp_path):
    build_cross(tmp_path, "--tls.yellow.time", "6", lanes=1)
    offset = '<tlLogic id="C" programID="0" offset="-40"/>'  # the amber lasts from 39 to 45 s
    views = watch(write_config(tmp_path, random_traffic(20), offset), 10)
    assert [second for second, view in views.items() if view is None] == [0, 1, 2, 3, 4, 5]


def test_a_stage_that_does_not_exist_is_refused(busy):
    with pytest.raises(RunError, match="signal 'C' for stage 9"):
        watch(busy, 1, build=lambda _: Recorder(lambda *_: Commands({"C": 9})))


def test_equipment_follows_the_share_and_the_seed():
    def equipped(seed, share):
        return {n for n in range(5000) if is_connected(f"flow.{n}", seed, FleetSettings(connected=share))}

    assert len(equipped(1, 0.2)) == pytest.approx(1000, abs=90)
    assert equipped(1, 0.2) < equipped(1, 0.5)
    assert len(equipped(1, 0.2) & equipped(2, 0.2)) == pytest.approx(200, abs=45)
    assert (len(equipped(1, 0)), len(equipped(1, 1))) == (0, 5000)


def test_the_automated_are_a_share_of_the_connected():
    kinds = Counter(equipment(f"v{n}", 1, FleetSettings(connected=0.5, automated=0.2)) for n in range(5000))
    assert [kinds[kind] for kind in Equipment] == pytest.approx([2500, 2000, 500], abs=110)
