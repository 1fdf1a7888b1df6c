//! Tables in and out, by their files' extensions.

use std::fs::{self, File};
use std::path::Path;

use polars::prelude::*;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// These `columns` of a file, or of a folder of Parquet files.
pub fn read(path: &str, columns: &[(&str, DataType)]) -> Result<LazyFrame> {
    let scan = || -> PolarsResult<LazyFrame> {
        let source = PlRefPath::new(path);
        let frame = match extension(path).as_str() {
            // As text, so that no type is guessed from the first rows.
            "csv" => LazyCsvReader::new(source)
                .with_infer_schema_length(Some(0))
                .finish()?,
            "jsonl" | "ndjson" => LazyJsonLineReader::new(source)
                .with_infer_schema_length(None)
                .finish()?,
            "json" => JsonReader::new(File::open(path)?)
                .infer_schema_len(None)
                .finish()?
                .lazy(),
            _ => LazyFrame::scan_parquet(source, Default::default())?,
        };
        typed(frame, columns)
    };
    scan().map_err(|error| format!("cannot read {path}: {error}").into())
}

fn typed(
    mut frame: LazyFrame,
    columns: &[(&str, DataType)],
) -> PolarsResult<LazyFrame> {
    let found = frame.collect_schema()?;
    let mut casts = Vec::new();
    for (name, dtype) in columns {
        let values = match (found.try_get(name)?, dtype) {
            (DataType::String, DataType::Datetime(unit, zone)) => {
                let (options, ambiguous) = (Default::default(), lit("raise"));
                let text = col(*name).str();
                text.to_datetime(
                    Some(*unit),
                    zone.clone(),
                    options,
                    ambiguous,
                )
            }
            (DataType::String, DataType::Boolean) => {
                let (words, flags) = (["true", "false"], [true, false]);
                col(*name).str().to_lowercase().replace_strict(
                    lit(Series::new("".into(), words)),
                    lit(Series::new("".into(), flags)),
                    None,
                    Some(DataType::Boolean),
                )
            }
            (from, to) if from.is_float() && to.is_integer() => polars_bail!(
                SchemaMismatch: "`{name}` holds floats, and the job takes integers"
            ),
            _ => col(*name),
        };
        casts.push(values.strict_cast(dtype.clone()));
    }
    Ok(frame.select(casts))
}

/// Refuses an output that would replace an input, or another output.
pub fn check_outputs(inputs: &[String], outputs: &[String]) -> Result<()> {
    for (at, output) in outputs.iter().enumerate() {
        refuse_to_overwrite(inputs, output)?;
        if outputs[..at].contains(output) {
            let cure = "Give each output a file of its own";
            return Err(format!("{output} is named twice. {cure}").into());
        }
    }
    Ok(())
}

pub fn refuse_to_overwrite(inputs: &[String], output: &str) -> Result<()> {
    let real = |path: &str| fs::canonicalize(path).ok();
    match real(output) {
        Some(it)
            if inputs
                .iter()
                .any(|input| real(input).as_ref() == Some(&it)) =>
        {
            Err(format!("{output} is an input. Choose another output").into())
        }
        _ => Ok(()),
    }
}

/// Writes beside `path` first, so that a failure leaves an old file whole.
pub fn write(frame: &mut DataFrame, path: &str) -> Result<()> {
    let draft = format!("{path}.partial");
    let mut attempt = || -> Result<()> {
        let file = File::create(&draft)?;
        match extension(path).as_str() {
            "csv" => CsvWriter::new(file).finish(frame)?,
            "jsonl" | "ndjson" => JsonWriter::new(file).finish(frame)?,
            "json" => JsonWriter::new(file)
                .with_json_format(JsonFormat::Json)
                .finish(frame.rechunk_mut())?,
            "parquet" => {
                // Polars 0.55 writes wrong statistics, which make readers drop
                // rows (pola-rs/polars#29321). So write none.
                ParquetWriter::new(file)
                    .with_statistics(StatisticsOptions::empty())
                    .finish(frame)?;
            }
            _ => Err("end its name with .csv, .json, .jsonl or .parquet")?,
        }
        Ok(fs::rename(&draft, path)?)
    };
    attempt().map_err(|error| {
        let _ = fs::remove_file(&draft);
        format!("cannot write {path}: {error}").into()
    })
}

fn extension(path: &str) -> String {
    let extension = Path::new(path).extension().unwrap_or_default();
    extension.to_string_lossy().to_lowercase()
}
