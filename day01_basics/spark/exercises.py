"""The exercises in PySpark. Each body is shown in the exercise's task."""

from pyspark.sql import DataFrame
from pyspark.sql import functions as F


def price_board(bikes: DataFrame) -> DataFrame:
    return bikes.select("model", F.col("rate").alias("pence_per_hour"))


def average_speed(rides: DataFrame) -> DataFrame:
    return rides.withColumn("speed", F.col("metres") / F.col("minutes"))


def billable_rides(rides: DataFrame) -> DataFrame:
    return rides.filter(~F.col("coupon").eqNullSafe("STAFF"))


def fare_bands(rides: DataFrame) -> DataFrame:
    minutes = F.col("minutes")
    band = (
        F.when(minutes < 30, "short")
        .when(minutes < 120, "standard")
        .when(minutes >= 120, "long")
    )
    return rides.withColumn("band", band)


def longest_rides(rides: DataFrame) -> DataFrame:
    return rides.orderBy(F.desc("minutes"), "ride").limit(3)


def riders_per_station(rides: DataFrame) -> DataFrame:
    return rides.groupBy("station").agg(
        F.count("*").alias("rides"),
        F.count_distinct("rider").alias("riders"),
    )


def odometer_readings(readings: DataFrame) -> DataFrame:
    return readings.withColumn("km", F.col("km").cast("long"))


def hours_overdue(returns: DataFrame) -> DataFrame:
    return returns.withColumns(
        {"hours": F.expr("late div 60"), "minutes": F.col("late") % 60}
    )


def workshop_queue(bikes: DataFrame) -> DataFrame:
    bikes.createOrReplaceTempView("bikes")
    return bikes.sparkSession.sql("""
        SELECT bike, serviced FROM bikes WHERE NOT retired
        ORDER BY serviced, bike
    """)


def dock_reports(messages: DataFrame) -> DataFrame:
    report = F.from_json("json", "dock string, free long").alias("report")
    return messages.select(report).select("report.*")


def partner_feed(feed: DataFrame, layout: str) -> DataFrame:
    row = F.from_csv("line", layout, {"sep": ";"}).alias("row")
    return feed.select(row).select("row.*")
