// Artist cards
//
// `with_fields` is `withField`, and it leaves a null struct null. Packing the
// fields again with `as_struct` would turn a null profile into a struct of
// nulls. A field keeps its own name when you read it, so nothing here needs
// an `alias`.

use polars::prelude::*;

/// `artist`, the changed `profile`, and `fans`.
pub fn artist_cards(artists: LazyFrame) -> PolarsResult<LazyFrame> {
    let field = |name| col("profile").struct_().field_by_name(name);
    let country = field("country").str().to_uppercase();
    Ok(artists.select([
        col("artist"),
        col("profile").struct_().with_fields(vec![country]),
        field("fans").fill_null(0),
    ]))
}
