"""Records Spark's answers for the entries of the Spark-to-Polars guide."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from pyspark.errors import AnalysisException
from pyspark.sql import SparkSession
from pyspark.sql import types as T

from oracle.generator.rules import QUICK, InputSpec, Rules
from oracle.project import GUIDE, answers_folder, read_toml, spark_folder
from oracle.record.answer_file import AnswerFile
from oracle.record.guide_code import files_written_by, run_entry, run_row
from oracle.record.subject import DataSet, Subject, generated_data, options_in
from oracle.spark.answers import render, render_generated
from oracle.spark.small_tables import Tables, as_frames, schema_of, written

Spec = dict[str, Any]

# How a row of each kind of section is run. The Rust side mirrors it.
TEMPLATES = {
    "frame": "{}",
    "column": 't.withColumn("out", {})',
    "window": 't.withColumn("out", {})',
    "aggregate": 't.groupBy("team").agg({}.alias("out"))',
    "sql": "spark.sql({!r})",
    "value": "as_json({})",
    "print": "printed(lambda: {})",
}
# The columns that such a row uses without naming them.
IMPLIED = {"column": [], "aggregate": ["team"], "window": ["team", "day"]}
VARIANT_SIZES = (3, 20)
FOLDER_SIZES = (1, 2, 5, 14)


def guide_files() -> Iterator[AnswerFile]:
    folder, answers = spark_folder(GUIDE), answers_folder(GUIDE)
    for path in sorted(folder.glob("lookup/*.toml")):
        name = f"generated/lookup/{path.stem}.json"
        yield AnswerFile(answers / name, partial(_lookup, path))
    for path in sorted(folder.glob("differences/*.toml")):
        name = f"differences/{path.stem}.json"
        yield AnswerFile(answers / name, partial(_shown, path))
        yield AnswerFile(
            answers / "generated" / name, partial(_recipes, path)
        )


def _lookup(path: Path, spark: SparkSession, seed: int) -> str:
    section, folder = read_toml(path), spark_folder(GUIDE)
    variants = read_toml(folder / "variants.toml")
    excuses = {
        entry["id"]: entry.get("variants", [])
        for file in folder.glob("differences/*.toml")
        for entry in read_toml(file)["entries"]
    }
    recorded: list[Spec] = []
    for name, code, *more in section["rows"]:
        row: Spec = more[0] if more else {}
        spark.conf.set("spark.sql.ansi.enabled", row.get("ansi", True))
        base = _row_subject(spark, section, name, code, row)
        data = generated_data(spark, base, seed, name)
        if "example" in row:
            shown = written(base.inputs.schemas["t"], row["example"], name)
            title = f"{name}: example"
            data.append(base.answered(spark, title, {"t": shown}, {}))
        if "plain" in row:
            calm = _with_rules(base, row["plain"])
            data += generated_data(spark, calm, seed, f"{name}: plain")
        excused = {v for d in row.get("differs", []) for v in excuses[d]}
        for label, variant in variants.items():
            subject = _varied(spark, base, variant)
            if subject and label not in excused:
                # If Spark refuses the type, there is nothing to port.
                with suppress(AnalysisException):
                    data += generated_data(
                        spark, subject, seed, f"{name}: {label}"
                    )
        recorded += (
            recorded_with_folder(spark, base, row, each) for each in data
        )
    return render_generated(seed, recorded)


def recorded_with_folder(
    spark: SparkSession, subject: Subject, spec: Spec, data: DataSet
) -> Spec:
    """The data set, with the folder that Spark writes for Polars to read."""
    recorded = subject.recorded(data)
    if "spark_writes" in spec:
        frames = as_frames(spark, data.tables)
        code = spec["spark_writes"]
        recorded["files"] = files_written_by(code, spark, frames)
    return recorded


def _with_setup(spec: Spec, code: str) -> str:
    before = [spec[key] for key in ("spark_writes", "setup") if key in spec]
    return "\n".join([*before, code])


def _row_subject(
    spark: SparkSession, section: Spec, name: str, code: str, row: Spec
) -> Subject:
    kind: str = row.get("kind") or section["kind"]
    declared: Spec = row.get("tables") or section["tables"]
    schemas = {
        table: schema_of(spark, columns)
        for table, columns in declared.items()
        if table == "t"
        or table in row.get("files", {})
        or re.search(rf"\b{table}\b", code)
    }
    if kind in IMPLIED:
        named = [*re.findall(r"\w+", code), *IMPLIED[kind]]
        fields = [field for field in schemas["t"] if field.name in named]
        schemas["t"] = T.StructType(fields or schemas["t"].fields[:1])
    code = TEMPLATES[kind].format(code)
    in_folder = section.get("in_folder", False)
    usual = (0, 1, 4, 20) if kind == "column" else QUICK
    sizes = FOLDER_SIZES if in_folder else usual
    whole = _with_setup(row, code)
    subject = Subject(
        name,
        InputSpec(schemas, [code], sizes=sizes),
        partial(run_row, whole, row.get("holds"), spark=spark),
        shuffle=not (kind == "column" or in_folder or row.get("in_order")),
        in_folder=in_folder,
        **options_in(row),
    )
    for given in (section.get("given", {}), row.get("given", {})):
        subject = _with_rules(subject, given)
    return subject


def _with_rules(subject: Subject, given: Spec) -> Subject:
    """Adds to the rules of the table `t`."""
    rules = dict(vars(subject.inputs.rules_for("t")))
    for kind, more in given.items():
        known = rules[kind]
        rules[kind] = known + more if isinstance(more, list) else known | more
    every = subject.inputs.rules | {"t": Rules(**rules)}
    return replace(subject, inputs=replace(subject.inputs, rules=every))


def _varied(
    spark: SparkSession, base: Subject, variant: Spec
) -> Subject | None:
    """The subject on other types, if it uses a column that they change."""
    inputs, types = base.inputs, variant.get("types", {})
    words = re.findall(r"\w+", inputs.sources[0])
    fields = inputs.schemas["t"].fields
    takes_all = not any(field.name in words for field in fields)
    used = [f.name for f in fields if takes_all or f.name in words]
    if variant.get("key_last") and "u" in inputs.schemas:
        fields = fields[1:] + fields[:1]
    elif not types.keys() & used:
        return None
    columns = ", ".join(
        f"{f.name} {types.get(f.name, f.dataType.simpleString())}"
        for f in fields
    )
    schemas = inputs.schemas | {"t": schema_of(spark, columns)}
    inputs = replace(inputs, schemas=schemas, sizes=VARIANT_SIZES)
    subject = replace(
        base, name=f"{base.name} {columns}", inputs=inputs, overflow=True
    )
    return _with_rules(
        subject, {"also": dict.fromkeys(types, variant.get("also", []))}
    )


def _entries(
    path: Path, spark: SparkSession
) -> Iterator[tuple[Spec, Subject]]:
    shelf = read_toml(spark_folder(GUIDE) / "tables.toml")
    for entry in read_toml(path)["entries"]:
        tables: Tables = {}
        for name, key in zip("tu", entry.get("tables", []), strict=False):
            schema = schema_of(spark, shelf[key]["schema"])
            tables[name] = written(
                schema, shelf[key]["rows"], f"tables.toml, {key}"
            )
        yield entry, entry_subject(spark, entry, tables)


def entry_subject(
    spark: SparkSession, entry: Spec, tables: Tables
) -> Subject:
    """The Spark code of a difference, or of a question in a quiz."""
    code = entry.get("spark") or TEMPLATES["sql"].format(entry["sql"])
    lines = (f"{line}\n" * times for times, line in entry.get("file", []))
    schemas = {name: table.schema for name, table in tables.items()}
    subject = Subject(
        entry["id"],
        InputSpec(schemas, [code], [tables], sizes=QUICK),
        partial(run_entry, spark, _with_setup(entry, code), "".join(lines)),
        shuffle=not entry.get("in_order", False),
        **options_in(entry),
    )
    spark.conf.set("spark.sql.ansi.enabled", entry.get("ansi", True))
    return _with_rules(subject, entry.get("given", {}))


def _shown(path: Path, spark: SparkSession, _: int) -> str:
    data = []
    for entry, subject in _entries(path, spark):
        tables = subject.inputs.examples[0]
        shown = subject.answered(spark, entry["id"], tables, {})
        data.append(recorded_with_folder(spark, subject, entry, shown))
    return render({"data": data})


def _recipes(path: Path, spark: SparkSession, seed: int) -> str:
    data = [
        recorded_with_folder(spark, subject, entry, each)
        for entry, subject in _entries(path, spark)
        if subject.inputs.schemas
        for each in generated_data(spark, subject, seed, entry["id"])
    ]
    return render_generated(seed, data)
