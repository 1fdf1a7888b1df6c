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


def bad_records(deliveries: DataFrame) -> DataFrame:
    lines = deliveries.withColumn("line", F.concat(F.lit("|"), "units"))
    read = F.from_csv("line", "_ string, units long", {"sep": "|"})["units"]
    reason = F.when(F.col("item").isNull(), "no item").when(
        F.col("units").isNotNull() & read.isNull(), "bad units"
    )
    return lines.select("item", read.alias("units"), reason.alias("reason"))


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


def write_modes(takings: DataFrame, folder: str) -> DataFrame:
    out = f"{folder}/out"
    takings.write.mode("overwrite").parquet(out)
    takings.write.mode("overwrite").parquet(out)
    takings.write.mode("append").parquet(out)
    return takings.sparkSession.read.parquet(out).groupBy("branch").count()


def upsert(stock: DataFrame, changes: DataFrame) -> DataFrame:
    newest = F.max(F.struct("version", "units"))["units"]
    latest = changes.groupBy("item").agg(newest.alias("units"))
    return stock.join(latest, "item", "left_anti").unionByName(latest)


def history(changes: DataFrame) -> DataFrame:
    in_order = Window.partitionBy("item").orderBy("version", "units")
    return changes.withColumn("until", F.lead("version").over(in_order))


def incremental(takings: DataFrame, folder: str) -> DataFrame:
    out, read = f"{folder}/out", takings.sparkSession.read
    takings.filter(F.month("day") < 3).write.parquet(out)
    for _ in range(2):
        mark = read.parquet(out).agg(F.max("day").alias("mark"))
        new = takings.crossJoin(mark).filter("day > mark").drop("mark")
        new.write.mode("append").parquet(out)
    return read.parquet(out)


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
