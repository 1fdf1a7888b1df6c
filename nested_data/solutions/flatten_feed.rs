// Flatten feed
//
// Work from the outside in. Choose the events, turn their fields into
// columns, and explode their items. After that the columns are ordinary ones,
// and `list().eval` tidies each list of tags without exploding it.
//
// `neq_missing` keeps an event that has no `test`. The `true` in `join` is
// `ignore_nulls`, so null tags are left out, as in `array_join`.

use polars::prelude::*;

/// `event`, `country`, `device`, `place`, `track`, `tags` and `share`.
pub fn flatten_feed(feed: LazyFrame) -> PolarsResult<LazyFrame> {
    let latest =
        feed.filter(col("seq").eq(col("seq").max().over(["event"])?));

    let context =
        |path: &str| col("context").str().json_path_match(lit(path));
    let country = col("user").struct_().field_by_name("country");
    let end = col("items").list().len() + lit(1);
    let events =
        latest.filter(context("$.test").neq_missing(lit("true"))).select([
            col("event"),
            country.str().to_uppercase(),
            context("$.device").fill_null(lit("unknown")).alias("device"),
            int_ranges(lit(1), end, lit(1), DataType::Int64).alias("place"),
            col("items"),
        ]);

    let inner = ExplodeOptions { empty_as_null: false, keep_nulls: false };
    let items = events
        .explode(cols(["place", "items"]), inner)
        .unnest(cols(["items"]), None)
        .filter(col("track").is_not_null())
        .filter(col("ms").is_null().or(col("ms").gt_eq(1000)));

    let tidy =
        element().str().to_lowercase().unique().sort(Default::default());
    let share = col("ms").true_div(col("ms").sum().over(["event"])?);
    Ok(items
        .with_columns([
            col("tags").list().eval(tidy).list().join(lit("+"), true),
            share.alias("share"),
        ])
        .drop(cols(["ms"])))
}
