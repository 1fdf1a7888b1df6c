"""Tables as files in a folder, for code that reads and writes its own."""

import json
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.spark.cells import Cell, Row
from oracle.spark.small_tables import Table, schema_of

# What a job leaves below this folder is its answer.
OUTPUT = "out"
NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__"
# A table with a column of this name has each row in the file that it names.
FILE = "file"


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


def lay_out(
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
