"""The job that docs/porting-jobs.md ports. It writes two tables."""

import argparse

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

parser = argparse.ArgumentParser()
parser.add_argument("--since", required=True)
since = parser.parse_args().since

spark = SparkSession.builder.appName("nightly").getOrCreate()
orders = spark.read.parquet("/warehouse/raw/orders/")
recent = orders.where(F.col("day") >= since)

largest = recent.groupBy("customer").agg(F.max("amount").alias("amount"))
largest.write.mode("overwrite").parquet("/warehouse/reports/largest")

review = recent.where(F.col("amount") - F.col("discount") > 750)
review = review.withColumn("loaded_at", F.current_timestamp())
review.write.mode("append").partitionBy("day").parquet("/warehouse/review")
