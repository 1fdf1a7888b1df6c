use std::fs::File;

use polars::prelude::*;

use super::Pair;

pub const PAIRS: &[Pair] = pairs! { t, u, path:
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
