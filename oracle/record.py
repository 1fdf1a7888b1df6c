"""Runs every recorder, then writes the answer files or checks them."""

import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from pyspark.sql import SparkSession

from oracle.project import GUIDE, OracleError, relative, spark_folder
from oracle.record_exercises import record_exercises
from oracle.record_guide import record_guide
from oracle.record_steps import record_steps
from oracle.session import local_spark

# A recorder takes a session and a lesson. It yields the name of each file,
# below the lesson's spark/answers/, with its text.
Recorder = Callable[[SparkSession, str], Iterator[tuple[str, str]]]
RECORDERS: list[Recorder] = [record_steps, record_exercises]


def run(lessons: list[str], check: bool, only_exercises: bool) -> None:
    # Nothing is written until Spark has given every answer.
    recorders = [record_exercises] if only_exercises else RECORDERS
    if only_exercises:
        lessons = [lesson for lesson in lessons if lesson != GUIDE]
    recorded = _record(lessons, recorders)
    below = "exercises" if only_exercises else ""
    folders = [_answers_folder(lesson) / below for lesson in lessons]
    faults = _faults(folders, recorded)
    if check and faults:
        raise OracleError(
            "these files are not what Spark answers:\n"
            + "".join(
                f"  {fault}: {relative(path)}\n"
                for path, fault in faults.items()
            )
            + "Run `python3 -m oracle` and review the change."
        )
    for path in faults:
        if path in recorded:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(recorded[path], "utf-8", newline="\n")
            print(f"wrote {relative(path)}")
        else:
            path.unlink()
            print(f"removed {relative(path)}")
    print(f"{len(recorded)} answer files hold Spark's answers")


def _answers_folder(lesson: str) -> Path:
    return spark_folder(lesson) / "answers"


def _record(
    lessons: list[str], recorders: Iterable[Recorder]
) -> dict[Path, str]:
    recorded = {}
    with local_spark() as spark:
        for lesson in lessons:
            print(f"Spark {spark.version}: {lesson}", file=sys.stderr)
            for recorder in [record_guide] if lesson == GUIDE else recorders:
                for name, text in recorder(spark, lesson):
                    recorded[_answers_folder(lesson) / name] = text
    return recorded


def _faults(
    folders: list[Path], recorded: dict[Path, str]
) -> dict[Path, str]:
    on_disk = {
        path
        for folder in folders
        for path in folder.rglob("[!.]*")
        if path.is_file()
    }
    faults = {}
    for path in sorted(on_disk | recorded.keys()):
        if path not in recorded:
            faults[path] = "stale"
        elif path not in on_disk:
            faults[path] = "missing"
        elif path.read_text("utf-8", "replace") != recorded[path]:
            faults[path] = "differs"
    return faults
