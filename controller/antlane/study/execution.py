"""Put a run together: SUMO's command, the controller, and whatever watches each step."""

import threading
from collections.abc import Container
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from antlane.bridge.adaptive import PROGRAMS
from antlane.bridge.census import RouteCensus
from antlane.bridge.command import sumo_command
from antlane.bridge.decisions import DECISIONS, DecisionLog
from antlane.bridge.fleet import BusTypes, paint_departed
from antlane.bridge.glosa import HiddenLoss
from antlane.bridge.loads import loads_element
from antlane.bridge.loops import loop_elements
from antlane.bridge.rerouting import device_options
from antlane.bridge.simulation import Ending, Simulation, Step
from antlane.bridge.tracing import ApproachTrace
from antlane.bridge.xmlfiles import write_additional
from antlane.inputs.demand import write_demand
from antlane.study.controls import Controls
from antlane.study.folders import write_json
from antlane.study.job import CENSUS, RUN_FORMAT, TRACE, Job
from antlane.study.measures import HIDDEN_LOSS
from antlane.traffic.observation import Predictor


class Simulated(NamedTuple):
    ending: Ending
    notices: list[str]  # what the controllers have to tell
    control_s: float
    bus_types: Container[str]


def prepare_command(job: Job) -> list[str]:
    """SUMO's command, with the files that it names written into the run's folder."""
    experiment, entry = job.experiment, job.entry
    scenario, settings = experiment.scenario_for(job.controller), experiment.settings
    junctions, additional, options = experiment.survey.junctions.values(), [], dict(scenario.options)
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


def simulate(job: Job, command: list[str], stop: threading.Event, report: Step) -> Simulated:
    experiment, entry = job.experiment, job.entry
    scenario, settings = experiment.scenario, experiment.settings
    controls = Controls(experiment, job.controller, job.seed, job.is_traced)
    with ExitStack() as stack:
        log = None
        if settings.log.decisions and controls.controller:
            log = DecisionLog(
                stack.enter_context((job.folder / DECISIONS).open("w", encoding="utf-8")), settings.log
            )
        simulation = stack.enter_context(Simulation(command, experiment.backend, job.folder, experiment.gui))
        api = simulation.backend.api
        controls.connect(simulation.backend, log)
        buses = BusTypes(api)
        steps = [report, buses.step]
        if census := RouteCensus(api, scenario.end_s) if job.counts_routes else None:
            steps.append(census.step)
        if experiment.gui:
            steps.append(partial(paint_departed, api, job.seed, settings.fleet))
        steps.append(controls.step)
        if hidden := HiddenLoss(api) if _uses_glosa(job) else None:
            steps.append(hidden.step)
        signals = controls.signals
        trace = ApproachTrace(
            api,
            experiment.survey.junctions,
            scenario.begin_s,
            lambda: signals.advisor.advised if signals else (),
        )
        if (
            job.is_traced
            and not scenario.is_on("mesosim")
            and (entry.changes_signals or not entry.changes_routes)
        ):
            steps.append(trace.step)
        ending = simulation.run(steps, scenario.end_s, stop)
    if census:
        _keep(job, CENSUS, vehicles=list(census.vehicles.values()))
    if hidden:
        _keep(job, HIDDEN_LOSS, time_loss_s=hidden.by_vehicle_s)
    if job.is_traced:
        predictions: object = (
            controls.controller.predictions() if isinstance(controls.controller, Predictor) else {}
        )
        _keep(
            job,
            TRACE,
            approach=trace.record,
            predictions=predictions,
            guidance=controls.router.record() if controls.router else {},
        )
    notices = controls.guidance.notices() if controls.guidance else []
    return Simulated(ending, notices, controls.spent_s, buses.ids)


def _keep(job: Job, name: str, **content: object) -> None:
    write_json(job.folder / name, {"format": RUN_FORMAT, **content}, indent=None)


def _uses_glosa(job: Job) -> bool:
    return job.experiment.settings.fleet.glosa and not job.entry.advises
