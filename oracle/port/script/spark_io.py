"""Stand-ins for `spark.read`, `df.write` and `df.writeTo`."""

import inspect
import re
from dataclasses import replace
from typing import TypeVar

from pyspark.sql import Column, DataFrame, DataFrameReader, DataFrameWriter
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.port.arguments import as_text
from oracle.port.job import Output
from oracle.port.reading import Read
from oracle.port.script.names import at_path
from oracle.port.script.run import Given, Partial, current, no_stand_in
from oracle.port.script.storage import Declared, format_named, quoted
from oracle.port.script.unknown import UNKNOWN
from oracle.spark.small_tables import schema_of

FORMATS = ("csv", "json", "parquet", "orc", "text", "xml")
# The options by which a connector names the table that it reads.
TABLE_OPTIONS = ("dbtable", "table", "collection", "dynamodb.input.tablename")
Self = TypeVar("Self", bound="_Builder")


class _Builder(Partial):
    def __init__(self) -> None:
        self._format: str | None = None
        self._options: dict[str, str] = {}

    def format(self: Self, source: str) -> Self:
        self._format = format_named(source)
        return self

    def option(self: Self, key: str, value: Given) -> Self:
        if value is not None:
            self._options[key.lower()] = as_text(value)
        return self

    def options(self: Self, **options: Given) -> Self:
        for key, value in options.items():
            self.option(key, value)
        return self


def _by_name(real: Given, given: Given, more: Given) -> dict[str, Given]:
    """The arguments of a call, under the names that PySpark gives them."""
    named = inspect.signature(real).bind(None, *given, **more).arguments
    del named["self"]
    return {**named.pop("options", {}), **named}


class Reader(_Builder):
    _schema: T.StructType | None = None

    def schema(self, schema: T.StructType | str) -> "Reader":
        if isinstance(schema, str):
            schema = schema_of(current().stage.spark, schema)
        self._schema = schema
        return self

    def __getattr__(self, name: str) -> Given:
        if name not in FORMATS:
            return super().__getattr__(name)

        def read(*given: Given, **more: Given) -> DataFrame:
            named = _by_name(getattr(DataFrameReader, name), given, more)
            path = named.pop("paths", None) or named.pop("path")
            return self.load(path, name, **named)

        return read

    def load(
        self,
        path: Given = None,
        format: str | None = None,
        schema: Given = None,
        **options: Given,
    ) -> DataFrame:
        self.options(**options)
        if format:
            self.format(format)
        if schema is not None:
            self.schema(schema)
        if hasattr(path, "mapPartitions"):
            return self._parsed(path)
        if {"versionasof", "timestampasof"} & set(self._options):
            no_stand_in("reading an earlier version of a table")
        path = path or self._options.pop("path", None)
        if self._format == "iceberg" and path and "/" not in path:
            return self.table(path)
        if path:
            read = Read(self._format, self._options, self._schema)
            return current().storage.read_paths(path, read)
        table = next(filter(None, map(self._options.get, TABLE_OPTIONS)), "")
        if not re.fullmatch(r"[^\s(]+", table):
            no_stand_in(
                f"this read from {self._format or 'nowhere'}",
                "In a copy of the job, read it with spark.table(NAME).",
            )
        storage = current().storage
        return storage.read(storage.table(table), Read())

    def _parsed(self, lines: Given) -> DataFrame:
        """Text that is in an RDD already touches no file."""
        real = object.__new__(DataFrameReader)
        DataFrameReader.__init__(real, current().stage.spark)
        parse = getattr(real.options(**self._options), str(self._format))
        return parse(lines, self._schema)  # type: ignore[no-any-return]

    def table(self, tableName: str) -> DataFrame:
        storage = current().storage
        last = storage.table(tableName).parts[-1]
        return storage.read_table(tableName).alias(last)

    def jdbc(self, url: str, table: str, *_: Given, **more: Given) -> Given:
        if more.get("predicates"):
            no_stand_in("a JDBC read with predicates")
        return self.load(format="jdbc", dbtable=table)


