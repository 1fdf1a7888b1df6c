"""Records a lesson's steps: every form, on every case that has its tables,
and on generated tables."""

import io
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext, redirect_stdout
from dataclasses import replace
from functools import partial
from pathlib import Path

from pyspark.errors import PySparkException
from pyspark.sql import DataFrame, SparkSession

from oracle.generator.rules import QUICK, InputSpec, Rules
from oracle.generator.sources import with_helpers
from oracle.project import OracleError, answers_folder, relative
from oracle.record.answer_file import AnswerFile
from oracle.record.plans import plans
from oracle.record.subject import DataSet, Subject, generated_data
from oracle.spark.answers import (
    Answer,
    agree,
    answer,
    render,
    render_generated,
)
from oracle.spark.session import CACHE_LOCK, GLOBALS_LOCK
from oracle.spark.small_tables import schema_of
from oracle.twins.steps import Function, Step, find_steps, prints_text
from oracle.twins.tables import RULES, SCHEMAS, bundled, cases, read, typical

# The steps whose row order is part of the answer.
ORDERED = {"join_aggregate", "oldest_first", "first_two", "sorted_in_sql"}
# The steps whose plans the walkthrough shows.
PLANNED = {"df5"}
# The other text steps print timings, versions or plans, which vary.
STABLE_TEXT = {"schema"}


def step_files(lesson: str) -> Iterator[AnswerFile]:
    folder = answers_folder(lesson)
    for step in find_steps(lesson).values():
        name = f"steps/{step.name}.json"
        if not prints_text(step):
            yield AnswerFile(folder / name, partial(_document, step))
            yield AnswerFile(
                folder / "generated" / name, partial(_generated, step)
            )
        elif step.name in STABLE_TEXT:
            yield AnswerFile(
                folder / f"{step.name}.txt", partial(_printed, step)
            )
        if step.name in PLANNED:
            yield AnswerFile(
                folder / f"{step.name}_plans.txt", partial(plans, step)
            )


def _generated(step: Step, spark: SparkSession, seed: int) -> str:
    function = step.default
    sources = with_helpers(function)
    has_numbers = any("number" in SCHEMAS[table] for table in step.tables)
    data: list[DataSet] = []
    for number in ["long", "double"] if has_numbers else ["long"]:
        schemas = {
            table: schema_of(spark, SCHEMAS[table].replace("number", number))
            for table in step.tables
        }
        example = {
            t: typical(spark, t, schema) for t, schema in schemas.items()
        }
        rules = {table: RULES.get(table, Rules()) for table in step.tables}
        sizes = QUICK if has_numbers or "folder" in sources[0] else QUICK * 2
        subject = Subject(
            f"{step.name} {number}",
            InputSpec(schemas, sources, [example], rules, sizes),
            partial(_table, function),
            ordered=step.name in ORDERED,
            shuffle="monotonically_increasing_id" not in "".join(sources),
        )
        with _lock_for(step):
            kept = generated_data(spark, subject, seed)
            for form in list(step.forms.values())[1:]:
                other = replace(subject, function=partial(_table, form))
                largest = other.run(spark, kept[-1].tables, {})
                if not agree(largest, kept[-1].answer, subject.ordered):
                    raise OracleError(
                        f"{form.__name__} and {function.__name__} disagree "
                        "on a generated table. Every form must give the "
                        "same answer."
                    )
        data += filter(_is_plain_in_json, kept)
    data.sort(key=lambda each: each.size)
    return render_generated(seed, [each.recorded() for each in data])


def _is_plain_in_json(data: DataSet) -> bool:
    """A file cannot say that a column with no values holds doubles."""
    return not any(
        field.dataType.simpleString() == "double"
        and all(row[at] is None for row in table.rows)
        for table in data.tables.values()
        for at, field in enumerate(table.schema)
    )


def _lock_for(step: Step) -> AbstractContextManager[object]:
    return GLOBALS_LOCK if "global" in step.name else nullcontext()


def _document(step: Step, spark: SparkSession, _: int) -> str:
    return render(
        {
            "forms": [form for form in step.forms if form],
            "ordered": step.name in ORDERED,
            "cases": {
                case: _agreed_answer(spark, step, case, files)
                for case, files in cases(step.tables).items()
            },
        }
    )


def _agreed_answer(
    spark: SparkSession, step: Step, case: str, files: dict[str, Path]
) -> Answer:
    frames = {
        t: read(spark, t, files[t]) if files else bundled(spark, t)
        for t in step.tables
    }
    answers = {}
    for form, function in step.forms.items():
        # Otherwise one form could answer from the cache of another.
        with CACHE_LOCK:
            spark.catalog.clearCache()
        query = partial(_table, function, **frames)
        try:
            with _lock_for(step):
                answers[form] = answer(query, step.name in ORDERED)
        except PySparkException as error:
            raise OracleError(
                f"{function.__name__} fails on the case {case}. "
                f"Correct the function or the case's files. {error}"
            ) from error
    first, *others = answers
    for form in others:
        if answers[form] != answers[first]:
            raise OracleError(
                f"{step.name}_{form} and {step.name}_{first} disagree on the "
                f"case {case}. Every form must give the same answer."
            )
    inputs = {table: relative(path) for table, path in files.items()}
    return {"inputs": inputs, **answers[first]}


def _table(function: Function, /, **frames: DataFrame) -> DataFrame:
    result = function(**frames)
    if result is None:
        raise OracleError(f"{function.__name__} must return a DataFrame.")
    return result


def _printed(step: Step, spark: SparkSession, _: int) -> str:
    frames = {table: bundled(spark, table) for table in step.tables}
    with GLOBALS_LOCK, redirect_stdout(io.StringIO()) as output:
        for function in step.forms.values():
            function(**frames)
    return output.getvalue().rstrip("\n") + "\n"
