"""Runs the job on the sample and on random tables, and learns which values
make it fail. Every limit is a count, so each machine gets the same tables."""

from collections.abc import Callable
from dataclasses import replace
from itertools import chain, cycle, islice, zip_longest
from random import Random

from oracle.generator.rules import InputSpec
from oracle.generator.tables import generate
from oracle.port.findings import GENERATED, Findings
from oracle.port.harness import Harness, Run
from oracle.port.job import Values
from oracle.spark.cells import Cell
from oracle.spark.small_tables import Tables, with_rows

WITHOUT_THE_SAMPLE = (0, 1, 2, 4, 9, 20)
SHOWN_ROWS = 6


class Search(Findings):
    def __init__(
        self,
        harness: Harness,
        inputs: InputSpec,
        most_tables: int,
        values: list[Values],
    ) -> None:
        super().__init__(harness, inputs, most_tables)
        examples = (t for each in inputs.examples for t in each.values())
        self.has_sample = any(table.rows for table in examples)
        self.rng, self.values = Random(1), values
        self.seen: set[str] = set()
        # The runs that may go on making a table smaller.
        self.spare_runs = most_tables // 2
        made = list(generate(inputs, self.rng))
        sized, dense = made[: len(inputs.sizes)], made[len(inputs.sizes) :]
        plain = replace(inputs, examples=[], sizes=WITHOUT_THE_SAMPLE)
        public = list(generate(plain, self.rng))
        # The most telling tables come first, and an empty one is among them.
        lanes = [
            [(tables, self.has_sample) for tables in dense],
            [(tables, False) for tables in public[:0:-1]],
            [
                (tables, self.has_sample)
                for tables in sized[::4] + sized[2::4]
            ],
            [(tables, self.has_sample) for tables in sized[-2::-2]],
        ]
        untried = filter(None, chain(*zip_longest(*lanes)))
        self._random = zip(untried, cycle(values))

    def try_the_sample(self, sample: Tables) -> None:
        for values in self.values * self.has_sample:
            whole = self.consider("your sample", sample, values, True, 2)
            is_long = any(len(t.rows) > SHOWN_ROWS for t in sample.values())
            if whole and is_long and values is self.values[0]:
                few = self.shrunk(
                    whole, lambda t: t.result_rows > 0, SHOWN_ROWS
                )
                self.consider(
                    "rows of your sample", few.tables, values, True, 1
                )

    def explore(self, count: int, orders: int) -> None:
        for (tables, is_private), values in islice(
            self._random, max(count, 0)
        ):
            self.consider(GENERATED, tables, values, is_private, orders)

    def consider(
        self,
        name: str,
        tables: Tables,
        values: Values,
        is_private: bool,
        orders: int,
    ) -> Run | None:
        """Keeps the data set, without any rows that make Spark fail."""
        for _ in range(4):
            if name == GENERATED:
                tables = self._without_fatal(tables, is_private)
            if repr((tables, values)) in self.seen:
                return None
            self.seen.add(repr((tables, values)))
            run = self.harness.run(name, tables, values, is_private)
            if not run.reply.error:
                return self.keep(run, orders)
            if self.spare_runs <= 0:
                break
            failing = self.shrunk(run, lambda each: bool(each.reply.error))
            self.failed.append(failing)
            self._learn(failing)
            for table, culprit in failing.tables.items():
                rest = [
                    r for r in tables[table].rows if r not in culprit.rows[:1]
                ]
                tables = with_rows(tables, table, rest)
        return None

    def keep(self, run: Run, orders: int) -> Run | None:
        self.harness.settle(run, orders)
        (self.unsettled if run.rivals else self.kept).append(run)
        self.report(f"{len(self.kept)} of up to {self.most_tables} tables")
        return None if run.rivals else run

    def shrunk(
        self, run: Run, holds: Callable[[Run], bool], to: int = 1
    ) -> Run:
        """Halves each table while `holds` stays true, down to `to` rows."""
        for name in sorted(
            run.tables, key=lambda n: -len(run.tables[n].rows)
        ):
            while len(rows := run.tables[name].rows) > to:
                middle = (len(rows) + 1) // 2
                halves = (
                    with_rows(run.tables, name, half)
                    for half in (rows[:middle], rows[middle:])
                )
                smaller = (self._again(run, tables) for tables in halves)
                if (found := next(filter(holds, smaller), None)) is None:
                    break
                run = found
        return run

    def _again(self, run: Run, tables: Tables) -> Run:
        self.spare_runs -= 1
        return self.harness.run(run.name, tables, run.values, run.is_private)

    def _learn(self, failing: Run) -> None:
        """Finds the cell to blame, by putting a sound one in its place."""
        for name, table in failing.tables.items():
            sound = self._sound_rows(name)
            if len(table.rows) != 1 or not sound:
                continue
            [row] = table.rows
            for at, column in enumerate(table.schema.names):
                if not self.inputs.mentions(column) or self.spare_runs < -8:
                    continue
                others = (
                    r[at] for r in sound if r[at] not in (None, row[at])
                )
                mended = [*row[:at], next(others, None), *row[at + 1 :]]
                tables = with_rows(failing.tables, name, [mended])
                if not self._again(failing, tables).reply.error:
                    self.fatal.setdefault((name, at), []).append(row[at])
                    return

    def _sound_rows(self, name: str) -> list[list[Cell]]:
        return [row for run in self.kept[:2] for row in run.tables[name].rows]

    def _without_fatal(self, tables: Tables, is_private: bool) -> Tables:
        """A column of text that has failed three times is being parsed, so it
        gets only values that are known to be sound."""
        rows = {
            name: [list(row) for row in t.rows] for name, t in tables.items()
        }
        for (name, at), fatal in self.fatal.items():
            sound = [row[at] for row in self._sound_rows(name)] * is_private
            sound = [cell for cell in sound if cell not in fatal]
            is_parsed = sum(isinstance(cell, str) for cell in fatal) >= 3
            is_text = (
                tables[name].schema[at].dataType.simpleString() == "string"
            )
            for row in list(rows[name]):
                is_doubtful = (
                    is_parsed and is_text and row[at] not in [None, *sound]
                )
                if row[at] in fatal or is_doubtful:
                    row[at] = self.rng.choice(sound or [None])
                    if row[at] in fatal:
                        rows[name].remove(row)
        return {n: self.inputs.legal_table(n, rows[n]) for n in tables}
