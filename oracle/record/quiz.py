"""Records Spark's answer to each question of a lesson's quiz.toml."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from pyspark.sql import SparkSession

from oracle.project import (
    ROOT,
    OracleError,
    answers_folder,
    read_toml,
    relative,
)
from oracle.record.answer_file import AnswerFile
from oracle.record.guide import Spec, entry_subject, recorded_with_folder
from oracle.record.subject import depends_on_order
from oracle.spark.answers import render
from oracle.spark.small_tables import Tables, schema_of, written


def quiz_files(lesson: str) -> Iterator[AnswerFile]:
    path = ROOT / lesson / "quiz.toml"
    if path.exists():
        answers = answers_folder(lesson) / "quiz.json"
        yield AnswerFile(answers, partial(_answers, path))


def _answers(path: Path, spark: SparkSession, _: int) -> str:
    questions = read_toml(path)["questions"]
    return render({"data": [_answer(path, spark, q) for q in questions]})


def _answer(path: Path, spark: SparkSession, question: Spec) -> Spec:
    place = f"{relative(path)}, {question['id']}"
    tables: Tables = {}
    for name in sorted(question.keys() & {"t", "u"}):
        columns, *rows = question[name]
        schema = schema_of(spark, columns)
        tables[name] = written(schema, "\n".join(rows), place)
    subject = entry_subject(spark, question, tables)
    data = subject.answered(spark, question["id"], tables, {})
    if depends_on_order(spark, subject, data):
        raise OracleError(
            f"{place}: Spark's answer depends on the order of the rows. "
            "Choose rows or code that leave it only one answer."
        )
    # With the code beside its answer, the quiz can tell if that is stale.
    code = question.get("spark") or question["sql"]
    recorded = recorded_with_folder(spark, subject, question, data)
    return recorded | {"texts": {"code": code}}
