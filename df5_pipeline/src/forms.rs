//! `df5`, once for each Spark tuning habit.

use polars::prelude::*;

use crate::joins::{
    broadcast_join, join_on_id, log_plan, needed_columns, persist, stream,
};

/// This step makes `df5` in seven ways, one for each Spark habit. The first
/// is the classic recipe: cache `df4`, broadcast `df3`, keep the needed
/// columns, and persist `df5`.
///
/// In Polars, `collect` does the work of `persist`. It runs the query and
/// holds the rows in memory, and `lazy` starts a new query from those rows.
/// `classic` does that for `df4`. It returns `df5` as a lazy frame, so to
/// persist `df5`, call `collect` on the result.
///
/// Persisting `df4` gains nothing, because it is read only once. It even
/// costs something: Polars cannot know that `info` is never used, so it reads
/// that column and joins it.
///
/// In the plans below, `>` marks the lines to look at. A line that starts
/// with `--` begins a stage, which is a query that runs to its end before the
/// next is planned.
pub fn classic(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let df4 = persist("df4", join_on_id(df1, df2, JoinType::Left))?;
    Ok(needed_columns(broadcast_join(df4, df3)))
}

/// This form collects every intermediate table, as a pandas script would.
///
/// The optimiser never sees more than one join, so `info` is carried to the
/// end and only then dropped. Spark's version stays one query, and never
/// reads `info`.
pub fn naive(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let df1 = persist("df1", df1)?;
    let df2 = persist("df2", df2)?;
    let df4 = persist("df4", join_on_id(df1, df2, JoinType::Left))?;
    let df5 = persist("df5", join_on_id(df4, df3, JoinType::Inner))?;
    Ok(needed_columns(df5))
}

/// Caching pays when two queries read the same frame. Here both `df5` and a
/// count of the missing `info` read `df4`.
///
/// Cloning a `LazyFrame` copies only its plan, so each clone could run the
/// join again. Call `cache` once and clone the result, and the clones share
/// one run of the join.
///
/// Spark's cache lasts from one action to the next. Polars' lasts for one run
/// only, so the two queries must run together. `collect_all_with_engine` runs
/// both plans, and returns a frame for each. Branches that you stack with
/// `concat` are one query already, and need no such call. To keep rows for
/// longer than one run, `collect` them.
pub fn cached(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let df4 = join_on_id(df1, df2, JoinType::Left).cache();
    let gaps = df4.clone().select([col("info").null_count()]);
    let df5 = needed_columns(join_on_id(df4, df3, JoinType::Inner));
    let plans = vec![df5.logical_plan, gaps.logical_plan];
    let (engine, flags) = (Engine::InMemory, OptFlags::default());
    let plan = || LazyFrame::explain_all(plans.clone(), flags);
    tracing::info!("stage: both");
    tracing::debug!(stage = %"both", plan = %plan()?);
    let both = LazyFrame::collect_all_with_engine(plans, engine, flags)?;
    if let Ok(count) = both[1]["info"].get(0) {
        tracing::info!("rows of df4 without info: {count}");
    }
    Ok(both[0].clone().lazy())
}

/// Spark broadcasts a small table so that the large one need not be shuffled.
/// Polars' threads share memory, so there is nothing to send.
///
/// A join holds one table in memory as a hash table, and looks up each row of
/// the other table in it. You choose the table that is held with
/// `build_side`, as `broadcast_join` above does. Pass `ForceRight` if the
/// right table is the small one, and `ForceLeft` if the left one is. If you
/// pass neither, Polars usually picks the small one itself.
///
/// Only the streaming engine obeys `build_side`, so collect the result with
/// `collect_with_engine(Engine::Streaming)`. The plan does not show the
/// choice.
pub fn broadcast(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let df4 = join_on_id(df1, df2, JoinType::Left);
    Ok(needed_columns(broadcast_join(df4, df3)))
}

