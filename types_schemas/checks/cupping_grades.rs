use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "nulls passed over",
        "Your own function",
        "Spark calls a Python udf for a null too, and this one returns \
         pending for it. Your function must handle None.",
        |inputs| {
            crate::solutions::cupping_grades::cupping_grades(
                inputs
                    .table("lots")?
                    .with_column(col("score").alias("was"))
                    .with_column(col("score").fill_null(0)),
            )
            .map(|lots| {
                lots.with_column(col("was").alias("score"))
                    .drop(cols(["was"]))
            })
        },
    )
}
