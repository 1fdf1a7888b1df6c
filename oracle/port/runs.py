"""Runs the job on one data set, and tells whether it has a single answer."""

import io
from contextlib import redirect_stdout
from dataclasses import dataclass, field
from itertools import islice, pairwise

from pyspark.sql import DataFrame, SparkSession

from oracle.generator.tables import Brief
from oracle.port import plans
from oracle.port.job import Job, explained
from oracle.port.spark_patches import WORLD
from oracle.project import OracleError
from oracle.record.subject import Subject, reorderings
from oracle.spark.answers import Answer, agree, with_open_lists
from oracle.spark.small_tables import Tables

RESULT = "the result"
MORE_ORDERS = 6


@dataclass
class Trial:
    name: str
    tables: Tables
    answer: Answer
    # Whether it holds any value of the user's sample.
    is_private: bool
    # The filters and joins, and whether any row came out of each.
    gates: dict[str, bool] = field(default_factory=dict)
    ordered: bool = False
    # Another answer that the same rows gave.
    other: Answer | None = None
    orders_tried: int = 0

    @property
    def size(self) -> int:
        return sum(len(table.rows) for table in self.tables.values())


class Runs:
    def __init__(
        self, spark: SparkSession, job: Job, brief: Brief, ignored: list[str]
    ) -> None:
        self.spark, self.job, self.ignored = spark, job, ignored
        self.subject = Subject("port", brief, self._call, ordered=True)
        self.frame: DataFrame | None = None
        self.sort_keys: list[int | None] = []
        self.open_lists: set[str] = set()
        self.renamed: dict[str, str] = {}

    def _call(self, /, **frames: DataFrame) -> DataFrame:
        with redirect_stdout(io.StringIO()):
            frame = self.job.call(self.spark, frames)
        if not isinstance(frame, DataFrame):
            kind = "None" if frame is None else f"a {type(frame).__name__}"
            raise OracleError(
                f"the function returns {kind}, not a DataFrame. "
                "Port one that returns a single frame."
            )
        names: list[str] = []
        for name in frame.columns:
            # Polars lets no two columns share a name.
            free = name
            while free in names:
                free += "_right"
                self.renamed[name] = free
            names.append(free)
        for name in set(self.ignored) - set(names):
            raise OracleError(
                f"--ignore: the result has no column `{name}`. "
                f"Use one of: {', '.join(names)}."
            )
        if names != frame.columns:
            frame = frame.toDF(*names)
        self.frame = frame.drop(*self.ignored) if self.ignored else frame
        return self.frame

    def answer(self, tables: Tables, parts: int = 1) -> Answer:
        self.frame = None
        try:
            return self.subject.run(self.spark, tables, {}, parts)
        except OracleError:
            raise
        except Exception as error:
            return {"error": explained(error)}
        finally:
            self.spark.catalog.clearCache()

    def trial(self, name: str, tables: Tables, is_private: bool) -> Trial:
        trial = Trial(name, tables, self.answer(tables), is_private)
        if "error" not in trial.answer and self.frame is not None:
            trial.gates = plans.gates(self.frame)
            trial.gates[RESULT] = bool(trial.answer["rows"])
            trial.ordered = bool(self.sort_keys) and not self._has_ties(
                trial.answer
            )
        return trial

    def _has_ties(self, answer: Answer) -> bool:
        """Whether two different rows may change places. Where a key is not in
        the result, only other orders of the input can tell."""
        keys = [at for at in self.sort_keys if at is not None]
        return len(keys) == len(self.sort_keys) and any(
            a != b and all(a[at] == b[at] for at in keys if at < len(a))
            for a, b in pairwise(answer["rows"])
        )

    def settle(self, trial: Trial, orders: int = 2) -> None:
        """Runs it with its rows reordered, until the answer changes."""
        if trial.size < 2 and not WORLD.made_a_set:
            trial.orders_tried = orders
            return
        untried = islice(
            reorderings(trial.tables), trial.orders_tried, orders
        )
        trial.orders_tried = max(orders, trial.orders_tried)
        for tables, parts in untried:
            WORLD.reverses_sets = True
            other = self.answer(tables, parts)
            WORLD.reverses_sets = False
            if not self._agrees(trial, other):
                trial.other = other
                return

    def _agrees(self, trial: Trial, other: Answer) -> bool:
        def agrees(lists: set[str], ordered: bool = False) -> bool:
            one, another = (
                with_open_lists(each, lists) for each in (trial.answer, other)
            )
            return agree(one, another, ordered)

        if "error" in other or other["types"] != trial.answer["types"]:
            return False
        other["columns"] = trial.answer["columns"]
        kinds = zip(other["columns"], other["types"], strict=True)
        lists = {name for name, kind in kinds if kind.startswith("array<")}
        if not agrees(lists):
            return False
        self.open_lists |= {
            name for name in lists if not agrees(lists - {name})
        }
        trial.ordered &= agrees(lists, ordered=True)
        return True
