"""The sections that route guidance adds to a report."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path

from antlane.bridge.recorders.loads import read_loads
from antlane.report.plots.guidance import pheromone_figure, splits_figure
from antlane.report.plots.roads import busiest_road, load_maps, road_figure
from antlane.report.plots.svg import ReportFigure
from antlane.runs.job import TRACE
from antlane.runs.prepared import PreparedScenario


def routing_figures(
    prepared: PreparedScenario, folders: Mapping[str, Path], seed: int
) -> Iterator[ReportFigure]:
    """The figures of route guidance, from one run of each controller.

    If there are several controllers, the first is the one without guidance.
    """
    graph = prepared.graph
    runs = {name: loads for name, folder in folders.items() if (loads := list(read_loads(folder)))}
    if graph is None or not runs:
        return
    zones = " Sensitive zones are shaded." if prepared.zones else ""
    note = f"Seed {seed}. The wider a road, the more vehicles took it.{zones}"
    yield ReportFigure("loads", "Loads on the roads", note, load_maps(graph, prepared.zones, runs))
    first = next(iter(runs))
    if (road := busiest_road(runs[first])) in graph.index:
        note = f"Most time was lost here under {first}."
        if len(runs) == 1:
            note += " A comparison sets it beside the same road under other controllers."
        yield ReportFigure("busiest-road", f"The busiest road, {road}", note, road_figure(graph, road, runs))
    for number, (name, folder) in enumerate(folders.items(), start=1):
        if (folder / TRACE).exists():
            record = json.loads((folder / TRACE).read_text(encoding="utf-8")).get("guidance", {})
            if record.get("forks"):
                note = (
                    "Lines are the ordered rates, and dots what guided vehicles did in five minutes. Over "
                    "all forks and the whole run, "
                    f"the two differ for {record['split_error']:.1%} of vehicles."
                )
                if error := record["model_error"]:
                    note += (
                        f" {error['lead_s']:.0f} s ahead, "
                        "the model's number of vehicles on a road was off by "
                        f"{error['model']:.0%}; assuming no change would have been off by "
                        f"{error['no_change']:.0%}."
                    )
                if (trusted := record.get("trusted") or 1) < 1:
                    note += (
                        f" In {1 - trusted:.0%} of the control steps the model was too poor for the gain "
                        "that it predicted, and vehicles took the fastest routes instead."
                    )
                yield ReportFigure(
                    f"splits-{number}", f"Splitting rates of {name}", note, splits_figure(record["forks"])
                )
            if trail := record.get("pheromone"):
                note = f"At the end of {trail['road']}, for {trail['destination']}"
                if "times_s" in trail:
                    note += ": the share of the ants that the trail sends each way."
                else:
                    note += f", in the control step at {trail['time_s']:g} s."
                    note += " Of all steps, it moved furthest then."
                yield ReportFigure(
                    f"pheromone-{number}", f"Pheromone of {name}", note, pheromone_figure(trail)
                )
