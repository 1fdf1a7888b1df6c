// Lot keys
//
// An MD5 hash is the same in every system, whereas Polars' own `hash` can
// change between releases. The text must be exactly Spark's, so the `true` in
// `concat_str`, which is `ignore_nulls`, leaves out a null part as
// `concat_ws` does. The `true` in `contains` is `strict`, which makes an
// invalid pattern an error.

use polars::prelude::*;
use sha2::Digest;
use shared::recipes::map_text;

/// Every lot, with `key` and `audit` at the end.
pub fn lot_keys(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let parts = [col("farm").str().to_lowercase(), col("harvest")];
    let key = map_text(concat_str(parts, ":", true), |text| {
        hex::encode(md5::Md5::digest(text))
    });
    let audit = col("key").str().contains(lit("^[0-3]"), true);
    Ok(lots.with_column(key.alias("key")).with_column(audit.alias("audit")))
}
