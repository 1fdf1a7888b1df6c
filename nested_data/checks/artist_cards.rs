use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default().mistake(
        "packed again",
        "Structs",
        "as_struct never gives null, so it turns a null profile into a \
         struct of nulls. Change the field with struct_().with_fields \
         instead.",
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
