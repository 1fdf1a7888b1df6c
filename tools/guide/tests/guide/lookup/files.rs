use std::fs::File;

use polars::prelude::*;
use shared::recipes::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = frames! { t, u, path:
    read_parquet "parquet timezones"
        LazyFrame::scan_parquet(PlRefPath::new(format!("{path}/**/*.parquet")), Default::default())?
        => read_spark_parquet(&format!("{path}/**/*.parquet"))?;
    read_csv "csv"
        LazyCsvReader::new(PlRefPath::new(format!("{path}/*.csv"))).with_infer_schema_length(Some(0)).finish()?;
    read_schema "csv"
        LazyCsvReader::new(PlRefPath::new(format!("{path}/*.csv"))).with_has_header(false).with_schema(Some(Arc::new(Schema::from_iter([Field::new("team".into(), DataType::String), Field::new("name".into(), DataType::String), Field::new("n".into(), DataType::Int64)])))).finish()?;
    read_csv_keys "csv strings regex replace"
        LazyCsvReader::new(PlRefPath::new(format!("{path}/team=*/*.csv"))).with_infer_schema_length(Some(0)).with_include_file_paths(Some("file".into())).finish()?.select([col("file").str().extract(lit(r"team=([^/\\]*)"), 1).replace(lit("__HIVE_DEFAULT_PARTITION__"), lit(NULL)).alias("team"), col("name")]);
    read_json "json"
        LazyJsonLineReader::new(PlRefPath::new(format!("{path}/*.json"))).with_infer_schema_length(None).finish()?.select([col("team"), col("n")]);
    read_json_schema "json"
        LazyJsonLineReader::new(PlRefPath::new(format!("{path}/*.json"))).with_schema(Some(Arc::new(Schema::from_iter([Field::new("name".into(), DataType::String), Field::new("n".into(), DataType::Int64)])))).finish()?;
    read_json_keys "json strings regex replace"
        LazyJsonLineReader::new(PlRefPath::new(format!("{path}/team=*/*.json"))).with_infer_schema_length(None).with_include_file_paths(Some("file".into())).finish()?.select([col("file").str().extract(lit(r"team=([^/\\]*)"), 1).replace(lit("__HIVE_DEFAULT_PARTITION__"), lit(NULL)).alias("team"), col("n")]);
    read_load "parquet timezones"
        LazyFrame::scan_parquet(PlRefPath::new(format!("{path}/**/*.parquet")), Default::default())?
        => read_spark_parquet(&format!("{path}/**/*.parquet"))?;
    input_file_name "parquet strings regex"
        LazyFrame::scan_parquet(PlRefPath::new(format!("{path}/**/*.parquet")), ScanArgsParquet { include_file_paths: Some("file".into()), ..Default::default() })?.with_column(col("file").str().extract(lit("part-[0-9]+"), 0));
    table "parquet timezones"
        LazyFrame::scan_parquet(PlRefPath::new(format!("{path}/**/*.parquet")), Default::default())?
        => read_spark_parquet(&format!("{path}/**/*.parquet"))?;
    write_parquet "parquet"
        ParquetWriter::new(File::create(path)?).with_statistics(StatisticsOptions::empty()).finish(&mut t.collect()?)?;
    write_csv "csv"
        CsvWriter::new(File::create(path)?).finish(&mut t.collect()?)?;
    write_json "json"
        JsonWriter::new(File::create(path)?).finish(&mut t.collect()?)?;
    write_save "parquet streaming"
        t.sink(SinkDestination::File { target: SinkTarget::Path(path.into()) }, FileWriteFormat::Parquet(Arc::new(ParquetWriteOptions { statistics: StatisticsOptions::empty(), ..Default::default() })), Default::default())?.collect()?;
    partition_by "parquet streaming"
        t.sink(SinkDestination::Partitioned { base_path: path.into(), file_path_provider: None, partition_strategy: PartitionStrategy::Keyed { keys: vec![col("team")], include_keys: false, keys_pre_grouped: false }, max_rows_per_file: IdxSize::MAX, approximate_bytes_per_file: u64::MAX }, FileWriteFormat::Parquet(Arc::new(ParquetWriteOptions { statistics: StatisticsOptions::empty(), ..Default::default() })), UnifiedSinkArgs { mkdir: true, ..Default::default() })?.collect()?;
    save_as_table "parquet"
        ParquetWriter::new(File::create(path)?).with_statistics(StatisticsOptions::empty()).finish(&mut t.collect()?)?;
    insert_into "parquet"
        ParquetWriter::new(File::create_new(format!("{path}/run-2.parquet"))?).with_statistics(StatisticsOptions::empty()).finish(&mut t.collect()?)?;
};
