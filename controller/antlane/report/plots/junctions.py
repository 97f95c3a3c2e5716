"""The map of the junctions and approaches that gain and lose under each controller."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap, Normalize

from antlane.bridge.recorders.layout import SignalLayout
from antlane.report.plots.roads import draw_roads
from antlane.report.plots.svg import BLUE, INK, RED, drawing, plain
from antlane.runs.junctions.table import Place
from antlane.traffic.arrays import Floats
from antlane.traffic.roads import RoadGraph

_GAIN_TO_LOSS = LinearSegmentedColormap.from_list("change", [BLUE, "#d9d9d9", RED])
_MOST_MAPS = 6
_MOST_LABELS = 10  # junctions on one map
_LABEL_LETTERS = 18
_LABEL_SHARES = np.array([0.5, 0.05])  # of the map's extent: the width and height that a label takes
_ARM_SHARE = 0.07  # of the map's extent: the length of an approach's line


def junction_maps(
    graph: RoadGraph, layout: SignalLayout, changes_s: Mapping[str, Mapping[Place, float]]
) -> str:
    """Map each controller's change in delay: a disc for each junction, and an arm for each approach."""
    names = list(changes_s)[:_MOST_MAPS]
    sizes_s = [abs(change_s) for name in names for change_s in changes_s[name].values()]
    widest_s = max(float(np.quantile(sizes_s, 0.95)), 1.0)
    norm = Normalize(-widest_s, widest_s)
    centres = {
        signal: np.mean([layout.approaches[edge].shape[-1] for edge in edges], axis=0)
        for signal, edges in layout.by_signal.items()
    }
    columns = min(len(names), 2)
    rows = -(-len(names) // columns)
    with drawing(9, (4.2 if columns > 1 else 6) * rows) as sheet:
        grid = sheet.figure.subplots(rows, columns, squeeze=False).ravel()
        for axes, name in zip(grid, names, strict=False):
            draw_roads(axes, graph, (), layout.approaches)
            arms = _draw_arms(axes, layout, centres, changes_s[name], norm)
            _draw_discs(axes, layout, centres, changes_s[name], norm)
            axes.set_title(plain(name))
        for axes in grid[len(names) :]:
            axes.set_visible(False)
        sheet.figure.colorbar(arms, ax=grid, shrink=0.7, extend="both", label="Change in mean delay (s)")
    return sheet.svg


def _draw_arms(
    axes: Axes,
    layout: SignalLayout,
    centres: Mapping[str, Floats],
    changes_s: Mapping[Place, float],
    norm: Normalize,
) -> LineCollection:
    """Draw each approach at one length, towards where its traffic comes from, so that short ones show."""
    extent_m = max(np.ptp(axes.get_xlim()), np.ptp(axes.get_ylim()))
    length_m = _ARM_SHARE * extent_m * max(3 / np.sqrt(len(centres)), 0.5)
    places = [place for place in changes_s if place[1] in layout.approaches]
    lines = []
    for signal, edge in places:
        shape = np.array(layout.approaches[edge].shape)
        back = shape[max(len(shape) - 3, 0)] - shape[-1]
        lines.append([centres[signal], centres[signal] + length_m * back / max(np.hypot(*back), 1e-6)])
    values_s = [changes_s[place] for place in places]
    arms = LineCollection(lines, array=values_s, cmap=_GAIN_TO_LOSS, norm=norm, linewidths=4, clip_on=False)
    axes.add_collection(arms, autolim=False)
    return arms


def _draw_discs(
    axes: Axes,
    layout: SignalLayout,
    centres: Mapping[str, Floats],
    changes_s: Mapping[Place, float],
    norm: Normalize,
) -> None:
    own_s = {signal: changes_s[signal, ""] for signal in centres if (signal, "") in changes_s}
    x, y = np.array([centres[signal] for signal in own_s]).reshape(-1, 2).T
    axes.scatter(x, y, 110, list(own_s.values()), cmap=_GAIN_TO_LOSS, norm=norm, edgecolors=INK, zorder=3)
    room_m = _LABEL_SHARES * max(np.ptp(axes.get_xlim()), np.ptp(axes.get_ylim()))
    taken: list[Floats] = []
    for signal in sorted(own_s, key=lambda signal: -abs(own_s[signal]))[:_MOST_LABELS]:
        if any((abs(centres[signal] - other) < room_m).all() for other in taken):
            continue
        taken.append(centres[signal])
        name = layout.street(signal) or signal
        axes.annotate(
            f"{name[:_LABEL_LETTERS]}{'...' * (len(name) > _LABEL_LETTERS)}: {own_s[signal]:+z.1f} s",
            tuple(centres[signal]),
            xytext=(9, 9),
            textcoords="offset points",
            fontsize=8,
            bbox={"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 1},
        )
