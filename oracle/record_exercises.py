"""Records each exercise's answers, from its checks/NAME.toml."""

import inspect
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import cast

from pyspark.sql import DataFrame, SparkSession

from oracle.answers import render, render_generated
from oracle.folders import SIZES, FolderSubject, Layout
from oracle.generator.rules import rules_from
from oracle.generator.tables import Brief
from oracle.generator.trials import DataSet, Subject, try_out
from oracle.jobs import Job
from oracle.project import (
    OracleError,
    answers_folder,
    read_toml,
    relative,
    spark_folder,
)
from oracle.small_tables import schema_of, written
from oracle.steps import Function, functions_in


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
    subject, names = read_exercise(spark, path, function)
    data = [
        DataSet(name, tables, texts, subject.run(spark, tables, texts))
        for name, tables, texts in zip(
            names, subject.brief.examples, subject.texts, strict=True
        )
    ]
    return render({"data": [subject.recorded(each) for each in data]})


def _generated(
    path: Path, function: Function, spark: SparkSession, seed: int
) -> str:
    subject, _ = read_exercise(spark, path, function)
    kept = try_out(spark, subject, seed).kept
    return render_generated(seed, [subject.recorded(data) for data in kept])


def read_exercise(
    spark: SparkSession, path: Path, function: Function
) -> tuple[Subject, list[str]]:
    """The exercise, and the names of its written data sets."""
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
    names, examples = [], []
    for data in spec["data"]:
        names.append(data.pop("name"))
        own = {
            n: schema_of(spark, s) for n, s in data.pop("tables", {}).items()
        }
        tables = {}
        for table, schema in (schemas | own).items():
            place = f"{file}, {table} in {names[-1]!r}"
            tables[table] = written(schema, data.pop(table, None), place)
            if table in rules and (
                fault := rules[table].broken_by(tables[table])
            ):
                raise OracleError(
                    f"{place}: {fault}, which [given.{table}] rules out."
                )
        examples.append(tables)
    # What is left of each data set are the arguments that are text.
    texts = spec["data"]
    sources = [
        inspect.getsource(function),
        repr([[*t.values()] for t in texts]),
    ]
    subject = Subject(
        path.stem,
        Brief(schemas, sources, examples, rules),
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
    return subject, names
