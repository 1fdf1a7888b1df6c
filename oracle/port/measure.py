"""Measures `port` on the course's own exercises.

    .venv/bin/python -m oracle.port.measure [LESSON ...]

Each is ported with only its first table and its declared rules. Its model
solution must pass on the result, and its known mistakes should fail.
"""

import json
import os
import subprocess
import sys
from dataclasses import replace
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory

from oracle.port import spark_patches
from oracle.port.harness import Harness
from oracle.port.job import FunctionJob
from oracle.port.opening import Opened
from oracle.port.record import port
from oracle.project import ROOT, exit_with, lessons
from oracle.record.exercises import exercises_of, read_exercise
from oracle.spark.session import local_spark

LEAST_CAUGHT = 0.95


def record_all(chosen: list[str], folder: Path) -> None:
    with local_spark() as spark:
        spark_patches.install(spark)
        for path, function in chain(*map(exercises_of, chosen)):
            subject, _ = read_exercise(spark, path, function)
            # `port` takes frames, not folders.
            if subject.in_folder:
                continue
            sample, texts = subject.inputs.examples[0], subject.texts[0]
            # A user declares rules, but gives no `also` values to try.
            rules = {
                name: replace(subject.inputs.rules_for(name), also={})
                for name in sample
            }
            job = FunctionJob(function, list(sample), dict(texts), [])
            whole = Opened(job, sample, rules, [], [{}], [])
            data = port(Harness(spark, job, []), whole, False)["data"]
            recording = {"data": [each | {"texts": texts} for each in data]}
            (folder / f"{path.stem}.json").write_text(json.dumps(recording))
            print(f"{path.stem}: {len(data)} tables", file=sys.stderr)


def main() -> int:
    chosen = sys.argv[1:] or lessons()
    with TemporaryDirectory() as folder:
        record_all(chosen, Path(folder))
        packages = [f"--package={lesson}" for lesson in chosen]
        command = ["cargo", "test", "-q", *packages, "--test=exercises"]
        subprocess.run(
            [*command, "--", "course::ported"],
            cwd=ROOT,
            env=os.environ | {"COURSE_PORTED": folder},
            stdout=sys.stderr,
            check=True,
        )
        # The checker leaves its verdicts beside each recording.
        models, mistakes = [], []
        for path in sorted(Path(folder).glob("*.json")):
            found = json.loads(path.with_suffix(".verdicts").read_bytes())
            models.append(found["model_passes"])
            if not found["model_passes"]:
                print(f"failed: {path.stem}")
            for name, is_caught in found["mistakes_caught"]:
                mistakes.append(is_caught)
                if not is_caught:
                    print(f"missed: {path.stem}, {name}")
    print(f"{sum(mistakes)} of {len(mistakes)} known mistakes fail")
    print(f"{sum(models)} of {len(models)} model solutions pass")
    caught_enough = sum(mistakes) >= LEAST_CAUGHT * len(mistakes)
    return 0 if all(models) and caught_enough else 1


if __name__ == "__main__":
    exit_with(main)
