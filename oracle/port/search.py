"""Chooses the tables that a port is checked on, within a span of time."""

import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, zip_longest
from random import Random

from oracle.generator.aimed import exaggerations, on_the_constants, variations
from oracle.generator.tables import Brief, generate
from oracle.port.runs import MORE_ORDERS, RESULT, Runs, Trial
from oracle.spark.cells import Cell
from oracle.spark.small_tables import Table, Tables

GENERATED = "generated"
SECONDS = 55
# How many tables must have rows come out of each filter and join.
ENOUGH = 3
WITHOUT_THE_SAMPLE = (0, 1, 2, 4, 9, 20)


class Search:
    def __init__(self, runs: Runs, brief: Brief) -> None:
        self.runs, self.brief = runs, brief
        self.has_sample = any(
            t.rows for e in brief.examples for t in e.values()
        )
        self.rng = Random(1)
        self.started = time.monotonic()
        self.kept: list[Trial] = []
        self.unsettled: list[Trial] = []
        self.failed: list[Trial] = []
        # For a table and a column, the values that make Spark fail.
        self.fatal: dict[tuple[str, int], list[Cell]] = {}
        self.seen: set[str] = set()
        self.reported = self.started

    def has_time(self, share: float = 1) -> bool:
        now = time.monotonic()
        if now - self.reported > 5:
            self.reported = now
            print(f"  {len(self.kept)} tables recorded", file=sys.stderr)
        return now - self.started < SECONDS * share

    def explore(self) -> None:
        """The most telling tables first, in case the job is slow."""
        made = list(generate(self.brief, self.rng))
        sized, dense = (
            made[: len(self.brief.sizes)],
            made[len(self.brief.sizes) :],
        )
        plain = replace(self.brief, examples=[], sizes=WITHOUT_THE_SAMPLE)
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
    ) -> Trial | None:
        """Keeps the data set, without any rows that make Spark fail."""
        for _ in range(6):
            if name == GENERATED:
                tables = self._without_fatal(tables, is_private)
            if repr(tables) in self.seen:
                return None
            self.seen.add(repr(tables))
            trial = self.runs.trial(name, tables, is_private)
            if "error" not in trial.answer:
                return self.keep(trial)
            if not self.has_time(0.9):
                break
            failing = self.shrunk(trial, lambda each: "error" in each.answer)
            self.failed.append(failing)
            self._learn(failing)
            tables = {
                n: Table(
                    t.schema,
                    [
                        r
                        for r in t.rows
                        if r not in failing.tables[n].rows[:1]
                    ],
                )
                for n, t in tables.items()
            }
        return None

    def keep(self, trial: Trial) -> Trial | None:
        self.runs.settle(trial)
        (self.unsettled if trial.other else self.kept).append(trial)
        return None if trial.other else trial

    def shrunk(
        self, trial: Trial, holds: Callable[[Trial], bool], to: int = 1
    ) -> Trial:
        """Halves each table, down `to` so many rows, while it `holds`."""
        for name in sorted(
            trial.tables, key=lambda n: -len(trial.tables[n].rows)
        ):
            while (
                len(rows := trial.tables[name].rows) > to and self.has_time()
            ):
                middle = (len(rows) + 1) // 2
                halves = (
                    trial.tables
                    | {name: Table(trial.tables[name].schema, half)}
                    for half in (rows[:middle], rows[middle:])
                )
                smaller = (
                    self.runs.trial(trial.name, t, trial.is_private)
                    for t in halves
                )
                if (found := next(filter(holds, smaller), None)) is None:
                    break
                trial = found
        return trial

    def _learn(self, failing: Trial) -> None:
        """Finds the cell to blame, by putting a sound one in its place."""
        for name, table in failing.tables.items():
            sound = self._sound_rows(name)
            named = " ".join(self.brief.sources).lower()
            for at, column in enumerate(table.schema.names):
                if (
                    len(table.rows) != 1
                    or not sound
                    or column.lower() not in named
                ):
                    continue
                [row] = table.rows
                cell = next(
                    (r[at] for r in sound if r[at] not in (None, row[at])),
                    None,
                )
                mended = Table(
                    table.schema, [[*row[:at], cell, *row[at + 1 :]]]
                )
                if "error" not in self.runs.answer(
                    failing.tables | {name: mended}
                ):
                    self.fatal.setdefault((name, at), []).append(row[at])
                    return

    def _sound_rows(self, name: str) -> list[list[Cell]]:
        return [
            row for trial in self.kept[:2] for row in trial.tables[name].rows
        ]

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
        return {
            name: self.brief.rules[name].obeying(Table(t.schema, rows[name]))
            for name, t in tables.items()
        }

    def passes(self) -> dict[str, int]:
        """For each filter and join, how many tables get a row through it."""
        counts: dict[str, int] = {}
        for trial in self.kept:
            for gate, is_open in trial.gates.items():
                counts[gate] = counts.get(gate, 0) + is_open
        return counts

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
                *variations(self.brief, witness.tables, self.rng),
            ]:
                if self.has_time(0.85):
                    self.consider(GENERATED, tables, self.has_sample)

    def exaggerate(self) -> None:
        """An error here says nothing of the job, so it is not reported."""
        fruitful = [trial for trial in self.kept if trial.gates[RESULT]]
        # The sample comes first, and the job can parse its text.
        for start in fruitful[:1]:
            for tables in exaggerations(self.brief, start.tables):
                if self.has_time(0.95):
                    trial = self.runs.trial(
                        GENERATED, tables, start.is_private
                    )
                    if "error" not in trial.answer:
                        self.keep(trial)

    def _candidates(self) -> Iterator[Trial]:
        yield from sorted(
            self.kept + self.unsettled, key=lambda trial: trial.size
        )
        for _ in range(20):
            if self.has_time(0.8):
                tables = on_the_constants(self.brief, self.rng)
                tables = self._without_fatal(tables, self.has_sample)
                yield self.runs.trial(GENERATED, tables, self.has_sample)

    def look_harder(self) -> None:
        """For a job that can depend on the order of rows: a table stays only
        if it has been through several more orders."""
        pending, self.kept = sorted(self.kept, key=lambda t: t.size), []
        for trial in pending:
            if self.has_time(1.25):
                self.runs.settle(trial, 2 + MORE_ORDERS)
                (self.unsettled if trial.other else self.kept).append(trial)

    def example(self) -> Trial | None:
        """A few rows with a result, from the sample if it has any."""
        return min(
            self.kept,
            key=lambda t: (
                not t.gates[RESULT],
                not all(
                    0 < len(table.rows) <= 8 for table in t.tables.values()
                ),
                t.name == GENERATED,
                abs(t.size - 4 * len(t.tables)),
            ),
            default=None,
        )
