// Lot keys
//
// MD5 is the same everywhere, which Polars' `hash` is not. The text that is
// hashed must match to the byte, so the nulls matter.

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
