"""The same queries in Spark SQL and in the DataFrame API."""

import sys
from datetime import date
from pathlib import Path

from pyspark.sql import DataFrame, Window
from pyspark.sql import functions as F

STEPS_WITH_FORMS = [
    "filter",
    "join_aggregate",
    "tiers",
    "windows",
    "udf",
    "by_region",
]


def filter_sql(transactions: DataFrame) -> DataFrame:
    transactions.createOrReplaceTempView("transactions")
    return transactions.sparkSession.sql("""
        SELECT customer_id, amount
        FROM transactions
        WHERE status = 'ACTIVE' AND sale_date >= DATE '2025-01-01'
    """)


def filter_api(transactions: DataFrame) -> DataFrame:
    return (
        transactions.select("customer_id", "amount")
        .filter(F.col("status") == "ACTIVE")
        .filter(F.col("sale_date") >= date(2025, 1, 1))
    )


def join_aggregate_sql(
    transactions: DataFrame, regions: DataFrame
) -> DataFrame:
    transactions.createOrReplaceTempView("transactions")
    regions.createOrReplaceTempView("regions")
    return transactions.sparkSession.sql("""
        SELECT region_name, count(*) AS transaction_count,
               sum(amount) AS total_amount, avg(amount) AS avg_amount
        FROM transactions JOIN regions USING (region_id)
        WHERE sale_date >= DATE '2025-01-01'
        GROUP BY region_name
        HAVING total_amount > 10000
        ORDER BY total_amount DESC
    """)


def join_aggregate_api(
    transactions: DataFrame, regions: DataFrame
) -> DataFrame:
    return (
        transactions.join(regions, on="region_id")
        .filter(F.col("sale_date") >= date(2025, 1, 1))
        .groupBy("region_name")
        .agg(
            F.count("*").alias("transaction_count"),
            F.sum("amount").alias("total_amount"),
            F.avg("amount").alias("avg_amount"),
        )
        .filter(F.col("total_amount") > 10000)
        .orderBy(F.desc("total_amount"))
    )


def join_aggregate_tuned(
    transactions: DataFrame, regions: DataFrame
) -> DataFrame:
    # In Spark the cost is the join's shuffle, which a broadcast avoids.
    return join_aggregate_api(transactions, F.broadcast(regions))


def tiers_sql(transactions: DataFrame) -> DataFrame:
    transactions.createOrReplaceTempView("transactions")
    return transactions.sparkSession.sql("""
        SELECT customer_id, amount,
               CASE WHEN amount > 1000 AND loyalty_years > 5 THEN 'PLATINUM'
                    WHEN amount > 500 AND loyalty_years > 3 THEN 'GOLD'
                    WHEN amount > 100 OR loyalty_years > 1 THEN 'SILVER'
                    ELSE 'BRONZE' END AS tier,
               amount * CASE tier WHEN 'PLATINUM' THEN 0.20D
                                  WHEN 'GOLD' THEN 0.15D
                                  WHEN 'SILVER' THEN 0.10D
                                  ELSE 0.05D END AS discount_amount
        FROM transactions
    """)


def with_tier(frame: DataFrame) -> DataFrame:
    amount, years = F.col("amount"), F.col("loyalty_years")
    return frame.withColumn(
        "tier",
        F.when((amount > 1000) & (years > 5), "PLATINUM")
        .when((amount > 500) & (years > 3), "GOLD")
        .when((amount > 100) | (years > 1), "SILVER")
        .otherwise("BRONZE"),
    )


def with_discount(frame: DataFrame) -> DataFrame:
    rate = (
        F.when(F.col("tier") == "PLATINUM", 0.20)
        .when(F.col("tier") == "GOLD", 0.15)
        .when(F.col("tier") == "SILVER", 0.10)
        .otherwise(0.05)
    )
    return frame.withColumn("discount_amount", F.col("amount") * rate)


