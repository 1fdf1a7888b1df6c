"""The job that docs/porting.md ports."""

from pyspark.sql import DataFrame, Window
from pyspark.sql import functions as F

BILLED = ["paid", "shipped"]


def net_amount(orders: DataFrame) -> DataFrame:
    net = F.col("amount") - F.coalesce("discount", F.lit(0))
    return orders.withColumn("net", net)


def monthly_totals(orders: DataFrame, large: int = 500) -> DataFrame:
    billed = net_amount(orders).filter(F.col("status").isin(BILLED))
    month = F.trunc("day", "month").alias("month")
    totals = billed.groupBy("customer", month).agg(
        F.sum("net").alias("total"),
        F.count(F.when(F.col("net") >= large, 1)).alias("large_orders"),
    )
    history = Window.partitionBy("customer").orderBy("month")
    change = F.col("total") - F.lag("total").over(history)
    return totals.withColumn("change", change)
