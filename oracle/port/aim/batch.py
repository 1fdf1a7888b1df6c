"""Runs a job's plans on many small data sets in one query."""

import json
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from pyspark.sql import SparkSession
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.port.aim.catalyst import Catalyst
from oracle.port.aim.sites import Sites
from oracle.port.aim.watching import (
    BETWEEN,
    DIGITS,
    END,
    FAILED,
    LARGE,
    QUIET,
    RESULT,
)
from oracle.port.aim.worlds import WORLD, Rewriter
from oracle.port.plan.lineage import Lineage
from oracle.port.plan.tree import Expression, Java, Operator, each, plan_of
from oracle.spark.settings import settings
from oracle.spark.small_tables import Tables, frame_from_json, reorderings

# The plan reads its rows from Java's system properties. It is analysed only
# once, and other rows need no more than a new value there.
PROPERTY = "course.worlds."
# A world is large if one of its tables has more rows.
SMALL_ROWS = 8


@dataclass(frozen=True)
class World:
    tables: Tables
    # t, f or n, and then the report of the row on which a site gives that.
    fault: str = ""
    is_quiet: bool = False
    # From 1 to 8, it shuffles the rows that come out of each join and group.
    shuffle: int = 0

    def name(self, at: int) -> str:
        is_large = any(len(t.rows) > SMALL_ROWS for t in self.tables.values())
        flags = f"{LARGE * is_large:-<1}{QUIET * self.is_quiet:-<1}"
        return f"{at:0{DIGITS}}{flags}{self.shuffle}{self.fault}"


def in_other_orders(tables: Tables, count: int) -> list[World]:
    others = enumerate(islice(reorderings(tables), count), 1)
    return [
        World(each, is_quiet=True, shuffle=at) for at, (each, _) in others
    ]


@dataclass
class Outcome:
    failed: bool = False
    # Whether another order of the rows gave another result.
    is_unsettled: bool = False
    # How many reports it made. A join of many rows makes it slow.
    work: int = 0
    # Each row of each output, as text, sorted.
    rows: list[str] = field(default_factory=list)
    # For each site's number, the different reports that it made.
    reports: dict[int, dict[str, None]] = field(default_factory=dict)

    def outputs(self) -> set[int]:
        """The positions of those that have rows."""
        return {int(row.split(BETWEEN, 2)[1]) for row in self.rows}


class Batch:
    def __init__(
        self,
        spark: SparkSession,
        plans: list[Operator],
        schemas: dict[str, T.StructType],
    ) -> None:
        self._spark, self._schemas = spark, schemas
        self._jvm: Any = spark._jvm
        self._state = spark._jsparkSession.sessionState()
        self._log = spark.sparkContext._jsc.sc().collectionAccumulator()
        self.lineage = Lineage(plans)
        self.sites = Sites(self.lineage)
        self._query: Java = None
        optimizer = self._state.optimizer()
        rules = (
            r
            for b in each(optimizer.defaultBatches())
            for r in each(b.rules())
        )
        # The optimiser would move, copy and split the watched expressions.
        names = {rule.ruleName() for rule in rules}
        unwanted = (name for name in names if "ColumnPruning" not in name)
        self._settings = {
            "spark.sql.optimizer.excludedRules": ",".join(sorted(unwanted)),
            "spark.sql.subexpressionElimination.enabled": "false",
            "spark.sql.constraintPropagation.enabled": "false",
        }

    def _source(self, name: str | None) -> Java:
        fields = self._schemas[name].fields if name else []
        schema = T.StructType([*fields, T.StructField(WORLD, T.StringType())])
        key = PROPERTY + (name or "")
        text = F.expr(f"reflect('java.lang.System', 'getProperty', '{key}')")
        return plan_of(frame_from_json(self._spark, schema, text)).java

    def _build(self) -> Java:
        build = Catalyst(self._spark)
        rewriter = Rewriter(
            build, self.lineage, self.sites, self._log, self._source
        )
        outputs = []
        for at, plan in enumerate(self.lineage.plans):
            rewritten, world = rewriter.rewrite(plan)
            watcher = rewriter.watcher(world)
            cells = (watcher.as_text(_settled(build, c)) for c in plan.output)
            report = watcher.result([build.lit(str(at)), *cells])
            outputs.append(
                build.project([build.alias(report, "_")], rewritten)
            )
        by_name = allows_missing = False
        if len(outputs) > 1:
            outputs = [build.new("Union", outputs, by_name, allows_missing)]
        return self._execution(outputs[0]).analyzed()

    def _execution(self, plan: Java) -> Java:
        mode = self._jvm.org.apache.spark.sql.execution.CommandExecutionMode
        return self._state.executePlan(plan, mode.ALL())

    def run(self, worlds: list[World]) -> list[Outcome]:
        outcomes = [Outcome() for _ in worlds]
        if not worlds:
            return outcomes
        self._hand_over(worlds)
        self._log.reset()
        with settings(self._spark, self._settings):
            self._query = self._query or self._build()
            self._execution(self._query).toRdd().count()
        log = self._log.value().toString()[1:-1] + ", "
        # Sorted, because tasks end in any order.
        for line in sorted(log.split(f"{BETWEEN}{END}, ")[:-1]):
            outcome = outcomes[int(line[:DIGITS])]
            outcome.work, report = outcome.work + 1, line[DIGITS + 1 :]
            topic = report.partition(BETWEEN)[0]
            if topic == FAILED:
                outcome.failed = True
            elif topic == RESULT:
                outcome.rows.append(report)
            else:
                outcome.reports.setdefault(int(topic), {})[report] = None
        return outcomes

    def _hand_over(self, worlds: list[World]) -> None:
        names = [world.name(at) for at, world in enumerate(worlds)]
        records = {"": [{WORLD: name} for name in names]}
        for table, schema in self._schemas.items():
            columns = [*schema.names, WORLD]
            records[table] = [
                dict(zip(columns, [*row, name], strict=True))
                for name, world in zip(names, worlds, strict=True)
                for row in world.tables[table].rows
            ]
        system = self._jvm.java.lang.System
        for table, rows in records.items():
            system.setProperty(PROPERTY + table, json.dumps(rows))


def _settled(build: Catalyst, column: Expression) -> Java:
    """Without what another order of the rows may change harmlessly: the last
    digits of a sum of floats, and the order within a list."""
    if column.type == "double":
        return build.cast(column.java, build.float)
    if column.type.startswith("array<") and "map<" not in column.type:
        return build.new("SortArray", column.java)
    return column.java
