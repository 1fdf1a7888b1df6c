"""The exercises in PySpark. Each body is shown in the exercise's task."""

from pyspark.sql import Column, DataFrame, Window
from pyspark.sql import functions as F
from pyspark.sql import types as T


def tidy_headers(manifest: DataFrame) -> DataFrame:
    names = [c.strip().lower().replace(" ", "_") for c in manifest.columns]
    return manifest.toDF(*names)


def blank_to_null(manifest: DataFrame) -> DataFrame:
    def cleaned(name: str) -> Column:
        return F.when(~F.trim(name).isin("", "n/a"), F.trim(name))

    texts = [f.name for f in manifest.schema if f.dataType == T.StringType()]
    return manifest.withColumns({name: cleaned(name) for name in texts})


def missing_values(manifest: DataFrame) -> DataFrame:
    def missing(name: str, kind: str) -> Column:
        gap = F.col(name).isNull()
        if kind in ("float", "double"):
            gap |= F.isnan(name)
        return F.count_if(gap)

    counts = manifest.agg(
        *[missing(*pair) for pair in manifest.dtypes]
    ).first()
    rows = list(zip(manifest.columns, counts or [], strict=True))
    return manifest.sparkSession.createDataFrame(
        rows, "column string, missing long"
    )


def landed_costs(lots: DataFrame) -> DataFrame:
    steps = [
        ("cents", "cents + 900 * bags"),
        ("cents", "cents + 500"),
        ("cents", "greatest(cents, 5000)"),
    ]
    for name, formula in steps:
        lots = lots.withColumn(name, F.expr(formula))
    return lots.selectExpr("*", "cents - 120 * bags AS margin")


def origin_flags(lots: DataFrame) -> DataFrame:
    origins = lots.select("origin").dropna().distinct().orderBy("origin")
    flags = [
        F.col("origin").eqNullSafe(row.origin).alias(f"from_{row.origin}")
        for row in origins.collect()
    ]
    return lots.select("lot", *flags)


def large_lots(lots: DataFrame) -> DataFrame:
    mean = lots.agg(F.avg("bags")).first()
    large = lots.filter(F.col("bags") > F.lit(mean and mean[0]))
    counted = large.withColumn("of", F.lit(lots.count()))
    return counted.orderBy(F.desc("bags"), "lot").limit(3)


def typed_manifest(manifest: DataFrame) -> DataFrame:
    return manifest.select(
        F.col("bags").try_cast("long"), F.col("organic").try_cast("boolean")
    )


def legacy_counts(lots: DataFrame) -> DataFrame:
    counted = lots.withColumn("bags", F.col("bags").cast("long"))
    return counted.select(
        "bags", (F.col("kilos") / F.col("bags")).alias("each")
    )


def pallet_loads(lots: DataFrame) -> DataFrame:
    return lots.selectExpr(
        "bags * grams AS weight",
        "bags div 12 AS pallets",
        "bags % 12 AS loose",
    )


def invoice_totals(lines: DataFrame) -> DataFrame:
    cost = F.round(F.col("price") * F.col("kilos"), 2)
    return lines.groupBy("invoice").agg(F.sum(cost).alias("total"))


def average_prices(quotes: DataFrame) -> DataFrame:
    return quotes.groupBy("origin").agg(F.avg("price").alias("average"))


def moisture_readings(readings: DataFrame) -> DataFrame:
    filled = readings.withColumn("filled", F.col("moisture")).fillna(
        {"filled": 11}
    )
    return filled.groupBy("lot").agg(
        F.max("moisture").alias("peak"),
        F.count_if(F.isnan("moisture")).alias("jams"),
        F.avg("filled").alias("typical"),
    )


def lot_keys(lots: DataFrame) -> DataFrame:
    key = F.md5(F.concat_ws(":", F.lower("farm"), "harvest"))
    keyed = lots.withColumn("key", key)
    return keyed.withColumn("audit", F.col("key").rlike("^[0-3]"))


def cupping_grades(lots: DataFrame) -> DataFrame:
    def badge(score: int | None) -> str | None:
        if score is None:
            return "pending"
        return "*" * ((score - 75) // 5) if score >= 80 else None

    return lots.withColumn("badge", F.udf(badge, "string")("score"))


def contract_report(delivery: DataFrame, origins: DataFrame) -> DataFrame:
    rules = {}
    for name, kind in delivery.dtypes:
        missing = F.col(name).isNull()
        if kind == "string":
            missing |= F.trim(name) == ""
        rules[f"{name} is missing"] = missing

    bags = F.col("bags").try_cast("long")
    rules |= {
        "lot repeats": F.col("copies") > 1,
        "bags is no number": F.col("bags").isNotNull() & bags.isNull(),
        "bags out of range": ~bags.between(1, 320),
        "moisture too high": F.col("moisture") > 12.5,
        "price off the quote": F.abs(F.col("price") - F.col("quoted")) > 0.5,
        "origin unknown": F.col("listed").isNull(),
    }

    listed = origins.withColumn("listed", F.lit(True))
    copies = F.count("lot").over(Window.partitionBy("lot"))
    rows = delivery.join(listed, "origin", "left").withColumn(
        "copies", copies
    )
    verdicts = F.array(
        *[
            F.struct(F.lit(rule).alias("rule"), test.alias("broken"))
            for rule, test in rules.items()
        ]
    )
    return (
        rows.select("lot", F.inline(verdicts))
        .filter("broken")
        .groupBy("rule")
        .agg(F.count("*").alias("failures"), F.min("lot").alias("first"))
    )
