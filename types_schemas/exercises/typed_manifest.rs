use polars::prelude::*;
pub fn typed_manifest(_manifest: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
