"""Tables as files in a folder, for code that reads and writes its own."""

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath
from random import Random
from tempfile import TemporaryDirectory

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.generator.tables import generate
from oracle.record.subject import DataSet, Subject, Texts
from oracle.spark.answers import Answer, answer
from oracle.spark.cells import Cell, Row
from oracle.spark.small_tables import Table, Tables, schema_of

# What a job leaves below this folder is its answer.
OUTPUT = "out"
NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__"
# Every table costs a write, and a folder with no file has nothing to read.
SIZES = (1, 1, 2, 2, 3, 3, 4, 4, 6, 6, 9, 9, 14, 20, 30)
# A table with a column of this name has each row in the file that it names.
FILE = "file"
# What jobs call a file, with a number in the braces or with none.
NUMBERED = ["part-{}", "part-{:05}", "{:08}", "{}", "part-{:05}-c000"]
NUMBERED += ["part_{}", "part-{:03}", "part-{:04}", "{:05}", "batch-{}"]
PLAIN = ["data", "part", "batch", "new", "out", "part-0", "part-00000"]
PLAIN += ["00000000", "0", "part-00007-5f3a.c000.snappy", "output", "run"]
PLAIN += ["tonight", "nightly", "append", "latest", "result", "part-1"]


@dataclass(frozen=True)
class Layout:
    """How one table lies in files. The extension picks the format."""

    # A column in braces splits the rows over files, and is left out of them.
    path: str
    header: bool = True
    separator: str = ","
    null: str = ""
    # What goes before a quote inside quotes.
    escape: str = '"'
    # Whether the files may have any names, and be of any number.
    any_parts: bool = False

    def split(self, table: Table) -> dict[str, Table]:
        names, pattern = table.schema.names, PurePosixPath(self.path)
        if FILE in names:
            pattern = pattern.with_stem(f"{{{FILE}}}")
        kept = [n for n in names if f"{{{n}}}" not in str(pattern)]
        parts: dict[str, list[Row]] = defaultdict(list)
        if kept == names:
            parts[self.path] = []
        for row in table.rows:
            cells = dict(zip(names, row, strict=True))
            keys = {
                n: NULL_PARTITION if c is None else c
                for n, c in cells.items()
            }
            parts[str(pattern).format(**keys)].append(
                [cells[n] for n in kept]
            )
        schema = T.StructType([table.schema[name] for name in kept])
        return {path: Table(schema, rows) for path, rows in parts.items()}

    def contents(self, table: Table) -> dict[str, str | Table]:
        """Each file's text, or for Parquet its table."""
        return {
            path: part if path.endswith(".parquet") else self._text(part)
            for path, part in self.split(table).items()
        }

    def _text(self, table: Table) -> str:
        names = table.schema.names
        if self.path.endswith(".csv"):
            rows = [names] * self.header + table.rows
            lines = [self.separator.join(map(self._field, r)) for r in rows]
        else:
            lines = [_record(names, row) for row in table.rows]
        return "".join(f"{line}\n" for line in lines)

    def _field(self, cell: Cell) -> str:
        if cell is None:
            return self.null
        text = cell if isinstance(cell, str) else json.dumps(cell)
        if text and not {self.separator, '"', "\n"} & set(text):
            return text
        return '"' + text.replace('"', self.escape + '"') + '"'


def _record(names: list[str], row: Row) -> str:
    pairs = zip(names, row, strict=True)
    present = {name: cell for name, cell in pairs if cell is not None}
    return json.dumps(present, ensure_ascii=False)


@dataclass(frozen=True)
class FolderSubject(Subject):
    """Its function also takes `spark` and `folder`, and no table that has
    a layout. If it returns nothing, it is judged on what it leaves."""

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
        brief = replace(self.brief, sizes=(1, 2, 3, 4, 6))
        for tables in generate(brief, rng) if names else []:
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
        frames = self.frames(spark, given, parts)
        with TemporaryDirectory() as folder:
            for name, layout in self.layouts.items():
                _lay_out(spark, layout.contents(tables[name]), Path(folder))

            def query() -> DataFrame:
                result: DataFrame | None = self.function(
                    spark=spark, folder=folder, **frames, **texts
                )
                if result is None:
                    return left_in(spark, Path(folder, OUTPUT))
                return result

            return answer(query, self.ordered, self.open_lists)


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


def _lay_out(
    spark: SparkSession, files: dict[str, str | Table], folder: Path
) -> None:
    tables = {}
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, str):
            (folder / name).write_text(content, "utf-8", newline="\n")
        else:
            tables[folder / name] = content
    if not tables:
        return
    # One write makes every file.
    first, *others = tables.values()
    schema = T.StructType([*first.schema, T.StructField("_", T.LongType())])
    rows = [[*r, at] for at, t in enumerate(tables.values()) for r in t.rows]
    with TemporaryDirectory(dir=folder) as scratch:
        if others:
            writer = Table(schema, rows).frame(spark).write.partitionBy("_")
            writer.parquet(scratch, mode="overwrite")
        else:
            first.frame(spark).write.parquet(f"{scratch}/_=0")
        for at, path in enumerate(tables):
            next(Path(scratch).glob(f"_={at}/part-*")).rename(path)


def left_in(spark: SparkSession, output: Path) -> DataFrame:
    """Each row of Parquet, or line of text, beside the folder that it is in.
    tools/checker/src/folder.rs reads the same from what Polars left."""
    files = [
        path
        for path in sorted(output.rglob("[!_.]*"))
        if path.is_file() and "_temporary" not in path.parts
    ]
    if any(path.read_bytes().startswith(b"PAR1") for path in files):
        rows = spark.read.parquet(*map(str, files))
        place = F.regexp_extract(
            "_metadata.file_path", f".*/({OUTPUT}.*)/", 1
        )
        left = rows.select(place.alias("folder"), "*")
    else:
        lines = [
            [path.parent.relative_to(output.parent).as_posix(), line]
            for path in files
            for line in path.read_text("utf-8").split("\n")[:-1]
        ]
        schema = schema_of(spark, "folder string, line string")
        left = Table(schema, lines).frame(spark)
    return left.select("folder") if left.isEmpty() else left
