use polars::prelude::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = frames! { t, u, path:
    inner "" t.inner_join(u, "team", "team");
    left "" t.left_join(u, "team", "team");
    right ""
        t.join(u, [col("team")], [col("team")], JoinType::Right.into()).select([col("team"), all().exclude_cols(["team"]).as_expr()]);
    full ""
        t.join(u, [col("team")], [col("team")], JoinArgs::new(JoinType::Full).with_coalesce(JoinCoalesce::CoalesceColumns));
    semi "semi_anti_join" t.semi_join(u, "team", "team");
    anti "semi_anti_join" t.anti_join(u, "team", "team");
    cross "cross_join" t.cross_join(u.select([col("city")]), None);
    null_safe ""
        t.join_builder().with(u).on([col("team")]).join_nulls(true).finish();
    union "" concat([t.clone(), t], UnionArgs::default())?;
    union_by_name "diagonal_concat"
        concat_lf_diagonal([t, u], UnionArgs::default())?;
    intersect "semi_anti_join"
        t.select([col("team").unique()]).join_builder().with(u).on([col("team")]).how(JoinType::Semi).join_nulls(true).finish();
    subtract "semi_anti_join"
        t.select([col("team").unique()]).join_builder().with(u).on([col("team")]).how(JoinType::Anti).join_nulls(true).finish();
};
