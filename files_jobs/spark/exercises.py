"""The exercises in PySpark. Each body is shown in the exercise's task."""

import shutil
from pathlib import Path

from pyspark.sql import DataFrame, SparkSession, Window
from pyspark.sql import functions as F


def supplier_prices(spark: SparkSession, folder: str) -> DataFrame:
    schema = "sku string, plant string, price double"
    reader = spark.read.option("header", True).option("sep", ";")
    return reader.option("nullValue", "-").csv(f"{folder}/prices.csv", schema)


def till_exports(spark: SparkSession, folder: str) -> DataFrame:
    names = ["receipt", "cashier", "voucher"]
    return spark.read.csv(f"{folder}/till.csv").toDF(*names)


def sound_deliveries(spark: SparkSession, folder: str) -> DataFrame:
    reader = spark.read.schema("item string, units long").format("csv")
    options = {"header": "true", "mode": "DROPMALFORMED"}
    return reader.options(**options).load(f"{folder}/deliveries.csv")


def plant_catalogue(spark: SparkSession, folder: str) -> DataFrame:
    reader = spark.read.schema("name string, height long, hardy boolean")
    plants = reader.json(f"{folder}/catalogue.jsonl").fillna({"hardy": True})
    roses = plants.filter(F.col("name").startswith("Rosa") & F.col("hardy"))
    return roses.drop("hardy")


def branch_sales(spark: SparkSession, folder: str) -> DataFrame:
    reader = spark.read.schema("item string, units long").option(
        "header", True
    )
    branch = F.regexp_extract(F.input_file_name(), r"(\w+)\.csv", 1)
    sales = reader.csv(f"{folder}/sales/*.csv").withColumn("branch", branch)
    return sales.groupBy("branch").agg(
        F.count("*").alias("lines"), F.max("units").alias("most")
    )


def range_archive(spark: SparkSession, folder: str) -> DataFrame:
    merged = spark.read.option("mergeSchema", True).parquet(f"{folder}/range")
    return merged.select("sku", "cents", "pot")


def spring_stock(spark: SparkSession, folder: str) -> DataFrame:
    reader = spark.read.schema("item string, units long, month int")
    return reader.parquet(f"{folder}/stock").filter(
        F.col("month").between(3, 5)
    )


def label_printer(
    spark: SparkSession, plants: DataFrame, folder: str
) -> None:
    writer = plants.orderBy("sku").coalesce(1).write.format("csv")
    writer.options(
        header=True, sep=";", nullValue="?", dateFormat="dd/MM/yyyy"
    ).save(f"{folder}/out")


def nightly_append(
    spark: SparkSession, batch: DataFrame, run: str, folder: str
) -> None:
    batch.write.mode("append").parquet(f"{folder}/out")


def price_publication(
    spark: SparkSession, prices: DataFrame, folder: str
) -> None:
    typed = prices.withColumn("cents", F.col("cents").cast("long"))
    typed.write.parquet(f"{folder}/new")
    shutil.rmtree(f"{folder}/out")
    Path(folder, "new").rename(f"{folder}/out")


def restated_days(
    spark: SparkSession, restated: DataFrame, folder: str
) -> None:
    (
        restated.repartition("day")
        .write.partitionBy("day")
        .mode("overwrite")
        .option("partitionOverwriteMode", "dynamic")
        .parquet(f"{folder}/out")
    )


def stock_upsert(stock: DataFrame, changes: DataFrame) -> DataFrame:
    newest = Window.partitionBy("sku").orderBy(F.desc("seq"))
    latest = (
        changes.dropna(subset="sku")
        .withColumn("place", F.row_number().over(newest))
        .filter("place = 1")
        .cache()
    )
    kept = latest.filter(~F.col("kind").eqNullSafe("delete"))
    untouched = stock.join(latest, "sku", "left_anti")
    return untouched.unionByName(kept.select("sku", "units"))


def price_history(
    history: DataFrame, prices: DataFrame, today: str
) -> DataFrame:
    day = F.to_date(F.lit(today))
    current = history.filter("until IS NULL").alias("c")
    same = F.expr("p.sku = c.sku AND p.cents <=> c.cents")
    fresh = prices.alias("p").join(current, same, "left_anti")
    marked = history.join(
        fresh.select("sku", day.alias("ends")), "sku", "left"
    )
    closed = marked.withColumn("until", F.coalesce("until", "ends")).drop(
        "ends"
    )
    opened = fresh.withColumn("since", day)
    return closed.unionByName(opened, allowMissingColumns=True)


def incremental_load(
    spark: SparkSession, landing: DataFrame, run: str, folder: str
) -> None:
    loaded = spark.read.parquet(f"{folder}/out")
    mark = loaded.agg(F.date_sub(F.max("day"), 2).alias("mark"))
    recent = landing.crossJoin(mark).filter("mark IS NULL OR day >= mark")
    new = recent.drop("mark").join(loaded, "order", "left_anti")
    new.write.mode("append").parquet(f"{folder}/out")


def nightly_close(spark: SparkSession, folder: str) -> None:
    schema = "receipt long, day date, sku string, units string"
    branch = F.regexp_extract(F.input_file_name(), r"(\w+)\.csv", 1)
    tills = (
        spark.read.option("header", True)
        .csv(f"{folder}/tills/*.csv", schema)
        .withColumn("branch", branch)
        .dropDuplicates()
    )
    spark.read.parquet(f"{folder}/products.parquet").createOrReplaceTempView(
        "products"
    )
    products = spark.table("products").persist()

    is_integer = F.col("units").rlike(r"^[+-]?\d+$")
    sound = (
        tills.withColumn(
            "units", F.when(is_integer, F.col("units").try_cast("long"))
        )
        .filter(F.col("day").isNotNull() & (F.col("units") != 0))
        .join(F.broadcast(products), "sku", "left")
        .fillna({"family": "other", "cents": 0})
    )

    returned = F.when(F.col("units") < 0, F.abs("units")).otherwise(0)
    totals = sound.groupBy("day", "branch", "family").agg(
        F.count("*").alias("lines"),
        F.sum(F.col("units") * F.col("cents")).alias("takings"),
        F.sum(returned).alias("returned"),
    )

    totals.write.mode("overwrite").partitionBy("day").parquet(f"{folder}/out")
    products.unpersist()
