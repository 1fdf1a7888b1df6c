"""Records each exercise's answers, from its checks/NAME.toml."""

import inspect
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from random import Random
from typing import cast

from pyspark.sql import DataFrame, SparkSession

from oracle.generator.beyond_ascii import respelled_cells, respelled_headers
from oracle.generator.decimals import on_limits_and_halves
from oracle.generator.rules import rules_from
from oracle.generator.tables import Brief
from oracle.project import (
    OracleError,
    answers_folder,
    read_toml,
    relative,
    spark_folder,
)
from oracle.record.folders import SIZES, FolderSubject, Layout
from oracle.record.jobs import Job
from oracle.record.subject import DataSet, Subject, try_out, try_tables
from oracle.spark.answers import render, render_generated
from oracle.spark.small_tables import Tables, schema_of, written
from oracle.twins.steps import Function, functions_in

# What an exercise may ask for under `probes`, besides the usual tables.
PROBES = {
    "text": respelled_cells,
    "headers": respelled_headers,
    "decimals": on_limits_and_halves,
}


def exercise_jobs(lesson: str) -> Iterator[Job]:
    source, folder = (
        spark_folder(lesson) / "exercises.py",
        answers_folder(lesson),
    )
    functions = {f.__name__: f for f in functions_in(source)}
    for path in sorted((source.parent.parent / "checks").glob("*.toml")):
        if path.stem not in functions:
            raise OracleError(f"add `def {path.stem}` to {relative(source)}.")
        name, function = f"exercises/{path.stem}.json", functions[path.stem]
        yield Job(folder / name, partial(_written, path, function))
        yield Job(
            folder / "generated" / name, partial(_generated, path, function)
        )


def _written(
    path: Path, function: Function, spark: SparkSession, _: int
) -> str:
    subject, unanswered = read_exercise(spark, path, function)
    data = [
        replace(each, answer=subject.run(spark, each.tables, each.texts))
        for each in unanswered
    ]
    return render({"data": [subject.recorded(each) for each in data]})


def _generated(
    path: Path, function: Function, spark: SparkSession, seed: int
) -> str:
    subject, _ = read_exercise(spark, path, function)
    extras = [
        probed(subject.brief, probe, seed, relative(path))
        for probe in read_toml(path).get("probes", [])
    ]
    if isinstance(subject, FolderSubject):
        extras.append(list(subject.in_other_parts(Random(f"{seed} parts"))))
    trials = try_out(spark, subject, seed)
    for tables in extras:
        try_tables(spark, subject, tables, trials)
    return render_generated(seed, [subject.recorded(d) for d in trials.kept])


def probed(brief: Brief, probe: str, seed: int, place: str) -> list[Tables]:
    """The data sets of one of `PROBES`. `place` is for errors."""
    if probe not in PROBES:
        raise OracleError(
            f"{place}: no probe `{probe}`. Use any of: {', '.join(PROBES)}."
        )
    # It has random numbers of its own, so that it changes no other table.
    found = list(PROBES[probe](brief, Random(f"{seed} {probe}")))
    if not found:
        raise OracleError(
            f"{place}: the probe `{probe}` makes no table for this exercise. "
            "Take it out of `probes`, and write such a table under [[data]]."
        )
    return found


def read_exercise(
    spark: SparkSession, path: Path, function: Function
) -> tuple[Subject, list[DataSet]]:
    """The exercise, and its written data sets without their answers."""
    spec, file = read_toml(path), relative(path)
    schemas = {
        name: schema_of(spark, s) for name, s in spec["tables"].items()
    }
    rules = {}
    for table, given in spec.get("given", {}).items():
        place = f"{file}, [given.{table}]"
        if table not in schemas:
            raise OracleError(f"{place}: name one of {', '.join(schemas)}.")
        rules[table] = rules_from(given, schemas[table].names, place)
    data_sets, examples = [], []
    for data in spec["data"]:
        name, is_example = data.pop("name"), data.pop("draw_from", True)
        own = {
            n: schema_of(spark, s) for n, s in data.pop("tables", {}).items()
        }
        tables = {}
        for table, schema in (schemas | own).items():
            place = f"{file}, {table} in {name!r}"
            tables[table] = written(schema, data.pop(table, None), place)
            if table in rules and (
                fault := rules[table].broken_by(tables[table])
            ):
                raise OracleError(
                    f"{place}: {fault}, which [given.{table}] rules out."
                )
        # What is left of the data set are the arguments that are text.
        data_sets.append(DataSet(name, tables, data, {}))
        if is_example:
            examples.append(data_sets[-1])
    texts = [each.texts for each in examples]
    sources = [
        inspect.getsource(function),
        repr([[*t.values()] for t in texts]),
    ]
    subject = Subject(
        path.stem,
        Brief(schemas, sources, [each.tables for each in examples], rules),
        cast(Callable[..., DataFrame], function),
        texts,
        ordered=spec.get("ordered", False),
        open_lists=spec.get("open_lists", []),
        overflow=spec.get("overflow", False),
    )
    if "files" in spec:
        layouts = {name: Layout(**how) for name, how in spec["files"].items()}
        subject = replace(subject, brief=replace(subject.brief, sizes=SIZES))
        subject = FolderSubject(**vars(subject), layouts=layouts)
    spark.conf.set("spark.sql.ansi.enabled", spec.get("ansi", True))
    return subject, data_sets
