"""`antlane compare`"""

from typing import Annotated

from typer import Context, Exit, Option

from antlane.cli import options
from antlane.cli.output import print_json, print_lines, print_table, warn
from antlane.errors import INTERRUPTED, InputError, RunError

_MOST_SEEDS = 10_000


def compare(
    context: Context,
    scenario: options.Scenario,
    controllers: Annotated[
        str, Option(metavar="BASELINE,OTHER,...", help="The others are compared with the first.")
    ] = "actuated,native,max-pressure,acs",
    seeds: Annotated[int, Option(min=1, max=_MOST_SEEDS, metavar="N", help="How many seeds to run.")] = 10,
    seed: Annotated[int, Option(min=0, metavar="N", help="The first seed.")] = 1,
    jobs: options.Jobs = None,
    backend: options.Backend = None,
    config: options.Config = None,
    assignments: options.Assignments = None,
    out: options.Out = None,
    as_json: options.AsJson = False,
) -> None:
    """Run controllers on the same seeds, and say which is better. Options after -- go to SUMO."""
    from antlane.cli.progress import ProgressBars
    from antlane.report.page import write_report
    from antlane.report.tables import means_table
    from antlane.report.verdict import cautions, verdict
    from antlane.study.comparison import check_controllers, run_comparison
    from antlane.study.experiment import prepare

    if seed + seeds - 1 > options.LARGEST_SEED:
        raise InputError(f"--seed {seed}: SUMO takes seeds up to {options.LARGEST_SEED}.")
    names = [name.strip() for name in controllers.split(",") if name.strip()]
    experiment = prepare(
        scenario,
        names,
        config=config,
        assignments=assignments or (),
        sumo_options=context.obj.sumo_options,
        backend=backend,
    )
    check_controllers(names)
    early = experiment.warnings(names)
    warn(early)
    with ProgressBars(runs=len(names) * seeds) as bars:
        comparison = run_comparison(
            experiment, names, range(seed, seed + seeds), jobs or options.cores(), out, bars
        )
    report = write_report(comparison, context.obj.command)
    warn(line for line in cautions(comparison) if line not in early)
    if as_json:
        print_json(comparison.record() | {"verdict": verdict(comparison), "report": str(report)})
    else:
        print_table(means_table(comparison))
        print_lines([*verdict(comparison), "", f"Report: {report}"])
    if comparison.status != "done":
        raise Exit(INTERRUPTED if comparison.is_interrupted else RunError.exit_status)