def tiers_api(transactions: DataFrame) -> DataFrame:
    return (
        transactions.transform(with_tier)
        .transform(with_discount)
        .select("customer_id", "amount", "tier", "discount_amount")
    )


def windows_sql(transactions: DataFrame) -> DataFrame:
    numbered = transactions.withColumn(
        "_row", F.monotonically_increasing_id()
    )
    numbered.createOrReplaceTempView("transactions")
    return transactions.sparkSession.sql("""
        SELECT customer_id, sale_date, amount,
               sum(amount) OVER so_far AS running_total,
               row_number() OVER largest_first AS amount_rank
        FROM transactions
        WINDOW so_far AS (PARTITION BY customer_id ORDER BY sale_date, _row
                          ROWS UNBOUNDED PRECEDING),
               largest_first AS (PARTITION BY customer_id
                                 ORDER BY amount DESC, _row)
    """)


def windows_api(transactions: DataFrame) -> DataFrame:
    customer = Window.partitionBy("customer_id")
    so_far = customer.orderBy("sale_date", "_row").rowsBetween(
        Window.unboundedPreceding, Window.currentRow
    )
    largest_first = customer.orderBy(F.desc("amount"), "_row")
    return (
        transactions.select("customer_id", "sale_date", "amount")
        .withColumn("_row", F.monotonically_increasing_id())
        .withColumn("running_total", F.sum("amount").over(so_far))
        .withColumn("amount_rank", F.row_number().over(largest_first))
        .drop("_row")
    )


def mixed(
    transactions: DataFrame, regions: DataFrame, products: DataFrame
) -> DataFrame:
    spark = transactions.sparkSession
    transactions.createOrReplaceTempView("transactions")
    regions.createOrReplaceTempView("regions")
    products.createOrReplaceTempView("products")
    sales = spark.sql("""
        SELECT region_name, amount
        FROM transactions
        JOIN regions USING (region_id)
        JOIN products USING (product_id)
        WHERE sale_date >= DATE '2025-01-01'
    """)
    tier = (
        F.when(F.col("amount") > 1000, "HIGH")
        .when(F.col("amount") > 100, "MEDIUM")
        .otherwise("LOW")
    )
    sales.withColumn("tier", tier).createOrReplaceTempView("enriched_sales")
    return spark.sql("""
        SELECT region_name, tier, count(*) AS sales,
               sum(amount) AS total_amount
        FROM enriched_sales
        GROUP BY region_name, tier
    """)


def categorize_amount(amount: float | None) -> str | None:
    if amount is None:
        return None
    if amount > 1000:
        return "HIGH"
    return "MEDIUM" if amount > 100 else "LOW"


def udf_sql(transactions: DataFrame) -> DataFrame:
    spark = transactions.sparkSession
    spark.udf.register("categorize_amount", categorize_amount, "string")
    transactions.createOrReplaceTempView("transactions")
    return spark.sql("""
        SELECT customer_id, categorize_amount(amount) AS category
        FROM transactions
    """)


def udf_api(transactions: DataFrame) -> DataFrame:
    category = F.udf(categorize_amount, "string")("amount")
    return transactions.select("customer_id", category.alias("category"))


def by_region_sql(region_sales: DataFrame) -> DataFrame:
    region_sales.createOrReplaceTempView("region_sales")
    return region_sales.sparkSession.sql(
        "SELECT region, sum(amount) FROM region_sales GROUP BY region"
    )


def by_region_api(region_sales: DataFrame) -> DataFrame:
    return region_sales.groupBy("region").agg(F.sum("amount"))


def same_plan(region_sales: DataFrame) -> None:
    by_region_sql(region_sales).explain()
    by_region_api(region_sales).explain()


def sql(
    transactions: DataFrame, query: str = "SELECT * FROM transactions"
) -> None:
    transactions.createOrReplaceTempView("transactions")
    transactions.sparkSession.sql(query).show()


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
