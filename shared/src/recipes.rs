//! Functions that give Spark's answer where the obvious Polars does not.
//!
//! Each is written in plain Polars. Copy the ones that your job needs.

use polars::prelude::*;

/// Runs `compute` so that an integer overflow is an error, as it is in Spark.
/// It computes in 128 bits, and the strict cast back to 64 bits fails if the
/// answer is too large. It changes types by adding a zero, because a cast
/// would turn a float into an integer. This way a float stays a float.
pub fn checked(value: Expr, compute: impl FnOnce(Expr) -> Expr) -> Expr {
    let plus_zero = |dtype| value.clone() + lit(0).cast(dtype);
    let result = DataTypeExpr::OfExpr(Box::new(plus_zero(DataType::Int64)));
    compute(plus_zero(DataType::Int128)).strict_cast(result)
}

/// Spark's `sum`. It gives null, and not 0, when every value is null.
pub fn sum_or_null(value: Expr) -> Expr {
    when(value.clone().count().gt(0))
        .then(checked(value, |wide| wide.sum()))
        .otherwise(lit(NULL))
}

/// The sum of the rows so far. `cum_sum` gives null on a row whose value is
/// null, so the fill copies the previous total into it. The `None` means that
/// there is no limit on how many nulls in a row are filled.
pub fn running_sum(value: Expr) -> Expr {
    let reverse = false;
    checked(value, |wide| wide.cum_sum(reverse))
        .fill_null_with_strategy(FillNullStrategy::Forward(None))
}

/// The average of the rows so far: their sum divided by their count. Nulls
/// are left out of both.
pub fn running_mean(value: Expr) -> Expr {
    let reverse = false;
    let total = value.clone().cast(DataType::Float64).cum_sum(reverse);
    (total / value.cum_count(reverse).cast(DataType::Float64))
        .fill_null_with_strategy(FillNullStrategy::Forward(None))
}

/// Numbers the rows 1, 2, 3 in their current order. Pass any column: it only
/// tells Polars how many rows there are. `cum_count` skips nulls, so `is_null`
/// first turns every value into `true` or `false`.
pub fn row_number(any: Expr) -> Expr {
    let reverse = false;
    any.is_null().cum_count(reverse).cast(DataType::Int64)
}

/// Spark's `rank` from the highest value to the lowest: 1, 1, 3. Polars gives
/// a null no rank, so the nulls get the rank after all the values.
pub fn rank_descending(value: Expr) -> Expr {
    let options = RankOptions { method: RankMethod::Min, descending: true };
    let last = value.clone().count() + lit(1);
    value.rank(options, None).fill_null(last).cast(DataType::Int64)
}

/// Spark's `dense_rank` from the highest value to the lowest: 1, 1, 2. The
/// nulls get the rank after that of the lowest value.
pub fn dense_rank_descending(value: Expr) -> Expr {
    let options = RankOptions { method: RankMethod::Dense, descending: true };
    let last = count_distinct(value.clone()) + lit(1);
    value.rank(options, None).cast(DataType::Int64).fill_null(last)
}

/// Spark's `count_distinct`, which skips nulls. `n_unique` alone would count
/// null as one more value.
pub fn count_distinct(value: Expr) -> Expr {
    value.drop_nulls().n_unique().cast(DataType::Int64)
}

/// Spark's `round`: a half goes away from zero, so 1.005 becomes 1.01. It
/// finds the midpoint between the two possible results, here 1.00 and 1.01,
/// and rounds up if the value has reached it. The midpoint is stored with the
/// same tiny error as the value, so the two compare as equal.
pub fn round_half_up(value: Expr, decimals: u32) -> Expr {
    let scale = || lit(10_f64.powi(decimals as i32));
    let tidy = |x: Expr, places| x.round(places, RoundMode::HalfToEven);
    let size = value.clone().cast(DataType::Float64).abs();
    let units = (size.clone() * scale()).floor();
    let midpoint = tidy((units.clone() + lit(0.5)) / scale(), decimals + 1);
    let up = size.gt_eq(midpoint).cast(DataType::Float64);
    let rounded = tidy((units.clone() + up) / scale(), decimals);
    // A float has about 15 digits, so a larger number has no exact midpoint.
    when(units.gt(1e15))
        .then(tidy(value.clone(), decimals))
        .when(value.lt(0))
        .then(lit(0.0) - rounded.clone())
        .otherwise(rounded)
}

/// Spark's `udf` from text to text. `function` is never called on a null,
/// which stays null. The last closure tells Polars the result's type, which
/// is the same as the input's.
pub fn map_text(value: Expr, function: fn(&str) -> String) -> Expr {
    let each = move |texts: Column| {
        let results = texts.str()?.apply_values(|text| function(text).into());
        Ok(results.into_column())
    };
    value.map(each, |_, field| Ok(field.clone()))
}

/// Spark's `read.parquet`, for files in which Spark wrote timestamps. Spark
/// stores them in an old type called INT96. A Polars scan reads that type as
/// nanoseconds, which reach only to the year 2262, so 9999-12-31 becomes
/// 2262-04-11. This function reads the table into memory, and then reads
/// those columns again as microseconds.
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
