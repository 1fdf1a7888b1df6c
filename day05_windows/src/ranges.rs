//! Which partition a row goes to.

use polars::prelude::*;
use shared::recipes::map_text;

use crate::tuned::stream;

/// Each has a file open, and macOS allows a process only 256.
const PARTITIONS: usize = 120;
/// Each file has a fixed cost, so a smaller table gets fewer of them.
const ROWS_IN_A_RANGE: usize = 250_000;
const SAMPLE_EVERY: usize = 101;

/// Takes the bounds from a sample, as `repartitionByRange` does. A name with
/// many rows makes a large range, which is Spark's skew.
pub fn range_of_name(sales: LazyFrame) -> PolarsResult<Expr> {
    let name = || col("salesperson").fill_null(lit(""));
    let numbered = sales.select([name()]).with_row_index("row", None);
    let few = numbered.filter((col("row") % lit(SAMPLE_EVERY as u32)).eq(0));
    // Text that is not copied keeps its whole batch in memory.
    let sample = stream(few.select([map_text(name(), str::to_owned)]))?;
    let names = sample[0].as_materialized_series().sort(Default::default())?;
    let ranges = names.len() * SAMPLE_EVERY / ROWS_IN_A_RANGE;
    let step = names.len().div_ceil(ranges.clamp(8, PARTITIONS)).max(1);
    let bounds = names.str()?.iter().flatten().skip(step / 2).step_by(step);
    let range = place_among(bounds.map(Into::into).collect());
    let each = move |names: Column| {
        let ranges: UInt32Chunked =
            names.str()?.iter().map(|name| name.map(&range)).collect();
        Ok(ranges.into_column())
    };
    let number = |_: &Schema, name: &Field| {
        Ok(Field::new(name.name.clone(), DataType::UInt32))
    };
    Ok(name().map(each, number))
}

/// Counts the `bounds` up to a name. It runs for every row, so it compares
/// numbers, and text only where those tie.
fn place_among(bounds: Vec<String>) -> impl Fn(&str) -> u32 {
    let starts: Vec<_> = bounds.iter().map(|bound| start_of(bound)).collect();
    move |name| {
        let start = start_of(name);
        let below = starts.partition_point(|other| *other < start);
        let ties = starts[below..].iter().take_while(|s| **s == start);
        let tied = &bounds[below..][..ties.count()];
        (below + tied.partition_point(|bound| **bound <= *name)) as u32
    }
}

/// The first 16 bytes, as a number that sorts as they do.
fn start_of(name: &str) -> u128 {
    let (mut start, length) = ([0; 16], name.len().min(16));
    start[..length].copy_from_slice(&name.as_bytes()[..length]);
    u128::from_be_bytes(start)
}
