"""Runs the job on one data set, and tells whether it has a single answer."""

import io
from contextlib import redirect_stdout
from dataclasses import dataclass, field
from itertools import islice, pairwise

from pyspark.sql import DataFrame, SparkSession

from oracle.port import plans
from oracle.port.job import Job, explained
from oracle.port.spark_patches import PATCHES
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

RESULT = "the result"
MORE_ORDERS = 6


@dataclass
class Run:
    """One data set, and what the job answered on it."""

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
        return row_count(self.tables)


class Harness:
    def __init__(
        self, spark: SparkSession, job: Job, ignored: list[str]
    ) -> None:
        self.spark, self.job, self.ignored = spark, job, ignored
        self.frame: DataFrame | None = None
        self.sort_keys: list[int | None] = []
        self.open_lists: set[str] = set()
        self.renamed: dict[str, str] = {}

    def _call(self, frames: dict[str, DataFrame]) -> DataFrame:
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
            frames = as_frames(self.spark, tables, parts)
            return answer(lambda: self._call(frames), ordered=True)
        except OracleError:
            raise
        except Exception as error:
            return {"error": explained(error)}
        finally:
            self.spark.catalog.clearCache()

    def run(self, name: str, tables: Tables, is_private: bool) -> Run:
        run = Run(name, tables, self.answer(tables), is_private)
        if "error" not in run.answer and self.frame is not None:
            run.gates = plans.gates(self.frame)
            run.gates[RESULT] = bool(run.answer["rows"])
            run.ordered = bool(self.sort_keys) and not self._has_ties(
                run.answer
            )
        return run

    def _has_ties(self, result: Answer) -> bool:
        """Whether two different rows may change places. Where a key is not in
        the result, only other orders of the input can tell."""
        keys = [at for at in self.sort_keys if at is not None]
        return len(keys) == len(self.sort_keys) and any(
            a != b and all(a[at] == b[at] for at in keys if at < len(a))
            for a, b in pairwise(result["rows"])
        )

    def settle(self, run: Run, orders: int = 2) -> None:
        """Runs it with its rows reordered, until the answer changes."""
        if run.size < 2 and not PATCHES.made_a_set:
            run.orders_tried = orders
            return
        untried = islice(reorderings(run.tables), run.orders_tried, orders)
        run.orders_tried = max(orders, run.orders_tried)
        for tables, parts in untried:
            PATCHES.reverses_sets = True
            other = self.answer(tables, parts)
            PATCHES.reverses_sets = False
            if not self._agrees(run, other):
                run.other = other
                return

    def _agrees(self, run: Run, other: Answer) -> bool:
        def agrees(lists: set[str], ordered: bool = False) -> bool:
            one, another = (
                with_open_lists(each, lists) for each in (run.answer, other)
            )
            return agree(one, another, ordered)

        if "error" in other or other["types"] != run.answer["types"]:
            return False
        other["columns"] = run.answer["columns"]
        lists = list_columns(other)
        if not agrees(lists):
            return False
        self.open_lists |= {
            name for name in lists if not agrees(lists - {name})
        }
        run.ordered &= agrees(lists, ordered=True)
        return True
