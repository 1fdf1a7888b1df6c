"""The small tables that exercises and the guide write out as text."""

import json
from collections.abc import Callable
from datetime import date, datetime

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql.types import ArrayType

from oracle.answers import Answer
from oracle.project import OracleError

PARSERS: dict[str, Callable[[str], object]] = {
    "string": lambda text: text.removeprefix('"').removesuffix('"'),
    "long": int,
    "int": int,
    "double": float,
    "boolean": lambda text: bool(["false", "true"].index(text)),
    "date": date.fromisoformat,
    "timestamp_ntz": datetime.fromisoformat,
}


def small_table(
    spark: SparkSession, schema: str, text: str | None, place: str
) -> tuple[DataFrame, Answer]:
    """The table in Spark, and as it is recorded. `place` is for errors."""
    rows = _rows(text, schema, place)
    frame = _frame(spark, rows, schema)
    return frame, _recorded(frame, rows)


def _rows(text: str | None, schema: str, place: str) -> list[list[object]]:
    """One row to a line, with | between cells and `null` for a null."""
    if text is None:
        raise OracleError(f"{place} is missing. For no rows, write ''.")
    kinds = [field.split()[-1] for field in schema.split(",")]
    rows = []
    for line in filter(str.strip, text.splitlines()):
        cells = [cell.strip() for cell in line.split("|")]
        try:
            rows.append(
                [
                    None if cell == "null" else PARSERS[kind](cell)
                    for kind, cell in zip(kinds, cells, strict=True)
                ]
            )
        except (KeyError, ValueError) as error:
            raise OracleError(
                f"{place}: {line!r} does not fit ({schema}): {error}."
            ) from error
    return rows


def _frame(
    spark: SparkSession, rows: list[list[object]], schema: str
) -> DataFrame:
    """Built inside the JVM, which spares starting Python workers."""
    struct = spark.createDataFrame([], schema).schema
    names = struct.fieldNames()
    records = [dict(zip(names, row, strict=True)) for row in rows]
    text = F.lit(json.dumps(records, default=_iso))
    parsed = F.from_json(text, ArrayType(struct), {"mode": "FAILFAST"})
    return spark.range(0, 1, 1, 1).select(F.inline(parsed))


def _recorded(frame: DataFrame, rows: list[list[object]]) -> Answer:
    return {
        "columns": frame.columns,
        "types": [kind for _, kind in frame.dtypes],
        "rows": json.loads(json.dumps(rows, default=_iso)),
    }


def _iso(moment: date) -> str:
    return moment.isoformat()
