"""The command line of a lesson's PySpark twin, for spark-submit."""

import argparse
import sys
from pathlib import Path

from pyspark.errors import PySparkException
from pyspark.sql import DataFrame, SparkSession

from oracle.project import OracleError
from oracle.twins import user_files
from oracle.twins.steps import Step, find_steps
from oracle.twins.tables import SCHEMAS, bundled


def main(twin: str) -> None:
    """Runs the step that the arguments name. `twin` is the steps.py."""
    lesson = Path(twin).resolve().parent.parent.name
    steps = find_steps(lesson)
    parser = argparse.ArgumentParser(
        prog=f"spark-submit {lesson}/spark/steps.py",
        description="Run one step of the lesson on Spark.",
    )
    parser.add_argument("step", choices=steps)
    parser.add_argument("query", nargs="?", help="for the step sql")
    parser.add_argument(
        "--input",
        action="append",
        default=[],
        metavar="TABLE=PATH",
        help="CSV, JSON or Parquet to use instead of a bundled table",
    )
    parser.add_argument(
        "--output",
        metavar="FOLDER",
        help="a new folder ending in .csv, .json, .jsonl or .parquet",
    )
    parser.add_argument("--via", metavar="FORM", help="which form to run")
    arguments = parser.parse_intermixed_args()
    try:
        _run(lesson, steps[arguments.step], arguments)
    except (OracleError, PySparkException) as error:
        sys.exit(f"error: {str(error).splitlines()[0]}")


def _run(lesson: str, step: Step, arguments: argparse.Namespace) -> None:
    form = arguments.via or next(iter(step.forms))
    if form not in step.forms:
        known = ", ".join(filter(None, step.forms)) or "leave out --via"
        raise OracleError(f"{step.name} has no form {form!r}: {known}.")
    paths = _paths(step, arguments.input)
    if arguments.output:
        user_files.format_of(arguments.output)
    if arguments.query and step.name != "sql":
        raise OracleError(f"unexpected {arguments.query!r}: use --input.")

    # The master and every other setting come from spark-submit.
    spark = SparkSession.builder.appName(
        f"{lesson} {step.name}"
    ).getOrCreate()
    frames = {
        table: user_files.read(spark, table, path)
        for table, path in paths.items()
    }
    for table in SCHEMAS if arguments.query else step.tables:
        if table not in frames:
            frames[table] = bundled(spark, table)
    result: DataFrame | None
    if arguments.query:
        for table, frame in frames.items():
            frame.createOrReplaceTempView(table)
        result = spark.sql(arguments.query)
    else:
        result = step.forms[form](*(frames[name] for name in step.tables))

    if arguments.output and result is None:
        raise OracleError(f"{step.name} prints text: leave out --output.")
    if arguments.output and result is not None:
        user_files.write(result, arguments.output)
    elif result is not None:
        result.show()
    spark.stop()


def _paths(step: Step, inputs: list[str]) -> dict[str, str]:
    paths = {}
    for text in inputs:
        table, _, path = text.partition("=")
        is_known = table in step.tables or step.name == "sql"
        if not path or not is_known or table in paths:
            raise OracleError(
                f"--input {text}: write TABLE=PATH, once for any of "
                f"{', '.join(step.tables)}."
            )
        paths[table] = path
    return paths
