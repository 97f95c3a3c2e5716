"""The reports: one HTML file each, which needs nothing else."""

import json
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from statistics import fmean
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from antlane.inputs.settings import Settings
from antlane.report.comparison_plots import delay_figure
from antlane.report.routing import routing_plates
from antlane.report.run_plots import prediction_figure, time_space_figure
from antlane.report.signals import left_alone_table
from antlane.report.svg import Plate
from antlane.report.tables import Table, differences_table, means_table, run_table, sight_table
from antlane.report.verdict import cautions, run_cautions, verdict
from antlane.study.comparison import Comparison
from antlane.study.experiment import Experiment
from antlane.study.folders import write_text
from antlane.study.job import TRACE, versions


def write_report(comparison: Comparison, command: str) -> Path:
    experiment = comparison.experiment
    tables = [differences_table(comparison), means_table(comparison), sight_table(comparison)]
    return _write(
        "comparison.html",
        comparison.folder,
        scenario=experiment.scenario.name,
        seeds=comparison.seeds,
        controlled=len(experiment.survey.junctions),
        verdict=verdict(comparison),
        cautions=cautions(comparison),
        figure=delay_figure(comparison),
        tables=[*tables, left_alone_table(experiment.survey)],
        command=command,
        settings=experiment.settings.model_dump(mode="json"),
    )


def write_run_report(experiment: Experiment, summary: Mapping[str, Any], command: str) -> Path:
    folder = Path(summary["folder"])
    trace = json.loads((folder / TRACE).read_text(encoding="utf-8"))
    approach, pairs_s = trace["approach"], trace["predictions"].get("vehicle_delays_s")
    return _write(
        "run.html",
        folder,
        scenario=summary["scenario"],
        summary=summary,
        cautions=[*summary["warnings"], *run_cautions(summary)],
        tables=[run_table(summary)],
        plates=[*routing_plates(experiment, {summary["controller"]: folder}, summary["seed"])],
        approach=approach,
        time_space=approach and time_space_figure(approach),
        predictions=pairs_s and prediction_figure(pairs_s),
        error_s=pairs_s and fmean(abs(actual_s - predicted_s) for predicted_s, actual_s in pairs_s),
        command=command,
        settings=summary["settings"],
    )


def write_result_report(
    folder: Path,
    title: str,
    verdict: Sequence[str],
    cautions: Sequence[str],
    plates: Iterable[Plate],
    tables: Sequence[Table],
    method: str,
    command: str,
    settings: Settings,
) -> Path:
    """The report of a command that plans."""
    texts = {
        "scenario": title,
        "title": title,
        "verdict": verdict,
        "cautions": cautions,
        "method": method,
        "command": command,
    }
    return _write(
        "result.html",
        folder,
        plates=list(plates),
        tables=tables,
        settings=settings.model_dump(mode="json"),
        **texts,
    )


def _write(template: str, folder: Path, **values: Any) -> Path:
    environment = Environment(
        loader=PackageLoader("antlane.report"), autoescape=True, undefined=StrictUndefined
    )
    path = folder / "report.html"
    write_text(path, environment.get_template(template).render(versions=versions(), **values))
    return path
