"""Signal control with route guidance, against signal control alone.

Usage: python -m scripts.benchmarks.routing.joint SCENARIO... [--close EDGE] [--seeds N] [--set KEY=VALUE]

`--close` closes a road for the middle half of the scenario's time. Drivers without guidance learn of that on
the roads that lead into it, and take the fastest way from there.
"""

import argparse
import tempfile
from pathlib import Path

from antlane.runs.preparation import prepare
from scripts.benchmarks.common import antlane, print_table
from scripts.benchmarks.routing.meters import describe
from scripts.networks.generated import write_xml


def write_closure(path: Path, scenario: str, edge: str) -> list[str]:
    """Write a rerouter that closes this edge, and give SUMO's options for it."""
    prepared = prepare(scenario, ["acr"])
    graph = prepared.graph
    signs = " ".join(graph.roads[turn.start].id for turn in graph.turns if turn.onto == graph.index[edge])
    begin_s = prepared.scenario.begin_s
    quarter_s = (prepared.scenario.end_s - begin_s) / 4
    interval = f'<interval begin="{begin_s + quarter_s}" end="{begin_s + 3 * quarter_s}">'
    closing = f'{interval}<closingReroute id="{edge}"/></interval>'
    write_xml(path, "additional", [f'<rerouter id="closure" edges="{signs}">{closing}</rerouter>'])
    return ["--", "--additional-files", str(path)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenarios", nargs="+")
    parser.add_argument("--close", metavar="EDGE")
    parser.add_argument("--controllers", default="acs,acs+acr")
    parser.add_argument("--set", action="append", default=[], dest="assignments")
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_intermixed_args()
    names = options.controllers.split(",")
    rows = []
    for scenario in options.scenarios:
        with tempfile.TemporaryDirectory() as folder:
            closure = (
                write_closure(Path(folder, "closure.add.xml"), scenario, options.close)
                if options.close
                else []
            )
            result = antlane(
                "compare", scenario, "--controllers", options.controllers, "--seeds", options.seeds,
                "--jobs", options.jobs, *(f"--set={own}" for own in options.assignments), *closure,
            )  # fmt: skip
        rows.append([result["scenario"], *describe(result, names)])
    print_table(["Total time (h)", *names], rows)


if __name__ == "__main__":
    main()
