"""Measures `port` on the course's own exercises.

    .venv/bin/python -m oracle.port.measure [LESSON ...]

Each is ported with only its first table and its declared rules. Its model
solution must pass on the result, and its known mistakes should fail.
"""

import json
import os
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from oracle.port import spark_patches
from oracle.port.job import Job
from oracle.port.record import port
from oracle.project import ROOT, exit_with, lessons, spark_folder
from oracle.record.exercises import read_exercise
from oracle.record.folders import FolderSubject
from oracle.spark.session import local_spark
from oracle.twins.steps import functions_in

LEAST_CAUGHT = 0.95


def record_all(chosen: list[str], folder: Path) -> None:
    with local_spark() as spark:
        spark_patches.install(spark)
        for lesson in chosen:
            for function in functions_in(
                spark_folder(lesson) / "exercises.py"
            ):
                path = ROOT / lesson / "checks" / f"{function.__name__}.toml"
                if not path.exists():
                    continue
                subject, _ = read_exercise(spark, path, function)
                # `port` takes frames, not folders.
                if isinstance(subject, FolderSubject):
                    continue
                sample, texts = subject.inputs.examples[0], subject.texts[0]
                # A user declares rules, but gives no `also` values to try.
                rules = {
                    name: replace(subject.inputs.rules_for(name), also={})
                    for name in sample
                }
                job = Job(function, list(sample), dict(texts), [])
                data = port(spark, job, sample, rules, [], False)["data"]
                recording = {
                    "data": [each | {"texts": texts} for each in data]
                }
                (folder / f"{path.stem}.json").write_text(
                    json.dumps(recording)
                )
                print(f"{path.stem}: {len(data)} tables", file=sys.stderr)


def main() -> int:
    chosen = sys.argv[1:] or lessons()
    with TemporaryDirectory() as folder:
        record_all(chosen, Path(folder))
        packages = [f"--package={lesson}" for lesson in chosen]
        command = ["cargo", "test", "-q", *packages, "--test=exercises"]
        verdicts = subprocess.run(
            [*command, "--", "course::ported"],
            cwd=ROOT,
            env=os.environ | {"COURSE_PORTED": folder},
            stdout=subprocess.PIPE,
            encoding="utf-8",
            check=True,
        ).stdout
    found = re.findall(
        r"ported: (caught|missed|passed|failed): (.*)", verdicts
    )
    for verdict, what in found:
        if verdict in ("missed", "failed"):
            print(f"{verdict}: {what}")
    caught, missed, passed, failed = (
        sum(verdict == each for verdict, _ in found)
        for each in ("caught", "missed", "passed", "failed")
    )
    print(f"{caught} of {caught + missed} known mistakes fail")
    print(f"{passed} of {passed + failed} model solutions pass")
    return int(failed > 0 or caught < LEAST_CAUGHT * (caught + missed))


if __name__ == "__main__":
    exit_with(main)
