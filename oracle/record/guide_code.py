"""Runs the guide's own text, so that it cannot differ from what ran."""

import io
import json
from collections.abc import Callable
from contextlib import redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory

from pyspark.sql import DataFrame, SparkSession, Window
from pyspark.sql import functions as F

from oracle.record.layouts import OUTPUT
from oracle.record.spark_folders import recorded_files
from oracle.spark.session import GLOBALS_LOCK


def run_entry(
    spark: SparkSession, code: str, file: str, /, **tables: DataFrame
) -> DataFrame:
    """A difference, whose `path` is free or holds its `file`."""
    with TemporaryDirectory() as folder:
        path = Path(folder, OUTPUT)
        if file:
            path.write_text(file, "utf-8", newline="\n")
        result = _evaluate(spark, code, str(path), tables)
        assert result is not None
        # The files are about to go.
        return result.localCheckpoint() if "path" in code else result


def run_row(
    code: str,
    holds: str | None,
    /,
    spark: SparkSession,
    folder: str = "",
    **tables: DataFrame,
) -> DataFrame | None:
    """A row of the look-up table. Where no port can equal it, `holds` is a
    query for what must be true of its result `t`, and its input `u`."""
    result = _evaluate(spark, code, f"{folder}/{OUTPUT}", tables)
    if holds is None or result is None:
        return result
    result.localCheckpoint().createOrReplaceTempView("t")
    tables["t"].createOrReplaceTempView("u")
    return spark.sql(holds)


def files_written_by(
    code: str, spark: SparkSession, tables: dict[str, DataFrame]
) -> dict[str, str]:
    """The folder that `code` leaves at `path`."""
    with TemporaryDirectory() as folder:
        _evaluate(spark, code, f"{folder}/{OUTPUT}", tables)
        return recorded_files(Path(folder))


def _evaluate(
    spark: SparkSession, code: str, path: str, tables: dict[str, DataFrame]
) -> DataFrame | None:
    def as_text(text: str) -> DataFrame:
        return spark.range(1).select(F.lit(text).alias("out"))

    def as_json(value: object) -> DataFrame:
        tight = (",", ":")
        return as_text(
            json.dumps(value, ensure_ascii=False, separators=tight)
        )

    def printed(show: Callable[[], None]) -> DataFrame:
        with GLOBALS_LOCK, redirect_stdout(io.StringIO()) as output:
            show()
        return as_text(output.getvalue().replace("\n", " "))

    for name, frame in tables.items():
        if "spark." in code:
            frame.createOrReplaceTempView(name)
        if "global_temp" in code:
            frame.createOrReplaceGlobalTempView(name)
    scope = {"spark": spark, "F": F, "Window": Window, "path": path, **tables}
    scope |= {"DataFrame": DataFrame, "as_json": as_json, "printed": printed}
    if ".over(" in code:
        team = Window.partitionBy("team")
        w = team.orderBy("day")
        rows = w.rowsBetween(Window.unboundedPreceding, Window.currentRow)
        scope |= {"team": team, "w": w, "rows": rows}
    *setup, last = code.splitlines()
    exec("\n".join(setup), scope)
    result = eval(last, scope)
    assert result is None or isinstance(result, DataFrame)
    return result
