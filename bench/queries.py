"""The queries beside the peers: agreement first, then the figures."""

import resource
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from bench import chart, engines, report, tables
from bench.cases import CASES
from bench.engines import Measurement
from oracle.project import ROOT, OracleError, binary

# For `df5` at 10 million rows.
MEMORY_CAP_MB = 900


def measure(sizes: list[int], runs: int, profile: str, publish: bool) -> str:
    engines.build(profile)
    results: report.Results = {}
    # Under target/, because /tmp is often memory.
    with TemporaryDirectory(dir=binary("", profile)) as scratch:
        folder = Path(scratch)
        for rows in sorted(sizes):
            tables.generate(folder, rows)
            results[rows] = {}
            for name in CASES:
                print(f"{rows:,} rows: {name}", file=sys.stderr)
                results[rows][name] = _agreed(name, folder, runs, profile)
        capped = {
            form: _survives_cap(form, folder, profile)
            for form in ["naive", "spilled"]
        }
        picture = ROOT / "docs" / "images" if publish else folder
        chart.draw(results[max(sizes)], max(sizes), picture / "benchmark.svg")
    outcomes = ", ".join(
        f"`{form}` {'completes' if survived else 'fails'}"
        for form, survived in capped.items()
    )
    return (
        f"{report.queries(results, runs)}\n\nWith memory capped at "
        f"{MEMORY_CAP_MB} MB (`ulimit -d`), `df5` on {max(sizes):,} rows: "
        f"{outcomes}."
    )


def _agreed(
    name: str, folder: Path, runs: int, profile: str
) -> dict[str, Measurement]:
    (folder / "out").mkdir()
    measured = dict(engines.measure(name, folder, runs, profile))
    spark = measured[engines.SPARK_WARM].output
    expected = tables.fingerprint(spark)
    for engine, measurement in measured.items():
        if (found := tables.fingerprint(measurement.output)) != expected:
            raise OracleError(
                f"{name}: {engine} gives {found}, and Spark {expected}."
            )
    shutil.rmtree(folder / "out")
    return measured


def _survives_cap(form: str, folder: Path, profile: str) -> bool:
    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_CAP_MB << 20,) * 2)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    command = engines.lesson_command(CASES["df5"], form, folder, profile)
    done = subprocess.run(
        command, capture_output=True, preexec_fn=cap, timeout=300
    )
    return done.returncode == 0
