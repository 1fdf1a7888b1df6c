"""Records each exercise's answer on the data sets of its checks/NAME.toml."""

import tomllib
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, cast

from pyspark.sql import DataFrame, SparkSession

from oracle.answers import Answer, answer, render
from oracle.project import OracleError, relative, spark_folder
from oracle.small_tables import small_table
from oracle.steps import Function, functions_in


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
            frames[table], tables[table] = small_table(
                spark, schema, data.pop(table, None), place
            )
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
