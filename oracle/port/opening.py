"""From a request to a running Spark, the job and its sample."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from pyspark.sql import SparkSession

from oracle.generator.rules import Rules
from oracle.port import samples, spark_patches
from oracle.port.arguments import Values, params_of
from oracle.port.job import Job, bind
from oracle.port.loading import enter_project, load
from oracle.port.samples import Request
from oracle.port.spark_patches import PATCHES
from oracle.project import OracleError
from oracle.spark.session import SETTINGS, local_spark
from oracle.spark.small_tables import Tables


@dataclass(frozen=True)
class Opened:
    job: Job
    # In the types that the job sees. It has no rows for --schema alone.
    sample: Tables
    rules: dict[str, Rules]
    # The name and the type of each --param.
    params: list[dict[str, str]]
    values: list[Values]
    # Paragraphs for the user.
    notes: list[str]


@contextmanager
def opened(request: Request) -> Iterator[tuple[SparkSession, Opened]]:
    os.chdir(request["folder"])
    if request["now"]:
        try:
            PATCHES.now = datetime.fromisoformat(request["now"])
        except ValueError as error:
            raise OracleError(
                "--now: write it like 2024-03-01T09:00:00."
            ) from error
    params = params_of(request.get("params", []), request["args"])
    path = Path(request["file"])
    module = enter_project(path)
    print("Starting Spark", file=sys.stderr)
    with local_spark() as spark:
        spark_patches.install(spark)
        with redirect_stdout(sys.stderr):
            function = load(path, module, request["function"])
        spark_patches.replace_pythons_clock()
        names = [*request["samples"], *request["schemas"]]
        job = bind(function, names, request["args"], params.given)
        # The job's module may have set its own.
        for key in (
            "spark.sql.shuffle.partitions",
            "spark.sql.adaptive.enabled",
            "spark.sql.ansi.enabled",
        ):
            spark.conf.set(key, SETTINGS[key])
        tables = {n: samples.table_of(spark, request, n) for n in job.tables}
        rules = samples.rules_of(request, tables)
        spark.conf.set("spark.sql.ansi.enabled", request["ansi"])
        values, notes = params.combinations(), params.notes()
        yield (
            spark,
            Opened(job, tables, rules, params.declared(), values, notes),
        )
