//! Parquet that Spark reads.

use std::io::Write;

use anyhow::Result;
use polars::prelude::*;

use crate::notes::note;

pub(super) fn write(frame: &DataFrame, out: &mut impl Write) -> Result<()> {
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
    // Spark's own default, and quicker than Polars' Zstandard.
    ParquetWriter::new(out)
        .with_compression(ParquetCompression::Snappy)
        .finish(&mut DataFrame::new(frame.height(), columns)?)?;
    Ok(())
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
