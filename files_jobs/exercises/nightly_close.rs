use polars::prelude::*;
use std::path::Path;
pub fn nightly_close(_folder: &Path) -> PolarsResult<()> {
    todo!()
}
