"""The same queries in Spark SQL and in the DataFrame API."""

import math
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


def quoting(transactions: DataFrame) -> DataFrame:
    transactions.createOrReplaceTempView("transactions")
    return transactions.sparkSession.sql("""
        SELECT customer_id, loyalty_years > 3 AS loyal
        FROM transactions WHERE status = "ACTIVE"
    """)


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


def distinct_count(transactions: DataFrame) -> DataFrame:
    transactions.createOrReplaceTempView("transactions")
    return transactions.sparkSession.sql("""
        SELECT customer_id, COUNT(DISTINCT amount) AS amounts
        FROM transactions GROUP BY customer_id
    """)


def null_order(transactions: DataFrame) -> DataFrame:
    transactions.createOrReplaceTempView("transactions")
    return transactions.sparkSession.sql("""
        SELECT customer_id, amount FROM transactions
        ORDER BY amount, customer_id LIMIT 2
    """)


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


def null_branch(transactions: DataFrame) -> DataFrame:
    refund = F.least("amount", F.lit(60))
    return transactions.select("amount", refund.alias("refund"))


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


def running_average(transactions: DataFrame) -> DataFrame:
    line = F.monotonically_increasing_id()
    numbered = transactions.withColumn("line", line)
    numbered.createOrReplaceTempView("transactions")
    return transactions.sparkSession.sql("""
        SELECT customer_id, amount, AVG(amount) OVER (
            PARTITION BY customer_id ORDER BY line) AS average
        FROM transactions
    """)


def default_frame(purchases: DataFrame) -> DataFrame:
    purchases.createOrReplaceTempView("purchases")
    return purchases.sparkSession.sql("""
        SELECT customer, date, COUNT(*) OVER (ORDER BY date) AS so_far
        FROM purchases WHERE date IS NOT NULL
    """)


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


def user_text(transactions: DataFrame) -> DataFrame:
    typed = "CLOSED' OR 'a' = 'a"
    transactions.createOrReplaceTempView("transactions")
    query = "SELECT COUNT(*) AS sales FROM transactions WHERE status = :typed"
    return transactions.sparkSession.sql(query, args={"typed": typed})


def full_join(employees: DataFrame, departments: DataFrame) -> DataFrame:
    employees.createOrReplaceTempView("employees")
    departments.createOrReplaceTempView("departments")
    return employees.sparkSession.sql(
        "SELECT * FROM employees FULL JOIN departments USING (ID)"
    )


def boxes_for(units: int | None) -> int | None:
    return None if units is None else math.ceil(units / 4)


def no_udf(takings: DataFrame) -> DataFrame:
    boxes = F.udf(boxes_for, "long")("units")
    return takings.select("item", "units", boxes.alias("boxes"))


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


def has_an_o(text: str | None) -> bool | None:
    return None if text is None else any(c == "o" for c in text)


def text_udf(regions: DataFrame) -> DataFrame:
    has_o = F.udf(has_an_o, "boolean")("region_name")
    return regions.select("region_name", has_o.alias("has_o"))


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
