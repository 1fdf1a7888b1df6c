use polars::prelude::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = frames! { t, u, path:
    select "" t.select([col("name"), col("x")]);
    with_column "" t.with_column((col("x") * lit(2)).alias("z"));
    rename "" t.rename(["x"], ["z"], true);
    drop "" t.drop(cols(["x", "y"]));
    filter "" t.filter(col("x").gt(5));
    distinct "" t.unique(None, UniqueKeepStrategy::Any);
    drop_duplicates ""
        t.unique(Some(cols(["team"])), UniqueKeepStrategy::First);
    dropna "" t.drop_nulls(None);
    dropna_subset "" t.drop_nulls(Some(cols(["x"])));
    fillna "" t.with_column(col("x").fill_null(0));
    order_by "" t.sort(["x", "name"], Default::default());
    order_by_desc ""
        t.sort(["day"], SortMultipleOptions::default().with_order_descending(true).with_nulls_last(true));
    limit "" t.limit(2);
    offset "" t.slice(1, 2);
    row_count "" t.select([len().alias("count")]);
    group_count "" t.group_by(["team"]).agg([len().alias("count")]);
    group_agg ""
        t.group_by(["team"]).agg([col("x").min().alias("low"), len().alias("rows")]);
    frame_agg "" t.select([col("x").min().alias("low")]);
    explode "strings"
        t.select([col("name").drop_nulls().str().split(lit(" ")).explode(ExplodeOptions { empty_as_null: false, keep_nulls: false })]);
    cache "" t.collect()?.lazy();
};
