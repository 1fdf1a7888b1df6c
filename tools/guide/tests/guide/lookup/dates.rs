use polars::prelude::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    to_date "strings dtype-date"
        col("text").str().to_date(StrptimeOptions { format: Some("%d/%m/%Y".into()), ..Default::default() });
    date_format "temporal" col("day").dt().to_string("%d/%m/%Y");
    year "temporal" col("day").dt().year();
    month "temporal" col("day").dt().month();
    dayofweek "temporal" col("day").dt().weekday() % lit(7) + lit(1);
    trunc "temporal"
        col("day").dt().truncate(lit("1mo"))
        => col("day").dt().date().dt().truncate(lit("1mo"));
    date_add "temporal offset_by"
        col("day").dt().offset_by(lit("7d"))
        => col("day").dt().date().dt().offset_by(lit("7d"));
    add_months "temporal offset_by"
        col("day").dt().offset_by(lit("1mo"))
        => col("day").dt().date().dt().offset_by(lit("1mo"));
    datediff "temporal dtype-duration"
        (col("day") - col("day").dt().truncate(lit("1y"))).dt().total_days(false);
    months_between "temporal round_series" {
        let month = |name| col(name).dt().year() * lit(12) + col(name).dt().month();
        let is_last = |name| col(name).dt().day().eq(col(name).dt().days_in_month());
        let days = when(is_last("end").and(is_last("start"))).then(0).otherwise(col("end").dt().day() - col("start").dt().day());
        (month("end") - month("start") + days.cast(DataType::Float64) / lit(31)).round(8, RoundMode::HalfAwayFromZero)
    };
};
