"""The whole search for one plan: witnesses, their variants, and crowds."""

from collections.abc import Callable, Collection
from random import Random

from py4j.protocol import Py4JJavaError  # type: ignore[import-untyped]
from pyspark.errors import PySparkException
from pyspark.sql import SparkSession

from oracle.generator.rules import InputSpec
from oracle.port.aim import packing
from oracle.port.aim.batch import Batch, Outcome, World
from oracle.port.aim.climb import Climb
from oracle.port.aim.columns import Columns
from oracle.port.aim.goals import Goal, Trial
from oracle.port.aim.more_rows import crowd
from oracle.port.aim.moves import Mover
from oracle.port.aim.needs import Reader
from oracle.port.aim.packing import Pack
from oracle.port.aim.texts import Patterns
from oracle.port.aim.variants import variants
from oracle.port.plan.tree import Operator
from oracle.port.time_limit import time_limit
from oracle.spark.small_tables import Table, Tables, row_count

SAMPLE_ROWS = 8


class Aiming:
    def __init__(
        self,
        spark: SparkSession,
        plans: list[Operator],
        inputs: InputSpec,
        seconds: float | None = None,
    ) -> None:
        self._spark, self._seconds = spark, seconds
        self.batch = Batch(spark, plans, inputs.schemas)
        lineage, sites = self.batch.lineage, self.batch.sites
        self.inputs, self.rng = inputs, Random(1)
        self.columns = Columns(inputs, lineage, sites, Patterns(spark))
        reader = Reader(sites, lineage)
        self.goals = [
            Goal(site, condition, state, is_required)
            for site in sites.all
            for condition in site.conditions
            for state, is_required in reader.gauges[condition].goals().items()
        ]
        self.mover = Mover(self.columns, self.rng)
        self.climb = Climb(self.run, reader, self.mover, self.goals)
        self._caution = 0

    def run(self, worlds: list[World]) -> list[Outcome]:
        """An error in a Python function ends the whole query. So after one,
        such a function gets no nulls, and after two, only the sample's
        values."""
        while True:
            allowed = [self._is_harmless(world.tables) for world in worlds]
            chosen = [
                w for w, is_ok in zip(worlds, allowed, strict=True) if is_ok
            ]
            try:
                with time_limit(self._spark, self._seconds):
                    outcomes = iter(self.batch.run(chosen))
            except (PySparkException, Py4JJavaError):
                if self._caution == 2 or not self.columns.in_python:
                    raise
                self._caution += 1
                continue
            return [
                next(outcomes) if ok else Outcome(failed=True)
                for ok in allowed
            ]

    def _is_harmless(self, tables: Tables) -> bool:
        for name, at in self.columns.in_python if self._caution else ():
            known = [
                row[at] for e in self.inputs.examples for row in e[name].rows
            ]
            for row in tables[name].rows:
                if row[at] is None or (
                    self._caution == 2 and row[at] not in known
                ):
                    return False
        return True

    def witnesses(
        self, effort: int, tell: Callable[[Collection[Goal]], None]
    ) -> list[Pack]:
        for _ in self.climb.rounds(self._seeds(), effort):
            tell(self.goals)
        return packing.packed_witnesses(self.climb)

    def _seeds(self) -> list[Trial]:
        inputs, names = self.inputs, list(self.inputs.schemas)
        seeds = [
            Trial(
                {
                    n: inputs.legal_table(n, [self.mover.usual_row(n)])
                    for n in names
                },
                False,
            )
            for _ in range(3)
        ]
        for sample in inputs.examples:
            longest = max(len(table.rows) for table in sample.values())
            spans = [(at, 1) for at in range(min(longest, SAMPLE_ROWS))]
            for start, count in spans + [(0, 3), (0, SAMPLE_ROWS)] * bool(
                longest
            ):
                tables = {
                    name: Table(
                        table.schema,
                        table.rows[start % (len(table.rows) or 1) :][:count]
                        or seeds[0].tables[name].rows,
                    )
                    for name, table in sample.items()
                }
                seeds.append(Trial(tables, True))
        return seeds

    def _plainest(self, trials: list[Trial]) -> list[Trial]:
        """For each output, a small data set that gives it rows."""
        trials = sorted(trials, key=_plainness)
        found = (
            next((t for t in trials if at in t.outcome.outputs()), None)
            for at in range(len(self.batch.lineage.plans))
        )
        return list(dict.fromkeys(filter(None, found)))

    def others(self, most: int) -> list[Trial]:
        """At most `most` data sets of variants and crowds."""
        witnesses = [goal.witness for goal in self.goals if goal.witness]
        plain = self._plainest(self.climb.fruitful + witnesses)
        bases = list(dict.fromkeys([*plain, *witnesses]))
        if not bases or most < 1:
            return []
        sizes = [4, 8, 12, 20, 30] * 8
        crowds = [crowd(self.mover, bases, size, self.rng) for size in sizes]
        crowds = packing.sound(self.run, crowds, 4)
        crowds.sort(
            key=lambda t: (-len(t.outcome.rows), -row_count(t.tables))
        )
        crowds = crowds[: most // 4]
        glimpses = [
            g.glimpse for g in self.goals if g.glimpse and not g.witness
        ]
        beside = {repr(t.tables): t for t in glimpses} | {
            repr(t.tables): t
            for t in variants(self.columns, self.goals, plain)
        }
        room = most - len(crowds)
        return (
            packing.packed_variants(self.climb, list(beside.values()), room)
            + crowds
        )


def _plainness(trial: Trial) -> tuple[int, int, int, bool]:
    """Rows that match in every join come first, and then those with no
    null."""
    rows = [row for table in trial.tables.values() for row in table.rows]
    nulls = sum(row.count(None) for row in rows)
    unmatched = sum(site.role != "filter" for site in trial.blocks)
    return unmatched, nulls, len(rows), trial.is_private
