"""A user's clean CSV, JSON or Parquet, in and out of a twin."""

from pathlib import Path

from pyspark.sql import Column, DataFrame, SparkSession

from oracle.project import OracleError
from oracle.twins.tables import SCHEMAS

FORMATS = {
    ".csv": "csv",
    ".json": "json",
    ".jsonl": "json",
    ".parquet": "parquet",
}
INTEGER = r"^-?(0|[1-9]\d{0,18})$"


def format_of(path: str) -> str:
    """From the name, or from that of a local folder's first part."""
    for name in [path, *sorted(map(str, Path(path).rglob("part-*")))]:
        for suffix in reversed(Path(name).suffixes):
            if suffix.lower() in FORMATS:
                return FORMATS[suffix.lower()]
    raise OracleError(f"{path}: end the name with {', '.join(FORMATS)}.")


def read(spark: SparkSession, table: str, path: str) -> DataFrame:
    """Those of the table's columns that the file has, typed."""
    if table == "people_txt":
        return spark.read.text(path)
    frame = _untyped(spark, path, infer=table not in SCHEMAS)
    if table not in SCHEMAS:
        return frame
    present = {name.lower() for name in frame.columns}
    fields = map(str.split, SCHEMAS[table].split(","))
    return frame.select(
        [
            _typed(frame, name, kind).alias(name)
            for name, kind in fields
            if name.lower() in present
        ]
    )


def write(frame: DataFrame, path: str) -> None:
    """Writes a new folder of parts. Spark refuses one that exists."""
    frame.write.options(
        header=True,
        ignoreNullFields=False,
        ignoreLeadingWhiteSpace=False,
        ignoreTrailingWhiteSpace=False,
    ).save(path, format_of(path))


def _untyped(spark: SparkSession, path: str, infer: bool) -> DataFrame:
    # By default Spark would turn a malformed row into nulls.
    reader = spark.read.option("mode", "FAILFAST")
    match format_of(path):
        case "csv":
            escape = "\\" if Path(path).is_dir() else '"'
            return reader.csv(
                path,
                header=True,
                escape=escape,
                multiLine=True,
                inferSchema=infer,
            )
        case "json":
            first = spark.read.text(path).first()
            is_array = bool(first and first[0].lstrip().startswith("["))
            return reader.json(
                path, multiLine=is_array, primitivesAsString=not infer
            )
        case _:
            return reader.parquet(path)


def _typed(frame: DataFrame, name: str, kind: str) -> Column:
    column = frame[name]
    dtype = frame.select(column).dtypes[0][1]
    if kind in ("string", "date"):
        return column.cast(kind)
    if dtype != "string":
        return column
    if frame.filter(~column.rlike(INTEGER)).isEmpty():
        return column.cast("long")
    # A key such as 007 stays as typed.
    return column.cast("double") if kind == "number" else column
