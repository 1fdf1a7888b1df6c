// Capped fares
//
// Each rule takes a frame and returns one, so you can test it on two rows,
// and change it without touching the others. Together the calls build one
// plan.
//
// `min_horizontal` skips a null, as Spark's `least` does, so a bike that
// never came back costs 1200. A null `member` takes the `otherwise` branch,
// and gets no discount.

use polars::lazy::dsl::min_horizontal;
use polars::prelude::*;

/// Each ride, with its `fare` in cents.
pub fn capped_fares(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(discounted(capped(priced(rides))?))
}

fn priced(rides: LazyFrame) -> LazyFrame {
    let fare = lit(100) + col("minutes") * lit(15);
    rides.with_column(fare.alias("fare"))
}

fn capped(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    let fare = min_horizontal([col("fare"), lit(1200)])?;
    Ok(rides.with_column(fare.alias("fare")))
}

fn discounted(rides: LazyFrame) -> LazyFrame {
    let off = when(col("member")).then(lit(100)).otherwise(lit(0));
    rides.with_column((col("fare") - off).alias("fare"))
}
