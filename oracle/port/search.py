"""Chooses the tables that a port is checked on, within a span of time."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, zip_longest
from random import Random

from oracle.generator.aimed import exaggerations, on_the_constants, variations
from oracle.generator.rules import InputSpec
from oracle.generator.tables import generate
from oracle.port.findings import GENERATED, Findings
from oracle.port.harness import MORE_ORDERS, RESULT, Harness, Run
from oracle.spark.cells import Cell
from oracle.spark.small_tables import Tables, with_rows

# How many tables must have rows come out of each filter and join.
ENOUGH = 3
WITHOUT_THE_SAMPLE = (0, 1, 2, 4, 9, 20)


class Search(Findings):
    """Adds to the findings, by one strategy after another."""

    def __init__(self, harness: Harness, inputs: InputSpec) -> None:
        super().__init__(harness, inputs)
        examples = (t for each in inputs.examples for t in each.values())
        self.has_sample = any(table.rows for table in examples)
        self.rng = Random(1)
        self.seen: set[str] = set()

    def explore(self) -> None:
        """The most telling tables first, in case the job is slow."""
        made = list(generate(self.inputs, self.rng))
        count = len(self.inputs.sizes)
        sized, dense = made[:count], made[count:]
        plain = replace(self.inputs, examples=[], sizes=WITHOUT_THE_SAMPLE)
        lanes = [
            [(tables, self.has_sample) for tables in dense],
            [(tables, False) for tables in generate(plain, self.rng)][::-1],
            [(tables, self.has_sample) for tables in sized[::2]],
            [(tables, self.has_sample) for tables in sized[::-2]],
        ]
        for tables, is_private in filter(None, chain(*zip_longest(*lanes))):
            if self.has_time(0.6):
                self.consider(GENERATED, tables, is_private)

    def consider(
        self, name: str, tables: Tables, is_private: bool
    ) -> Run | None:
        """Keeps the data set, without any rows that make Spark fail."""
        for _ in range(6):
            if name == GENERATED:
                tables = self._without_fatal(tables, is_private)
            if repr(tables) in self.seen:
                return None
            self.seen.add(repr(tables))
            run = self.harness.run(name, tables, is_private)
            if "error" not in run.answer:
                return self.keep(run)
            if not self.has_time(0.9):
                break
            failing = self.shrunk(run, lambda each: "error" in each.answer)
            self.failed.append(failing)
            self._learn(failing)
            for table, culprit in failing.tables.items():
                rest = [
                    r for r in tables[table].rows if r not in culprit.rows[:1]
                ]
                tables = with_rows(tables, table, rest)
        return None

    def keep(self, run: Run) -> Run | None:
        self.harness.settle(run)
        (self.unsettled if run.other else self.kept).append(run)
        return None if run.other else run

    def shrunk(
        self, run: Run, holds: Callable[[Run], bool], to: int = 1
    ) -> Run:
        """Halves each table while `holds` stays true, down to `to` rows."""
        for name in sorted(
            run.tables, key=lambda n: -len(run.tables[n].rows)
        ):
            while len(rows := run.tables[name].rows) > to and self.has_time():
                middle = (len(rows) + 1) // 2
                halves = (
                    with_rows(run.tables, name, half)
                    for half in (rows[:middle], rows[middle:])
                )
                smaller = (
                    self.harness.run(run.name, t, run.is_private)
                    for t in halves
                )
                if (found := next(filter(holds, smaller), None)) is None:
                    break
                run = found
        return run

    def _learn(self, failing: Run) -> None:
        """Finds the cell to blame, by putting a sound one in its place."""
        for name, table in failing.tables.items():
            sound = self._sound_rows(name)
            if len(table.rows) != 1 or not sound:
                continue
            [row] = table.rows
            for at, column in enumerate(table.schema.names):
                if not self.inputs.mentions(column):
                    continue
                others = (
                    r[at] for r in sound if r[at] not in (None, row[at])
                )
                mended = [*row[:at], next(others, None), *row[at + 1 :]]
                tables = with_rows(failing.tables, name, [mended])
                if "error" not in self.harness.answer(tables):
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

    def aim(self) -> None:
        """Finds rows that pass the strictest filters, then tries rows that
        differ from those in one cell."""
        passes = self.passes()
        strictest = sorted(passes, key=passes.__getitem__)[:3]
        for turn, gate in enumerate(strictest):
            if turn and self.passes()[gate] >= ENOUGH:
                continue
            passing = (t for t in self._candidates() if t.gates.get(gate))
            if (witness := next(passing, None)) is None:
                continue
            witness = self.shrunk(witness, lambda t: t.gates.get(gate, False))  # noqa: B023
            for tables in [
                witness.tables,
                *variations(self.inputs, witness.tables, self.rng),
            ]:
                if self.has_time(0.85):
                    self.consider(GENERATED, tables, self.has_sample)

    def exaggerate(self) -> None:
        """Tries padded text and huge integers. These are meant to strain the
        job, so an error from Spark is not reported."""
        fruitful = [run for run in self.kept if run.gates[RESULT]]
        # The sample comes first, and the job can parse its text.
        for start in fruitful[:1]:
            for tables in exaggerations(self.inputs, start.tables):
                if self.has_time(0.95):
                    run = self.harness.run(
                        GENERATED, tables, start.is_private
                    )
                    if "error" not in run.answer:
                        self.keep(run)

    def _candidates(self) -> Iterator[Run]:
        yield from sorted(
            self.kept + self.unsettled, key=lambda run: run.size
        )
        for _ in range(20):
            if self.has_time(0.8):
                tables = on_the_constants(self.inputs, self.rng)
                tables = self._without_fatal(tables, self.has_sample)
                yield self.harness.run(GENERATED, tables, self.has_sample)

    def look_harder(self) -> None:
        """For a job that can depend on the order of rows: a table stays only
        if it has been through several more orders."""
        pending, self.kept = sorted(self.kept, key=lambda t: t.size), []
        for run in pending:
            if self.has_time(1.25):
                self.harness.settle(run, 2 + MORE_ORDERS)
                (self.unsettled if run.other else self.kept).append(run)
