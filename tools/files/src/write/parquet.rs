//! Parquet that Spark reads.

use std::io::Write;

use anyhow::Result;
use polars::io::parquet::write::get_encodings;
use polars::prelude::*;
use polars_core::runtime::RAYON;
use polars_parquet::write::{
    CompressedPage, CompressionOptions, Encoding, ParquetType, Version,
    WriteOptions, array_to_columns, compress,
};
use rayon::prelude::*;

use super::dictionary;
use super::format::Pieces;
use crate::notes::note;

pub(super) const ROWS_IN_A_GROUP: usize = 1 << 18;

/// Room for a whole group of the widest fixed type, a decimal of 16 bytes, so
/// that only text and lists take several pages. Polars merges the statistics
/// of several pages wrongly, and readers then skip rows that match. It counts
/// a dictionary's nulls again for each page (pola-rs/polars#29321), misorders
/// decimals and unsigned integers, and ignores a page that holds a NaN.
const BYTES_IN_A_PAGE: usize = 32 * ROWS_IN_A_GROUP;

/// The pages of each leaf column.
type Leaves = Vec<Vec<CompressedPage>>;

pub(super) fn write(pieces: Pieces, out: &mut impl Write) -> Result<()> {
    let mut pieces = pieces.map(|piece| for_spark(&piece?));
    let Some(first) = pieces.next().transpose()? else { return Ok(()) };
    // This leaves out only the page index, in which Polars marks a page that
    // holds a NaN as all null. Each row group keeps its statistics.
    let mut writer = ParquetWriter::new(out)
        .with_statistics(StatisticsOptions::empty())
        .batched(first.schema())?;
    let types = writer.parquet_schema().fields().to_vec();
    let encodings =
        get_encodings(&first.schema().to_arrow(CompatLevel::newest()));
    for piece in [Ok(first)].into_iter().chain(pieces) {
        let piece = piece?;
        let groups: Vec<_> = (0..piece.height())
            .step_by(ROWS_IN_A_GROUP)
            .map(|start| piece.slice(start as i64, ROWS_IN_A_GROUP))
            .collect();
        for some in groups.chunks(RAYON.current_num_threads()) {
            let pack = |group| packed(group, &types, &encodings);
            let packed: Result<Vec<_>> =
                RAYON.install(|| some.par_iter().map(pack).collect());
            for (group, leaves) in some.iter().zip(packed?) {
                writer.write_row_group(group.height() as u64, &leaves)?;
            }
        }
    }
    writer.finish()?;
    Ok(())
}

/// Polars' `write_batch` would compress on one core, as it writes.
fn packed(
    group: &DataFrame,
    types: &[ParquetType],
    encodings: &[Vec<Encoding>],
) -> Result<Leaves> {
    let columns = (group.columns(), types, encodings).into_par_iter();
    let columns = columns.map(|(column, kind, encoding)| {
        let options = options_for(column.dtype());
        let (array, encoding) = dictionary::encode(column, encoding)?;
        let leaves =
            array_to_columns(array, kind.clone(), options, encoding)?;
        let small = |page: PolarsResult<_>| {
            Ok(compress(page?, Vec::new(), options.compression)?)
        };
        leaves.into_iter().map(|pages| pages.map(small).collect()).collect()
    });
    let columns: Vec<Leaves> = columns.collect::<Result<_>>()?;
    Ok(columns.into_iter().flatten().collect())
}

fn options_for(dtype: &DataType) -> WriteOptions {
    WriteOptions {
        // Inside a list or a struct, Polars miscounts the nulls
        // (pola-rs/polars#20621).
        statistics: if dtype.is_nested() {
            StatisticsOptions::empty()
        } else {
            StatisticsOptions::default()
        },
        // Spark's own default, and quicker than Polars' Zstandard.
        compression: CompressionOptions::Snappy,
        version: Version::V1,
        data_page_size: Some(BYTES_IN_A_PAGE),
    }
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
