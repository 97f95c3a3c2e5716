"""Put a run together: SUMO's command, the controller, and whatever watches each step."""

import threading
from collections.abc import Callable, Container
from dataclasses import replace
from functools import partial

from antlane.bridge.adaptive import PROGRAMS, activate_programs
from antlane.bridge.census import RouteCensus
from antlane.bridge.command import sumo_command
from antlane.bridge.control import SignalControl, control_period_s
from antlane.bridge.fleet import paint_departed
from antlane.bridge.glosa import HiddenLoss
from antlane.bridge.guidance import RouteControl
from antlane.bridge.loads import loads_element
from antlane.bridge.loops import counting_loops, loop_elements, read_own_loops
from antlane.bridge.rerouting import device_options, equip_departed
from antlane.bridge.scenario import design_options
from antlane.bridge.schedules import SchedulePlayer
from antlane.bridge.simulation import Ending, Simulation, Step
from antlane.bridge.tracing import ApproachTrace
from antlane.bridge.xmlfiles import write_additional
from antlane.controllers.registry import find_controller
from antlane.inputs.demand import write_demand
from antlane.inputs.plans import read_schedule
from antlane.inputs.setup import RouteSetup, Setup
from antlane.study.folders import write_json
from antlane.study.job import CENSUS, RUN_FORMAT, TRACE, Job
from antlane.study.measures import HIDDEN_LOSS
from antlane.traffic.observation import Predictor


def prepare_command(job: Job) -> list[str]:
    """SUMO's command, with the files that it names written into the run's folder."""
    experiment, entry = job.experiment, find_controller(job.controller)
    scenario, settings, junctions = (
        experiment.scenario,
        experiment.settings,
        experiment.survey.junctions.values(),
    )
    additional, options = [], dict(scenario.options)
    if entry.design_file:
        options |= design_options(scenario, entry.design_file)
    if entry.program and junctions:
        programs = PROGRAMS[entry.program](junctions, settings)
        additional.append(write_additional(job.folder / "programs.add.xml", programs))
    if entry.programs_file:
        additional.append(entry.programs_file)
    if entry.build and (
        loops := list(loop_elements(loop for junction in junctions for loop in junction.loops))
    ):
        additional.append(write_additional(job.folder / "loops.add.xml", loops))
    for template in scenario.files("route-files")[:1]:
        if demand := write_demand(template, settings, job.folder / "demand.rou.xml"):
            options["route-files"] = str(demand)
    if experiment.graph:
        additional.append(write_additional(job.folder / "roads.add.xml", [loads_element()]))
    if entry.reroutes:
        options |= device_options(settings)
    if _uses_glosa(job):
        options["device.glosa.probability"] = str(settings.fleet.connected * settings.fleet.automated)
        options.setdefault("device.glosa.range", str(settings.signals.range_m))
    return sumo_command(
        replace(scenario, options=options), settings, job.seed, job.folder, additional, experiment.gui
    )


def simulate(job: Job, command: list[str], stop: threading.Event, report: Step) -> tuple[Ending, list[str]]:
    """How the run ended, and what its controllers have to tell."""
    experiment, entry = job.experiment, find_controller(job.controller)
    scenario, settings, junctions = experiment.scenario, experiment.settings, experiment.survey.junctions
    setup = Setup(junctions, settings, job.seed, control_period_s(scenario.step_s))
    controller = entry.build(setup) if entry.build and junctions else None
    route_setup = _route_setup(job) if entry.build_router else None
    router = entry.build_router(route_setup) if entry.build_router and route_setup else None
    with Simulation(command, experiment.backend, job.folder, experiment.gui) as simulation:
        api = simulation.backend.api
        steps = [report]
        advised: Callable[[], Container[str]] = tuple
        if entry.program:
            activate_programs(api, junctions.values())
        if entry.schedule_file:
            steps.append(SchedulePlayer(api, read_schedule(entry.schedule_file)).step)
        if census := RouteCensus(api, scenario.end_s) if job.counts_routes else None:
            steps.append(census.step)
        if experiment.gui:
            steps.append(partial(paint_departed, api, job.seed, settings.fleet))
        if controller:
            control = SignalControl(simulation.backend, setup, controller)
            steps.append(control.step)
            advised = lambda: control.advisor.advised  # noqa: E731
        if (
            guidance := RouteControl(simulation.backend, route_setup, router)
            if router and route_setup
            else None
        ):
            steps.append(guidance.step)
        if entry.reroutes and settings.fleet.connected * settings.fleet.compliance < 1:
            steps.append(partial(equip_departed, api, settings, job.seed))
        if hidden := HiddenLoss(api) if _uses_glosa(job) else None:
            steps.append(hidden.step)
        trace = ApproachTrace(api, junctions, scenario.begin_s, advised)
        if (
            job.is_traced
            and not scenario.is_on("mesosim")
            and (entry.changes_signals or not entry.changes_routes)
        ):
            steps.append(trace.step)
        ending = simulation.run(steps, scenario.end_s, stop)
    if census:
        write_json(
            job.folder / CENSUS,
            {"format": RUN_FORMAT, "vehicles": list(census.vehicles.values())},
            indent=None,
        )
    if hidden:
        write_json(job.folder / HIDDEN_LOSS, {"format": RUN_FORMAT, "time_loss_s": hidden.by_vehicle_s})
    if job.is_traced:
        predictions: object = controller.predictions() if isinstance(controller, Predictor) else {}
        content = {"format": RUN_FORMAT, "approach": trace.record, "predictions": predictions}
        content["guidance"] = router.record() if router else {}
        write_json(job.folder / TRACE, content, indent=None)
    return ending, guidance.notices() if guidance else []


def _route_setup(job: Job) -> RouteSetup | None:
    experiment = job.experiment
    scenario, settings, graph = experiment.scenario, experiment.settings, experiment.graph
    if graph is None:
        return None
    adaptive = {signal for signal, program in experiment.survey.programs.items() if program.type != "static"}
    if find_controller(job.controller).changes_signals:
        adaptive |= experiment.survey.junctions.keys()
    needs_loops = settings.fleet.connected < 1 and settings.detectors.source != "none"
    return RouteSetup(
        graph,
        settings,
        job.seed,
        scenario.step_s * max(round(settings.routing.period_s / scenario.step_s), 1),
        {signal: program.phases for signal, program in experiment.survey.programs.items() if program.phases},
        experiment.zones,
        frozenset(adaptive),
        counting_loops(graph, read_own_loops(scenario)) if needs_loops else {},
        experiment.forecast,
        has_own_rerouting="device.rerouting.period" in scenario.options,
        is_traced=job.is_traced,
    )


def _uses_glosa(job: Job) -> bool:
    return job.experiment.settings.fleet.glosa and not find_controller(job.controller).advises
