use polars::prelude::*;
pub fn track_appearances(_playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
