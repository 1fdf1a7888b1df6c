"""The exercises in PySpark. Each body is shown in the exercise's task."""

from pyspark import StorageLevel
from pyspark.sql import DataFrame, Window
from pyspark.sql import functions as F


def longest_hire(trips: DataFrame) -> DataFrame:
    once = trips.distinct()
    return once.groupBy("station").agg(F.max("minutes").alias("longest"))


def charging_bill(charges: DataFrame) -> DataFrame:
    return charges.groupBy("station").agg(F.sum("joules").alias("total"))


def district_takings(trips: DataFrame, stations: DataFrame) -> DataFrame:
    placed = trips.join(F.broadcast(stations), "station")
    return placed.groupBy("district").agg(F.sum("fare").alias("takings"))


def rider_loyalty(trips: DataFrame) -> DataFrame:
    since = F.min("week").over(Window.partitionBy("rider"))
    return trips.withColumn("since", since).filter(F.col("week") == 10)


def bike_history(trips: DataFrame) -> DataFrame:
    tidy = trips.withColumn("bike", F.upper("bike"))
    return tidy.filter((F.col("bike") == "E7") & (F.col("week") >= 10))


def workshop_alerts(trips: DataFrame, bikes: DataFrame) -> DataFrame:
    hires = trips.join(bikes, "bike").cache()
    late = hires.filter(F.col("minutes") > 120)
    flat = hires.filter(F.col("battery") < 10)
    late = late.select("trip", "depot", F.lit("late").alias("alert"))
    flat = flat.select("trip", "depot", F.lit("flat").alias("alert"))
    return late.union(flat)


def recall_notices(
    trips: DataFrame, phones: DataFrame, recalls: DataFrame
) -> DataFrame:
    notices = trips.join(phones, "rider", "left").join(recalls, "bike")
    return notices.groupBy("fault").agg(F.count("*").alias("notices"))


def fleet_wear(trips: DataFrame, bikes: DataFrame) -> DataFrame:
    hires = trips.join(bikes, "bike").persist(StorageLevel.DISK_ONLY)
    return hires.groupBy("model").agg(F.sum("minutes").alias("ridden"))
