use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "nulls alone",
        "NaN and null",
        "To Polars, NaN is a value, so is_null does not find it. In the \
         float columns, turn it into null with fill_nan, or test for it \
         with is_nan.",
        |inputs| {
            crate::solutions::missing_values::missing_values(
                inputs.table("manifest")?.with_column(
                    dtype_cols([DataType::Float32, DataType::Float64])
                        .as_selector()
                        .as_expr()
                        .fill_nan(0),
                ),
            )
        },
    )
}
