use polars::prelude::*;

use super::operation::Operation;

/// The section's preamble spells this out.
fn chance(seed: u64) -> Expr {
    let row = int_range(lit(0), len(), 1, DataType::Int64);
    row.hash(seed, 0, 0, 0).cast(DataType::Float64) / lit(2_f64.powi(64))
}

pub const ROWS: &[Operation] = frames! { t, u, path:
    rand "range row_hash" t.with_column(chance(7).alias("r"));
    sample "range row_hash" t.filter(chance(7).lt(0.5));
    sample_by "range row_hash"
        t.filter(chance(7).lt(when(col("team").eq(lit("a"))).then(1.0).when(col("team").eq(lit("b"))).then(0.5).otherwise(0.0)));
    random_split "range row_hash"
        concat([t.clone().filter(chance(7).lt(0.8)), t.filter(chance(7).gt_eq(0.8))], Default::default())?;
    monotonic_id "" t.with_row_index("id", None);
    approx_distinct "approx_unique"
        t.select([col("n").drop_nulls().approx_n_unique().alias("out")]);
    percentile_approx ""
        t.select([col("n").quantile(lit(0.25), QuantileMethod::Equiprobable).alias("out")]);
    current_timestamp "temporal timezones"
        t.with_column(lit(chrono::Utc::now().naive_utc()).alias("now"));
    current_date "temporal"
        t.with_column(lit(chrono::Utc::now().date_naive()).alias("today"));
};
