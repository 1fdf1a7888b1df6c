use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "a list of one null",
            "Another column in a lambda",
            "With the options of explode set to true, an empty list leaves \
             a null row, which is collected as [null]. Set both to false, \
             and left-join the result back.",
            |inputs| a_list_of_one_null(inputs.table("albums")?),
        )
        .mistake(
            "null for an empty list",
            "Another column in a lambda",
            "An empty list explodes into no rows, so the left join gives \
             null for it. Put the empty list back with \
             fill_null(col(\"levels\")).",
            |inputs| null_for_an_empty_list(inputs.table("albums")?),
        )
}

fn a_list_of_one_null(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let numbered = albums.with_row_index("row", None);
    let inner = ExplodeOptions { empty_as_null: true, keep_nulls: true };
    let gains = (numbered.clone().explode(cols(["levels"]), inner))
        .group_by(["row"])
        .agg([(col("target") - col("levels")).alias("gains")]);
    Ok(numbered
        .left_join(gains, "row", "row")
        .select([col("album"), col("gains").fill_null(col("levels"))]))
}

fn null_for_an_empty_list(albums: LazyFrame) -> PolarsResult<LazyFrame> {
    let numbered = albums.with_row_index("row", None);
    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    let gains = (numbered.clone().explode(cols(["levels"]), inner))
        .group_by(["row"])
        .agg([(col("target") - col("levels")).alias("gains")]);
    Ok(numbered
        .left_join(gains, "row", "row")
        .select([col("album"), col("gains")]))
}
