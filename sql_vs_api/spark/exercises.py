"""The exercises in PySpark. Each body is shown in the exercise's task."""

import math

from pyspark.sql import DataFrame
from pyspark.sql import functions as F


def docks_to_refill(stations: DataFrame) -> DataFrame:
    short = (F.col("zone") == "centre") & (F.col("bikes") < 3)
    empty = (F.col("docks") - F.col("bikes")).alias("empty_docks")
    return stations.filter(short).select("station", empty)


def roaming_riders(rides: DataFrame) -> DataFrame:
    rides.createOrReplaceTempView("rides")
    return rides.sparkSession.sql("""
        SELECT rider, SUM(minutes) AS total_minutes FROM rides
        GROUP BY rider HAVING COUNT(DISTINCT station) >= 2
    """)


def service_queue(bikes: DataFrame) -> DataFrame:
    bikes.createOrReplaceTempView("bikes")
    return bikes.sparkSession.sql("""
        SELECT bike, serviced_on FROM bikes
        ORDER BY serviced_on, bike LIMIT 3
    """)


def battery_swaps(ebikes: DataFrame) -> DataFrame:
    ebikes.createOrReplaceTempView("ebikes")
    return ebikes.sparkSession.sql("""
        SELECT bike, charge - 2 * km AS remaining, remaining < 20 AS swap
        FROM ebikes
    """)


def capped_fares(rides: DataFrame) -> DataFrame:
    def priced(df: DataFrame) -> DataFrame:
        return df.withColumn("fare", 100 + F.col("minutes") * 15)

    def capped(df: DataFrame) -> DataFrame:
        return df.withColumn("fare", F.least("fare", F.lit(1200)))

    def discounted(df: DataFrame) -> DataFrame:
        off = F.when(F.col("member"), 100).otherwise(0)
        return df.withColumn("fare", F.col("fare") - off)

    return rides.transform(priced).transform(capped).transform(discounted)


def analyst_report(
    rides: DataFrame, stations: DataFrame, report: str
) -> DataFrame:
    trips = (
        rides.join(stations, "station", "left")
        .fillna({"zone": "street"})
        .withColumn("late", F.col("minutes") > 45)
    )
    trips.createOrReplaceTempView("trips")
    return trips.sparkSession.sql(report)


def station_search(rides: DataFrame, search: str) -> DataFrame:
    rides.createOrReplaceTempView("rides")
    query = """
        SELECT rider, COUNT(*) AS visits FROM rides
        WHERE station = :search GROUP BY rider
    """
    return rides.sparkSession.sql(query, args={"search": search})


def night_audit(booked: DataFrame, counted: DataFrame) -> DataFrame:
    booked.createOrReplaceTempView("booked")
    counted.createOrReplaceTempView("counted")
    return booked.sparkSession.sql(
        "SELECT * FROM booked FULL JOIN counted USING (station)"
    )


def overtime_fees(rides: DataFrame) -> DataFrame:
    def fee(minutes: int | None) -> int | None:
        if minutes is None:
            return None
        if minutes <= 45:
            return 0
        return math.ceil((minutes - 45) / 15) * 200

    return rides.withColumn("fee", F.udf(fee, "long")("minutes"))


def mistyped_bike_codes(faults: DataFrame) -> DataFrame:
    def is_valid(code: str | None) -> bool | None:
        if code is None:
            return None
        digits = [int(c) for c in code if c in "0123456789"]
        return len(code) == len(digits) == 4 and sum(digits) % 10 == 0

    faults.sparkSession.udf.register("is_valid", is_valid, "boolean")
    faults.createOrReplaceTempView("faults")
    return faults.sparkSession.sql(
        "SELECT ticket, fault FROM faults WHERE NOT is_valid(code)"
    )


def bike_rating_trend(ratings: DataFrame) -> DataFrame:
    ratings.createOrReplaceTempView("ratings")
    return ratings.sparkSession.sql("""
        SELECT *, AVG(stars) OVER (
            PARTITION BY bike ORDER BY ride) AS average
        FROM ratings
    """)


def depot_stock_by_hour(moves: DataFrame) -> DataFrame:
    moves.createOrReplaceTempView("moves")
    return moves.sparkSession.sql("""
        SELECT *, SUM(bikes) OVER (
            PARTITION BY depot ORDER BY hour) AS stock
        FROM moves
    """)
