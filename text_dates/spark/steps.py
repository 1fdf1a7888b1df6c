"""Text and dates, in PySpark."""

import sys
from pathlib import Path

from pyspark.sql import DataFrame
from pyspark.sql import functions as F


def extract(parcels: DataFrame) -> DataFrame:
    number = F.regexp_extract("code", r"(\d+)", 1)
    return parcels.select("code", number.alias("number"))


def split(parcels: DataFrame) -> DataFrame:
    stops = F.split("route", " *[,>] *")
    return parcels.select("route", stops.alias("stops"))


def pad(parcels: DataFrame) -> DataFrame:
    return parcels.select(
        "code",
        F.lpad("code", 6, ".").alias("label"),
        F.substring("code", 1, 2).alias("service"),
    )


def parse(parcels: DataFrame) -> DataFrame:
    day = F.coalesce(
        F.try_to_date("booked", "dd/MM/yyyy"),
        F.try_to_date("booked", "yyyy-MM-dd"),
    )
    return parcels.select("booked", day.alias("day"))


def print_times(scans: DataFrame) -> DataFrame:
    at = F.to_timestamp("at")
    return scans.select(
        F.date_format(at, "EEE dd MMM yyyy, hh:mm a").alias("shown"),
        F.unix_timestamp(at).alias("seconds"),
    )


def calendar(scans: DataFrame) -> DataFrame:
    at = F.to_timestamp("at")
    return scans.select(
        F.add_months(at, 1).alias("next_month"),
        F.last_day(at).alias("month_end"),
        F.trunc(at, "week").alias("monday"),
    )


def zones(scans: DataFrame) -> DataFrame:
    return scans.withColumn("utc", F.to_utc_timestamp("at", "Europe/Madrid"))


def hourly(scans: DataFrame) -> DataFrame:
    hour = F.window(F.to_timestamp("at"), "1 hour")
    counts = scans.groupBy("depot", hour).count()
    return counts.select("depot", "window.start", "count")


def as_of(scans: DataFrame, tariffs: DataFrame) -> DataFrame:
    days = scans.select("depot", F.to_date("at").alias("day"))
    begun = days.join(tariffs, "depot").filter("day >= since")
    latest = F.max(F.struct("since", "cents"))["cents"]
    return begun.groupBy("depot", "day").agg(latest.alias("cents"))


def clock(scans: DataFrame, today: str = "2024-07-02") -> DataFrame:
    return scans.withColumn("days_ago", F.datediff(F.lit(today), "at"))


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
