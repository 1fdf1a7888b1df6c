use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "padding alone",
        "Shaping text",
        "Spark's lpad and rpad also cut text that is too long, and Polars \
         only pads. Follow each with str().head.",
        |inputs| padding_alone(inputs.table("shelves")?),
    )
.mistake("a number that is not cut", "Shaping text", "Spark's lpad also cuts a number that is too long, so 12345 \
             becomes 123. pad_start only pads, so follow it with \
             str().head(lit(3)).", |inputs| a_number_that_is_not_cut(inputs.table("shelves")?),)
}

fn padding_alone(shelves: LazyFrame) -> PolarsResult<LazyFrame> {
    let depot = col("depot").str().to_uppercase().str().pad_end(lit(4), '.');
    let shelf =
        col("shelf").cast(DataType::String).str().pad_start(lit(3), '0');
    let parts = [depot, shelf];
    Ok(shelves.select([concat_str(parts, "-", false).alias("label")]))
}

fn a_number_that_is_not_cut(shelves: LazyFrame) -> PolarsResult<LazyFrame> {
    let depot = col("depot").str().to_uppercase().str().pad_end(lit(4), '.');
    let shelf =
        col("shelf").cast(DataType::String).str().pad_start(lit(3), '0');
    let parts = [depot.str().head(lit(4)), shelf];
    Ok(shelves.select([concat_str(parts, "-", false).alias("label")]))
}