class Writer(_Builder):
    def __init__(self, df: DataFrame) -> None:
        super().__init__()
        self._frame = df
        self._mode: str | None = None
        self._partitions: tuple[str, ...] = ()

    def mode(self, saveMode: str | None) -> "Writer":
        if saveMode:
            is_usual = saveMode.lower() in ("overwrite", "append", "ignore")
            self._mode = saveMode.lower() if is_usual else "error"
        return self

    def partitionBy(self, *cols: Given) -> "Writer":
        is_list = len(cols) == 1 and isinstance(cols[0], list | tuple)
        self._partitions = tuple(cols[0] if is_list else cols)
        return self

    def _unchanged(self, *_: Given, **__: Given) -> "Writer":
        return self

    bucketBy = sortBy = clusterBy = _unchanged

    def __getattr__(self, name: str) -> Given:
        if name not in FORMATS:
            return super().__getattr__(name)
        real = getattr(DataFrameWriter, name)
        return lambda *given, **more: self.save(
            format=name, **_by_name(real, given, more)
        )

    def _output(
        self,
        format: str | None = None,
        mode: str | None = None,
        partitionBy: Given = None,
        **options: Given,
    ) -> Output:
        self.options(**options).mode(mode)
        if format:
            self.format(format)
        if partitionBy:
            self.partitionBy(partitionBy)
        how = self._format, self._mode or "error", self._partitions
        return Output(self._frame, *how, self._options)

    def save(self, path: Given = None, *given: Given, **more: Given) -> None:
        output = self._output(*given, **more)
        path = path or self._options.get("path")
        if not path and output.format not in ("noop", "console"):
            no_stand_in(f"a write to {output.format or 'no path'}")
        if path:
            current().storage.write(at_path(path), output)

    def saveAsTable(self, name: str, *given: Given, **more: Given) -> None:
        storage, output = current().storage, self._output(*given, **more)
        key = storage.table(name)
        if path := self._options.get("path"):
            storage.declared[key] = Declared(Read(), path=at_path(path))
        storage.write(key, output)

    def insertInto(self, tableName: str, overwrite: Given = None) -> None:
        replaces = (
            self._mode == "overwrite" if overwrite is None else overwrite
        )
        output = self._output(mode="overwrite" if replaces else "append")
        insert(tableName, output)

    def jdbc(self, *_: Given, **__: Given) -> None:
        current().storage.write(at_path(""), self._output("jdbc"))


def insert(
    table: str,
    output: Output,
    by_name: bool = False,
    only: Column | None = None,
) -> None:
    """The rows take the table's column names and types, if it has any."""
    storage, frame = current().storage, output.frame
    key = storage.table(table)
    schema = storage.declared.get(key, Declared(Read())).read.schema
    if schema is None and key in storage.held:
        schema = storage.held[key].schema
    if isinstance(schema, T.StructType) and frame is not UNKNOWN:
        frame = frame if by_name else frame.toDF(*schema.names)
        has = {name.lower() for name in frame.columns}
        cells = [
            F.col(quoted(name)) if name.lower() in has else F.lit(None)
            for name in schema.names
        ]
        typed = zip(cells, schema, strict=True)
        frame = frame.select(
            *(cell.cast(f.dataType).alias(f.name) for cell, f in typed)
        )
    storage.write(key, replace(output, frame=frame), only)


class TableWriter(_Builder):
    def __init__(self, df: DataFrame, table: str) -> None:
        super().__init__()
        self._frame, self._table = df, table
        self._partitions: tuple[str, ...] = ()

    def using(self, provider: str) -> "TableWriter":
        return self.format(provider)

    def tableProperty(self, *_: Given) -> "TableWriter":
        return self

    def partitionedBy(self, *cols: Given) -> "TableWriter":
        # A transform such as days(at) is not a column of the output.
        names = (re.sub(r"^Column<'(.*)'>$", r"\1", str(c)) for c in cols)
        self._partitions = tuple(n for n in names if n in self._frame.columns)
        return self

    def _write(self, mode: str, only: Column | None = None) -> None:
        storage = current().storage
        how = self._format, mode, self._partitions, self._options
        storage.write(
            storage.table(self._table), Output(self._frame, *how), only
        )

    def create(self) -> None:
        self._write("error")

    def append(self) -> None:
        self._write("append")

    def overwrite(self, condition: Column | None = None) -> None:
        self._write("overwrite", condition)

    def overwritePartitions(self) -> None:
        self.option("partitionOverwriteMode", "dynamic").overwrite()

    replace = createOrReplace = overwrite
