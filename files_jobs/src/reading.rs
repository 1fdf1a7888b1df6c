//! Options and schemas, bad records, and many files.

use std::fs::{self, File};
use std::path::Path;

use polars::prelude::*;

/// With no schema, Polars guesses each type from the first 100 rows, where
/// Spark would read text. The code 007 becomes the number 7. Polars has not
/// been told that `NA` means null, so `units` becomes text.
pub fn read_and_guess(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let path = folder.join("takings.csv");
    export(takings, &path)?;
    let reader = LazyCsvReader::new(PlRefPath::try_from_path(&path)?);
    reader.with_separator(b';').finish()
}

/// Writes the file that the examples read, with `;` between the fields and
/// `NA` for null.
fn export(takings: LazyFrame, path: &Path) -> PolarsResult<()> {
    CsvWriter::new(File::create(path)?)
        .with_separator(b';')
        .with_null_value("NA".into())
        .finish(&mut takings.collect()?)
}

/// Give a CSV reader its options and its schema, as you would in Spark.
///
/// `folder.join("takings.csv")` makes a path. Polars has its own type for
/// paths, and `PlRefPath::try_from_path` converts to it. `b';'` is the
/// character as a single byte. `.into()` turns text into Polars' own string
/// type.
///
/// A reader need not have a schema or a text for null, so those two arguments
/// are wrapped in `Some`. `NullValues::AllColumnsSingle` makes one text, here
/// `NA`, mean null in every column. The schema is also wrapped in an `Arc`, a
/// pointer that threads can share. Its fields are matched to the file's
/// columns by position, not by name.
///
/// `finish` returns a lazy frame, so no row has been read yet.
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

/// The file has two lines, `007,""` and `120,""`. Polars takes the first for
/// a header, so that row is lost. It also reads `""` as empty text, where
/// Spark reads null.
pub fn polars_defaults(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let path = folder.join("notes.csv");
    export_notes(takings, &path)?;
    LazyCsvReader::new(PlRefPath::try_from_path(&path)?)
        .with_schema(Some(Arc::new(notes_schema())))
        .finish()
}

/// Writes lines such as `fern,""`, with no header.
fn export_notes(takings: LazyFrame, path: &Path) -> PolarsResult<()> {
    let notes = takings.select([col("item"), lit("").alias("note")]);
    CsvWriter::new(File::create(path)?)
        .include_header(false)
        .finish(&mut notes.collect()?)
}

fn notes_schema() -> Schema {
    Schema::from_iter([
        Field::new("item".into(), DataType::String),
        Field::new("note".into(), DataType::String),
    ])
}

/// The two engines have different defaults for CSV, so Polars may need
/// options that the Spark job never set. This file has no header, and its
/// second field is always `""`.
///
/// With no header, the schema gives the columns their names.
/// `with_null_values` tells Polars to read `""` as null. A file with no bytes
/// at all is an error in Polars, and `with_raise_if_empty(false)` makes it a
/// table with no rows, as in Spark.
pub fn csv_defaults(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let path = folder.join("notes.csv");
    export_notes(takings, &path)?;
    LazyCsvReader::new(PlRefPath::try_from_path(&path)?)
        .with_has_header(false)
        .with_null_values(Some(NullValues::AllColumnsSingle("".into())))
        .with_raise_if_empty(false)
        .with_schema(Some(Arc::new(notes_schema())))
        .finish()
}

/// A value that does not fit its column's type stops Polars, as `FAILFAST`
/// stops Spark. For Spark's other modes, read the column as text, and cast it
/// yourself.
///
/// `with_infer_schema_length(Some(0))` guesses the types from no rows at all,
/// which makes every column text. `cast` then gives null for "a dozen", which
/// is what `PERMISSIVE` does.
///
/// A row is malformed if `units` holds text and the cast turns that text into
/// null. Test for this before you replace `units` with its cast, because
/// afterwards "a dozen" and an empty field are both null. Filter such rows out
/// to get `DROPMALFORMED`, or keep them with a reason, as here.
pub fn bad_records(
    deliveries: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let path = folder.join("deliveries.csv");
    CsvWriter::new(File::create(&path)?)
        .finish(&mut deliveries.collect()?)?;

    let as_text = LazyCsvReader::new(PlRefPath::try_from_path(&path)?)
        .with_infer_schema_length(Some(0))
        .finish()?;
    let units = || col("units").cast(DataType::Int64);
    let reason = when(col("item").is_null())
        .then(lit("no item"))
        .when(col("units").is_not_null().and(units().is_null()))
        .then(lit("bad units"))
        .otherwise(lit(NULL));
    Ok(as_text.with_columns([units(), reason.alias("reason")]))
}

