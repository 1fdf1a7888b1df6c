"""The course's tables and cases, read by Spark in file order."""

import json
from pathlib import Path

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql import types as T

from oracle.generator.rules import Rules
from oracle.project import DATA, OracleError, read_toml
from oracle.spark.answers import answer
from oracle.spark.small_tables import Table

_TABLES = read_toml(DATA / "schemas.toml")
# A `number` has no type until its file is read: it is long or double.
_TYPES = {"text": "string", "key": "long", "date": "date", "number": "number"}
SCHEMAS = {
    name: "value string"
    if table.get("lines")
    else ", ".join(f"{c} {_TYPES[kind]}" for c, kind in table["columns"])
    for name, table in _TABLES.items()
}
# What the lessons say of their tables. Nothing else is assumed.
RULES = {
    "people_txt": Rules(
        not_null=["value"],
        made_of={
            "value": [
                ["Ana", " Bo ", "Íñigo", "null", "A B"],
                [",", ", ", " ,"],
                ["12", "13", "14", "19", "20", "0", "-13", "15 ", ""],
            ]
        },
    ),
    "wallets": Rules(
        one_of={"topup": ["500", " 75", "20 ", "-3", "+5", "\t8", "ten"]}
    ),
    "scans": Rules(
        made_of={
            "at": [
                [
                    "2024-03-31",
                    "2024-10-27",
                    "2024-01-31",
                    "2024-07-01",
                    "2023-12-31",
                ],
                [" 00", " 01", " 02", " 03", " 12", " 23"],
                [":00:00", ":30:00", ":59:59"],
            ]
        }
    ),
    "albums": Rules(
        made_of={
            "tags": [
                ["["],
                [
                    "",
                    '"live"',
                    "null",
                    '"Live", "é"',
                    '"a", null, "live", "a"',
                ],
                ["]"],
            ]
        }
    ),
    "messages": Rules(
        made_of={
            "body": [
                ['{"track": "Tide"', '{"track": null', '{"other": 1'],
                ["", ', "ms": 900', ', "ms": -1'],
                ["}", "}", ', "cut'],
            ]
        }
    ),
    "quotes": Rules(
        one_of={
            "price": ["4.15", "0.05", "-0.05", "19.99", " 7", "0"],
            "kilos": ["12.5", "0.5", "0.1", "60", " 60\t", "-3", "+5"],
            "moisture": ["NaN", "10.5", "11.25", "0", "-1"],
        }
    ),
}


def cases(tables: tuple[str, ...]) -> dict[str, dict[str, Path]]:
    """The files of `tables` in each case that has them all. The case
    `bundled` has every table, and names no file."""
    found: dict[str, dict[str, Path]] = {"bundled": {}}
    for folder in filter(Path.is_dir, (DATA / "cases").iterdir()):
        files = {path.stem: path for path in folder.glob("[!.]*")}
        for table in files.keys() - SCHEMAS.keys():
            raise OracleError(
                f"{files[table]} is not named after a table. "
                f"Use one of: {', '.join(SCHEMAS)}."
            )
        if set(tables) <= files.keys():
            found[folder.name] = {table: files[table] for table in tables}
    return dict(sorted(found.items()))


def typical(spark: SparkSession, table: str, schema: T.StructType) -> Table:
    """The first of the bundled rows, in the types of `schema`."""
    frame = bundled(spark, table).limit(30)
    frame = frame.select([frame[f.name].cast(f.dataType) for f in schema])
    return Table(schema, answer(lambda: frame, ordered=True)["rows"])


def bundled(spark: SparkSession, table: str) -> DataFrame:
    declared = _TABLES[table]
    if "file" in declared:
        return read(spark, table, DATA / declared["file"])
    _, (label, _) = declared["columns"]
    text = F.concat(F.lit(f"{label}_"), F.col("id").cast("string"))
    return spark.range(1, declared["rows"] + 1).withColumn(label, text)


def read(spark: SparkSession, table: str, path: Path) -> DataFrame:
    """Reads lines of text, JSON Lines or one JSON array as `table`."""
    if table == "people_txt":
        return spark.read.text(str(path))
    text = path.read_text("utf-8")
    is_array = text.lstrip().startswith("[")
    records = _records(path, text, is_array)
    fields = []
    for name, kind in map(str.split, SCHEMAS[table].split(",")):
        if kind == "number":
            values = (record.get(name) for record in records)
            fractional = any(isinstance(value, float) for value in values)
            kind = "double" if fractional else "long"
        fields.append(f"{name} {kind}")
    # By default Spark would turn a value of the wrong type into a null.
    return spark.read.json(
        str(path), ", ".join(fields), multiLine=is_array, mode="FAILFAST"
    )


def _records(
    path: Path, text: str, is_array: bool
) -> list[dict[str, object]]:
    records: list[dict[str, object]] = []
    for offset, part in enumerate([text] if is_array else text.split("\n")):
        try:
            if part.strip():
                parsed = json.loads(part)
                records += parsed if is_array else [parsed]
        except json.JSONDecodeError as error:
            raise OracleError(
                f"{path}, line {offset + error.lineno}: {error.msg}. "
                "Correct the JSON there."
            ) from error
    if not all(isinstance(record, dict) for record in records):
        raise OracleError(f"{path}: write every row as a JSON object.")
    return records
