use polars::prelude::*;
use sha2::Digest;
use shared::recipes::*;

use super::operation::Operation;

pub const ROWS: &[Operation] = expressions! {
    md5 "" map_text(col("name"), |name| hex::encode(md5::Md5::digest(name)));
    sha2 ""
        map_text(col("name"), |name| hex::encode(sha2::Sha256::digest(name)));
    hash "row_hash" col("name").hash(42, 0, 0, 0);
};
