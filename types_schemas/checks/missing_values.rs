use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "nulls alone",
        "NaN and null",
        "NaN is a value, so is_null does not find it. Test floats with \
             is_nan too.",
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
