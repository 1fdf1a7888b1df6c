//! The pieces that every form of the pipeline is made of.

use polars::prelude::*;

use crate::join_inputs::count_inputs;

/// The pipeline starts with a left join, which keeps all 4,000 rows of `df1`.
/// Only the first 1,000 ids are in `df2`, so the other 3,000 rows have no
/// `info`.
///
/// `maintain_order` keeps the rows in the order of `df1`. Without it, Polars
/// may return them in any order, as Spark may.
///
/// `join_on_id` is this lesson's short way to write `join`. Its type
/// `impl Into<JoinArgs>` lets you pass either a whole `JoinArgs` or just a
/// `JoinType`. In an exercise, call `join` itself.
pub fn df4(df1: LazyFrame, df2: LazyFrame) -> PolarsResult<LazyFrame> {
    let args = JoinArgs {
        maintain_order: MaintainOrderJoin::LeftRight,
        ..JoinArgs::new(JoinType::Left)
    };
    Ok(join_on_id(df1, df2, args))
}

/// The rows with no match are at the end of the table. `null_count` counts
/// them:
pub fn unmatched(df1: LazyFrame, df2: LazyFrame) -> PolarsResult<String> {
    let df4 = df4(df1, df2)?.collect()?;
    let (missing, rows) = (df4["info"].null_count(), df4.height());
    Ok(format!("{missing} of {rows} rows have no info"))
}

/// Joins on `id`. `count_inputs` belongs to this lesson: with `--log info` it
/// logs how many rows enter the join. A job of your own needs only the last
/// line.
pub fn join_on_id(
    left: LazyFrame,
    right: LazyFrame,
    args: impl Into<JoinArgs>,
) -> LazyFrame {
    let args = args.into();
    let (left, right) = count_inputs(&args.how, left, right);
    left.join(right, [col("id")], [col("id")], args)
}

/// Runs `query` now, and keeps its rows in memory for later queries.
pub fn persist(name: &str, query: LazyFrame) -> PolarsResult<LazyFrame> {
    log_plan(name, &query)?;
    let rows = query.collect()?;
    tracing::info!("{name}: {} rows", rows.height());
    Ok(rows.lazy())
}

/// Logs the stage's name, and with `--log debug` its plan too. `tracing` is
/// Rust's log4j.
pub fn log_plan(stage: &str, query: &LazyFrame) -> PolarsResult<()> {
    tracing::info!("stage: {stage}");
    let optimized = true;
    tracing::debug!(%stage, plan = %query.explain(optimized)?);
    Ok(())
}

/// An inner join that builds its hash table from `small`, the right side.
pub fn broadcast_join(large: LazyFrame, small: LazyFrame) -> LazyFrame {
    tracing::info!("broadcast: the right side is the hash table");
    let args = JoinArgs {
        build_side: Some(JoinBuildSide::ForceRight),
        ..JoinArgs::new(JoinType::Inner)
    };
    join_on_id(large, small, args)
}

/// Selects the columns of `df5`, and sorts so that all forms print the same.
pub fn needed_columns(joined: LazyFrame) -> LazyFrame {
    let columns = ["id", "value", "extra"];
    joined.select(columns.map(col)).sort(columns, Default::default())
}

/// Collects on the streaming engine, which works through the rows in batches.
pub fn stream(frame: LazyFrame) -> PolarsResult<DataFrame> {
    Ok(frame.collect_with_engine(Engine::Streaming)?.unwrap_single())
}
