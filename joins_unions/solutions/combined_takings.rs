// Combined takings
//
// A diagonal concat matches columns by name, fills the missing ones with
// null, and lists them in the order first seen, all as Spark does.
// `to_supertypes` lets integers and floats share a column.

use polars::prelude::*;

/// All sales: `isbn`, `pounds`, `till` and `gift`.
pub fn combined_takings(
    shop: LazyFrame,
    web: LazyFrame,
) -> PolarsResult<LazyFrame> {
    let args = UnionArgs { to_supertypes: true, ..Default::default() };
    concat_lf_diagonal([shop, web], args)
}
