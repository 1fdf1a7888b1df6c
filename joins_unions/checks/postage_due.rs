use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "an ordinary join",
            "Null keys",
            "A null zone matches nothing in an ordinary join. Set \
             nulls_equal: true in the JoinArgs.",
            |inputs| {
                nulls_apart(inputs.table("parcels")?, inputs.table("rates")?)
            },
        )
        .mistake(
            "a stand-in for null",
            "Null keys",
            "After the nulls are replaced with empty text, they also match \
             the zone whose name really is empty text. Set nulls_equal: true \
             instead.",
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
