"""Types and schemas, in PySpark."""

import sys
from pathlib import Path

from pyspark.sql import DataFrame
from pyspark.sql import functions as F


def each_column(lots: DataFrame) -> DataFrame:
    for name, kind in lots.dtypes:
        if kind == "string":
            lots = lots.withColumn(name, F.trim(name))
    return lots


def in_stages(lots: DataFrame) -> DataFrame:
    counted = lots.withColumn("bags", F.abs("bags"))
    return counted.withColumn("kilos", F.col("bags") * 60)


def driver(lots: DataFrame) -> DataFrame:
    origins = lots.select("origin").dropna().distinct().orderBy("origin")
    names = [row.origin for row in origins.collect()]
    summary = [(len(names), " and ".join(names))]
    spark = lots.sparkSession
    return spark.createDataFrame(summary, "origins long, names string")


def casts(quotes: DataFrame) -> DataFrame:
    whole = F.col("kilos").try_cast("long")
    return quotes.select("kilos", whole.alias("whole"))


def integers(lots: DataFrame) -> DataFrame:
    return lots.select(F.col("bags").cast("int")).selectExpr(
        "bags",
        "bags * 60000L AS grams",
        "bags div 4 AS pallets",
        "bags % 4 AS loose",
    )


def money(quotes: DataFrame) -> DataFrame:
    price = F.col("price").cast("decimal(10, 2)")
    exact = price * F.col("kilos").cast("decimal(8, 1)")
    return quotes.select(
        "price", "kilos", exact.alias("exact"), F.round(exact, 2).alias("due")
    )


def nan(quotes: DataFrame) -> DataFrame:
    moisture = F.col("moisture").cast("double")
    read = quotes.withColumns({"raw": moisture, "filled": moisture})
    return (
        read.fillna({"filled": 0})
        .groupBy("origin")
        .agg(
            F.max("raw").cast("string").alias("wettest"),
            F.min("filled").alias("driest"),
        )
    )


def keys(lots: DataFrame) -> DataFrame:
    key = F.sha2(F.concat_ws("|", "farm", "origin"), 256)
    return lots.withColumn("key", F.substring(key, 1, 16))


def own_function(lots: DataFrame) -> DataFrame:
    def in_words(bags: int | None) -> str:
        return "not counted" if bags is None else f"{bags // 12} dozen"

    return lots.withColumn("size", F.udf(in_words, "string")("bags"))


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
