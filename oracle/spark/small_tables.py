"""Small tables: as people write them, as they are stored, and in Spark."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import count
from random import Random

from pyspark.sql import Column, DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.project import OracleError
from oracle.spark import cells
from oracle.spark.cells import Row, sort_key

_SCHEMAS: dict[str, T.StructType] = {}


@dataclass(frozen=True)
class Table:
    schema: T.StructType
    rows: list[Row]

    def recorded(self) -> dict[str, object]:
        return {
            "columns": self.schema.names,
            "types": [field.dataType.simpleString() for field in self.schema],
            "rows": self.rows,
        }

    def frame(self, spark: SparkSession) -> DataFrame:
        """Built inside the JVM, which spares starting Python workers."""
        names = self.schema.names
        records = [dict(zip(names, row, strict=True)) for row in self.rows]
        return frame_from_json(spark, self.schema, F.lit(json.dumps(records)))


def frame_from_json(
    spark: SparkSession, schema: T.StructType, records: Column
) -> DataFrame:
    """`records` is the text of a JSON list, with an object for each row."""
    stored = T.ArrayType(_in_json(schema))
    parsed = F.from_json(records, stored, {"mode": "FAILFAST"})
    rows = _revived(parsed, T.ArrayType(schema))
    return spark.range(0, 1, 1, 1).select(F.inline(rows))


Tables = dict[str, Table]


def row_count(tables: Tables) -> int:
    return sum(len(table.rows) for table in tables.values())


def as_recorded(tables: Tables) -> dict[str, object]:
    return {name: table.recorded() for name, table in tables.items()}


def with_rows(tables: Tables, name: str, rows: list[Row]) -> Tables:
    """A copy in which the table `name` has those `rows`."""
    return tables | {name: Table(tables[name].schema, rows)}


def as_frames(
    spark: SparkSession, tables: Tables, parts: int = 1
) -> dict[str, DataFrame]:
    frames = {name: table.frame(spark) for name, table in tables.items()}
    if parts > 1:
        return {name: f.repartition(parts) for name, f in frames.items()}
    return frames


def schema_of(spark: SparkSession, columns: str) -> T.StructType:
    """The schema that a text such as `id long, day date` declares."""
    if columns not in _SCHEMAS:
        _SCHEMAS[columns] = (
            spark.range(0)
            .select(F.from_json(F.lit("{}"), columns).alias("row"))
            .select("row.*")
            .schema
        )
    return _SCHEMAS[columns]


def written(schema: T.StructType, text: str | None, place: str) -> Table:
    """One row to a line, with | between cells and `null` for a null.
    `place` is for errors."""
    if text is None:
        raise OracleError(f"{place} is missing. For no rows, write ''.")
    rows = []
    for line in filter(str.strip, text.split("\n")):
        try:
            pairs = zip(schema, line.split("|"), strict=True)
            rows.append(
                [cells.parse(f.dataType, c.strip()) for f, c in pairs]
            )
        except ValueError as error:
            raise OracleError(
                f"{place}: {line!r} does not fit {schema.simpleString()}: "
                f"{error}."
            ) from error
    return Table(schema, rows)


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

    rng = Random(row_count(tables))
    yield arranged(lambda rows: rows[::-1]), 1
    yield arranged(shuffled), 3
    for at in count():
        for reverse in (False, True):
            yield arranged(partial(by_column, at, reverse)), 1


def _in_json(kind: T.DataType) -> T.DataType:
    """The type as which `from_json` can read the cells of `kind`."""
    if isinstance(kind, T.MapType):
        return T.ArrayType(_in_json(cells.entry_of(kind)))
    if isinstance(kind, T.ArrayType):
        return T.ArrayType(_in_json(kind.elementType))
    if isinstance(kind, T.StructType):
        return T.StructType(
            [T.StructField(f.name, _in_json(f.dataType)) for f in kind]
        )
    # With `timeParserPolicy=LEGACY`, it takes microseconds for milliseconds.
    is_text = isinstance(kind, (T.BinaryType, *cells.TIMESTAMPS))
    return T.StringType() if is_text else kind


def _revived(value: Column, kind: T.DataType) -> Column:
    """Undoes `_in_json`."""
    if _in_json(kind).simpleString() == kind.simpleString():
        return value
    if isinstance(kind, T.MapType):
        entries = T.ArrayType(cells.entry_of(kind))
        return F.map_from_entries(_revived(value, entries))
    if isinstance(kind, T.ArrayType):
        return F.transform(value, lambda x: _revived(x, kind.elementType))
    if isinstance(kind, T.StructType):
        fields = [
            _revived(value[f.name], f.dataType).alias(f.name) for f in kind
        ]
        return F.when(value.isNotNull(), F.struct(*fields))
    return F.unhex(value) if kind == T.BinaryType() else value.cast(kind)
