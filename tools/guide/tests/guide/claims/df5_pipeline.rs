use std::sync::atomic::{AtomicUsize, Ordering};

use super::*;

#[test]
fn a_filter_passes_a_window_only_on_its_partition_key() -> Result<()> {
    let least = col("x").min().over(["k"])?.alias("least");
    let filtered = |test| table().with_column(least.clone()).filter(test);
    assert!(filters_before("least", filtered(col("k").eq(1)))?);
    assert!(!filters_before("least", filtered(col("x").eq(1)))?);
    Ok(())
}

#[test]
fn the_default_flags_let_a_filter_through_a_map() {
    assert!(OptFlags::default().contains(OptFlags::PREDICATE_PUSHDOWN));
}

#[test]
fn cache_keeps_rows_for_one_run() -> Result<()> {
    static RUNS: AtomicUsize = AtomicUsize::new(0);
    let count = |rows| {
        RUNS.fetch_add(1, Ordering::Relaxed);
        Ok(rows)
    };
    let cached = table().map(count, OptFlags::empty(), None, None).cache();
    let both = concat([cached.clone(), cached], UnionArgs::default())?;
    for run in 1..=2 {
        both.clone().collect()?;
        assert_eq!(RUNS.load(Ordering::Relaxed), run);
    }
    Ok(())
}

#[test]
fn filters_that_differ_stop_at_a_shared_cache() -> Result<()> {
    let cached = table().with_column(col("x").alias("copy")).cache();
    let branches = ["k", "x"].map(|c| cached.clone().filter(col(c).gt(1)));
    let plan = concat(branches, UnionArgs::default())?.explain(true)?;
    let below = plan.rsplit_once("CACHE").expect(&plan).1;
    assert!(!below.contains("FILTER"), "{plan}");
    Ok(())
}

#[test]
fn a_sink_writes_nothing_until_it_is_collected() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let file = folder.path().join("t.parquet");
    let target = SinkTarget::Path(PlRefPath::try_from_path(&file)?);
    let sink = table().sink(
        SinkDestination::File { target },
        FileWriteFormat::Parquet(Default::default()),
        UnifiedSinkArgs::default(),
    )?;
    assert!(!file.exists());
    sink.collect_with_engine(Engine::Streaming)?;
    assert!(file.exists());
    Ok(())
}
