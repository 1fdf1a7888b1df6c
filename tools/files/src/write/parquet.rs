//! Parquet that Spark reads.

use std::io::Write;

use anyhow::Result;
use polars::prelude::*;

use super::Pieces;
use crate::notes::note;

const ROWS_IN_A_GROUP: usize = 1 << 18;

pub(super) fn write(pieces: Pieces, out: &mut impl Write) -> Result<()> {
    let mut pieces = pieces.map(|piece| for_spark(&piece?));
    let Some(first) = pieces.next().transpose()? else { return Ok(()) };
    // Spark's own default, and quicker than Polars' Zstandard.
    let mut writer = ParquetWriter::new(out)
        .with_compression(ParquetCompression::Snappy)
        .batched(first.schema())?;
    for piece in [Ok(first)].into_iter().chain(pieces) {
        let piece = piece?;
        for start in (0..piece.height()).step_by(ROWS_IN_A_GROUP) {
            let mut group = piece.slice(start as i64, ROWS_IN_A_GROUP);
            writer.write_batch(group.rechunk_mut())?;
        }
    }
    writer.finish()?;
    Ok(())
}

fn for_spark(frame: &DataFrame) -> Result<DataFrame> {
    let mut columns = Vec::new();
    for column in frame.columns() {
        let dtype = column.dtype().clone().map_leaves(&mut in_spark);
        let written = column.strict_cast(&dtype)?;
        if column.dtype().is_datetime()
            && dtype != *column.dtype()
            && !written.cast(column.dtype())?.equals_missing(column)
        {
            note(&format!(
                "the column {:?} is cut to microseconds, the finest that Spark reads",
                column.name().as_str()
            ));
        }
        columns.push(written);
    }
    Ok(DataFrame::new(frame.height(), columns)?)
}

fn in_spark(dtype: DataType) -> DataType {
    match dtype {
        DataType::Datetime(TimeUnit::Nanoseconds, zone) => {
            DataType::Datetime(TimeUnit::Microseconds, zone)
        }
        DataType::Int128 => DataType::Decimal(38, 0),
        DataType::Time | DataType::Null => DataType::String,
        other => other,
    }
}
