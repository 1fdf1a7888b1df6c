"""Runs code that takes a folder of files in place of frames."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import types as T

from oracle.generator.tables import generate
from oracle.record.layouts import FILE, OUTPUT, Layout, lay_out, left_in
from oracle.record.subject import DataSet, Subject, Texts
from oracle.spark.answers import Answer, answer
from oracle.spark.small_tables import Table, Tables, as_frames

# Names that jobs give their files. The braces take a number.
NUMBERED = ["part-{}", "part-{:05}", "{:08}", "{}", "part-{:05}-c000"]
NUMBERED += ["part_{}", "part-{:03}", "part-{:04}", "{:05}", "batch-{}"]
PLAIN = ["data", "part", "batch", "new", "out", "part-0", "part-00000"]
PLAIN += ["00000000", "0", "part-00007-5f3a.c000.snappy", "output", "run"]
PLAIN += ["tonight", "nightly", "append", "latest", "result", "part-1"]


@dataclass(frozen=True)
class FolderSubject(Subject):
    """The function takes `spark` and `folder` in place of the tables that
    have a layout. If it returns None, its answer is the files it wrote."""

    layouts: dict[str, Layout] = field(default_factory=dict)

    def accepts(self, tables: Tables) -> bool:
        return all(
            layout.split(tables[name]) or layout.path.startswith(OUTPUT)
            for name, layout in self.layouts.items()
        )

    def in_other_parts(self, rng: Random) -> Iterator[Tables]:
        """Data sets in which each table with `any_parts` has its rows in
        other files than its path says."""
        names = [n for n, layout in self.layouts.items() if layout.any_parts]
        inputs = replace(self.inputs, sizes=(1, 2, 3, 4, 6))
        for tables in generate(inputs, rng) if names else []:
            if all(tables[name].rows for name in names):
                yield tables | {n: _in_parts(tables[n], rng) for n in names}

    def files(self, tables: Tables) -> dict[str, str | Table]:
        return {
            path: content
            for name, layout in self.layouts.items()
            for path, content in layout.contents(tables[name]).items()
        }

    def recorded(self, data: DataSet) -> Answer:
        recorded = data.recorded()
        for name in self.layouts:
            del recorded["tables"][name]
        recorded["files"] = {
            path: content if isinstance(content, str) else content.recorded()
            for path, content in sorted(self.files(data.tables).items())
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
        with TemporaryDirectory() as folder:
            for name, layout in self.layouts.items():
                lay_out(spark, layout.contents(tables[name]), Path(folder))

            def query() -> DataFrame:
                result: DataFrame | None = self.function(
                    spark=spark, folder=folder, **frames, **texts
                )
                if result is None:
                    return left_in(spark, Path(folder, OUTPUT))
                return result

            return answer(query, self.ordered, self.open_lists)


def in_folder(
    subject: Subject, files: dict[str, Any], sizes: Sequence[int]
) -> FolderSubject:
    """`files` has the fields of each table's `Layout`."""
    layouts = {name: Layout(**how) for name, how in files.items()}
    subject = replace(subject, inputs=replace(subject.inputs, sizes=sizes))
    return FolderSubject(**vars(subject), layouts=layouts)


def _in_parts(table: Table, rng: Random) -> Table:
    """`table` with a file for each row, as far as the names go. The files are
    numbered as if earlier ones had been deleted, so a job that counts them to
    name its own finds that name taken."""
    count = min(len(table.rows), 2 * len(NUMBERED) + len(PLAIN))
    numbered = [n.format(count + step) for n in NUMBERED for step in (0, 1)]
    files = rng.sample(numbered + PLAIN, count)
    kept = [at for at, f in enumerate(table.schema) if f.name != FILE]
    schema = T.StructType([table.schema[at] for at in kept])
    rows = [
        [*(row[at] for at in kept), files[turn % count]]
        for turn, row in enumerate(table.rows)
    ]
    return Table(schema.add(FILE, T.StringType()), rows)
