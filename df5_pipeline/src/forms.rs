//! `df5`, once for each Spark tuning habit.

use polars::prelude::*;

use crate::joins::{
    broadcast_join, join_on_id, log_plan, needed_columns, persist, stream,
};

/// The classic Spark recipe, and the default: cache `df4`, broadcast `df3`,
/// keep the needed columns, persist `df5`. `collect` is Polars' `persist`: it
/// holds the rows until the frame is dropped, so collecting the result persists
/// `df5`. Persisting `df4` buys nothing, as it is read once, and it stops the
/// optimiser from pruning `info`.
pub fn classic(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let df4 = persist("df4", join_on_id(df1, df2, JoinType::Left))?;
    Ok(needed_columns(broadcast_join(df4, df3)))
}

/// No tuning: each intermediate is collected whole, so the optimiser never
/// sees more than one join, and every column is carried to the end. Spark's
/// version stays one query, so it never reads `info`.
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

/// Caching pays when two consumers read one frame: here `df5`, and a count of
/// the rows without `info`. `collect`, as in the classic form, keeps rows
/// between queries. `cache` keeps them within one run only, so the two
/// consumers must be collected together.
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

/// Spark broadcasts a small table to spare the large one a shuffle. Threads
/// share memory, so nothing is sent: what is left of the idea is which side
/// becomes the hash table. Polars usually picks the small one unasked. Its
/// plan shows a join like any other: `--log info` names the side. Collect the
/// result on the streaming engine, or Polars chooses the side itself.
pub fn broadcast(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let df4 = join_on_id(df1, df2, JoinType::Left);
    Ok(needed_columns(broadcast_join(df4, df3)))
}

/// A shuffle by hand: equal keys have equal hashes, so the pieces can be
/// joined one by one and stacked. Polars does this inside every hash join,
/// so on one machine it only adds work: each piece filters every table again.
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

/// `sink` writes `df4` batch by batch and a scan reads it back, so it is
/// never whole in memory. That costs time, and lets a job finish that would
/// not fit. The file is removed when `folder` goes out of scope, so `df5` is
/// collected before that.
pub fn spilled(
    df1: LazyFrame,
    df2: LazyFrame,
    df3: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let folder = tempfile::tempdir()?;
    let path = PlRefPath::try_from_path(&folder.path().join("df4.parquet"))?;
    tracing::info!("spilling df4 to {path}");
    let args = JoinArgs {
        // Left to choose, Polars would buffer both sides to compare them.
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

/// Do less. The join to `df3` leaves ten rows, so it goes first: Polars
/// prunes columns for you, but keeps joins in the order you wrote. Only ids
/// within `df3`'s range can match, and saying so lets a Parquet scan skip
/// whole row groups. `df2` gives no column to the result, yet its join must
/// stay, because an id that repeats in `df2` repeats rows of `df5`.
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
