"""From a request to a running Spark, the job and its sample."""

import inspect
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from pyspark.sql import SparkSession

from oracle.generator.rules import Rules
from oracle.port import samples, spark_patches
from oracle.port.arguments import Values, literal, params_of
from oracle.port.job import Job, bind
from oracle.port.loading import enter_project, load, project_of
from oracle.port.samples import Request
from oracle.port.script.discovery import open_file
from oracle.port.script.guard import real_path
from oracle.port.script.jobs import GuardedFunction, function_run
from oracle.port.script.run import Stage
from oracle.port.script.settings import ANSI
from oracle.port.script.stage import (
    WORKER_PRELUDE,
    bounded,
    check_workers,
    install,
    performing,
)
from oracle.port.spark_patches import PATCHES
from oracle.port.time_limit import time_limit
from oracle.project import OracleError
from oracle.spark.session import local_spark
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
    # Paragraphs for the user. A run of the job may add to them.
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
    args = {n: literal("--arg", n, t) for n, t in request["args"].items()}
    values, path = params.combinations(), Path(request["file"])
    module = enter_project(path)
    homes = list(dict.fromkeys([Path.cwd(), path.parent]))
    project = project_of(path)
    homes += [project] if project else []
    named = [v for v in args.values() if isinstance(v, str)]
    readable = [*homes, *map(real_path, filter(os.path.isfile, named))]
    print("Starting Spark", file=sys.stderr)
    with bounded(readable) as bounds, local_spark(WORKER_PRELUDE) as spark:
        spark_patches.install(spark)
        install(spark, bounds)
        stage = Stage(spark, path, homes, bounds)
        job: Job
        if request["function"]:
            job = _function(stage, request, module, args, values[0])
            tables = {
                n: samples.table_of(spark, request, n) for n in job.tables
            }
        else:
            spark.conf.set(ANSI, request["ansi"])
            job, tables = open_file(stage, request, args, values)
        spark.conf.set(ANSI, request["ansi"])
        rules = samples.rules_of(request, tables)
        notes = samples.types_taken(request, tables) + params.notes()
        stage.notes = [*notes, *stage.notes]
        declared = params.declared()
        yield spark, Opened(job, tables, rules, declared, values, stage.notes)
        check_workers(bounds)


def _function(
    stage: Stage, request: Request, module: str, args: Values, values: Values
) -> Job:
    run = function_run(stage, args | values, imports=True)
    with time_limit(stage.spark, request.get("timeout")), performing(run):
        function = load(stage.file, module, request["function"])
    spark_patches.replace_pythons_clock()
    if ANSI in stage.settings_before:
        stage.spark.conf.set(ANSI, True)
        stage.notes[:] = [note for note in stage.notes if ANSI not in note]
        stage.notes.append(
            f"The function's module sets {ANSI}, but --ansi decides that."
        )
    # An --arg may be for a widget or an option that the module reads.
    own = inspect.signature(function).parameters
    literals = {
        name: text
        for name, text in request["args"].items()
        if name in own or name not in run.options.asked
    }
    job = bind(function, samples.names_in(request), literals, values)
    return GuardedFunction(job, run)
