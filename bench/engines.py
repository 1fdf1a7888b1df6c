"""Runs one case on every engine, each in a fresh process."""

import json
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from bench.cases import CASES, Case
from oracle.project import ROOT, OracleError, binary

SPARK_WARM, DUCKDB, PYTHON = "Spark, warm", "DuckDB", "Python Polars"
# A child's peak starts at its parent's size, so a small one launches it.
STOPWATCH = [sys.executable, "-S", "-m", "bench.stopwatch"]


@dataclass(frozen=True)
class Measurement:
    seconds: float
    peak_bytes: int
    output: Path


def build(profile: str) -> None:
    command = ["cargo", "build", "--locked"]
    command += ["--release"] if profile == "release" else []
    for lesson in {case.lesson for case in CASES.values()}:
        command += ["--package", lesson]
    subprocess.run(command, cwd=ROOT, check=True)


def course(form: str) -> str:
    """The name under which a lesson's form is reported."""
    return f"Rust, {form}" if form else "Rust"


def lesson_command(
    case: Case, form: str, folder: Path, profile: str
) -> list[str]:
    command = [str(binary(case.lesson, profile)), case.step]
    for table, path in case.inputs(folder).items():
        command += ["--input", f"{table}={path}"]
    return command + (["--via", form] if form else [])


def measure(
    name: str, folder: Path, runs: int, profile: str
) -> Iterator[tuple[str, Measurement]]:
    samples: dict[str, list[Measurement]] = defaultdict(list)
    for _ in range(runs):
        for label, sample in _round(name, folder, profile):
            samples[label].append(sample)
    for label, taken in samples.items():
        seconds = median(sample.seconds for sample in taken)
        peak = max(sample.peak_bytes for sample in taken)
        yield label, Measurement(seconds, peak, taken[-1].output)
    output = folder / "out" / "spark"
    (cold, *warm), peak = _peer("spark", name, output, 1 + runs)
    yield SPARK_WARM, Measurement(median(warm), peak, output)
    yield "Spark, cold", Measurement(cold, peak, output)


def _round(
    name: str, folder: Path, profile: str
) -> Iterator[tuple[str, Measurement]]:
    """The engines take turns, so that a slow minute slows them all."""
    case = CASES[name]
    for form in case.forms:
        output = folder / "out" / f"rust{form}.parquet"
        command = lesson_command(case, form, folder, profile)
        command += ["--output", str(output)]
        yield course(form), Measurement(*_whole_process(command), output)
    for engine, label in [("duckdb", DUCKDB), ("polars", PYTHON)]:
        output = folder / "out" / f"{engine}.parquet"
        (seconds,), peak = _peer(engine, name, output, 1)
        yield label, Measurement(seconds, peak, output)


def _whole_process(command: list[str]) -> tuple[float, int]:
    seconds, peak = _output(STOPWATCH + command).split()
    return float(seconds), int(peak)


def _peer(
    engine: str, name: str, output: Path, runs: int
) -> tuple[list[float], int]:
    command = [sys.executable, "-m", "bench.peer", engine, name]
    command += [str(output.parent.parent), str(output), str(runs)]
    result = json.loads(_output(command).splitlines()[-1])
    return result["seconds"], result["peak"]


def _output(command: list[str]) -> str:
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    if done.returncode:
        raise OracleError(f"{' '.join(command)} failed:\n{done.stderr}")
    return done.stdout
