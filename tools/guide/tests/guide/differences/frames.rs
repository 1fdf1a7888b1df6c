use polars::prelude::*;
use shared::recipes::*;

use super::pair::Pair;

pub const PAIRS: &[Pair] = pairs! { t, u, path:
    tied_days:
        t.sort(["day"], Default::default())
            .with_column(col("x").cum_sum(false).alias("total"))
    =>
        t.sort(["day"], Default::default())
            .with_column(running_sum(col("x")).alias("total"))
            .with_column(col("total").last().over(["day"])?)
    ;
    null_row:
        t.sort(["day"], Default::default())
            .with_column(col("x").cum_sum(false).alias("total"))
    =>
        t.sort(["day"], Default::default())
            .with_column(running_sum(col("x")).alias("total"))
    ;
    null_sum:
        t.select([col("x").sum()])
    =>
        t.select([sum_or_null(col("x"))])
    ;
    null_rank:
        {
            let options = RankOptions { method: RankMethod::Min, descending: true };
            t.with_column(col("x").rank(options, None).alias("rank"))
        }
    =>
        t.with_column(rank_descending(col("x")).alias("rank"))
    ;
    rank_gap:
        {
            let options = RankOptions { descending: true, ..Default::default() };
            t.drop_nulls(None).with_column(col("x").rank(options, None).alias("rank"))
        }
    =>
        {
            let options = RankOptions { method: RankMethod::Min, descending: true };
            t.drop_nulls(None).with_column(col("x").rank(options, None).alias("rank"))
        }
    ;
    descending:
        t.sort(["x"], SortMultipleOptions::default().with_order_descending(true))
    =>
        {
            let options = SortMultipleOptions::default().with_order_descending(true);
            t.sort(["x"], options.with_nulls_last(true))
        }
    ;
    distinct_count:
        t.select([col("x").n_unique()])
    =>
        t.select([col("x").drop_nulls().n_unique()])
    ;
    full_key:
        {
            let joined = t.full_join(u, "id", "id");
            joined.sort(["id"], Default::default())
        }
    =>
        {
            let args = JoinArgs::new(JoinType::Full)
                .with_coalesce(JoinCoalesce::CoalesceColumns);
            t.join(u, [col("id")], [col("id")], args)
        }
    ;
    right_key:
        t.join(u, [col("id")], [col("id")], JoinType::Right.into())
    =>
        t.join(u, [col("id")], [col("id")], JoinType::Right.into())
            .select([col("id"), col("a"), col("b")])
    ;
    union_names:
        concat([t, u], UnionArgs::default())?
    =>
        concat([t, u.rename(["b"], ["a"], true)], UnionArgs::default())?
    ;
    dropped_column:
        t.select([col("a")]).filter(col("id").gt(1))
    =>
        t.filter(col("id").gt(1)).select([col("a")])
    ;
    bare_text:
        t.select([when(col("x").gt(0)).then("HIGH").otherwise(lit(NULL)).alias("x")])
    =>
        {
            let label = when(col("x").gt(0)).then(lit("HIGH")).otherwise(lit(NULL));
            t.select([label.alias("x")])
        }
    ;
    key_position:
        t.inner_join(u, "id", "id")
    =>
        t.inner_join(u, "id", "id")
            .select([col("id"), all().exclude_cols(["id"]).as_expr()])
    ;
    tied_best:
        t.select([col("name").max_by(col("x"))])
    =>
        t.select([col("name").filter(col("x").eq(col("x").max())).last()])
    ;
};
