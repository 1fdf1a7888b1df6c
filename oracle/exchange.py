"""Checks that a lesson reads what Spark writes, and Spark what it writes.

Run it with the environment's Python, after `cargo build`:

    .venv/bin/python -m oracle.exchange
"""

import json
import subprocess
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from pyspark.sql import DataFrame, SparkSession

from oracle.project import binary, exit_with
from oracle.spark.answers import answer
from oracle.spark.session import local_spark
from oracle.twins.steps import find_steps

LESSON = "day05_windows"
SCHEMA = "region string, salesperson string, date date, amount double"
# No two of a salesperson's rows tie, so the order of the parts is no matter.
ROWS = [
    ("NA", 'Ana "la Jefa", Peña', date(2024, 3, 4), 1.125),
    ("NA", 'Ana "la Jefa", Peña', date(2024, 4, 3), -20.375),
    ("a/b=c 007", "c:\\temp, two\nlines", date(2024, 1, 1), None),
    (None, "", None, 8.625),
    ("Sur", "=1+1", date(2024, 2, 2), 2.875),
    (None, None, None, None),
]
# The format and options of each folder that Spark writes.
FOLDERS: list[tuple[str, dict[str, str]]] = [
    ("csv", {"header": "true"}),
    ("csv", {"header": "true", "compression": "gzip", "escape": '"'}),
    ("json", {}),
    ("parquet", {"compression": "snappy"}),
    ("parquet", {"compression": "zstd"}),
]
TYPED = """
SELECT month, ends, cents, array(named_struct('at', ends)) AS events
FROM VALUES
    ('01', TIMESTAMP '9999-12-30 23:59:59.999999', 12345678901234567.89),
    ('02', TIMESTAMP '2024-03-04 09:30:00.000001', 0.50),
    ('12', TIMESTAMP '1600-01-01 00:00:00', NULL) AS t(month, ends, cents)
"""
# One whole row group, which would take several of Polars' default pages. The
# last row is unlike the others, so that the pages' bounds would differ.
LONG = """
SELECT id, if(id % 2 = 0, 'x', NULL) AS text,
    if(id = 262143, double('NaN'), double(id)) AS float,
    CAST(if(id = 262143, -1, id) AS DECIMAL(38, 2)) AS decimal
FROM range(262144)
"""
# Spark skips row groups and pages by the statistics that these ask about.
FILTERS = ["text IS NOT NULL", "float > 250000", "decimal < 0", "decimal > 9"]
# What docs/files.md tells a reader to give Spark.
CSV_OPTIONS = {
    "header": "true",
    "escape": '"',
    "multiLine": "true",
    "nullValue": "\0",
}


def challenge(sales: Path, *options: str) -> str:
    command = [str(binary(LESSON)), "challenge", "--input", f"sales={sales}"]
    return subprocess.check_output([*command, *options]).decode()


def copy_by_sql(query: str, source: Path, copy: Path) -> None:
    flags = [f"--input=t={source}", f"--output={copy}"]
    subprocess.run([binary("sql_vs_api"), "sql", query, *flags], check=True)


def rows_of(frame: DataFrame) -> list[str]:
    rows = answer(lambda: frame, ordered=True)["rows"]
    return sorted(map(json.dumps, rows))


def outcomes(spark: SparkSession, scratch: Path) -> dict[str, bool]:
    sales = spark.createDataFrame(ROWS, SCHEMA)
    expected = find_steps(LESSON)["challenge"].default(sales)
    assert expected is not None
    wanted = rows_of(expected)
    agrees: dict[str, bool] = {}
    for kind, options in FOLDERS:
        for keys in [[], ["region", "date"]]:
            folder = scratch / str(len(agrees))
            writer = sales.repartition(3).write.options(**options)
            writer.save(str(folder), kind, partitionBy=keys or None)
            rows = json.loads(challenge(folder, "--format", "json"))
            got = sorted(json.dumps(list(row.values())) for row in rows)
            agrees[f"reads Spark's {kind} {options} {keys}"] = got == wanted
    for extension in ["csv", "json", "jsonl", "parquet"]:
        path = scratch / f"out.{extension}"
        challenge(folder, "--output", str(path), "--raw-csv")
        reader = spark.read
        if extension != "parquet":
            reader.schema(expected.schema)
        if extension == "csv":
            reader.options(**CSV_OPTIONS)
        back = reader.load(str(path), extension.removesuffix("l"))
        agrees[f"Spark reads our {extension}"] = rows_of(back) == wanted
    return agrees


def typed_outcomes(spark: SparkSession, scratch: Path) -> dict[str, bool]:
    """Spark writes, `sql` copies, and Spark must read the same rows back."""
    table = spark.sql(TYPED)
    agrees: dict[str, bool] = {}
    spark.conf.set("spark.sql.parquet.int96RebaseModeInWrite", "CORRECTED")
    table.write.parquet(str(scratch / "typed"))
    near = table.where("year(ends) = 2024").drop("events")
    near.write.parquet(str(scratch / "near"))
    plain = near.selectExpr("month", "cast(cents AS double)")
    plain.write.partitionBy("month").csv(str(scratch / "bare"))
    # Polars itself computes in nanoseconds, if asked to.
    finest = "CAST(ends AS TIMESTAMP(9)) AS ends"
    for folder, columns, wanted in [
        ("typed", "*", table),
        ("near", "*", near),
        ("near", finest, near.select("ends")),
        ("bare", "month, _c0", plain.selectExpr("int(month)", "cents")),
    ]:
        copy = scratch / f"copy{len(agrees)}.parquet"
        copy_by_sql(f"SELECT {columns} FROM t", scratch / folder, copy)
        back = spark.read.parquet(str(copy)).toDF(*wanted.columns)
        as_written = [
            back[f.name].cast(f.dataType.simpleString())
            for f in wanted.schema
        ]
        is_equal = rows_of(back.select(*as_written)) == rows_of(wanted)
        agrees[f"round trip of {folder}: {columns}"] = is_equal
    return agrees


def filtered_outcomes(spark: SparkSession, scratch: Path) -> dict[str, bool]:
    """Spark's filters must find the same rows in our copy as in its own."""
    table = spark.sql(LONG)
    source, copy = scratch / "long", scratch / "long.parquet"
    table.write.parquet(str(source))
    copy_by_sql("SELECT * FROM t", source, copy)
    back = spark.read.parquet(str(copy))
    return {
        f"Spark filters our Parquet by {condition}": (
            back.where(condition).count() == table.where(condition).count()
        )
        for condition in FILTERS
    }


def main() -> int:
    with local_spark() as spark, TemporaryDirectory() as scratch:
        agrees = outcomes(spark, Path(scratch))
        agrees |= typed_outcomes(spark, Path(scratch))
        agrees |= filtered_outcomes(spark, Path(scratch))
    for name, is_equal in agrees.items():
        print("ok     " if is_equal else "DIFFERS", name)
    return 0 if all(agrees.values()) else 1


if __name__ == "__main__":
    exit_with(main)
