"""Draw a figure in the reports' style, as SVG text."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import matplotlib
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

BLUE, INK = "#0072b2", "#22303c"


@dataclass
class Sheet:
    figure: Figure
    svg: str = ""  # set when the drawing ends


@contextmanager
def drawing(width_in: float, height_in: float) -> Iterator[Sheet]:
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "antlane", "font.size": 10}):
        sheet = Sheet(Figure(figsize=(width_in, height_in), layout="constrained"))
        FigureCanvasSVG(sheet.figure)
        yield sheet
        for axes in sheet.figure.axes:
            axes.spines[["top", "right"]].set_visible(False)
        text = io.StringIO()
        sheet.figure.savefig(
            text, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
        )
    sheet.svg = text.getvalue()[text.getvalue().index("<svg") :]
