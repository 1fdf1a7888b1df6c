//! Functions that give Spark's answer where the obvious Polars does not.
//!
//! Each is written in plain Polars. Copy the ones that your job needs.

use polars::prelude::*;

/// Integer arithmetic that fails past 64 bits, as Spark's does. Polars wraps
/// around without a word, so work in 128 bits and cast back strictly. Adding
/// a zero widens integers and leaves floats as they are.
pub fn checked(value: Expr, compute: impl FnOnce(Expr) -> Expr) -> Expr {
    let plus_zero = |dtype| value.clone() + lit(0).cast(dtype);
    let result = DataTypeExpr::OfExpr(Box::new(plus_zero(DataType::Int64)));
    compute(plus_zero(DataType::Int128)).strict_cast(result)
}

/// Spark's `sum`: null, not 0, when there is nothing to add.
pub fn sum_or_null(value: Expr) -> Expr {
    when(value.clone().count().gt(0))
        .then(checked(value, Expr::sum))
        .otherwise(lit(NULL))
}

/// The sum up to each row. `cum_sum` gives null on a null row, where Spark
/// carries the total forward.
pub fn running_sum(value: Expr) -> Expr {
    checked(value, |wide| wide.cum_sum(false))
        .fill_null_with_strategy(FillNullStrategy::Forward(None))
}

/// The average up to each row, nulls left out.
pub fn running_mean(value: Expr) -> Expr {
    let total = value.clone().cast(DataType::Float64).cum_sum(false);
    (total / value.cum_count(false).cast(DataType::Float64))
        .fill_null_with_strategy(FillNullStrategy::Forward(None))
}

/// 1, 2, 3 and so on down the rows of the frame or window. It counts `any`
/// column's rows, null or not, and is signed so that differences are safe.
pub fn row_number(any: Expr) -> Expr {
    any.is_null().cum_count(false).cast(DataType::Int64)
}

/// Spark's `rank` by `value` descending: 1, 1, 3. Polars gives a null no
/// rank, where Spark ranks it last.
pub fn rank_descending(value: Expr) -> Expr {
    let options = RankOptions { method: RankMethod::Min, descending: true };
    let last = value.clone().count() + lit(1);
    value.rank(options, None).fill_null(last).cast(DataType::Int64)
}

/// Spark's `dense_rank` by `value` descending: 1, 1, 2, and nulls last.
pub fn dense_rank_descending(value: Expr) -> Expr {
    let options = RankOptions { method: RankMethod::Dense, descending: true };
    let last = count_distinct(value.clone()) + lit(1);
    value.rank(options, None).cast(DataType::Int64).fill_null(last)
}

/// Spark's `count_distinct`. `n_unique` counts null as one more value.
pub fn count_distinct(value: Expr) -> Expr {
    value.drop_nulls().n_unique().cast(DataType::Int64)
}

/// Spark's `round`: halves go away from zero, judged by how the number is
/// written. 1.005 is stored as 1.00499..., so compare it with the stored
/// midpoint instead of scaling it.
pub fn round_half_up(value: Expr, decimals: u32) -> Expr {
    let scale = || lit(10_f64.powi(decimals as i32));
    let tidy = |x: Expr, places| x.round(places, RoundMode::HalfToEven);
    let size = value.clone().cast(DataType::Float64).abs();
    let units = (size.clone() * scale()).floor();
    let midpoint = tidy((units.clone() + lit(0.5)) / scale(), decimals + 1);
    let up = size.gt_eq(midpoint).cast(DataType::Float64);
    let rounded = tidy((units.clone() + up) / scale(), decimals);
    // Past 15 digits a float cannot hold the midpoint.
    when(units.gt(1e15))
        .then(tidy(value.clone(), decimals))
        .when(value.lt(0))
        .then(lit(0.0) - rounded.clone())
        .otherwise(rounded)
}

/// Spark's `udf` from text to text. `function` never sees a null, which stays
/// null. Polars must be told the result's type, as Spark must.
pub fn map_text(value: Expr, function: fn(&str) -> String) -> Expr {
    let each = move |texts: Column| {
        let results = texts.str()?.apply_values(|text| function(text).into());
        Ok(results.into_column())
    };
    value.map(each, |_, field| Ok(field.clone()))
}

/// Spark's `read.parquet`, for files that hold its timestamps. Their type is
/// INT96, which a scan reads in nanoseconds, so 9999-12-31 becomes 2262-04-11.
/// This reads the table into memory, then those columns again in microseconds.
pub fn read_spark_parquet(pattern: &str) -> PolarsResult<LazyFrame> {
    let include_file_paths = Some("_file".into());
    let args = ScanArgsParquet { include_file_paths, ..Default::default() };
    let mut rows =
        LazyFrame::scan_parquet(pattern.into(), args)?.collect()?;
    let files = rows.drop_in_place("_file")?.as_materialized_series().clone();
    let nanos = DataType::Datetime(TimeUnit::Nanoseconds, None);
    let micros =
        DataType::Datetime(TimeUnit::Microseconds, Some(TimeZone::UTC));
    let mut times = DataFrame::empty();
    for (name, dtype) in rows.schema().iter() {
        if *dtype == nanos {
            times.with_column(Column::new_empty(name.clone(), &micros))?;
        } else if dtype.contains_dtype_recursive(&nanos) {
            polars_bail!(ComputeError:
                "{pattern}: `{name}` has INT96 timestamps inside it. Have Spark \
                 write with spark.sql.parquet.outputTimestampType=TIMESTAMP_MICROS"
            );
        }
    }
    if times.width() == 0 {
        return Ok(rows.lazy());
    }
    // A reader takes its types from the file's footer, and from nowhere else.
    // So each file borrows them from an empty file that has the right ones.
    let mut empty = std::io::Cursor::new(Vec::new());
    ParquetWriter::new(&mut empty).finish(&mut times)?;
    let lender = ParquetReader::new(empty).get_metadata()?.clone();
    for file in files.unique_stable()?.str()?.iter().flatten() {
        let mut reader = ParquetReader::new(std::fs::File::open(file)?);
        let mut footer = FileMetadata::clone(reader.get_metadata()?);
        footer.key_value_metadata = lender.key_value_metadata.clone();
        reader.set_metadata(Arc::new(footer));
        times.vstack_mut(&reader.finish()?)?;
    }
    for column in times.into_columns() {
        rows.with_column(column)?;
    }
    Ok(rows.lazy())
}
