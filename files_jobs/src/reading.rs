//! Options and schemas, bad records, and many files.

use std::fs::File;
use std::path::Path;

use polars::prelude::*;

/// Polars guesses each type from the first 100 rows, where Spark would leave
/// text. A code loses its zeros, and one `NA` makes text of a column of numbers.
pub fn read_and_guess(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let path = folder.join("takings.csv");
    export(takings, &path)?;
    let reader = LazyCsvReader::new(PlRefPath::try_from_path(&path)?);
    reader.with_separator(b';').finish()
}

fn export(takings: LazyFrame, path: &Path) -> PolarsResult<()> {
    CsvWriter::new(File::create(path)?)
        .with_separator(b';')
        .with_null_value("NA".into())
        .finish(&mut takings.collect()?)
}

/// Give a reader its options and its schema, as you would in Spark. `finish`
/// gives a lazy frame: nothing is read yet. The schema goes by position.
pub fn read_csv(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let path = folder.join("takings.csv");
    export(takings, &path)?;
    let schema = Schema::from_iter([
        Field::new("branch".into(), DataType::String),
        Field::new("day".into(), DataType::Date),
        Field::new("item".into(), DataType::String),
        Field::new("units".into(), DataType::Int64),
    ]);
    LazyCsvReader::new(PlRefPath::try_from_path(&path)?)
        .with_has_header(true)
        .with_separator(b';')
        .with_null_values(Some(NullValues::AllColumnsSingle("NA".into())))
        .with_schema(Some(Arc::new(schema)))
        .finish()
}

/// A value that does not fit its type stops Polars, as `FAILFAST` stops Spark.
/// For the other modes, read the column as text, as here, and `cast` it. That
/// gives null, which is `PERMISSIVE`. A null that came from some text is a
/// reject: filter those out for `DROPMALFORMED`, or keep them with a reason.
pub fn bad_records(deliveries: LazyFrame) -> PolarsResult<LazyFrame> {
    let units = || col("units").cast(DataType::Int64);
    let reason = when(col("item").is_null())
        .then(lit("no item"))
        .when(col("units").is_not_null().and(units().is_null()))
        .then(lit("bad units"))
        .otherwise(lit(NULL));
    Ok(deliveries.with_columns([units(), reason.alias("reason")]))
}

/// Any reader takes a pattern such as `*.parquet`, and can add each row's path as
/// a column. But the files must have the same columns. For `mergeSchema`, scan
/// them one by one and stack them by name.
pub fn many_files(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    save(
        takings.clone().select([col("units")]),
        &folder.join("2023.parquet"),
    )?;
    save(
        takings.select([col("item"), col("units")]),
        &folder.join("2024.parquet"),
    )?;

    let mut paths = Vec::new();
    for entry in std::fs::read_dir(folder)? {
        paths.push(entry?.path());
    }
    paths.sort();
    let mut files = Vec::new();
    for path in paths {
        let include_file_paths = Some("path".into());
        let args =
            ScanArgsParquet { include_file_paths, ..Default::default() };
        files.push(LazyFrame::scan_parquet(
            PlRefPath::try_from_path(&path)?,
            args,
        )?);
    }
    let year = col("path").str().extract(lit(r"(\w+)\.parquet"), 1);
    let all = concat_lf_diagonal(files, Default::default())?;
    Ok(all.select([year.alias("year"), col("item"), col("units")]))
}

/// A sink streams, so the rows need not fit in memory. `collect` runs it.
pub fn save(rows: LazyFrame, path: &Path) -> PolarsResult<()> {
    let target = SinkTarget::Path(PlRefPath::try_from_path(path)?);
    let file = SinkDestination::File { target };
    rows.sink(file, parquet(), Default::default())?.collect()?;
    Ok(())
}

/// A reader skips rows by a Parquet file's statistics, and Polars 0.55 can
/// write wrong ones. So these files have none.
pub fn parquet() -> FileWriteFormat {
    let options = ParquetWriteOptions {
        statistics: StatisticsOptions::empty(),
        ..Default::default()
    };
    FileWriteFormat::Parquet(options.into())
}
