"""Records a lesson's steps: every form, on every case that has its tables."""

import io
from collections.abc import Iterator
from contextlib import redirect_stdout
from functools import partial

from pyspark.errors import PySparkException
from pyspark.sql import DataFrame, SparkSession

from oracle.answers import Answer, answer, render, with_inputs
from oracle.project import OracleError
from oracle.steps import Function, Step, find_steps, prints_text
from oracle.tables import BUNDLED, Case, cases

# The steps whose row order is part of the answer.
ORDERED = {"join_aggregate"}
# The other text steps print timings, versions or plans, which vary.
STABLE_TEXT = {"schema"}


def record_steps(
    spark: SparkSession, lesson: str
) -> Iterator[tuple[str, str]]:
    for step in find_steps(lesson):
        if not prints_text(step):
            yield f"steps/{step.name}.json", _document(spark, step)
            continue
        text = _printed(spark, step)
        if step.name in STABLE_TEXT:
            yield f"{step.name}.txt", text


def _document(spark: SparkSession, step: Step) -> str:
    return render(
        {
            "forms": [form for form in step.forms if form],
            "ordered": step.name in ORDERED,
            "cases": {
                case.name: _agreed_answer(spark, step, case)
                for case in cases()
                if case.has(step.tables)
            },
        }
    )


def _agreed_answer(spark: SparkSession, step: Step, case: Case) -> Answer:
    frames = {table: case.load(spark, table) for table in step.tables}
    answers = {}
    for form, function in step.forms.items():
        # Otherwise one form could answer from the cache of another.
        spark.catalog.clearCache()
        query = partial(_table, function, frames)
        try:
            answers[form] = answer(query, step.name in ORDERED)
        except PySparkException as error:
            raise OracleError(
                f"{function.__name__} fails on the case {case.name}. "
                f"Correct the function or the case's files. {error}"
            ) from error
    first, *others = answers
    for form in others:
        if answers[form] != answers[first]:
            raise OracleError(
                f"{step.name}_{form} and {step.name}_{first} disagree on the "
                f"case {case.name}. Every form must give the same answer."
            )
    files = {name: case.files[name] for name in frames if name in case.files}
    return with_inputs(answers[first], files)


def _table(function: Function, frames: dict[str, DataFrame]) -> DataFrame:
    result = function(**frames)
    if result is None:
        raise OracleError(f"{function.__name__} must return a DataFrame.")
    return result


def _printed(spark: SparkSession, step: Step) -> str:
    frames = {table: BUNDLED.load(spark, table) for table in step.tables}
    with redirect_stdout(io.StringIO()) as output:
        for function in step.forms.values():
            function(**frames)
    return output.getvalue().rstrip("\n") + "\n"
