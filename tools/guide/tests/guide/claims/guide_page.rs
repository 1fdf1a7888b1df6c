//! What the guide's notes say of reading Spark's folders.

use std::fs::{self, File};
use std::path::Path;

use shared::recipes::read_spark_parquet;

use super::*;

fn save(rows: LazyFrame, folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    let file = File::create(folder.join("part-0.parquet"))?;
    ParquetWriter::new(file).finish(&mut rows.collect()?)?;
    Ok(())
}

#[test]
fn a_scan_of_a_folder_fails_on_its_checksums() -> Result<()> {
    let folder = tempfile::tempdir()?;
    save(table(), folder.path())?;
    fs::write(folder.path().join(".part-0.parquet.crc"), "crc")?;
    let path = PlRefPath::try_from_path(folder.path())?;
    let error = error(LazyFrame::scan_parquet(path, Default::default()));
    assert!(error.contains("different file extensions"), "{error}");
    Ok(())
}

#[test]
fn a_key_above_the_pattern_becomes_a_column() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("year=2024");
    save(table(), &path)?;
    let pattern = format!("{}/**/*.parquet", path.display());
    assert_eq!(names(read_spark_parquet(&pattern)?)?, "k x year");
    Ok(())
}

#[test]
fn the_recipe_refuses_a_timestamp_inside_a_struct() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let at = col("x").cast(DataType::Datetime(TimeUnit::Nanoseconds, None));
    save(table().select([as_struct(vec![at]).alias("stay")]), folder.path())?;
    let pattern = format!("{}/*.parquet", folder.path().display());
    let error = error(read_spark_parquet(&pattern));
    assert!(error.contains("`stay` has INT96 timestamps"), "{error}");
    Ok(())
}

#[test]
fn json_takes_its_columns_from_the_first_file() -> Result<()> {
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("part-0.json"), r#"{"a": 1}"#)?;
    fs::write(folder.path().join("part-1.json"), r#"{"a": 2, "b": 3}"#)?;
    let parts = PlRefPath::try_from_path(&folder.path().join("*.json"))?;
    let reader = LazyJsonLineReader::new(parts);
    assert_eq!(names(reader.with_infer_schema_length(None).finish()?)?, "a");
    Ok(())
}
