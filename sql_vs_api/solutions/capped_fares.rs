// Capped fares
//
// Each rule takes a frame and returns one, so it can be tested on two rows
// and moved without touching the others. The calls only build one plan. A
// test that is null takes the `otherwise` branch, which gives a lost bike the
// cap, as Spark's `least` does, and an unknown rider no discount.

use polars::prelude::*;

/// Each ride, with its `fare` in cents.
pub fn capped_fares(rides: LazyFrame) -> PolarsResult<LazyFrame> {
    Ok(discounted(capped(priced(rides))))
}

fn priced(rides: LazyFrame) -> LazyFrame {
    let fare = lit(100) + col("minutes") * lit(15);
    rides.with_column(fare.alias("fare"))
}

fn capped(rides: LazyFrame) -> LazyFrame {
    let fare =
        when(col("fare").lt(1200)).then(col("fare")).otherwise(lit(1200));
    rides.with_column(fare.alias("fare"))
}

fn discounted(rides: LazyFrame) -> LazyFrame {
    let off = when(col("member")).then(lit(100)).otherwise(lit(0));
    rides.with_column((col("fare") - off).alias("fare"))
}
