"""Draws the times as an SVG that reads on a light or a dark page."""

from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from bench.engines import Measurement

INK, COURSE, PEER = "#7d8590", "#2f81f7", "#9aa4af"
STYLE: dict[Any, object] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "benchmark",
    "text.color": INK,
    "ytick.color": INK,
    "font.size": 10,
}


def draw(
    results: dict[str, dict[str, Measurement]], rows: int, path: Path
) -> None:
    with matplotlib.rc_context(STYLE):
        figure = Figure(figsize=(9, 7), layout="constrained")
        figure.suptitle(f"Seconds on {rows:,} rows. Shorter is faster.")
        for number, (name, measured) in enumerate(results.items(), 1):
            panel = figure.add_subplot((len(results) + 1) // 2, 2, number)
            bars = panel.barh(
                list(measured),
                [one.seconds for one in measured.values()],
                color=[COURSE if "Rust" in e else PEER for e in measured],
            )
            panel.bar_label(bars, fmt="%.2f", padding=3)
            panel.set_title(name, loc="left", fontweight="bold")
            panel.invert_yaxis()
            panel.margins(x=0.15)
            panel.set_xticks([])
            panel.tick_params(length=0)
            panel.set_frame_on(False)
        path.parent.mkdir(exist_ok=True)
        figure.savefig(path, transparent=True, metadata={"Date": None})
