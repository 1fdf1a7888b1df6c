"""Text and dates, in PySpark."""

import sys
from pathlib import Path

from pyspark.sql import DataFrame
from pyspark.sql import functions as F


def extract(parcels: DataFrame) -> DataFrame:
    number = F.regexp_extract("code", r"(\d+)", 1)
    return parcels.select("code", number.alias("number"))


def replacing(parcels: DataFrame) -> DataFrame:
    return parcels.select(
        "code",
        F.regexp_replace("code", "[A-Z]", "*").alias("masked"),
        F.translate(F.lower("code"), "-", "_").alias("file"),
    )


def matching(parcels: DataFrame) -> DataFrame:
    code = F.col("code")
    return parcels.select(
        code,
        code.rlike("^(?!ST)[A-Z]+-").alias("priority"),
        code.like("E_-%").alias("express"),
        F.length(code).between(5, 6).alias("fits"),
    )


def split(parcels: DataFrame) -> DataFrame:
    stops = F.split("route", " *[,>] *")
    return parcels.select("route", stops.alias("stops"))


def list_ends(parcels: DataFrame) -> DataFrame:
    stops = F.split("route", ", ")
    return parcels.select(
        F.element_at(stops, 1).alias("origin"),
        F.element_at(stops, -1).alias("destination"),
        (F.size(stops) - 1).alias("legs"),
    )


def pad(parcels: DataFrame) -> DataFrame:
    return parcels.select(
        "code",
        F.lpad("code", 6, ".").alias("label"),
        F.substring("code", 1, 2).alias("service"),
    )


def concatenate(scans: DataFrame) -> DataFrame:
    depot = F.rpad(F.upper("depot"), 7, ".")
    return scans.select(F.concat(depot, F.lit(" "), "at").alias("line"))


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


def epochs(scans: DataFrame) -> DataFrame:
    millis = F.unix_millis(F.to_timestamp("at"))
    return scans.select(
        millis.alias("millis"), F.timestamp_millis(millis).alias("time")
    )


def calendar(scans: DataFrame) -> DataFrame:
    at = F.to_timestamp("at")
    return scans.select(
        F.add_months(at, 1).alias("next_month"),
        F.last_day(at).alias("month_end"),
        F.trunc(at, "week").alias("monday"),
    )


def date_parts(scans: DataFrame) -> DataFrame:
    day = F.to_date("at")
    return scans.select(
        day.alias("day"),
        F.weekofyear(day).alias("week"),
        F.add_months(day, 12 - F.month(day)).alias("in_december"),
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


def durations(scans: DataFrame) -> DataFrame:
    at = F.to_timestamp("at")
    seconds = F.unix_timestamp(F.max(at)) - F.unix_timestamp(F.min(at))
    return scans.groupBy("depot").agg(
        F.floor(seconds / 3600).alias("hours"),
        F.min(F.when(F.hour(at) >= 10, at)).alias("first_late"),
    )


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from oracle.twins.submit import main

    main(__file__)
