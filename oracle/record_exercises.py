"""Records each exercise's answer on the data sets of its checks/NAME.toml."""

import json
import tomllib
from collections.abc import Callable, Iterator
from datetime import date, datetime
from functools import partial
from pathlib import Path
from typing import Any, cast

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql.types import ArrayType

from oracle.answers import Answer, answer, render
from oracle.project import OracleError, relative, spark_folder
from oracle.steps import Function, functions_in

PARSERS: dict[str, Callable[[str], object]] = {
    "string": lambda text: text.removeprefix('"').removesuffix('"'),
    "long": int,
    "int": int,
    "double": float,
    "boolean": lambda text: bool(["false", "true"].index(text)),
    "date": date.fromisoformat,
    "timestamp_ntz": datetime.fromisoformat,
}


def record_exercises(
    spark: SparkSession, lesson: str
) -> Iterator[tuple[str, str]]:
    source = spark_folder(lesson) / "exercises.py"
    functions = {f.__name__: f for f in functions_in(source)}
    for path in sorted((source.parent.parent / "checks").glob("*.toml")):
        if path.stem not in functions:
            raise OracleError(f"add `def {path.stem}` to {relative(source)}.")
        data = list(_data_sets(spark, path, functions[path.stem]))
        yield f"exercises/{path.stem}.json", render({"data": data})


def _data_sets(
    spark: SparkSession, path: Path, function: Function
) -> Iterator[Answer]:
    try:
        spec: dict[str, Any] = tomllib.loads(path.read_text("utf-8"))
    except tomllib.TOMLDecodeError as error:
        raise OracleError(f"{relative(path)}: {error}.") from error
    for data in spec["data"]:
        name = data.pop("name")
        frames, tables = {}, {}
        for table, schema in spec["tables"].items():
            place = f"{relative(path)}, {table} in {name!r}"
            rows = _rows(data.pop(table, None), schema, place)
            frames[table] = _frame(spark, rows, schema)
            tables[table] = _recorded(frames[table], rows)
        # What is left of the data set are the arguments that are text.
        query = cast(
            Callable[[], DataFrame], partial(function, **frames, **data)
        )
        result = answer(query, spec.get("ordered", False))
        yield {
            "name": name,
            "tables": tables,
            "texts": data,
            "answer": result,
        }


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
