use polars::prelude::*;
pub fn numbered_tracks(_playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
