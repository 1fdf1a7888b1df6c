"""Aggregates and windows, in PySpark.

Spark leaves the order of tied rows open. `_row`, a row's position in its
input, settles it. It is added before anything can shuffle the rows.
"""

import sys
from pathlib import Path

from pyspark.sql import DataFrame, Window
from pyspark.sql import functions as F

STEPS_WITH_FORMS = ["challenge"]


def totals_by_country(orders: DataFrame) -> DataFrame:
    return orders.groupBy("country").agg(
        F.sum("amount").alias("total_sales"),
        F.count("*").alias("num_records"),
    )


def stats_by_country(orders: DataFrame) -> DataFrame:
    return orders.groupBy("country").agg(
        F.round(F.avg("amount"), 2).alias("avg_sales"),
        F.max("amount").alias("max_sale"),
        F.min("amount").alias("min_sale"),
    )


def high_value_by_country(orders: DataFrame) -> DataFrame:
    is_high = F.when(F.col("amount") > 100, 1).otherwise(0)
    return orders.groupBy("country").agg(
        F.sum(is_high).alias("high_value_sales")
    )


def filtered_aggregate(orders: DataFrame) -> DataFrame:
    large = F.when(F.col("amount") > 100, F.col("amount"))
    return orders.groupBy("country").agg(F.min(large).alias("least_large"))


def count_difference(orders: DataFrame) -> DataFrame:
    priced = F.count("amount")
    unpriced = F.count_if(F.col("amount").isNull())
    return orders.groupBy("country").agg((priced - unpriced).alias("surplus"))


def checked_sum(orders: DataFrame) -> DataFrame:
    return orders.agg(F.sum("amount").alias("total_sales"))


def group_vs_window(orders: DataFrame) -> DataFrame:
    country = Window.partitionBy("country")
    return orders.withColumn("country_total", F.sum("amount").over(country))


def scaled_amount(orders: DataFrame) -> DataFrame:
    country = Window.partitionBy("country")
    amount = F.col("amount").cast("double")
    low, high = F.min(amount).over(country), F.max(amount).over(country)
    return orders.withColumn("scaled", F.try_divide(amount - low, high - low))


def ordered_window(purchases: DataFrame) -> DataFrame:
    by_amount = Window.partitionBy("customer").orderBy("amount")
    cheaper = F.lag("amount").over(by_amount)
    return purchases.select("customer", "amount", cheaper.alias("cheaper"))


def running_total(purchases: DataFrame) -> DataFrame:
    so_far = Window.partitionBy("customer").orderBy("date")
    return purchases.withColumn("running_total", F.sum("amount").over(so_far))


def rolling_rows(rainfall: DataFrame) -> DataFrame:
    in_order = Window.partitionBy("city").orderBy("day", "mm")
    last_two = in_order.rowsBetween(-1, 0)
    return rainfall.withColumn("mean_of_two", F.avg("mm").over(last_two))


def rolling_days(rainfall: DataFrame) -> DataFrame:
    by_day = Window.partitionBy("city").orderBy(F.unix_date("day"))
    total = F.sum("mm").over(by_day.rangeBetween(-2, 0))
    dated = rainfall.filter(F.col("day").isNotNull())
    return dated.withColumn("three_days", total)


def days_since_first(purchases: DataFrame) -> DataFrame:
    first = F.min("date").over(Window.partitionBy("customer"))
    return purchases.select(
        "customer",
        "date",
        F.datediff("date", first).alias("days"),
        F.unix_date("date").alias("day_number"),
    )


def ranking(purchases: DataFrame) -> DataFrame:
    peers = Window.partitionBy("customer").orderBy(F.desc("amount"))
    rows = Window.partitionBy("customer").orderBy(F.desc("amount"), "_row")
    return (
        purchases.withColumn("_row", F.monotonically_increasing_id())
        .withColumn("row_number", F.row_number().over(rows))
        .withColumn("rank", F.rank().over(peers))
        .withColumn("dense_rank", F.dense_rank().over(peers))
        .drop("_row")
    )


def lag_lead(purchases: DataFrame) -> DataFrame:
    peers = Window.partitionBy("customer").orderBy("date")
    rows = Window.partitionBy("customer").orderBy("date", "_row")
    amount = F.col("amount")
    return (
        purchases.withColumn("_row", F.monotonically_increasing_id())
        .withColumn("purchase_num", F.row_number().over(rows))
        .withColumn("diff_vs_prev", amount - F.lag(amount).over(rows))
        .withColumn("next_amount", F.lead(amount).over(rows))
        .withColumn("avg_until_now", F.round(F.avg(amount).over(peers), 2))
        .drop("_row")
    )


def thirds(purchases: DataFrame) -> DataFrame:
    by_amount = Window.partitionBy("customer").orderBy("amount")
    return purchases.select(
        "customer", "amount", F.ntile(3).over(by_amount).alias("third")
    )


def after_a_break(purchases: DataFrame) -> DataFrame:
    by_date = Window.partitionBy("customer").orderBy("date")
    gap = F.datediff("date", F.lag("date").over(by_date))
    is_back = F.when(gap <= 4, False).otherwise(True)
    return purchases.select("customer", "date", is_back.alias("is_back"))


def last_purchase(purchases: DataFrame) -> DataFrame:
    latest_first = Window.partitionBy("customer").orderBy(
        F.desc("date"), F.desc("_row")
    )
    return (
        purchases.withColumn("_row", F.monotonically_increasing_id())
        .withColumn("n", F.row_number().over(latest_first))
        .filter(F.col("n") == 1)
        .select("customer", "date", "amount")
    )


def challenge_plain(sales: DataFrame) -> DataFrame:
    peers = Window.partitionBy("salesperson").orderBy("date")
    rows = Window.partitionBy("salesperson").orderBy("date", "_row")
    amount = F.col("amount")
    totals = sales.groupBy("region").agg(F.sum(amount).alias("region_total"))
    return (
        sales.withColumn("_row", F.monotonically_increasing_id())
        .withColumn("sale_num", F.row_number().over(rows))
        .withColumn("running_total", F.sum(amount).over(peers))
        .withColumn("running_avg", F.avg(amount).over(peers))
        .withColumn("diff_vs_prev", amount - F.lag(amount).over(rows))
        .drop("_row")
        .join(totals, on="region", how="left")
    )


def challenge_tuned(sales: DataFrame) -> DataFrame:
    # Spark already sorts once for all four windows. It can read once, too.
    return challenge_plain(sales.cache())


def challenge_partitioned(sales: DataFrame) -> DataFrame:
    # Every window's partitionBy is this shuffle. Spark does it unasked.
    return challenge_plain(sales)


def seller_ranking(sales: DataFrame) -> DataFrame:
    best_first = Window.orderBy(F.desc("total_sales"))
    return (
        sales.groupBy("salesperson")
        .agg(F.sum("amount").alias("total_sales"))
        .withColumn("rank", F.rank().over(best_first))
    )


def top_two_per_region(sales: DataFrame) -> DataFrame:
    best_first = Window.partitionBy("region").orderBy(F.desc("total_sales"))
    return (
        sales.groupBy("region", "salesperson")
        .agg(F.sum("amount").alias("total_sales"))
        .withColumn("rank", F.rank().over(best_first))
        .filter(F.col("rank") <= 2)
    )


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
