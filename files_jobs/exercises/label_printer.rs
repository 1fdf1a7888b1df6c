use polars::prelude::*;
use std::path::Path;
pub fn label_printer(_plants: LazyFrame, _folder: &Path) -> PolarsResult<()> {
    todo!()
}
