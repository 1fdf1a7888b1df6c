// Combined takings
//
// `concat_lf_diagonal` is Spark's `unionByName` with missing columns allowed.
// It matches the columns by name, fills the missing ones with null, and puts
// the first table's columns first. `to_supertypes: true` turns the shop's
// whole pounds into floats, so that both tables fit in one column.

use polars::prelude::*;

/// All sales: `isbn`, `pounds`, `till` and `gift`.
pub fn combined_takings(
    shop: LazyFrame,
    web: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = UnionArgs { to_supertypes: true, ..Default::default() };
    concat_lf_diagonal([shop, web], args)
}
