use std::fs::File;

use polars::prelude::*;
use shared::recipes::*;

use super::pair::Pair;

pub const PAIRS: &[Pair] = pairs! { t, u, path:
    int96:
        {
            let parts = PlRefPath::new(format!("{path}/*.parquet"));
            LazyFrame::scan_parquet(parts, Default::default())?
        }
    =>
        read_spark_parquet(&format!("{path}/*.parquet"))?
    ;
    skipped_folder:
        {
            let parts = PlRefPath::new(format!("{path}/**/*.parquet"));
            LazyFrame::scan_parquet(parts, Default::default())?
        }
    =>
        {
            let parts = PlRefPath::new(format!("{path}/*.parquet"));
            LazyFrame::scan_parquet(parts, Default::default())?
        }
    ;
    wrong_statistics:
        {
            let mut rows = df!("x" => [Some("a"), None].repeat(131_072))?;
            ParquetWriter::new(File::create(path)?).finish(&mut rows)?;
            LazyFrame::scan_parquet(path.into(), Default::default())?
                .filter(col("x").is_not_null())
                .select([len().alias("count")])
        }
    =>
        {
            let mut rows = df!("x" => [Some("a"), None].repeat(131_072))?;
            ParquetWriter::new(File::create(path)?)
                .with_statistics(StatisticsOptions::empty())
                .finish(&mut rows)?;
            LazyFrame::scan_parquet(path.into(), Default::default())?
                .filter(col("x").is_not_null())
                .select([len().alias("count")])
        }
    ;
    late_key:
        LazyJsonLineReader::new(path.into()).finish()?.filter(col("a").eq(2))
    =>
        LazyJsonLineReader::new(path.into())
            .with_infer_schema_length(None)
            .finish()?
            .filter(col("a").eq(2))
    ;
    json_array:
        LazyJsonLineReader::new(path.into()).finish()?
    =>
        JsonReader::new(File::open(path)?).infer_schema_len(None).finish()?.lazy()
    ;
    csv_dates:
        LazyCsvReader::new(path.into()).with_try_parse_dates(true).finish()?
    =>
        LazyCsvReader::new(path.into()).finish()?
    ;
};
