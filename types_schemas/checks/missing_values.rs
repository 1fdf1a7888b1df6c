use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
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
        .mistake(
            "false counted too",
            "One row for each column",
            "count counts every value that is not null, so it counts false \
             as well as true. For Spark's count_if, sum the test: \
             is_null().sum().",
            |inputs| false_counted_too(inputs.table("manifest")?),
        )
}

fn false_counted_too(manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    let floats = DataTypeSelector::Float.as_selector().as_expr();
    let counts = manifest
        .with_columns([floats.fill_nan(lit(NULL))])
        .select([all().as_expr().is_null().count()]);
    Ok(counts.unpivot(UnpivotArgsDSL {
        on: None,
        index: empty(),
        variable_name: Some("column".into()),
        value_name: Some("missing".into()),
    }))
}
