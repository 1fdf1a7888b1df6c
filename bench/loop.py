"""What the learner waits for: the first build, and each verdict after it."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from bench import report
from oracle.project import ROOT, OracleError, lessons

LESSON, EXERCISE = "day05_windows", "running_balance"
# The same exercise as a test in PySpark, with a session of its own.
SPARK_TEST = """
from datetime import date
from pyspark.sql import SparkSession
from day05_windows.spark.exercises import running_balance
spark = SparkSession.builder.master("local[*]").config(
    "spark.sql.shuffle.partitions", 1).config("spark.ui.enabled", "false")
rows = [("A", date(2024, 3, 1), 100), ("A", date(2024, 3, 4), -30)]
columns = ["account", "day", "amount"]
frame = spark.getOrCreate().createDataFrame(rows, columns)
assert [row.balance for row in running_balance(frame).collect()] == [100, 70]
"""
ENVIRONMENT = os.environ | {
    "CARGO_TARGET_DIR": os.environ.get("CARGO_TARGET_DIR", f"{ROOT}/target"),
    "SPARK_LOCAL_IP": "127.0.0.1",
    "PYSPARK_PYTHON": sys.executable,
}


def first_build() -> str:
    """From nothing, so each folder has a target folder of its own."""
    with _clone() as clone, _clone() as other:
        own = ["--target-dir", "target"]
        _timed(clone, "cargo", "fetch")
        # It takes the place of a member that no other crate needs.
        _write_bare_crate(other / "tools" / "xtask")
        bare = _timed(other, "cargo", "run", *own, "-p", "bare")
        first = _timed(clone, "cargo", "run", *own, "-p", "day01_basics")
        _timed(clone, "cargo", "test", *own)
        size = subprocess.check_output(["du", "-sb", clone / "target"])
    return (
        f"{report.machine()}. A fresh clone takes {first:.0f} s to its first "
        f"lesson, which is {first / bare:.2f} of a bare Polars crate's time. "
        f"`target/` holds {int(size.split()[0]) / 1e9:.1f} GB after "
        "`cargo test`."
    )


def verdicts(runs: int) -> str:
    with _clone() as clone:
        spark_test = [sys.executable, "-c", SPARK_TEST]
        spark = median(_timed(clone, *spark_test) for _ in range(runs))
        for solution in clone.glob("*/solutions/*.rs"):
            shutil.copy(solution, solution.parents[1] / "exercises")
        command = ["cargo", "test", "-p", LESSON, EXERCISE]
        saved = clone / LESSON / "exercises" / f"{EXERCISE}.rs"
        plain = _after_saves(saved, runs, lambda: _timed(clone, *command))
        waits = [("`cargo test`", LESSON, plain)] + [
            ("`watch`", name, _in_watch(_longest_answer(clone / name), runs))
            for name in lessons()
        ]
    rows = [
        [how, f"`{lesson}`", f"{seconds:.2f}", f"{seconds / spark:.2f}"]
        for how, lesson, seconds in waits
    ]
    header = ["Save to verdict", "Lesson", "Seconds", "Of a PySpark test"]
    return (
        f"{report.machine()}. Median of {runs}. One PySpark test takes "
        f"{spark:.1f} s.\n\n{report.table(header, rows, labels=2)}"
    )


@contextmanager
def _clone() -> Iterator[Path]:
    with TemporaryDirectory() as scratch:
        clone = Path(scratch, "course")
        _timed(ROOT, "git", "clone", "--quiet", ".", str(clone))
        try:
            yield clone
        finally:
            # The clone shared our target folder. Cargo goes by file times.
            for harness in ROOT.glob("*/tests/exercises.rs"):
                harness.touch()


def _write_bare_crate(crate: Path) -> None:
    """It has the workspace's Polars, profile and versions, and no more."""
    (crate / "Cargo.toml").write_text(
        '[package]\nname = "bare"\nedition = "2024"\n\n'
        "[dependencies]\npolars.workspace = true\n"
    )
    (crate / "src" / "main.rs").write_text(
        "use polars::prelude::*;\nfn main() -> PolarsResult<()> {\n"
        '    let rows = df!("n" => [1, 2])?.lazy().filter(col("n").gt(1));\n'
        '    Ok(println!("{}", rows.collect()?))\n}\n'
    )


def _longest_answer(lesson: Path) -> Path:
    answers = sorted(lesson.glob("exercises/*.rs"))
    return max(answers, key=lambda answer: answer.stat().st_size)


def _after_saves(
    exercise: Path, runs: int, wait: Callable[[], float]
) -> float:
    """The median `wait` after a save that changes the exercise's code."""
    before, start, rest = exercise.read_text().partition("pub fn ")
    seconds = []
    for run in range(1 + runs):
        change = f"{{\n    std::hint::black_box({run});\n"
        exercise.write_text(before + start + rest.replace("{\n", change, 1))
        seconds.append(wait())
    # The first also builds what this command alone needs.
    return median(seconds[1:])


def _in_watch(exercise: Path, runs: int) -> float:
    with subprocess.Popen(
        ["cargo", "course", "watch", exercise.stem],
        cwd=exercise.parents[2],
        env=ENVIRONMENT,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        text=True,
    ) as watch:

        def until_passed() -> float:
            start = perf_counter()
            for line in watch.stdout or []:
                if f"{exercise.stem}: pass" in line:
                    return perf_counter() - start
            raise OracleError("`cargo course watch` ended without a verdict.")

        try:
            until_passed()
            return _after_saves(exercise, runs, until_passed)
        finally:
            watch.terminate()


def _timed(folder: Path, *command: str) -> float:
    print(f"{folder.name}: {' '.join(command)[:60]!r}", file=sys.stderr)
    start = perf_counter()
    done = subprocess.run(
        command, cwd=folder, env=ENVIRONMENT, capture_output=True, text=True
    )
    if done.returncode:
        raise OracleError(f"{command} failed:\n{done.stdout}{done.stderr}")
    return perf_counter() - start
