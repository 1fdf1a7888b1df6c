"""Tables go to `sql` and back as Parquet, which keeps every type."""

from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
from pyspark.sql import types as T
from pyspark.sql.pandas.types import from_arrow_type, to_arrow_type

from oracle.spark import cells
from oracle.spark.answers import Answer
from oracle.spark.small_tables import Table


def write(table: Table, path: Path) -> None:
    pq.write_table(in_arrow(table), path)


def in_arrow(table: Table) -> pa.Table:
    columns = {}
    for at, field in enumerate(table.schema):
        kind = to_arrow_type(field.dataType, timezone="UTC")
        values = [row[at] for row in table.rows]
        if isinstance(field.dataType, T.StructType):
            columns[field.name] = pa.array(values, kind)
        else:
            texts = [None if cell is None else str(cell) for cell in values]
            columns[field.name] = pa.array(texts, pa.string()).cast(kind)
    return pa.table(columns)


def read(path: Path) -> Answer:
    table = pq.ParquetFile(path).read(use_threads=False)
    kinds = [_in_spark(kind) for kind in table.schema.types]
    columns = [
        [cells.encode(kind, value) for value in column.to_pylist()]
        for kind, column in zip(kinds, table.columns, strict=True)
    ]
    return {
        "types": [kind.simpleString() for kind in kinds],
        "rows": [list(row) for row in zip(*columns, strict=True)],
    }


def _in_spark(kind: pa.DataType) -> T.DataType:
    if pa.types.is_integer(kind):
        return T.LongType()
    if pa.types.is_string_view(kind):
        return T.StringType()
    if pa.types.is_struct(kind):
        return T.StructType(
            [T.StructField(f.name, _in_spark(f.type)) for f in kind]
        )
    return from_arrow_type(kind, prefer_timestamp_ntz=True)
