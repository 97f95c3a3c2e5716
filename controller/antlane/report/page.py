"""The report: one HTML file that needs nothing else."""

from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from antlane.report.plots import delay_figure
from antlane.report.signals import left_alone_table
from antlane.report.tables import differences_table, means_table, sight_table
from antlane.report.verdict import cautions, verdict
from antlane.study.comparison import Comparison
from antlane.study.folders import write_text
from antlane.study.job import versions


def write_report(comparison: Comparison, command: str) -> Path:
    experiment = comparison.experiment
    tables = [differences_table(comparison), means_table(comparison), sight_table(comparison)]
    tables.append(left_alone_table(experiment.survey))
    environment = Environment(
        loader=PackageLoader("antlane.report"), autoescape=True, undefined=StrictUndefined
    )
    page = environment.get_template("report.html").render(
        scenario=experiment.scenario,
        seeds=comparison.seeds,
        controlled=len(experiment.survey.junctions),
        verdict=verdict(comparison),
        cautions=cautions(comparison),
        figure=delay_figure(comparison),
        tables=tables,
        command=command,
        settings=experiment.settings.model_dump(mode="json"),
        versions=versions(),
    )
    path = comparison.folder / "report.html"
    write_text(path, page)
    return path
