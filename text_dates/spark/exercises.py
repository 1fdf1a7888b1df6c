"""The exercises in PySpark. Each body is shown in the exercise's task."""

from pyspark.sql import Column, DataFrame, Window
from pyspark.sql import functions as F


def tracking_codes(notes: DataFrame) -> DataFrame:
    code = F.regexp_extract("note", r"[A-Z]{2}\d{4}", 0)
    return notes.select("id", code.alias("code"))


def phone_digits(recipients: DataFrame) -> DataFrame:
    digits = F.regexp_replace("phone", r"\D", "")
    cleaned = recipients.withColumn("phone", digits)
    return cleaned.filter(F.length("phone").between(9, 12))


def valid_postcodes(addresses: DataFrame) -> DataFrame:
    valid = F.col("postcode").rlike(r"^(?!00)\d{5}\z")
    return addresses.withColumn("valid", valid)


def route_stops(routes: DataFrame) -> DataFrame:
    stops = F.split("route", " *[>/] *")
    return routes.select(
        "van",
        stops.getItem(0).alias("first"),
        F.element_at(stops, -1).alias("last"),
        F.size(stops).alias("stops"),
    )


def shelf_labels(shelves: DataFrame) -> DataFrame:
    depot = F.rpad(F.upper("depot"), 4, ".")
    shelf = F.lpad("shelf", 3, "0")
    return shelves.select(F.concat(depot, F.lit("-"), shelf).alias("label"))


def sorting_lanes(parcels: DataFrame) -> DataFrame:
    lane = F.translate(F.substring("code", 5, 2), "OI", "01")
    return parcels.filter(F.col("code").like("EX_-%")).withColumn(
        "lane", lane
    )


def booking_days(bookings: DataFrame) -> DataFrame:
    day = F.coalesce(
        F.try_to_date("booked", "dd.MM.yyyy"),
        F.try_to_date("booked", "yyyy/MM/dd"),
    )
    return bookings.select("parcel", day.alias("day"))


def scan_times(scans: DataFrame) -> DataFrame:
    at = F.timestamp_millis("millis")
    shown = F.date_format(at, "dd MMM yyyy hh:mm a")
    return scans.select("parcel", shown.alias("shown"))


def contract_renewals(contracts: DataFrame) -> DataFrame:
    renews = F.add_months("signed", "months")
    return contracts.select(
        "customer",
        renews.alias("renews"),
        F.last_day(renews).alias("billed"),
        F.date_sub(renews, 14).alias("notice"),
    )


def weekly_volumes(parcels: DataFrame) -> DataFrame:
    monday = F.to_date(F.date_trunc("week", "sent")).alias("monday")
    week = F.weekofyear("sent").alias("week")
    return parcels.groupBy(monday, week).count()


def shift_starts(shifts: DataFrame) -> DataFrame:
    utc = F.to_utc_timestamp("starts", "America/New_York")
    return shifts.select("driver", utc.alias("utc"))


def depot_load(scans: DataFrame) -> DataFrame:
    shift = F.window("at", "8 hours", startTime="6 hours")
    counts = scans.groupBy("depot", shift).agg(F.count("*").alias("scans"))
    return counts.select("depot", "window.start", "scans")


def tariff_in_force(parcels: DataFrame, tariffs: DataFrame) -> DataFrame:
    begun = (parcels.zone == tariffs.zone) & (parcels.sent >= tariffs.since)
    newest = Window.partitionBy("parcel").orderBy(F.desc("since"))
    return (
        parcels.join(tariffs, begun, "left")
        .withColumn("place", F.row_number().over(newest))
        .filter("place = 1")
        .select("parcel", "cents")
    )


def overdue_parcels(parcels: DataFrame, today: str) -> DataFrame:
    late = F.datediff(F.to_date(F.lit(today)), "due")
    waiting = parcels.filter(F.col("delivered").isNull())
    return waiting.select("parcel", late.alias("late")).filter("late > 2")


def service_levels(scans: DataFrame, promises: DataFrame) -> DataFrame:
    zone = "Europe/Madrid"
    clock = F.try_to_timestamp("clock", F.lit("dd/MM/yyyy HH:mm"))
    clean = scans.select(
        F.regexp_replace(F.upper("code"), "[^A-Z0-9]", "").alias("code"),
        F.lower(F.trim("event")).alias("event"),
        F.to_utc_timestamp(clock, zone).alias("at"),
    ).filter(F.col("code").rlike(r"^[A-Z]{2}\d{4}$"))

    def first(event: str) -> Column:
        return F.min(F.when(F.col("event") == event, F.col("at")))

    seconds = F.unix_timestamp("ended") - F.unix_timestamp("began")
    local = F.from_utc_timestamp("began", zone)
    trips = (
        clean.groupBy("code")
        .agg(
            first("pickup").alias("began"), first("delivered").alias("ended")
        )
        .filter(F.col("ended") >= F.col("began"))
        .select(
            F.date_format(local, "yyyy-MM").alias("month"),
            F.substring("code", 1, 2).alias("service"),
            F.floor(seconds / 3600).alias("hours"),
        )
    )
    is_late = F.col("hours") > F.coalesce("limit", F.lit(72))
    return (
        trips.join(F.broadcast(promises), "service", "left")
        .groupBy("month", "service")
        .agg(
            F.count("*").alias("parcels"),
            F.count_if(is_late).alias("late"),
            F.max("hours").alias("slowest"),
        )
        .orderBy("month", "service")
    )