/// This is Spark's `repartition(4, "id")`, done by hand. Split each table
/// into four pieces by a hash of `id`, join piece to piece, and stack the
/// results.
///
/// Equal ids have equal hashes, so rows that match land in the same piece.
/// The four zeros in `hash` are its seeds.
///
/// Do not copy this form. Polars already splits the rows like this inside
/// every hash join, so here it only adds work: each table is filtered four
/// times.
pub fn partitioned(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<LazyFrame> {
    const PARTITIONS: u64 = 4;
    let partition = col("id").hash(0, 0, 0, 0) % lit(PARTITIONS);
    let mut pieces = Vec::new();
    for number in 0..PARTITIONS {
        let belongs = partition.clone().eq(lit(number));
        let piece = |frame: &LazyFrame| frame.clone().filter(belongs.clone());
        let df4 = join_on_id(piece(&df1), piece(&df2), JoinType::Left);
        let df5 = join_on_id(df4, piece(&df3), JoinType::Inner);
        pieces.push(persist("df5", df5)?);
    }
    Ok(needed_columns(concat(pieces, UnionArgs::default())?))
}

/// When an intermediate table does not fit in memory, write it to a file and
/// read it back. Spark's `persist(MEMORY_AND_DISK)` does that for you.
///
/// `sink` adds "write to this file" to the plan. Nothing is written until
/// that plan is collected, which `stream(df4)` does batch by batch.
/// `scan_parquet` then starts a new lazy query from the file. Use Parquet,
/// because CSV would lose the columns' types.
///
/// Polars takes a path as a `PlRefPath`, which `try_from_path` makes from a
/// Rust path. Here `folder` is a temporary folder, and `path()` gives its
/// path. If your `folder` is a `&Path` already, write `folder.join(..)`.
/// `glob: false` stops a `*` in the path from acting as a wildcard.
///
/// A Parquet file's statistics hold the smallest and largest value in each
/// block of rows, and a reader uses them to skip blocks. Polars can write
/// wrong ones, so `StatisticsOptions::empty()` leaves them out. `Parquet`
/// takes its options inside an `Arc`, and `options.into()` puts them in one.
///
/// Rust deletes the temporary `folder` when this function returns, so `df5`
/// is collected before then. Spilling costs time: use it only to save memory.
pub fn spilled(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let folder = tempfile::tempdir()?;
    let path = PlRefPath::try_from_path(&folder.path().join("df4.parquet"))?;
    tracing::info!("spilling df4 to {path}");
    let args = JoinArgs {
        // Otherwise Polars buffers both sides, to see which is smaller.
        build_side: Some(JoinBuildSide::ForceRight),
        ..JoinArgs::new(JoinType::Left)
    };
    // Polars' statistics can be wrong, and readers then skip rows.
    let options = ParquetWriteOptions {
        statistics: StatisticsOptions::empty(),
        ..Default::default()
    };
    let df4 = join_on_id(df1, df2, args);
    log_plan("df4, to disk", &df4)?;
    let df4 = df4.sink(
        SinkDestination::File { target: SinkTarget::Path(path.clone()) },
        FileWriteFormat::Parquet(options.into()),
        UnifiedSinkArgs::default(),
    )?;
    stream(df4)?;
    let literal_path = ScanArgsParquet { glob: false, ..Default::default() };
    let df4 = LazyFrame::scan_parquet(path, literal_path)?;
    let df5 = needed_columns(broadcast_join(df4, df3));
    log_plan("df5, streaming", &df5)?;
    Ok(stream(df5)?.lazy())
}

/// This form does the least work. The join to `df3` leaves only ten rows, so
/// it goes first.
///
/// Polars prunes columns for you, but it runs joins in the order that you
/// wrote them. Put first the join that discards the most rows.
///
/// The two filters keep only the ids from 1 to 10, the smallest and largest
/// in `df3`. No other id can match, and a Parquet scan can use such a filter
/// to skip whole blocks of its file. `min_reduce` and `max_reduce` give those
/// two values, in a form that `lit` accepts.
///
/// `df2` adds no column to the result, but its join must stay. If an id is in
/// `df2` twice, the left join gives that row twice, and so must `df5`.
pub fn optimized(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let df3 = df3.collect()?;
    let low = col("id").gt_eq(lit(df3["id"].min_reduce()?));
    let in_range = low.and(col("id").lt_eq(lit(df3["id"].max_reduce()?)));
    let few = broadcast_join(df1.filter(in_range.clone()), df3.lazy());
    let ids = df2.filter(in_range).select([col("id")]);
    Ok(needed_columns(join_on_id(few, ids, JoinType::Left)))
}
