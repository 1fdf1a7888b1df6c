use std::fs::File;

use polars::prelude::*;

use super::Operation;

pub const ROWS: &[Operation] = frames! { t, u, path:
    read_parquet "parquet"
        LazyFrame::scan_parquet(path.into(), Default::default())?;
    read_csv "csv"
        LazyCsvReader::new(path.into()).with_infer_schema_length(Some(0)).finish()?;
    read_schema "csv"
        LazyCsvReader::new(path.into()).with_has_header(false).with_schema(Some(Arc::new(Schema::from_iter([Field::new("team".into(), DataType::String), Field::new("name".into(), DataType::String), Field::new("n".into(), DataType::Int64)])))).finish()?;
    read_json "json"
        LazyJsonLineReader::new(path.into()).with_infer_schema_length(None).finish()?.select([col("team"), col("n")]);
    read_load "parquet"
        LazyFrame::scan_parquet(path.into(), Default::default())?;
    input_file_name "parquet strings regex"
        LazyFrame::scan_parquet(path.into(), ScanArgsParquet { include_file_paths: Some("file".into()), ..Default::default() })?.with_column(col("file").str().extract(lit(r"\w+\.parquet"), 0));
    table "parquet" LazyFrame::scan_parquet(path.into(), Default::default())?;
    write_parquet "parquet"
        ParquetWriter::new(File::create(path)?).finish(&mut t.collect()?)?;
    write_csv "csv"
        CsvWriter::new(File::create(path)?).finish(&mut t.collect()?)?;
    write_json "json"
        JsonWriter::new(File::create(path)?).finish(&mut t.collect()?)?;
    write_save "parquet streaming"
        t.sink(SinkDestination::File { target: SinkTarget::Path(path.into()) }, FileWriteFormat::Parquet(Default::default()), Default::default())?.collect()?;
    partition_by "parquet streaming"
        t.sink(SinkDestination::Partitioned { base_path: path.into(), file_path_provider: None, partition_strategy: PartitionStrategy::Keyed { keys: vec![col("team")], include_keys: false, keys_pre_grouped: false }, max_rows_per_file: IdxSize::MAX, approximate_bytes_per_file: u64::MAX }, FileWriteFormat::Parquet(Default::default()), UnifiedSinkArgs { mkdir: true, ..Default::default() })?.collect()?;
    save_as_table "parquet"
        ParquetWriter::new(File::create(path)?).finish(&mut t.collect()?)?;
    insert_into "parquet"
        ParquetWriter::new(File::create_new(format!("{path}/run-2.parquet"))?).finish(&mut t.collect()?)?;
};
