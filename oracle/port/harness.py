"""Runs the job on one data set, and tells whether it has a single answer."""

import io
import re
from collections import defaultdict
from contextlib import redirect_stdout
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise
from typing import NamedTuple

from pyspark.sql import SparkSession

from oracle.port import plans
from oracle.port.job import Job, Output, Values, explained
from oracle.port.plan.tree import as_input
from oracle.port.spark_patches import PATCHES
from oracle.port.time_limit import time_limit
from oracle.project import OracleError
from oracle.spark.answers import (
    Answer,
    agree,
    answer,
    list_columns,
    with_open_lists,
)
from oracle.spark.small_tables import (
    Tables,
    as_frames,
    reorderings,
    row_count,
)

NO_OUTPUT: Answer = {"error": "The job does not write this output"}


class Reply(NamedTuple):
    # For each output. There are none if the job failed.
    answers: dict[str, Answer]
    error: str | None = None


@dataclass(eq=False)
class Run:
    """One data set, and what the job answered on it."""

    name: str
    tables: Tables
    values: Values
    # Whether it holds any value of the user's sample.
    is_private: bool
    reply: Reply
    # The text of the plans that the job made for these tables.
    plan: str = ""
    # The outputs whose rows have only one right order.
    ordered: set[str] = field(default_factory=set)
    # Two answers that the same rows gave.
    rivals: tuple[Answer, Answer] | None = None

    @property
    def size(self) -> int:
        return row_count(self.tables)

    @property
    def result_rows(self) -> int:
        return sum(len(each["rows"]) for each in self.reply.answers.values())


def rivals(one: Reply, other: Reply) -> tuple[Answer, Answer] | None:
    """The answers for the first output on which the two disagree."""
    pairs = (_pair(one, other, name) for name in one.answers | other.answers)
    return next((p for p in pairs if not agree(*p, ordered=False)), None)


def _pair(one: Reply, other: Reply, name: str) -> tuple[Answer, Answer]:
    missing = {"error": other.error} if other.error else NO_OUTPUT
    return one.answers.get(name, NO_OUTPUT), other.answers.get(name, missing)


class Harness:
    def __init__(
        self,
        spark: SparkSession,
        job: Job,
        ignored: list[str],
        seconds: float | None = None,
    ) -> None:
        self.spark, self.job, self.ignored = spark, job, ignored
        self.seconds = seconds
        # Each output as it was first written, and those of the latest run.
        self.outputs: dict[str, Output] = {}
        self.latest: dict[str, Output] = {}
        self.sort_keys: dict[str, list[int | None]] = {}
        self.open_lists: dict[str, set[str]] = defaultdict(set)
        self.renamed: dict[str, str] = {}
        self.column_names: dict[str, None] = {}

    def call(
        self, tables: Tables, values: Values, parts: int = 1
    ) -> dict[str, Output]:
        """The job's outputs, planned but not yet run."""
        self.latest = {}
        frames = as_frames(self.spark, tables, parts)
        frames = {name: as_input(name, each) for name, each in frames.items()}
        try:
            with (
                time_limit(self.spark, self.seconds),
                redirect_stdout(io.StringIO()),
            ):
                outputs = self.job.call(self.spark, frames, values)
        finally:
            self.spark.catalog.clearCache()
        self.latest = {n: self._tidied(each) for n, each in outputs.items()}
        for name, output in self.latest.items():
            if self.outputs.setdefault(name, output) is output:
                # A folder of partitions has no order.
                keys = plans.sort_keys(output.frame)
                self.sort_keys[name] = [] if output.partitions else keys
        return self.latest

    def _tidied(self, output: Output) -> Output:
        frame, names = output.frame, list[str]()
        for name in frame.columns:
            # Polars lets no two columns share a name.
            free = name
            while free in names:
                free += "_right"
                self.renamed[name] = free
            names.append(free)
        self.column_names |= dict.fromkeys(names)
        if names != frame.columns:
            frame = frame.toDF(*names)
        if ignored := [name for name in self.ignored if name in names]:
            frame = frame.drop(*ignored)
        return replace(output, frame=frame)

    def reply(self, tables: Tables, values: Values, parts: int = 1) -> Reply:
        answers = {}
        try:
            for name, output in self.call(tables, values, parts).items():
                with time_limit(self.spark, self.seconds):
                    answers[name] = answer(lambda: output.frame, True)  # noqa: B023
                if "error" in answers[name]:
                    return Reply({}, answers[name]["error"])
        except OracleError:
            raise
        except Exception as error:
            return Reply({}, explained(error))
        for kind in (k for each in answers.values() for k in each["types"]):
            if re.search("vector|variant|interval year", kind):
                raise OracleError(
                    f"Polars lacks the result's type {kind}. "
                    "Leave that column out with --ignore COLUMN."
                )
        return Reply(answers)

    def run(
        self, name: str, tables: Tables, values: Values, is_private: bool
    ) -> Run:
        run = Run(
            name, tables, values, is_private, self.reply(tables, values)
        )
        if not run.reply.error:
            run.plan = plans.text(self.latest)
        for output, result in run.reply.answers.items():
            keys = self.sort_keys[output]
            if keys and not _has_ties(result, keys):
                run.ordered.add(output)
        return run

    def settle(self, run: Run, orders: int = 2) -> None:
        """Runs it with its rows reordered, until the answer changes."""
        if run.size < 2 and not PATCHES.made_a_set:
            return
        for tables, parts in islice(reorderings(run.tables), orders):
            PATCHES.reverses_sets = True
            other = self.reply(tables, run.values, parts)
            PATCHES.reverses_sets = False
            for output in run.reply.answers | other.answers:
                pair = _pair(run.reply, other, output)
                if not self._agree(run, output, *pair):
                    run.rivals = pair
                    return

    def _agree(
        self, run: Run, output: str, one: Answer, other: Answer
    ) -> bool:
        def agrees(lists: set[str], ordered: bool = False) -> bool:
            opened = (with_open_lists(each, lists) for each in (one, other))
            return agree(next(opened), next(opened), ordered)

        if (
            "error" in one
            or "error" in other
            or other["types"] != one["types"]
        ):
            return False
        other["columns"] = one["columns"]
        lists = list_columns(other)
        if not agrees(lists):
            return False
        self.open_lists[output] |= {
            n for n in lists if not agrees(lists - {n})
        }
        if not agrees(lists, ordered=True):
            run.ordered.discard(output)
        return True


def _has_ties(result: Answer, sort_keys: list[int | None]) -> bool:
    """Whether two different rows may change places. Where a key is not in
    the result, only other orders of the input can tell."""
    keys = [at for at in sort_keys if at is not None]
    return len(keys) == len(sort_keys) and any(
        a != b and all(a[at] == b[at] for at in keys if at < len(a))
        for a, b in pairwise(result["rows"])
    )
