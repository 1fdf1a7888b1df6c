"""Each table's schema, sample and rules, from the flags."""

import re
from functools import partial
from pathlib import Path
from typing import Any

from pyspark.sql import SparkSession
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.generator.rules import Rules
from oracle.port.job import explained
from oracle.project import OracleError
from oracle.spark.answers import answer
from oracle.spark.cells import TIMESTAMPS
from oracle.spark.small_tables import Table, schema_of

Request = dict[str, Any]
NESTED = (T.ArrayType, T.MapType, T.StructType)
PLAIN = (T.NumericType, T.StringType, T.BooleanType, T.BinaryType, T.DateType)


def table_of(spark: SparkSession, request: Request, name: str) -> Table:
    """The sample in the types that the job sees. It has no rows if only
    `--schema` was given."""
    declared = T.StructType()
    if name in request["schemas"]:
        try:
            declared = schema_of(spark, request["schemas"][name])
        except Exception as error:
            raise OracleError(
                f"--schema {name}: {explained(error)}. "
                "Write it like 'id long, day date'."
            ) from error
    table = Table(declared, [])
    if name in request["samples"]:
        sample = request["samples"][name]
        kinds = (
            schema_of(spark, f"c {kind}")[0].dataType
            for kind in map(_quoted, sample["types"])
        )
        fields = map(T.StructField, sample["columns"], kinds)
        table = Table(T.StructType(list(fields)), sample["rows"])
        in_file = _parquet_schema(spark, Path(request["inputs"][name]))
        sampled = [f for f in in_file if f.name in sample["columns"]]
        table = _retyped(spark, table, sampled, name)
        table = _retyped(spark, table, declared.fields, name)
    if not table.schema.fields:
        raise OracleError(
            f"`{name}` has no columns. Give them with --schema."
        )
    for field in table.schema:
        if not _is_known(field.dataType):
            raise OracleError(
                f"{name}.{field.name}: cannot generate values of type "
                f"{field.dataType.simpleString()}. Give another type with "
                "--schema."
            )
    return table


def _quoted(kind: str) -> str:
    """A type's name, with backticks round the names of its fields."""
    return re.sub(
        r"(?<=[<,])([^<>,:]+):",
        r"`\1`:",
        re.sub(r"\bvoid(?!:)", "string", kind),
    )


def _is_known(kind: T.DataType) -> bool:
    if isinstance(kind, T.StructType):
        return all(_is_known(field.dataType) for field in kind)
    if isinstance(kind, T.MapType):
        return _is_known(kind.keyType) and _is_known(kind.valueType)
    if isinstance(kind, T.ArrayType):
        return _is_known(kind.elementType)
    return isinstance(kind, PLAIN + TIMESTAMPS)


def _parquet_schema(spark: SparkSession, path: Path) -> list[T.StructField]:
    """The course's reader widens numbers, and has no maps."""
    if path.suffix != ".parquet" and not any(path.glob("**/*.parquet")):
        return []
    try:
        return spark.read.parquet(str(path)).schema.fields
    except Exception:
        return []  # Spark cannot read every Parquet file that the course can.


def _retyped(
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


def rules_of(request: Request, tables: dict[str, Table]) -> dict[str, Rules]:
    rules = {name: Rules() for name in tables}
    for kind in ("unique", "not_null"):
        for given in request[kind]:
            flag = f"--{kind.replace('_', '-')} {given}"
            name, _, key = given.partition(".")
            if name not in tables or not key:
                raise OracleError(
                    f"{flag}: write it as PARAM.COLUMN, where PARAM is one "
                    f"of: {', '.join(tables)}."
                )
            known = {
                column.lower(): column for column in tables[name].schema.names
            }
            columns = []
            for column in map(str.strip, key.split(",")):
                if column.lower() not in known:
                    raise OracleError(
                        f"{flag}: `{name}` has no column `{column}`. "
                        f"Use one of: {', '.join(known.values())}."
                    )
                columns.append(known[column.lower()])
            getattr(rules[name], kind).extend(
                [",".join(columns)] if kind == "unique" else columns
            )
            if fault := rules[name].broken_by(tables[name]):
                raise OracleError(
                    f"{flag}: in the sample, {fault}. Leave out the rule, or "
                    "give a sample that obeys it."
                )
    return rules
