use polars::prelude::*;
use shared::recipes::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = frames! { t, u, path:
    with_columns ""
        t.with_columns([col("n").gt(0).alias("a"), lit(1).alias("b")]);
    renamed "" t.rename(["n", "name"], ["a", "b"], false);
    to_df ""
        t.clone().rename(t.collect_schema()?.iter_names(), ["a", "b", "c"], true);
    by_type ""
        t.select([dtype_col(&DataType::String).as_selector().as_expr()]);
    select_expr "sql"
        t.select([col("name"), polars::sql::sql_expr("n + 1 AS m")?]);
    expr "sql" t.filter(polars::sql::sql_expr("n > 0 AND name LIKE 'a%'")?);
    temp_view "sql"
        { let mut sql = polars::sql::SQLContext::new(); sql.register("v", t); sql.execute("SELECT n FROM v")? };
    frame_alias "" t.select([col("name")]);
    frame_transform ""
        { let step = |rows: LazyFrame| rows.select([col("n")]); step(t) };
    replace "replace" t.with_column(col("name").replace(lit("a"), lit("b")));
    asc "" t.select([col("n")]).sort(["n"], Default::default());
    asc_nulls_last ""
        t.select([col("n")]).sort(["n"], SortMultipleOptions::default().with_nulls_last(true));
    create "" df!("name" => ["a", "b"], "n" => [Some(1_i64), None])?.lazy();
    rdd "strings"
        t.select([col("n"), map_text(col("name"), |name| name.chars().rev().collect())]);
    apply_in_pandas ""
        { let mut t = t.select([col("team")]); let schema = t.collect_schema()?; t.group_by(["team"]).apply(PlanCallback::new(|rows: DataFrame| Ok(rows.head(Some(2)))), schema) };
};
