"""Gives a sample the types that the job or --schema declares."""

from functools import partial

from pyspark.sql import SparkSession
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.project import OracleError
from oracle.spark.answers import answer
from oracle.spark.small_tables import Table

NESTED = (T.ArrayType, T.MapType, T.StructType)


def retyped(
    spark: SparkSession, table: Table, fields: list[T.StructField], name: str
) -> Table:
    kinds = {field.name: field.dataType for field in table.schema}
    wanted = dict(kinds)
    for field in fields:
        own = [n for n in kinds if n.lower() == field.name.lower()]
        if not own:
            raise OracleError(
                f"--schema {name}: the sample has no column `{field.name}`. "
                f"Use one of: {', '.join(kinds)}."
            )
        wanted[own[0]] = field.dataType
    rows = [list(row) for row in table.rows]
    for at, (column, kind) in enumerate(wanted.items()):
        if kind.simpleString() == kinds[column].simpleString() or not rows:
            continue
        # A map and a list of its entries are stored alike.
        stored = kind if isinstance(kind, NESTED) else kinds[column]
        cells = Table(
            T.StructType().add("c", stored), [[row[at]] for row in rows]
        )
        cast = partial(cells.frame(spark).select, F.col("c").cast(kind))
        result = answer(cast, ordered=True)
        if "error" in result:
            raise OracleError(
                f"--schema {name}: the sample's `{column}` does not fit "
                f"{kind.simpleString()} ({result['error']}). "
                "Choose another type."
            )
        for row, [cell] in zip(rows, result["rows"], strict=True):
            row[at] = cell
    schema = T.StructType(
        [T.StructField(n, kind) for n, kind in wanted.items()]
    )
    return Table(schema, rows)


def in_jobs_schema(
    spark: SparkSession,
    table: Table,
    schema: T.StructType,
    declared: T.StructType,
    name: str,
) -> Table:
    """For a sample in another format than the job reads with its schema."""
    have = [column.lower() for column in table.schema.names]
    wanted = [column.lower() for column in schema.names]
    if not set(wanted) & set(have):
        raise OracleError(
            f"--input {name}: the sample has none of the columns that the "
            f"job reads: {', '.join(schema.names)}. Give it that header."
        )
    if have[: len(wanted)] != wanted:
        places = [have.index(n) if n in have else None for n in wanted]
        fields = [
            T.StructField(
                f.name, (f if at is None else table.schema[at]).dataType
            )
            for f, at in zip(schema, places, strict=True)
        ]
        rows = [
            [None if at is None else row[at] for at in places]
            for row in table.rows
        ]
        table = Table(T.StructType(fields), rows)
    replaced = {column.lower() for column in declared.names}
    kept = [f for f in schema if f.name.lower() not in replaced]
    return retyped(spark, table, kept, name)


def with_text(
    schema: T.StructType, wanted: list[T.StructField], kind: str
) -> T.StructType:
    """A column that is to have another type is read as text and cast later,
    so that 007 keeps its zeros and a value that does not fit is an error."""
    kinds = {field.name.lower(): field.dataType for field in wanted}
    fields = []
    for field in schema:
        new = kinds.get(field.name.lower(), field.dataType)
        is_read = kind == "json" and isinstance(new, NESTED)
        if new != field.dataType and not is_read:
            new = T.StringType()
        fields.append(T.StructField(field.name, new))
    return T.StructType(fields)
