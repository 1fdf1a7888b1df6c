"""Runs every recorder, then writes the answer files or checks them."""

import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from random import Random

from oracle.project import GUIDE, OracleError, answers_folder, relative
from oracle.record.answer_file import AnswerFile
from oracle.record.exercises import exercise_files
from oracle.record.guide import guide_files
from oracle.record.proofs import proof_files
from oracle.record.quiz import quiz_files
from oracle.record.steps import step_files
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
    every = [f for lesson in selection.lessons for f in _files_of(lesson)]
    files = _selected(every, selection)
    # Nothing is written until Spark has given every answer.
    recorded = _record(files, seed)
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


def _files_of(lesson: str) -> list[AnswerFile]:
    if lesson == GUIDE:
        return [*proof_files(), *guide_files()]
    return [*step_files(lesson), *exercise_files(lesson), *quiz_files(lesson)]


def _selected(
    files: list[AnswerFile], selection: Selection
) -> list[AnswerFile]:
    if selection.only_exercises:
        files = [f for f in files if f.path.parent.name == "exercises"]
    for name in set(selection.names) - {n for f in files for n in f.names}:
        raise OracleError(
            f"--only: nothing is called {name!r}. Give the name of a file "
            "below spark/answers/, without its extension."
        )
    if selection.names:
        files = [file for file in files if file.names & set(selection.names)]
    generated = [file for file in files if file.is_generated]
    if selection.sample is not None and selection.sample < len(generated):
        generated = Random(0).sample(generated, selection.sample)
    return [file for file in files if not file.is_generated] + generated


def _record(files: list[AnswerFile], seed: int | None) -> dict[Path, str]:
    with local_spark() as spark, ThreadPoolExecutor(THREADS) as pool:

        def make(file: AnswerFile) -> str:
            chosen = file.stored_seed() if seed is None else seed
            return file.make(spark.newSession(), chosen)

        recorded = {}
        try:
            for file, text in zip(files, pool.map(make, files), strict=True):
                recorded[file.path] = text
                if len(recorded) % 25 == 0:
                    done = f"{len(recorded)} of {len(files)} files"
                    print(f"Spark {spark.version}: {done}", file=sys.stderr)
        finally:
            pool.shutdown(cancel_futures=True)
    return recorded


def _faults(
    lessons: list[str], every: list[AnswerFile], recorded: dict[Path, str]
) -> dict[Path, str]:
    on_disk = {
        path
        for lesson in lessons
        for path in answers_folder(lesson).rglob("[!.]*")
        if path.is_file()
    }
    faults = dict.fromkeys(on_disk - {file.path for file in every}, "stale")
    for path, text in recorded.items():
        if path not in on_disk:
            faults[path] = "missing"
        elif path.read_text("utf-8", "replace") != text:
            faults[path] = "differs"
    return dict(sorted(faults.items()))