/// `LazyJsonLineReader` reads JSON Lines, with one object on each line. No
/// line of this file has the key `on_sale`.
///
/// Here the schema's fields are matched by name. Other keys are ignored, and
/// a key that a line lacks is null. Without a schema there would be no column
/// `on_sale`, and a job that uses it would fail.
///
/// `str().starts_with` is Spark's `startswith`.
pub fn read_json(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let path = folder.join("takings.jsonl");
    JsonWriter::new(File::create(&path)?).finish(&mut takings.collect()?)?;

    let schema = Schema::from_iter([
        Field::new("item".into(), DataType::String),
        Field::new("on_sale".into(), DataType::Boolean),
    ]);
    let items = LazyJsonLineReader::new(PlRefPath::try_from_path(&path)?)
        .with_schema(Some(Arc::new(schema)))
        .finish()?;
    Ok(items.filter(col("item").str().starts_with(lit("f"))))
}

/// A path with `*` in it reads every file that matches, as one table. If no
/// file matches and you gave a schema, the table is empty and there is no
/// error.
///
/// `with_include_file_paths` is Spark's `input_file_name()`. It adds a
/// column, here called `path`, with the path of each row's file.
///
/// `str().extract` is `regexp_extract`. Its `1` asks for the first group in
/// brackets, which is the file's name without `.csv`. In a string that starts
/// with `r`, a backslash is an ordinary character, as in Python.
///
/// `collect_schema` gives a lazy frame's schema, already in an `Arc`. It
/// needs the frame to be `mut`.
pub fn file_pattern(
    mut takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    export(takings.clone(), &folder.join("monday.csv"))?;
    export(takings.clone(), &folder.join("tuesday.csv"))?;

    let pattern = PlRefPath::try_from_path(&folder.join("*.csv"))?;
    let rows = LazyCsvReader::new(pattern)
        .with_separator(b';')
        .with_null_values(Some(NullValues::AllColumnsSingle("NA".into())))
        .with_schema(Some(takings.collect_schema()?))
        .with_include_file_paths(Some("path".into()))
        .finish()?;
    let name = col("path").str().extract(lit(r"(\w+)\.csv"), 1);
    Ok(rows.select([name.alias("file"), col("units")]))
}

/// A Parquet file holds its own schema, so reading one needs no options. This
/// step writes a file, and reads some of its rows back.
///
/// `ParquetWriter` takes rows that are already in memory, so `collect` comes
/// first. `&mut` lends the rows to the writer, which may rearrange them in
/// memory.
///
/// A Parquet file can hold statistics, such as each column's smallest value,
/// and readers use them to skip rows. Polars 0.55 can write wrong ones, and a
/// filter then loses rows. `StatisticsOptions::empty()` writes none.
///
/// `is_between` is Spark's `between`, and `ClosedInterval::Both` includes
/// both ends.
pub fn parquet_file(
    takings: LazyFrame,
    folder: &Path,
) -> PolarsResult<LazyFrame> {
    let path = folder.join("takings.parquet");
    ParquetWriter::new(File::create(&path)?)
        .with_statistics(StatisticsOptions::empty())
        .finish(&mut takings.collect()?)?;

    let path = PlRefPath::try_from_path(&path)?;
    let rows = LazyFrame::scan_parquet(path, Default::default())?;
    Ok(rows.filter(col("units").is_between(3, 5, ClosedInterval::Both)))
}

/// One scan expects all its files to have the same columns. Here the file for
/// 2023 has no `item`. To do what Spark's `mergeSchema` does, scan the files
/// one by one, and stack them by name.
///
/// `fs::read_dir` lists a folder, in no fixed order. Reading each entry can
/// fail, so it is written `entry?`.
///
/// `concat_lf_diagonal` is Spark's `unionByName` with `allowMissingColumns`:
/// a column that a file lacks is null in that file's rows.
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
    for entry in fs::read_dir(folder)? {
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

/// Writes one Parquet file with a sink, so the rows need not fit in memory.
/// Nothing is written until `collect`.
pub fn save(rows: LazyFrame, path: &Path) -> PolarsResult<()> {
    let target = SinkTarget::Path(PlRefPath::try_from_path(path)?);
    let file = SinkDestination::File { target };
    rows.sink(file, parquet(), Default::default())?.collect()?;
    Ok(())
}

/// The Parquet format, without the statistics that Polars 0.55 can get wrong.
pub fn parquet() -> FileWriteFormat {
    let options = ParquetWriteOptions {
        statistics: StatisticsOptions::empty(),
        ..Default::default()
    };
    FileWriteFormat::Parquet(options.into())
}
