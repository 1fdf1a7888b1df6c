"""Runs Spark code on generated tables, and keeps those with one answer."""

import json
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any

from pyspark.sql import DataFrame, SparkSession

from oracle.generator.rules import THOROUGH, InputSpec
from oracle.generator.tables import generate
from oracle.record.layouts import OUTPUT, Layout, lay_out, left_in
from oracle.spark.answers import Answer, agree, answer
from oracle.spark.small_tables import (
    Table,
    Tables,
    as_frames,
    as_recorded,
    reorderings,
    row_count,
    with_rows,
)

Texts = dict[str, str]
MOST_ERRORS = 8
FEWEST = 14


@dataclass(frozen=True)
class DataSet:
    name: str
    tables: Tables
    texts: Texts
    answer: Answer

    @property
    def size(self) -> int:
        return row_count(self.tables)

    def recorded(self) -> Answer:
        return {**vars(self), "tables": as_recorded(self.tables)}


@dataclass(frozen=True)
class Subject:
    """Spark code whose answers are wanted."""

    # The name and the seed together decide which tables are generated.
    name: str
    inputs: InputSpec
    # Takes each table, and each text argument, as a keyword argument.
    function: Callable[..., Any]
    # Sets of text arguments, which the data sets use in rotation.
    texts: Sequence[Texts] = ({},)
    ordered: bool = False
    open_lists: Collection[str] = ()
    # False if the code numbers its input, or takes each row by itself.
    shuffle: bool = True
    # Whether to keep tables that overflow. Most tasks are not about that.
    overflow: bool = False
    # If so, the function takes `spark` and `folder` in place of the tables
    # with a layout. If it returns None, its answer is the files it wrote.
    in_folder: bool = False
    layouts: dict[str, Layout] = field(default_factory=dict)

    def accepts(self, tables: Tables) -> bool:
        return all(
            layout.split(tables[name]) or layout.path.startswith(OUTPUT)
            for name, layout in self.layouts.items()
        )

    def recorded(self, data: DataSet) -> Answer:
        recorded = data.recorded()
        files: dict[str, str | Table] = {}
        for name, layout in self.layouts.items():
            del recorded["tables"][name]
            files |= layout.contents(data.tables[name])
        if self.in_folder:
            recorded["files"] = {
                path: held if isinstance(held, str) else held.recorded()
                for path, held in sorted(files.items())
            }
        return recorded

    def run(
        self,
        spark: SparkSession,
        tables: Tables,
        texts: Texts,
        parts: int = 1,
    ) -> Answer:
        given = {n: t for n, t in tables.items() if n not in self.layouts}
        frames = as_frames(spark, given, parts)
        call = partial(self.function, **frames, **texts)
        if not self.in_folder:
            return answer(call, self.ordered, self.open_lists)
        with TemporaryDirectory() as folder:
            for name, layout in self.layouts.items():
                lay_out(spark, layout.contents(tables[name]), Path(folder))

            def query() -> DataFrame:
                result: DataFrame | None = call(spark=spark, folder=folder)
                return result or left_in(spark, Path(folder, OUTPUT))

            return answer(query, self.ordered, self.open_lists)

    def answered(
        self, spark: SparkSession, name: str, tables: Tables, texts: Texts
    ) -> DataSet:
        return DataSet(name, tables, texts, self.run(spark, tables, texts))


def options_in(spec: dict[str, Any]) -> dict[str, Any]:
    """The fields of `Subject` that an exercise or a guide's row may set."""
    names = spec.keys() & {"ordered", "open_lists", "overflow"}
    layouts = {n: Layout(**how) for n, how in spec.get("files", {}).items()}
    return {name: spec[name] for name in names} | {"layouts": layouts}


def generated_data(
    spark: SparkSession, subject: Subject, seed: int, name: str = "generated"
) -> list[DataSet]:
    """Generated data sets with their answers, the smallest first."""
    rng, kept = Random(f"{seed} {subject.name}"), list[DataSet]()

    def candidates() -> Iterator[Tables]:
        yield from generate(subject.inputs, rng)
        # If ties ruled out many tables, a second round makes up for them.
        if subject.inputs.sizes is THOROUGH and len(kept) < FEWEST:
            yield from generate(subject.inputs, rng)

    add_answered(spark, subject, candidates(), kept, name)
    return kept


def add_answered(
    spark: SparkSession,
    subject: Subject,
    candidates: Iterable[Tables],
    kept: list[DataSet],
    name: str = "generated",
) -> None:
    """Adds to `kept` each new candidate that has only one right answer."""
    seen = {json.dumps(data.recorded()) for data in kept}
    for turn, tables in enumerate(filter(subject.accepts, candidates)):
        texts = subject.texts[turn % len(subject.texts)]
        run = partial(subject.answered, spark, name, texts=texts)
        for data in _split_by_errors(run, tables):
            content = json.dumps(data.recorded())
            error = data.answer.get("error", "")
            errors = sum("error" in each.answer for each in kept)
            is_unwanted = (error and errors >= MOST_ERRORS) or (
                "OVERFLOW" in error and not subject.overflow
            )
            if content in seen or is_unwanted:
                continue
            seen.add(content)
            if not depends_on_order(spark, subject, data):
                kept.append(data)
    kept.sort(key=lambda data: data.size)


def depends_on_order(
    spark: SparkSession, subject: Subject, data: DataSet
) -> bool:
    """Whether reversing or shuffling the rows changes the answer."""
    longest = max((len(t.rows) for t in data.tables.values()), default=0)
    if not subject.shuffle or longest < 2:
        return False
    orders = islice(reorderings(data.tables), 1 + (longest > 2))
    others = (subject.run(spark, t, data.texts, parts) for t, parts in orders)
    return not all(agree(data.answer, o, subject.ordered) for o in others)


def _split_by_errors(
    run: Callable[[Tables], DataSet], tables: Tables
) -> Iterator[DataSet]:
    """One bad value would hide every other row. So if Spark fails, this
    yields each failing row by itself, and then the other rows together."""
    data = run(tables)
    for name in sorted(data.tables, key=lambda n: -len(data.tables[n].rows)):
        table = data.tables[name]
        if "error" not in data.answer or len(table.rows) < 2:
            continue
        singles = [run(with_rows(data.tables, name, [r])) for r in table.rows]
        failing = [each for each in singles if "error" in each.answer]
        sound = [
            e.tables[name].rows[0] for e in singles if "error" not in e.answer
        ]
        if failing and sound:
            yield from failing
            data = run(with_rows(data.tables, name, sound))
        elif failing:
            data = failing[0]
    yield data
