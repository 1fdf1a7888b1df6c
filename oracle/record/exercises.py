"""Records each exercise's answers, from its checks/NAME.toml."""

import inspect
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from random import Random

from pyspark.sql import SparkSession

from oracle.generator.beyond_ascii import respelled_cells, respelled_headers
from oracle.generator.decimals import on_limits_and_halves
from oracle.generator.rules import THOROUGH, InputSpec, rules_from
from oracle.project import (
    OracleError,
    answers_folder,
    read_toml,
    relative,
    spark_folder,
)
from oracle.record.answer_file import AnswerFile
from oracle.record.file_names import in_other_parts
from oracle.record.subject import (
    DataSet,
    Subject,
    add_answered,
    generated_data,
    options_in,
)
from oracle.spark.answers import render, render_generated
from oracle.spark.small_tables import Tables, schema_of, written
from oracle.twins.steps import Function, functions_in

# Every table costs a write, and a folder with no file has nothing to read.
FOLDER_SIZES = (1, 1, 2, 2, 3, 3, 4, 4, 6, 6, 9, 9, 14, 20, 30)
# What an exercise may ask for under `probes`, besides the usual tables.
PROBES = {
    "text": respelled_cells,
    "headers": respelled_headers,
    "decimals": on_limits_and_halves,
}


def exercises_of(lesson: str) -> Iterator[tuple[Path, Function]]:
    """Each exercise's checks/NAME.toml, and its twin."""
    source = spark_folder(lesson) / "exercises.py"
    functions = {f.__name__: f for f in functions_in(source)}
    for path in sorted((source.parent.parent / "checks").glob("*.toml")):
        if path.stem not in functions:
            raise OracleError(f"add `def {path.stem}` to {relative(source)}.")
        yield path, functions[path.stem]


def exercise_files(lesson: str) -> Iterator[AnswerFile]:
    folder = answers_folder(lesson)
    for path, function in exercises_of(lesson):
        name = f"exercises/{path.stem}.json"
        yield AnswerFile(folder / name, partial(_written, path, function))
        yield AnswerFile(
            folder / "generated" / name, partial(_generated, path, function)
        )


def _written(
    path: Path, function: Function, spark: SparkSession, _: int
) -> str:
    subject, unanswered = read_exercise(spark, path, function)
    data = [
        subject.answered(spark, d.name, d.tables, d.texts) for d in unanswered
    ]
    return render({"data": [subject.recorded(each) for each in data]})


def _generated(
    path: Path, function: Function, spark: SparkSession, seed: int
) -> str:
    subject, _ = read_exercise(spark, path, function)
    extras = [
        probed(subject.inputs, probe, seed, relative(path))
        for probe in read_toml(path).get("probes", [])
    ]
    rng = Random(f"{seed} parts")
    extras.append(list(in_other_parts(subject.inputs, subject.layouts, rng)))
    kept = generated_data(spark, subject, seed)
    for tables in extras:
        add_answered(spark, subject, tables, kept)
    return render_generated(seed, [subject.recorded(d) for d in kept])


def probed(
    inputs: InputSpec, probe: str, seed: int, place: str
) -> list[Tables]:
    """The data sets of one of `PROBES`. `place` is for errors."""
    if probe not in PROBES:
        raise OracleError(
            f"{place}: no probe `{probe}`. Use any of: {', '.join(PROBES)}."
        )
    # It has random numbers of its own, so that it changes no other table.
    found = list(PROBES[probe](inputs, Random(f"{seed} {probe}")))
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
        # The keys that are left in `data` are text arguments.
        data_sets.append(DataSet(name, tables, data, {}))
        if is_example:
            examples.append(data_sets[-1])
    texts = [each.texts for each in examples]
    sources = [
        inspect.getsource(function),
        repr([[*t.values()] for t in texts]),
    ]
    in_folder = "files" in spec
    sizes = FOLDER_SIZES if in_folder else THOROUGH
    shown = [each.tables for each in examples]
    subject = Subject(
        path.stem,
        InputSpec(schemas, sources, shown, rules, sizes),
        function,
        texts,
        in_folder=in_folder,
        **options_in(spec),
    )
    spark.conf.set("spark.sql.ansi.enabled", spec.get("ansi", True))
    return subject, data_sets
