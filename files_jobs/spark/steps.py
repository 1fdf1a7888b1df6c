"""Files and jobs, in PySpark. On a cluster, set TMPDIR to a shared folder."""

import sys
from pathlib import Path

from pyspark.sql import DataFrame, Window
from pyspark.sql import functions as F


def read_csv(takings: DataFrame, folder: str) -> DataFrame:
    path = f"{folder}/takings.csv"
    options = {"header": "true", "sep": ";", "nullValue": "NA"}
    takings.write.options(**options).csv(
        path, ignoreLeadingWhiteSpace=False, ignoreTrailingWhiteSpace=False
    )
    schema = "branch string, day date, item string, units long"
    return takings.sparkSession.read.options(**options).csv(path, schema)


def csv_defaults(takings: DataFrame, folder: str) -> DataFrame:
    path = f"{folder}/notes.csv"
    takings.select("item", F.lit("").alias("note")).write.csv(
        path, ignoreLeadingWhiteSpace=False, ignoreTrailingWhiteSpace=False
    )
    return takings.sparkSession.read.csv(path, "item string, note string")


def bad_records(deliveries: DataFrame) -> DataFrame:
    lines = deliveries.withColumn("line", F.concat(F.lit("|"), "units"))
    read = F.from_csv("line", "_ string, units long", {"sep": "|"})["units"]
    reason = F.when(F.col("item").isNull(), "no item").when(
        F.col("units").isNotNull() & read.isNull(), "bad units"
    )
    return lines.select("item", read.alias("units"), reason.alias("reason"))


def read_json(takings: DataFrame, folder: str) -> DataFrame:
    path = f"{folder}/takings.jsonl"
    takings.write.json(path)
    schema = "item string, on_sale boolean"
    items = takings.sparkSession.read.json(path, schema)
    return items.filter(F.col("item").startswith("f"))


def file_pattern(takings: DataFrame, folder: str) -> DataFrame:
    options = {"header": "true", "sep": ";", "nullValue": "NA"}
    for file in ["monday.csv", "tuesday.csv"]:
        takings.write.options(**options).csv(f"{folder}/{file}")

    reader = takings.sparkSession.read.options(**options)
    rows = reader.csv(f"{folder}/*.csv", takings.schema)
    name = F.regexp_extract(F.input_file_name(), r"(\w+)\.csv", 1)
    return rows.select(name.alias("file"), "units")


def parquet_file(takings: DataFrame, folder: str) -> DataFrame:
    path = f"{folder}/takings.parquet"
    takings.write.parquet(path)
    rows = takings.sparkSession.read.parquet(path)
    return rows.filter(F.col("units").between(3, 5))


def many_files(takings: DataFrame, folder: str) -> DataFrame:
    takings.select("units").write.parquet(f"{folder}/2023.parquet")
    takings.select("item", "units").write.parquet(f"{folder}/2024.parquet")

    reader = takings.sparkSession.read.option("mergeSchema", True)
    year = F.regexp_extract(F.input_file_name(), r"(\w+)\.parquet", 1)
    rows = reader.parquet(f"{folder}/*.parquet")
    return rows.select(year.alias("year"), "item", "units")


def partitions(takings: DataFrame, folder: str) -> DataFrame:
    rows = takings.select("item", "units", F.month("day").alias("month"))
    rows.write.partitionBy("month").mode("overwrite").parquet(folder)

    reader = takings.sparkSession.read.schema(rows.schema)
    return reader.parquet(folder).filter("month = 3")


def write_csv(takings: DataFrame, folder: str) -> None:
    padded = takings.withColumn("item", F.concat(F.lit("  "), "item"))
    out = f"{folder}/out"
    padded.coalesce(1).write.csv(out, header=True, dateFormat="dd.MM.yyyy")
    takings.sparkSession.read.text(out).show(truncate=False)


def write_modes(takings: DataFrame, folder: str) -> DataFrame:
    out = f"{folder}/out"
    takings.write.mode("overwrite").parquet(out)
    takings.write.mode("overwrite").parquet(out)
    takings.write.mode("append").parquet(out)
    return takings.sparkSession.read.parquet(out).groupBy("branch").count()


def dynamic_overwrite(takings: DataFrame, folder: str) -> DataFrame:
    rows = takings.select("item", "units", F.month("day").alias("month"))
    out = f"{folder}/out"
    rows.write.partitionBy("month").parquet(out)

    writer = rows.filter("units > 10").write.partitionBy("month")
    writer.option("partitionOverwriteMode", "dynamic").parquet(
        out, mode="overwrite"
    )
    return takings.sparkSession.read.schema(rows.schema).parquet(out)


def upsert(stock: DataFrame, changes: DataFrame) -> DataFrame:
    newest = F.max(F.struct("version", "units"))["units"]
    latest = changes.groupBy("item").agg(newest.alias("units"))
    return stock.join(latest, "item", "left_anti").unionByName(latest)


def history(changes: DataFrame) -> DataFrame:
    in_order = Window.partitionBy("item").orderBy("version", "units")
    return changes.withColumn("until", F.lead("version").over(in_order))


def changed_rows(takings: DataFrame) -> DataFrame:
    known = takings.filter("branch = 'South'").alias("k")
    same = F.expr("t.item <=> k.item AND t.units <=> k.units")
    changed = takings.alias("t").join(known, same, "left_anti")
    since = F.to_date(F.lit("2024-03-05"))
    return changed.select("item", "units", since.alias("since"))


def incremental(takings: DataFrame, folder: str) -> DataFrame:
    out, read = f"{folder}/out", takings.sparkSession.read
    takings.filter(F.month("day") < 3).write.parquet(out)
    for _ in range(2):
        mark = read.parquet(out).agg(F.max("day").alias("mark"))
        new = takings.crossJoin(mark).filter("day > mark").drop("mark")
        new.write.mode("append").parquet(out)
    return read.parquet(out)


def late_rows(takings: DataFrame) -> DataFrame:
    loaded = takings.filter("branch = 'South'")
    mark = loaded.agg(F.date_sub(F.max("day"), 2).alias("mark"))
    recent = takings.crossJoin(mark).filter("day >= mark").drop("mark")
    return recent.join(loaded, ["branch", "day"], "left_anti")


def some_rows(takings: DataFrame) -> DataFrame:
    large = F.when(F.col("units") > 10, F.col("units")).otherwise(0)
    return takings.groupBy("branch").agg(F.sum(large).alias("bulk_units"))


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
