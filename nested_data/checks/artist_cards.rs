use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "packed again",
        "Structs",
        "as_struct always makes a struct. A null profile must stay \
             null: use with_fields.",
        |inputs| packed_again(inputs.table("artists")?),
    )
}

fn packed_again(artists: LazyFrame) -> PolarsResult<LazyFrame> {
    let field = |name| col("profile").struct_().field_by_name(name);
    let country = field("country").str().to_uppercase();
    Ok(artists.select([
        col("artist"),
        as_struct(vec![country, field("fans")]).alias("profile"),
        field("fans").fill_null(0),
    ]))
}
