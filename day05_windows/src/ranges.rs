//! Which partition a row goes to.

use polars::prelude::*;
use shared::recipes::map_text;

use crate::tuned::stream;

/// Each partition keeps a file open, and macOS allows a process only 256.
const PARTITIONS: usize = 120;
/// Each file has a fixed cost, so a smaller table gets fewer of them.
const ROWS_IN_A_RANGE: usize = 250_000;
const SAMPLE_EVERY: usize = 101;

/// The number of the range that a row's name falls in, and how many ranges
/// there are. Their bounds come from a sample, as in Spark's
/// `repartitionByRange`. A name with many rows makes a large range, which
/// Spark calls skew.
pub fn range_of_name(sales: LazyFrame) -> PolarsResult<(Expr, usize)> {
    let name = || col("salesperson").fill_null(lit(""));
    let numbered = sales.select([name()]).with_row_index("row", None);
    let few = numbered.filter((col("row") % lit(SAMPLE_EVERY as u32)).eq(0));
    // Copy the sampled names, or each would keep its whole batch in memory.
    let sample = stream(few.select([map_text(name(), str::to_owned)]))?;
    let names = sample[0].as_materialized_series().sort(Default::default())?;
    let ranges = names.len() * SAMPLE_EVERY / ROWS_IN_A_RANGE;
    let count = ranges.clamp(8, PARTITIONS);
    let step = names.len().div_ceil(count).max(1);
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
    Ok((name().map(each, number), count))
}

/// Makes a function that counts how many of the `bounds` sort at or before a
/// name. It runs on every row, so it first compares the starts of the names
/// as numbers, and compares text only where those are equal.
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
