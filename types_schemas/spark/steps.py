"""Types and schemas, in PySpark."""

import sys
from pathlib import Path

from pyspark.sql import DataFrame
from pyspark.sql import functions as F


def renaming(lots: DataFrame) -> DataFrame:
    return lots.toDF(*[f"LOT_{name.upper()}" for name in lots.columns])


def each_column(lots: DataFrame) -> DataFrame:
    for name, kind in lots.dtypes:
        if kind == "string":
            lots = lots.withColumn(name, F.trim(name))
    return lots


def per_column(quotes: DataFrame) -> DataFrame:
    typed = quotes.withColumn("moisture", F.col("moisture").cast("double"))
    floats = [name for name, kind in typed.dtypes if kind == "double"]
    known = typed.withColumns({c: F.nanvl(c, F.lit(None)) for c in floats})
    counts = known.agg(*[F.count(c).alias(c) for c in known.columns])
    return counts.unpivot([], tuple(counts.columns), "name", "values")


def in_stages(lots: DataFrame) -> DataFrame:
    counted = lots.withColumn("bags", F.abs("bags"))
    return counted.withColumn("kilos", F.col("bags") * 60)


def greatest(quotes: DataFrame) -> DataFrame:
    billed = F.greatest(F.col("moisture").cast("double"), F.lit(11.0))
    return quotes.select("moisture", billed.cast("string").alias("billed"))


def column_loop(lots: DataFrame) -> DataFrame:
    columns = []
    for name, kind in lots.dtypes:
        columns.append(F.col(name))
        if kind == "string":
            is_tidy = F.col(name).eqNullSafe(F.trim(name))
            columns.append(is_tidy.alias(f"{name}_is_tidy"))
    return lots.select(columns)


def driver(lots: DataFrame) -> DataFrame:
    origins = lots.select("origin").dropna().distinct().orderBy("origin")
    names = [row.origin for row in origins.collect()]
    summary = [(len(names), " and ".join(names))]
    spark = lots.sparkSession
    return spark.createDataFrame(summary, "origins long, names string")


def no_collect(lots: DataFrame) -> DataFrame:
    most = lots.agg(F.max("bags")).collect()[0][0]
    return lots.filter(F.col("bags") < F.lit(most))


def casts(quotes: DataFrame) -> DataFrame:
    whole = F.col("kilos").try_cast("long")
    return quotes.select("kilos", whole.alias("whole"))


def booleans(customs: DataFrame) -> DataFrame:
    return customs.withColumn("flag", F.col("cleared").try_cast("boolean"))


def ansi_off(quotes: DataFrame) -> DataFrame:
    quotes.sparkSession.conf.set("spark.sql.ansi.enabled", "false")
    whole = F.col("kilos").cast("long")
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


def quotients(quotes: DataFrame) -> DataFrame:
    price = F.col("price").cast("decimal(10, 2)")
    kilos = F.col("kilos").cast("decimal(8, 1)")
    ratio = F.round(F.try_divide(kilos, price), 4)
    return quotes.select("price", "kilos", ratio.alias("ratio"))


def drop_missing(quotes: DataFrame) -> DataFrame:
    read = quotes.withColumn("reading", F.col("moisture").cast("double"))
    return read.dropna(subset="reading").select("origin", "moisture")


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
