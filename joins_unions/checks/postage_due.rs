use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "an ordinary join",
            "Null keys",
            "Null keys never match unless the join sets nulls_equal.",
            |inputs| {
                nulls_apart(inputs.table("parcels")?, inputs.table("rates")?)
            },
        )
        .mistake(
            "a stand-in for null",
            "Null keys",
            "Once nulls are filled with empty text, they also match the \
             zone that really is empty text.",
            |inputs| {
                stand_in(inputs.table("parcels")?, inputs.table("rates")?)
            },
        )
}

fn nulls_apart(
    parcels: LazyFrame,
    rates: LazyFrame,
) -> PolarsResult<LazyFrame> {
    Ok(parcels
        .left_join(rates, col("zone"), col("zone"))
        .select([col("parcel"), col("pence")]))
}

fn stand_in(parcels: LazyFrame, rates: LazyFrame) -> PolarsResult<LazyFrame> {
    let zone = || col("zone").fill_null(lit(""));
    Ok(parcels
        .left_join(rates, zone(), zone())
        .select([col("parcel"), col("pence")]))
}
