"""Lays the figures out in Markdown."""

import os
import re
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from bench.cases import CASES
from bench.engines import DUCKDB, PYTHON, SPARK_WARM, Measurement, course
from oracle.project import ROOT

# By row count, then case, then engine.
Results = dict[int, dict[str, dict[str, Measurement]]]


def machine() -> str:
    model = re.findall(
        r"model name.*: (.*)", Path("/proc/cpuinfo").read_text()
    )
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    cores = len(os.sched_getaffinity(0))
    name = model[0] if model else os.uname().machine
    return f"Linux, {cores} cores ({name}), {memory:.0f} GiB of memory"


def table(header: list[str], rows: list[list[str]], labels: int = 1) -> str:
    """The first `labels` columns are text, and the others numbers."""
    rule = ["---"] * labels + ["---:"] * (len(header) - labels)
    return "\n".join(
        f"| {' | '.join(row)} |" for row in [header, rule, *rows]
    )


def queries(results: Results, runs: int) -> str:
    peers = ", ".join(
        f"{name} {version(name.lower())}"
        for name in ["PySpark", "DuckDB", "Polars"]
    )
    largest = max(results)
    return "\n\n".join(
        [
            f"{machine()}. Peers: {peers}. Median of {runs}. All engines "
            f"gave the same rows.\n\nThe course's time as a share of each "
            f"peer's, on {largest:,} rows. Below 1, the course is faster.",
            table(
                ["Query", "Form", SPARK_WARM, PYTHON, DUCKDB, "Growth"],
                list(_ratios(results)),
                labels=2,
            ),
            f"Growth is the time on {largest:,} rows over that on "
            f"{min(results):,}. The times and peak memory behind the ratios:",
            table(
                ["Query", "Engine"]
                + [f"{n:,} rows, {u}" for n in results for u in ["s", "MB"]],
                list(_raw(results)),
                labels=2,
            ),
        ]
    )


def _ratios(results: Results) -> Iterator[list[str]]:
    for name, measured in results[max(results)].items():
        for form in CASES[name].forms:
            ours = measured[course(form)].seconds
            small = results[min(results)][name][course(form)].seconds
            others = [
                measured[e].seconds for e in (SPARK_WARM, PYTHON, DUCKDB)
            ]
            shares = [f"{ours / seconds:.2f}" for seconds in others]
            yield [name, form, *shares, f"{ours / small:.1f}"]


def _raw(results: Results) -> Iterator[list[str]]:
    for name, measured in results[max(results)].items():
        for position, engine in enumerate(measured):
            row = [name if position == 0 else "", engine]
            for by_case in results.values():
                one = by_case[name][engine]
                row += [f"{one.seconds:.3f}", f"{one.peak_bytes / 1e6:,.0f}"]
            yield row


def publish(part: str, text: str) -> None:
    """Replaces what stands between that part's two markers."""
    page = ROOT / "docs" / "performance.md"
    start, end = f"<!-- bench: {part} -->", "<!-- end -->"
    before, _, rest = page.read_text("utf-8").partition(start)
    after = rest.partition(end)[2]
    page.write_text(f"{before}{start}\n{text}\n{end}{after}", "utf-8")
