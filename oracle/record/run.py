"""Runs every recorder, then writes the answer files or checks them."""

import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from random import Random

from oracle.project import GUIDE, OracleError, answers_folder, relative
from oracle.record.exercises import exercise_jobs
from oracle.record.guide import guide_jobs
from oracle.record.jobs import Job
from oracle.record.proofs import proof_jobs
from oracle.record.steps import step_jobs
from oracle.spark.session import THREADS, local_spark


@dataclass(frozen=True)
class Selection:
    lessons: list[str]
    only_exercises: bool
    # Exercises, steps and sections of the guide. Empty for all.
    names: list[str]
    # How many of the files of generated tables. None for all.
    sample: int | None


def run(selection: Selection, seed: int | None, check: bool) -> None:
    every = [job for lesson in selection.lessons for job in _jobs(lesson)]
    jobs = _selected(every, selection)
    # Nothing is written until Spark has given every answer.
    recorded = _record(jobs, seed)
    faults = _faults(selection.lessons, every, recorded)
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


def _jobs(lesson: str) -> list[Job]:
    if lesson == GUIDE:
        return [*proof_jobs(), *guide_jobs()]
    return [*step_jobs(lesson), *exercise_jobs(lesson)]


def _selected(jobs: list[Job], selection: Selection) -> list[Job]:
    if selection.only_exercises:
        jobs = [job for job in jobs if job.path.parent.name == "exercises"]
    for name in set(selection.names) - {n for job in jobs for n in job.names}:
        raise OracleError(
            f"--only: nothing is called {name!r}. Give the name of a file "
            "below spark/answers/, without its extension."
        )
    if selection.names:
        jobs = [job for job in jobs if job.names & set(selection.names)]
    generated = [job for job in jobs if job.is_generated]
    if selection.sample is not None and selection.sample < len(generated):
        generated = Random(0).sample(generated, selection.sample)
    return [job for job in jobs if not job.is_generated] + generated


def _record(jobs: list[Job], seed: int | None) -> dict[Path, str]:
    with local_spark() as spark, ThreadPoolExecutor(THREADS) as pool:

        def make(job: Job) -> str:
            chosen = job.stored_seed() if seed is None else seed
            return job.make(spark.newSession(), chosen)

        recorded = {}
        try:
            for job, text in zip(jobs, pool.map(make, jobs), strict=True):
                recorded[job.path] = text
                if len(recorded) % 25 == 0:
                    done = f"{len(recorded)} of {len(jobs)} files"
                    print(f"Spark {spark.version}: {done}", file=sys.stderr)
        finally:
            pool.shutdown(cancel_futures=True)
    return recorded


def _faults(
    lessons: list[str], every: list[Job], recorded: dict[Path, str]
) -> dict[Path, str]:
    on_disk = {
        path
        for lesson in lessons
        for path in answers_folder(lesson).rglob("[!.]*")
        if path.is_file()
    }
    faults = dict.fromkeys(on_disk - {job.path for job in every}, "stale")
    for path, text in recorded.items():
        if path not in on_disk:
            faults[path] = "missing"
        elif path.read_text("utf-8", "replace") != text:
            faults[path] = "differs"
    return dict(sorted(faults.items()))
