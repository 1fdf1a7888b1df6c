use polars::prelude::*;
use std::path::Path;
pub fn restated_days(
    _restated: LazyFrame,
    _folder: &Path,
) -> PolarsResult<()> {
    todo!()
}
