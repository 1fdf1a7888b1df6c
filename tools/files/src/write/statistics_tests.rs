//! Readers skip rows by a Parquet file's statistics, so each statistic is
//! held against the rows that it describes.

use std::io::Cursor;

use anyhow::{Result, bail, ensure};
use polars::prelude::*;
use polars_parquet::parquet::statistics::Statistics;

use super::parquet::ROWS_IN_A_GROUP;
use super::{Format, write};

/// Where Polars' default page of 1 MiB ends, for values of 16, 8 and 4 bytes.
const ROWS_IN_A_DEFAULT_PAGE: [usize; 3] = [61_680, 116_508, 209_715];

/// Every other row is null. The last value of each column is unlike the rest,
/// so that a last page has other bounds than the first.
fn awkward_table(rows: usize) -> Result<DataFrame> {
    let row = || col("row").cast(DataType::Int64);
    let is_last = || row().eq(lit(rows as i64 - 1));
    let ending_in = |last: Expr, usual: Expr| {
        when(is_last())
            .then(last)
            .when((row() % lit(2)).eq(0))
            .then(usual)
            .otherwise(lit(NULL))
    };
    let few = || ending_in(lit(-1), row() % lit(10));
    let unique = || ending_in(lit(-1), row());
    let float = || row().cast(DataType::Float64);
    let numbered =
        DataFrame::empty_with_height(rows).lazy().with_row_index("row", None);
    let columns = [
        few().alias("few integers"),
        few().cast(DataType::String).alias("few texts"),
        few().cast(DataType::Float64).alias("few floats"),
        few().cast(DataType::Int32).cast(DataType::Date).alias("few dates"),
        few().gt(0).alias("booleans"),
        when(row().gt(1000))
            .then(row().floor_div(lit(1000)))
            .otherwise(lit(NULL))
            .alias("runs"),
        unique().alias("integers"),
        unique().cast(DataType::String).alias("texts"),
        unique().cast(DataType::Decimal(12, 2)).alias("narrow decimals"),
        unique().cast(DataType::Decimal(38, 2)).alias("wide decimals"),
        ending_in(lit(u64::MAX), row().cast(DataType::UInt64))
            .alias("unsigned"),
        ending_in(lit(f64::NAN), float()).alias("floats with a NaN"),
        lit(NULL).cast(DataType::Int64).alias("nulls"),
    ];
    Ok(numbered.select(columns).collect()?)
}

/// The null count, the least value and the greatest, with the two as text.
type Summary = (Option<i64>, Option<String>, Option<String>);

fn as_stated(statistics: Statistics, dtype: &DataType) -> Result<Summary> {
    macro_rules! summary {
        ($stated:ident, $show:expr) => {
            (
                $stated.null_count,
                $stated.min_value.map($show),
                $stated.max_value.map($show),
            )
        };
    }
    Ok(match statistics {
        Statistics::Int64(s) if dtype.is_unsigned_integer() => {
            summary!(s, |n| n.cast_unsigned().to_string())
        }
        Statistics::Int64(s) => summary!(s, |n| n.to_string()),
        Statistics::Int32(s) => summary!(s, |n| n.to_string()),
        Statistics::Boolean(s) => summary!(s, |b| b.to_string()),
        // Adding zero takes the sign off Parquet's lower bound of -0.0.
        Statistics::Double(s) => summary!(s, |x| format!("{:?}", x + 0.0)),
        Statistics::Binary(s) => {
            summary!(s, |text| String::from_utf8(text).unwrap())
        }
        Statistics::FixedLen(s) => summary!(s, |bytes| {
            i128::from_be_bytes(bytes.try_into().unwrap()).to_string()
        }),
        other => bail!("no column here has {other:?}"),
    })
}

fn as_found(column: &Column) -> Result<Summary> {
    let nulls = Some(column.null_count() as i64);
    if column.dtype().is_float() && column.is_nan()?.any() {
        return Ok((nulls, None, None));
    }
    let stored = column.to_physical_repr();
    let show = |bound: Scalar| {
        (!bound.is_null()).then(|| bound.value().str_value().into_owned())
    };
    Ok((nulls, show(stored.min_reduce()?), show(stored.max_reduce()?)))
}

/// The columns of `table` whose statistics in `file` are wrong.
fn misdescribed(table: &DataFrame, file: Vec<u8>) -> Result<Vec<String>> {
    let mut reader = ParquetReader::new(Cursor::new(file));
    let footer = reader.get_metadata()?;
    let (mut wrong, mut start) = (Vec::new(), 0);
    for group in &footer.row_groups {
        let rows = table.slice(start as i64, group.num_rows());
        start += group.num_rows();
        for (chunk, column) in
            group.parquet_columns().iter().zip(rows.columns())
        {
            let Some(stated) = chunk.statistics(&footer.footer_buf) else {
                bail!("{} has no statistics", column.name());
            };
            if as_stated(stated?, column.dtype())? != as_found(column)? {
                wrong.push(column.name().to_string());
            }
        }
    }
    ensure!(start == table.height(), "the file has {start} rows");
    Ok(wrong)
}

fn written(table: &DataFrame) -> Result<Vec<u8>> {
    let mut file = Vec::new();
    write(table, Format::Parquet, &mut file)?;
    Ok(file)
}

#[test]
fn every_statistic_is_right_round_the_page_and_group_limits() -> Result<()> {
    let limits = ROWS_IN_A_DEFAULT_PAGE.into_iter().chain([ROWS_IN_A_GROUP]);
    for rows in limits.flat_map(|limit| [limit, limit + 1]).chain([1, 3]) {
        let table = awkward_table(rows)?;
        let file = written(&table)?;
        assert_eq!(misdescribed(&table, file)?, [""; 0], "{rows} rows");
    }
    Ok(())
}

#[test]
fn long_text_has_the_right_statistics_over_several_pages() -> Result<()> {
    let text = |n: usize| (n % 10 != 1).then(|| format!("{n:060}"));
    let texts: Vec<_> = (0..ROWS_IN_A_GROUP).map(text).collect();
    let table = df!("text" => texts)?;
    let file = written(&table)?;
    assert_eq!(misdescribed(&table, file)?, [""; 0]);
    Ok(())
}

#[test]
fn there_is_no_page_index_and_nothing_is_said_of_nested_columns() -> Result<()>
{
    let lists = [Series::new("".into(), [1, 2]), Series::new("".into(), [3])];
    let table = df!("floats" => [1.0, f64::NAN], "lists" => lists)?;
    let mut reader = ParquetReader::new(Cursor::new(written(&table)?));
    let footer = reader.get_metadata()?;
    let [floats, lists] = footer.row_groups[0].parquet_columns() else {
        bail!("two columns were written");
    };
    assert_eq!(floats.column_index_offset(), None);
    assert!(lists.statistics(&footer.footer_buf).is_none());
    Ok(())
}

/// When this fails, Polars is mended: see "Upgrading Polars" in
/// docs/maintaining.md.
#[test]
fn polars_own_writer_still_gets_them_wrong() -> Result<()> {
    let mut table = awkward_table(ROWS_IN_A_GROUP)?;
    let mut file = Vec::new();
    ParquetWriter::new(&mut file).finish(table.rechunk_mut())?;
    let wrong = misdescribed(&table, file)?;
    for name in
        ["few texts", "wide decimals", "unsigned", "floats with a NaN"]
    {
        assert!(wrong.contains(&name.to_owned()), "{name}: {wrong:?}");
    }
    Ok(())
}
