use polars::prelude::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    least "" polars::lazy::dsl::min_horizontal([col("x"), lit(10)])?;
    sqrt "" col("y").cast(DataType::Float64).sqrt();
    exp "log" col("y").cast(DataType::Float64).exp();
    log "log"
        when(col("y").gt(0)).then(col("y").cast(DataType::Float64).log(lit(std::f64::consts::E))).otherwise(lit(NULL));
    log10 "log"
        when(col("y").gt(0)).then(col("y").cast(DataType::Float64).log(lit(10.0))).otherwise(lit(NULL));
    isnan "" col("y").cast(DataType::Float64).is_nan().fill_null(false);
    bround "round_series"
        col("price").round(1, RoundMode::HalfToEven).cast(DataType::Decimal(10, 1));
    hex "strings string_encoding"
        col("code").str().hex_encode().str().to_uppercase();
    conv "strings string_to_integer"
        col("code").str().to_integer(lit(16), Some(DataType::UInt64), true).cast(DataType::String);
};
