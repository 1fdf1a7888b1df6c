use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "schemas that differ",
        "Position or name",
        "concat needs equal schemas. concat_lf_diagonal matches columns by \
         name, and to_supertypes lets integers and floats share one. These \
         tables need both.",
        |inputs| plain(inputs.table("shop")?, inputs.table("web")?),
    )
}

fn plain(shop: LazyFrame, web: LazyFrame) -> PolarsResult<LazyFrame> {
    concat([shop, web], UnionArgs::default())
}
