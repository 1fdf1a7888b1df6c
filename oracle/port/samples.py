"""Each table's schema, sample and rules, from the flags."""

import re
from pathlib import Path
from typing import Any

from pyspark.sql import SparkSession
from pyspark.sql import types as T

from oracle.generator.rules import Rules
from oracle.port import reading
from oracle.port.job import explained
from oracle.port.reading import Read
from oracle.port.retyping import in_jobs_schema, retyped, with_text
from oracle.project import OracleError
from oracle.spark.cells import TIMESTAMPS
from oracle.spark.small_tables import Table, schema_of

Request = dict[str, Any]
PLAIN = (T.NumericType, T.StringType, T.BooleanType, T.BinaryType, T.DateType)


def names_in(request: Request) -> list[str]:
    """The tables that the flags name."""
    keys = ("inputs", "samples", "schemas")
    return list({name: None for key in keys for name in request.get(key, {})})


def table_of(
    spark: SparkSession, request: Request, name: str, read: Read | None = None
) -> Table:
    """The sample in the types that the job sees. It has no rows if only
    `--schema` was given. `read` is what the job says when it reads it."""
    declared, read = T.StructType(), read or Read()
    if name in request["schemas"]:
        try:
            declared = schema_of(spark, request["schemas"][name])
        except Exception as error:
            raise OracleError(
                f"--schema {name}: {explained(error)}. "
                "Write it like 'id long, day date'."
            ) from error
    if name in request.get("inputs", {}):
        table = _read_by_spark(spark, request, name, read, declared)
        table = table or _read_by_course(spark, request, name)
        if read.schema:
            table = in_jobs_schema(spark, table, read.schema, declared, name)
        table = retyped(spark, table, declared.fields, name)
    elif read.schema:
        # The table may have more columns than the job reads.
        known = {column.lower() for column in read.schema.names}
        used = [f for f in declared if f.name.lower() in known]
        table = retyped(spark, Table(read.schema, []), used, name)
    else:
        table = Table(declared, [])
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


def _read_by_spark(
    spark: SparkSession,
    request: Request,
    name: str,
    own: Read,
    declared: T.StructType,
) -> Table | None:
    """None if this is a file for the course's reader."""
    path = Path(request["inputs"][name])
    file = reading.first_file(path) if str(path) != "-" else None
    if request.get("read") or not file:
        return None
    is_own = reading.fits(file, own)
    seen = request["samples"].get(name)
    try:
        read = own if is_own else reading.usual_read(file)
        if not read:
            return None
        schema = reading.frame_of(spark, path, read, read.schema).schema
        if not is_own and seen and {*seen["columns"]} != {*schema.names}:
            return None  # It has semicolons, or a title above its header.
        if not is_own and read.format == "csv":
            schema = reading.as_usual(spark, path, read, schema)
        if read.format in ("csv", "json"):
            wanted = [*([] if is_own else own.schema or []), *declared]
            schema = with_text(schema, wanted, read.format)
        return reading.rows_of(reading.frame_of(spark, path, read, schema))
    except Exception as error:
        if seen and not is_own:
            return None
        # Spark's own message may quote the rows.
        found = re.search(r"\[([A-Z][A-Z_.]+)\]", str(error))
        how = f"as the job reads it, as {own.format}" if is_own else "at all"
        raise OracleError(
            f"--input {name}: Spark cannot read {path} {how} "
            f"({found[1] if found else type(error).__name__}). Give a file "
            "like those that the job reads, or a Parquet file."
        ) from error


def _read_by_course(
    spark: SparkSession, request: Request, name: str
) -> Table:
    path = Path(request["inputs"][name])
    if name not in request["samples"]:
        raise OracleError(
            request.get("sample_faults", {}).get(name)
            or f"--input {name}: cannot read {path}. Check its name."
        )
    sample = request["samples"][name]
    kinds = (
        schema_of(spark, f"c {kind}")[0].dataType
        for kind in map(_quoted, sample["types"])
    )
    fields = map(T.StructField, sample["columns"], kinds)
    table = Table(T.StructType(list(fields)), sample["rows"])
    in_file = _parquet_schema(spark, path)
    sampled = [f for f in in_file if f.name in sample["columns"]]
    return retyped(spark, table, sampled, name)


def types_taken(request: Request, tables: dict[str, Table]) -> list[str]:
    return [
        f"`{name}` was read as: "
        + ", ".join(f"{f.name} {f.dataType.simpleString()}" for f in t.schema)
        + f". To change a type, add --schema {name}='COLUMN TYPE'."
        for name, t in tables.items()
        if name in request["inputs"]
    ]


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
