"""The challenge on more rows than fit in memory."""

import os
import resource
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from bench import engines, report, tables
from bench.cases import CASES
from oracle.project import OracleError, binary

CAP_MB = 2000


def measure(rows: int, profile: str) -> str:
    engines.build(profile)
    with TemporaryDirectory(dir=binary("", profile)) as scratch:
        folder = Path(scratch)
        tables.write(folder, "sales", rows)
        lines = [
            [form, *_capped(form, folder, rows, profile)]
            for form in ["tuned", "partitioned"]
        ]
    return (
        f"{report.machine()}. One run on {rows:,} rows, with memory capped "
        f"at {CAP_MB:,} MB (`ulimit -d`).\n\n"
        + report.table(["Form", "Seconds", "Peak, MB"], lines)
    )


def _capped(form: str, folder: Path, rows: int, profile: str) -> list[str]:
    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_DATA, (CAP_MB * 10**6,) * 2)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

    spill, output = folder / f"spill_{form}", folder / f"{form}.parquet"
    spill.mkdir()
    command = engines.lesson_command(
        CASES["challenge"], form, folder, profile
    )
    done = subprocess.run(
        [*engines.STOPWATCH, *command, "--output", str(output)],
        capture_output=True,
        text=True,
        preexec_fn=cap,
        env=os.environ | {"TMPDIR": str(spill)},
    )
    if done.returncode:
        return ["fails", ""]
    written = duckdb.read_parquet(str(output)).count("*").fetchall()[0][0]
    if written != rows or any(spill.iterdir()):
        raise OracleError(f"{form} lost rows, or left files in {spill}.")
    seconds, peak = done.stdout.split()
    return [f"{float(seconds):.1f}", f"{int(peak) / 1e6:,.0f}"]
