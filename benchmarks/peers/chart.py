"""The results as a chart: one panel of bars for each workload, each on its own linear scale."""

import io
import math

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from peers.agreement import faults
from peers.results import Results, Row, median_seconds
from peers.simulators import AER, QSIM, QULACS, SPARKET_DOUBLE, SPARKET_SINGLE
from peers.table import format_seconds

_COLOURS = {
    SPARKET_SINGLE: "#f08a24",
    QSIM: "#a9b4c0",
    SPARKET_DOUBLE: "#c2500a",
    AER: "#66727f",
    QULACS: "#66727f",
}


def figure(results: Results) -> Figure:
    rows, hardware = results["rows"], results["hardware"]
    columns = min(len(rows), 4 if len(rows) in (7, 8) else 3)
    lines = math.ceil(len(rows) / columns)
    chart = Figure(figsize=(max(6, 1.3 + 2.5 * columns), 0.5 + 1.7 * lines), layout="constrained")
    chart.suptitle(f"Seconds, shorter is better ({hardware['cpu']}, {hardware['threads']} threads)")
    for place, row in enumerate(rows):
        axes = chart.add_subplot(lines, columns, place + 1)
        _panel(axes, row)
        axes.tick_params(left=False, labelleft=place % columns == 0)
    return chart


def svg(results: Results) -> str:
    text = io.StringIO()
    # A fixed salt and no date, so that the same results give the same file.
    with rc_context({"svg.hashsalt": "sparket"}):
        figure(results).savefig(text, format="svg", metadata={"Date": None, "Creator": None})
    return text.getvalue()


def _panel(axes: Axes, row: Row) -> None:
    times = [median_seconds(row, simulator.name) or 0 for simulator in _COLOURS]
    bars = axes.barh([s.label for s in _COLOURS], times, color=list(_COLOURS.values()), height=0.7)
    labels = [format_seconds(time) if time else "no time" for time in times]
    axes.bar_label(bars, labels, padding=3, fontsize=9)
    title = row["name"] + (" (failed)" if faults(row) else "")
    axes.set_title(title, loc="left", fontsize=10, fontweight="bold")
    axes.set_xlim(0, 1.3 * max(times) or 1)
    axes.set_xticks([])
    axes.invert_yaxis()
    axes.spines[["top", "right", "bottom"]].set_visible(False)
