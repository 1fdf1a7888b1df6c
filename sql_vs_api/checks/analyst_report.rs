use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "an inner join",
            "Views",
            "An inner join drops a ride whose station is not listed, so it \
             is missing from every report. Use a left join.",
            |inputs| {
                listed_only(
                    inputs.table("rides")?,
                    inputs.table("stations")?,
                    inputs.get("report")?,
                )
            },
        )
        .mistake(
            "the view has another name",
            "Views",
            "SQL knows a frame by the name that you give to `register`, and \
             not by its Rust variable. The reports ask for `trips`.",
            |inputs| {
                misnamed(
                    inputs.table("rides")?,
                    inputs.table("stations")?,
                    inputs.get("report")?,
                )
            },
        )
        .mistake(
            "every column filled",
            "Views",
            "Spark's `fillna(\"street\")` fills only text columns. On a frame, \
             Polars' `fill_null` fills every column, and so turns `minutes` \
             into text. Fill the one column: \
             `with_column(col(\"zone\").fill_null(lit(\"street\")))`.",
            |inputs| {
                every_column_filled(
                    inputs.table("rides")?,
                    inputs.table("stations")?,
                    inputs.get("report")?,
                )
            },
        )
}

fn listed_only(
    rides: LazyFrame,
    stations: LazyFrame,
    report: &str,
) -> PolarsResult<LazyFrame> {
    let trips = rides
        .inner_join(stations, col("station"), col("station"))
        .with_columns([
            col("zone").fill_null(lit("street")),
            col("minutes").gt(45).alias("late"),
        ]);
    let mut context = SQLContext::new();
    context.register("trips", trips);
    context.execute(report)
}

fn misnamed(
    rides: LazyFrame,
    stations: LazyFrame,
    report: &str,
) -> PolarsResult<LazyFrame> {
    let trips = rides
        .left_join(stations, col("station"), col("station"))
        .with_columns([
            col("zone").fill_null(lit("street")),
            col("minutes").gt(45).alias("late"),
        ]);
    let mut context = SQLContext::new();
    context.register("rides", trips);
    context.execute(report)
}

fn every_column_filled(
    rides: LazyFrame,
    stations: LazyFrame,
    report: &str,
) -> PolarsResult<LazyFrame> {
    let trips = rides
        .left_join(stations, col("station"), col("station"))
        .fill_null(lit("street"))
        .with_column(col("minutes").gt(45).alias("late"));
    let mut context = SQLContext::new();
    context.register("trips", trips);
    context.execute(report)
}
