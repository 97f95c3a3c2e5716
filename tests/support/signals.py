"""Play a controller's wishes through the safety rules, without SUMO."""

from antlane.inputs.settings import SignalSettings
from antlane.safety.machine import SignalMachine
from antlane.safety.waiting import WaitLimits
from antlane.traffic.observation import JunctionView
from support.junctions import make_vehicle


def play(junction, wishes, waiting=(), pressed=(), closes=False, sees_all=True, **limits):
    """The state of each second, for wishes of a stage, or of a stage and the links to keep at red.

    Those links are held, or with `closes` they are closed as crossings.
    A vehicle stands at each link of `waiting`, and a person at each of `pressed`, unless it is protected.
    """
    settings = SignalSettings(**limits)
    machine = SignalMachine(junction, settings, 0, 0.0)
    guard = WaitLimits(junction, settings, 1.0, sees_all)
    served_s = dict.fromkeys([*waiting, *pressed], 0)
    states = []
    for now_s, wish in enumerate(wishes):
        stage, red = wish if isinstance(wish, tuple) else (wish, ())
        served_s |= {link: now_s for link in served_s if machine.state[link] == "G"}
        waits_s = {link: now_s - at_s for link, at_s in served_s.items() if machine.state[link] != "G"}
        vehicles = [make_vehicle(f"v{i}", i, 1.0, standing_s=waits_s[i]) for i in waiting if i in waits_s]
        buttons = {link: waits_s[link] for link in pressed if link in waits_s}
        timing = (machine.stage, machine.green_s(now_s), machine.can_change(now_s))
        view = JunctionView(*timing, vehicles, buttons, machine.state, held=machine.held)
        guard.watch(now_s, view)
        machine.request(now_s, guard.permit(now_s, view, stage))
        if closes:
            is_same = machine.stage == view.stage
            machine.close_crossings(now_s, guard.permit_closing(now_s, view, red) if is_same else ())
        else:
            machine.hold_links(now_s, guard.permit_holding(now_s, view, red))
        machine.advance(now_s)
        states.append(machine.state)
    return states
