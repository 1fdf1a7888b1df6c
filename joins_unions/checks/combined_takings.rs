use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "schemas that differ",
        "Position or name",
        "These tables differ both in their columns and in the type of \
         pounds. Use concat_lf_diagonal to match the columns by name, and \
         set to_supertypes: true to widen the integers.",
        |inputs| plain(inputs.table("shop")?, inputs.table("web")?),
    )
}

fn plain(shop: LazyFrame, web: LazyFrame) -> PolarsResult<LazyFrame> {
    concat([shop, web], UnionArgs::default())
}
