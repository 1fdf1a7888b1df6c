"""One pipeline and the usual ways to tune it, in PySpark."""

import sys
from pathlib import Path
from time import perf_counter

from pyspark import StorageLevel
from pyspark.sql import DataFrame, SparkSession, Window
from pyspark.sql import functions as F

STEPS_WITH_FORMS = ["df5"]


def df4(df1: DataFrame, df2: DataFrame) -> DataFrame:
    return df1.join(df2, on="id", how="left")


def pruning(orders: DataFrame) -> None:
    orders.groupBy("country").agg(F.max("amount")).explain()


def narrow_sum() -> None:
    rows = [(2_000_000_000,), (2_000_000_000,)]
    files = SparkSession.active().createDataFrame(rows, "bytes int")
    files.agg(F.sum("bytes")).show()


def pushdown(orders: DataFrame) -> None:
    least = F.min("amount").over(Window.partitionBy("country"))
    with_least = orders.withColumn("least", least)
    with_least.filter(F.col("country") == "ES").explain()
    medium = (F.col("amount") > 100) & (F.col("amount") < 500)
    with_least.filter(medium).explain()


def opaque_map(takings: DataFrame) -> DataFrame:
    tidy = takings.withColumn("branch", F.upper("branch"))
    return tidy.filter(F.col("branch") == "NORTH").select("branch", "units")


def df5_classic(df1: DataFrame, df2: DataFrame, df3: DataFrame) -> DataFrame:
    return (
        df4(df1, df2)
        .cache()
        .join(F.broadcast(df3), on="id")
        .select("id", "value", "extra")
        .persist()
    )


def df5_naive(df1: DataFrame, df2: DataFrame, df3: DataFrame) -> DataFrame:
    return df4(df1, df2).join(df3, on="id").select("id", "value", "extra")


def df5_cached(df1: DataFrame, df2: DataFrame, df3: DataFrame) -> DataFrame:
    cached = df4(df1, df2).persist(StorageLevel.MEMORY_ONLY)
    cached.count()  # The first action fills the cache; the join reuses it.
    return cached.join(df3, on="id").select("id", "value", "extra")


def df5_broadcast(
    df1: DataFrame, df2: DataFrame, df3: DataFrame
) -> DataFrame:
    joined = df4(df1, df2).join(F.broadcast(df3), on="id")
    return joined.select("id", "value", "extra")


def df5_partitioned(
    df1: DataFrame, df2: DataFrame, df3: DataFrame
) -> DataFrame:
    pieces = df4(df1.repartition(4, "id"), df2.repartition(4, "id"))
    joined = pieces.join(df3.repartition(4, "id"), on="id")
    return joined.select("id", "value", "extra")


def df5_spilled(df1: DataFrame, df2: DataFrame, df3: DataFrame) -> DataFrame:
    stored = df4(df1, df2).persist(StorageLevel.MEMORY_AND_DISK)
    return stored.join(df3, on="id").select("id", "value", "extra")


def df5_optimized(
    df1: DataFrame, df2: DataFrame, df3: DataFrame
) -> DataFrame:
    return (
        df1.select("id", "value")
        .join(df3.select("id", "extra"), on="id")
        .join(df2.select("id"), on="id", how="left")
    )


def compare(df1: DataFrame, df2: DataFrame, df3: DataFrame) -> None:
    for name, form in globals().items():
        if name.startswith("df5_"):
            df1.sparkSession.catalog.clearCache()
            start = perf_counter()
            rows = form(df1, df2, df3).collect()
            print(f"{name}: {len(rows)} rows, {perf_counter() - start:.2f} s")


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
