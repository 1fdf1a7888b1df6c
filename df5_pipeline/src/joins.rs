//! The pieces that every form of the pipeline is made of.

use polars::prelude::*;

use crate::join_inputs::count_inputs;

/// A left join keeps all 4,000 rows of `df1`. Only the first 1,000 ids are in
/// `df2`, so the other 3,000 rows have no `info`.
pub fn df4(df1: LazyFrame, df2: LazyFrame) -> PolarsResult<LazyFrame> {
    let args = JoinArgs {
        maintain_order: MaintainOrderJoin::LeftRight,
        ..JoinArgs::new(JoinType::Left)
    };
    Ok(join_on_id(df1, df2, args))
}

/// The rows that found no match are further down. Counting them:
pub fn unmatched(df1: LazyFrame, df2: LazyFrame) -> PolarsResult<String> {
    let df4 = df4(df1, df2)?.collect()?;
    let (missing, rows) = (df4["info"].null_count(), df4.height());
    Ok(format!("{missing} of {rows} rows have no info"))
}

/// `count_inputs`, in src/join_inputs.rs, logs the rows that enter the join.
/// With the log off it does nothing.
pub fn join_on_id(
    left: LazyFrame,
    right: LazyFrame,
    args: impl Into<JoinArgs>,
) -> LazyFrame {
    let args = args.into();
    let (left, right) = count_inputs(&args.how, left, right);
    left.join(right, [col("id")], [col("id")], args)
}

/// Runs `query` now, and keeps its rows in memory for the queries after it.
pub fn persist(name: &str, query: LazyFrame) -> PolarsResult<LazyFrame> {
    log_plan(name, &query)?;
    let rows = query.collect()?;
    tracing::info!("{name}: {} rows", rows.height());
    Ok(rows.lazy())
}

/// `debug!` works out its arguments only if that level is being logged.
pub fn log_plan(stage: &str, query: &LazyFrame) -> PolarsResult<()> {
    tracing::info!("stage: {stage}");
    tracing::debug!(%stage, plan = %query.explain(true)?);
    Ok(())
}

/// Every thread probes one hash table, built from `small`. Only the
/// streaming engine honours `build_side`.
pub fn broadcast_join(large: LazyFrame, small: LazyFrame) -> LazyFrame {
    tracing::info!("broadcast: the right side is the hash table");
    let args = JoinArgs {
        build_side: Some(JoinBuildSide::ForceRight),
        ..JoinArgs::new(JoinType::Inner)
    };
    join_on_id(large, small, args)
}

/// The columns of `df5`, sorted so that every form gives one row order.
pub fn needed_columns(joined: LazyFrame) -> LazyFrame {
    let columns = ["id", "value", "extra"];
    joined.select(columns.map(col)).sort(columns, Default::default())
}

/// `collect` on the streaming engine, which works through batches of rows.
pub fn stream(frame: LazyFrame) -> PolarsResult<DataFrame> {
    Ok(frame.collect_with_engine(Engine::Streaming)?.unwrap_single())
}
