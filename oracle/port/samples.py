"""Each table's schema, sample and rules, from the flags."""

import re
from functools import partial
from pathlib import Path
from typing import Any

from pyspark.sql import SparkSession
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.generator.rules import Rules
from oracle.port import reading
from oracle.port.job import explained
from oracle.port.reading import Read
from oracle.project import OracleError
from oracle.spark.answers import answer
from oracle.spark.cells import TIMESTAMPS
from oracle.spark.small_tables import Table, schema_of

Request = dict[str, Any]
NESTED = (T.ArrayType, T.MapType, T.StructType)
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
            table = _in_jobs_schema(spark, table, read.schema, declared, name)
        table = _retyped(spark, table, declared.fields, name)
    elif read.schema:
        table = _retyped(spark, Table(read.schema, []), declared.fields, name)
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
        if not is_own and seen and len(seen["columns"]) != len(schema):
            return None  # It has semicolons, or a title above its header.
        if not is_own and read.format == "csv":
            schema = reading.as_usual(spark, path, read, schema)
        if read.format in ("csv", "json"):
            wanted = [*([] if is_own else own.schema or []), *declared]
            schema = _with_text(schema, wanted, read.format)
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


def _with_text(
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
    return _retyped(spark, table, sampled, name)


def _in_jobs_schema(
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
    return _retyped(spark, table, kept, name)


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
