use polars::prelude::*;
use std::path::Path;
pub fn price_publication(
    _prices: LazyFrame,
    _folder: &Path,
) -> PolarsResult<()> {
    todo!()
}
