"""Records Spark's answers for the queries in tools/guide/spark/proofs/."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import types as T

from oracle.generator.choices import choices
from oracle.generator.rules import InputSpec, Rules
from oracle.project import GUIDE, answers_folder, read_toml, spark_folder
from oracle.record.answer_file import AnswerFile
from oracle.record.subject import DataSet, Subject, generated_data
from oracle.spark.answers import answer, render, render_generated
from oracle.spark.small_tables import schema_of

SIZES = {
    "expressions": (0, 1, 12),
    "queries": (0, 1, 3, 8, 20),
    "ordered": (0, 1, 3, 8, 20),
}


def proof_files() -> Iterator[AnswerFile]:
    answers = answers_folder(GUIDE)
    yield AnswerFile(answers / "spark_functions.json", _function_names)
    for path in sorted(spark_folder(GUIDE).glob("proofs/*.toml")):
        if path.stem != "tables":
            name = f"generated/proofs/{path.stem}.json"
            yield AnswerFile(answers / name, partial(_proofs, path))


def _function_names(spark: SparkSession, _: int) -> str:
    names = answer(lambda: spark.sql("SHOW SYSTEM FUNCTIONS"), ordered=False)
    return render({"data": [DataSet("functions", {}, {}, names).recorded()]})


def _proofs(path: Path, spark: SparkSession, seed: int) -> str:
    spec, data = read_toml(path), []
    rules = Rules(**spec.get("given", {}))
    for kind in SIZES:
        for line in spec.get(kind, []):
            if kind == "expressions":
                line = f"SELECT <<{line}>> FROM t"
            for query in choices(re.sub("<<(.*?)>> ", _columns, line)):
                subject = _subject(spark, path, kind, query, rules)
                data += generated_data(spark, subject, seed, kind)
    return render_generated(seed, [each.recorded() for each in data])


def _columns(found: re.Match[str]) -> str:
    columns = enumerate(choices(found[1]))
    return ", ".join(f"{column} AS c{at}" for at, column in columns) + " "


def _subject(
    spark: SparkSession, path: Path, kind: str, query: str, rules: Rules
) -> Subject:
    words, schemas = re.findall(r"\w+", query.lower()), {}
    for table, columns in read_toml(path.with_stem("tables")).items():
        fields = schema_of(spark, columns).fields
        named = [field for field in fields if field.name in words]
        if table in words:
            schemas[table] = T.StructType(named or fields[:1])
    if not set(rules.unique) <= set(words):
        rules = Rules(also=rules.also)

    def run(query: str, **tables: DataFrame) -> DataFrame:
        for name, frame in tables.items():
            frame.createOrReplaceTempView(name)
        return spark.sql(query)

    return Subject(
        query,
        InputSpec(schemas, [repr([query])], [], {"t": rules}, SIZES[kind]),
        run,
        [{"query": query}],
        ordered=kind != "queries",
        shuffle=kind != "expressions",
        overflow=True,
    )
