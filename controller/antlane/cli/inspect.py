"""`antlane inspect`"""

from typer import Context

from antlane.cli import options
from antlane.cli.output import print_json, print_lines, print_table


def inspect(
    context: Context,
    scenario: options.Scenario,
    config: options.Config = None,
    assignments: options.Assignments = None,
    as_json: options.AsJson = False,
) -> None:
    """Show a scenario's signals, stages, clearances and crossings, and what is left alone."""
    from antlane.report.signals import describe_survey, survey_tables
    from antlane.study.experiment import prepare

    experiment = prepare(
        scenario, config=config, assignments=assignments or (), sumo_options=context.obj.sumo_options
    )
    survey = experiment.survey
    if as_json:
        print_json({"scenario": experiment.scenario.name, **describe_survey(survey)})
        return
    for table in survey_tables(survey):
        print_table(table)
    print_lines(
        [f"Signals that can be controlled: {len(survey.junctions)}. Left alone: {len(survey.left_alone)}."]
    )
