"""Records Spark's answer for each entry of the Spark-to-Polars guide."""

import tomllib
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from pyspark.sql import DataFrame, SparkSession, Window
from pyspark.sql import functions as F

from oracle.answers import Answer, answer, render
from oracle.project import GUIDE, spark_folder
from oracle.small_tables import small_table

# How an entry of each kind of section is run. The Rust side mirrors it.
TEMPLATES = {
    "frame": "{}",
    "column": 't.withColumn("out", {})',
    "window": 't.withColumn("out", {})',
    "aggregate": 't.groupBy("team").agg({}.alias("out"))',
    "sql": "spark.sql({!r})",
}


def record_guide(spark: SparkSession, _: str) -> Iterator[tuple[str, str]]:
    for name, record in [("lookup", _lookup), ("differences", _differences)]:
        path = spark_folder(GUIDE) / f"{name}.toml"
        spec = tomllib.loads(path.read_text("utf-8"))
        frames, tables = {}, {}
        for key, table in spec["tables"].items():
            frames[key], tables[key] = small_table(
                spark, table["schema"], table["rows"], f"{path.name}, {key}"
            )
        answers = dict(record(spark, spec, frames))
        yield f"{name}.json", render({"tables": tables, "answers": answers})


def _lookup(
    spark: SparkSession, spec: dict[str, Any], frames: dict[str, DataFrame]
) -> Iterator[tuple[str, Answer]]:
    for section in spec["sections"]:
        for name, code in section["spark"]:
            code = TEMPLATES[section["kind"]].format(code)
            query = partial(_run, spark, code, frames, "")
            yield name, answer(query, ordered=name.startswith("order_by"))


def _differences(
    spark: SparkSession, spec: dict[str, Any], frames: dict[str, DataFrame]
) -> Iterator[tuple[str, Answer]]:
    for entry in spec["entries"]:
        tables = [frames[name] for name in entry.get("tables", [])]
        code = entry.get("spark") or TEMPLATES["sql"].format(entry["sql"])
        with TemporaryDirectory() as folder:
            path = Path(folder, "input")
            lines = (f"{line}\n" * n for n, line in entry.get("file", []))
            path.write_text("".join(lines), "utf-8")
            named = dict(zip("tu", tables, strict=False))
            query = partial(_run, spark, code, named, str(path))
            yield entry["id"], answer(query, entry.get("ordered", False))


def _run(
    spark: SparkSession, code: str, tables: dict[str, DataFrame], path: str
) -> DataFrame:
    """Runs the guide's own text, so that it cannot differ from what ran."""
    for name, frame in tables.items():
        frame.createOrReplaceTempView(name)
        frame.createOrReplaceGlobalTempView(name)
    team = Window.partitionBy("team")
    w = team.orderBy("day")
    rows = w.rowsBetween(Window.unboundedPreceding, Window.currentRow)
    scope = {"spark": spark, "F": F, "Window": Window, "path": path}
    scope |= {"team": team, "w": w, "rows": rows, **tables}
    *setup, last = code.splitlines()
    exec("\n".join(setup), scope)
    result = eval(last, scope)
    assert isinstance(result, DataFrame)
    return result
