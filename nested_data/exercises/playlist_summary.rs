use polars::prelude::*;
pub fn playlist_summary(_playlists: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
