"""Runs Spark code on generated tables, and keeps those with one answer."""

import json
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import count, islice
from random import Random

from pyspark.sql import DataFrame, SparkSession

from oracle.generator.tables import THOROUGH, Brief, generate
from oracle.spark.answers import Answer, agree, answer
from oracle.spark.cells import Row, sort_key
from oracle.spark.small_tables import Table, Tables

Texts = dict[str, str]
MOST_ERRORS = 8
FEWEST = 14


@dataclass(frozen=True)
class Subject:
    """Spark code whose answers are wanted."""

    # With the seed, it decides the tables.
    name: str
    brief: Brief
    # Takes each table, and each of one data set's `texts`, by name.
    function: Callable[..., DataFrame]
    # Arguments that are text. The data sets take turns.
    texts: Sequence[Texts] = ({},)
    ordered: bool = False
    open_lists: Collection[str] = ()
    # False if the code numbers its input, or takes each row by itself.
    shuffle: bool = True
    # Overflow is taught in one place, and is no other task's concern.
    overflow: bool = False

    def accepts(self, tables: Tables) -> bool:
        return True

    def recorded(self, data: "DataSet") -> Answer:
        return data.recorded()

    def frames(
        self, spark: SparkSession, tables: Tables, parts: int
    ) -> dict[str, DataFrame]:
        frames = {name: table.frame(spark) for name, table in tables.items()}
        if parts > 1:
            return {name: f.repartition(parts) for name, f in frames.items()}
        return frames

    def run(
        self,
        spark: SparkSession,
        tables: Tables,
        texts: Texts,
        parts: int = 1,
    ) -> Answer:
        frames = self.frames(spark, tables, parts)
        return answer(
            lambda: self.function(**frames, **texts),
            self.ordered,
            self.open_lists,
        )


@dataclass(frozen=True)
class DataSet:
    name: str
    tables: Tables
    texts: Texts
    answer: Answer

    @property
    def size(self) -> int:
        return sum(len(table.rows) for table in self.tables.values())

    def recorded(self) -> Answer:
        tables = {name: t.recorded() for name, t in self.tables.items()}
        return {**vars(self), "tables": tables}


@dataclass
class Trials:
    # The smallest first.
    kept: list[DataSet] = field(default_factory=list)
    # Each with the other answer that the same rows gave in another order.
    unsettled: list[tuple[DataSet, Answer]] = field(default_factory=list)


def try_out(
    spark: SparkSession, subject: Subject, seed: int, name: str = "generated"
) -> Trials:
    trials = Trials()
    rng = Random(f"{seed} {subject.name}")

    def candidates() -> Iterator[Tables]:
        yield from generate(subject.brief, rng)
        # Where ties cost many tables, a second round makes up for them.
        if subject.brief.sizes is THOROUGH and len(trials.kept) < FEWEST:
            yield from generate(subject.brief, rng)

    try_tables(spark, subject, candidates(), trials, name)
    return trials


def try_tables(
    spark: SparkSession,
    subject: Subject,
    candidates: Iterable[Tables],
    trials: Trials,
    name: str = "generated",
) -> None:
    """Adds the `candidates` to `trials`, each with its answer."""
    seen = {json.dumps(data.recorded()) for data in trials.kept}
    for turn, tables in enumerate(filter(subject.accepts, candidates)):
        texts = subject.texts[turn % len(subject.texts)]
        for data in _answered(
            spark, subject, DataSet(name, tables, texts, {})
        ):
            content = json.dumps(data.recorded())
            error = data.answer.get("error", "")
            errors = sum("error" in each.answer for each in trials.kept)
            is_unwanted = (error and errors >= MOST_ERRORS) or (
                "OVERFLOW" in error and not subject.overflow
            )
            if content in seen or is_unwanted:
                continue
            seen.add(content)
            other = other_answer(spark, subject, data)
            if other is None:
                trials.kept.append(data)
            else:
                trials.unsettled.append((data, other))
    trials.kept.sort(key=lambda data: data.size)
    trials.unsettled.sort(key=lambda pair: pair[0].size)


def other_answer(
    spark: SparkSession, subject: Subject, data: DataSet
) -> Answer | None:
    """A different answer that the rows give reversed, or shuffled and
    repartitioned."""
    longest = max(
        (len(table.rows) for table in data.tables.values()), default=0
    )
    if not subject.shuffle or longest < 2:
        return None
    for tables, parts in islice(reorderings(data.tables), 1 + (longest > 2)):
        other = subject.run(spark, tables, data.texts, parts)
        if not agree(data.answer, other, subject.ordered):
            return other
    return None


def reorderings(tables: Tables) -> Iterator[tuple[Tables, int]]:
    """The same rows, each time with a number of partitions: reversed, then
    shuffled, then sorted each way on one column after another."""

    def arranged(arrange: Callable[[list[Row]], list[Row]]) -> Tables:
        return {
            n: Table(t.schema, arrange(t.rows)) for n, t in tables.items()
        }

    def shuffled(rows: list[Row]) -> list[Row]:
        return rng.sample(rows, len(rows))

    def by_column(at: int, reverse: bool, rows: list[Row]) -> list[Row]:
        return sorted(
            shuffled(rows),
            key=lambda row: sort_key(row[at % len(row)]),
            reverse=reverse,
        )

    rng = Random(sum(len(table.rows) for table in tables.values()))
    yield arranged(lambda rows: rows[::-1]), 1
    yield arranged(shuffled), 3
    for at in count():
        for reverse in (False, True):
            yield arranged(partial(by_column, at, reverse)), 1


def _answered(
    spark: SparkSession, subject: Subject, blank: DataSet
) -> Iterator[DataSet]:
    """The data set with its answer. One bad value would hide every other
    row, so a data set that fails is split into the rows that fail, each by
    itself, and the rest."""

    def on(tables: Tables) -> DataSet:
        result = subject.run(spark, tables, blank.texts)
        return DataSet(blank.name, tables, blank.texts, result)

    data = on(blank.tables)
    for name in sorted(data.tables, key=lambda n: -len(data.tables[n].rows)):
        table = data.tables[name]
        if "error" not in data.answer or len(table.rows) < 2:
            continue
        alone = [
            on(data.tables | {name: Table(table.schema, [r])})
            for r in table.rows
        ]
        failing = [each for each in alone if "error" in each.answer]
        sound = [
            e.tables[name].rows[0] for e in alone if "error" not in e.answer
        ]
        if failing and sound:
            yield from failing
            data = on(data.tables | {name: Table(table.schema, sound)})
        elif failing:
            data = failing[0]
    yield data
