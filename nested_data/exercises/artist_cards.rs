// Artist cards
//
// Put the `country` in each artist's `profile` in capitals. A null profile
// must stay null. Also give the profile's `fans` as a column of its own, with
// 0 where it is not known.
//
// In Spark:
//
//     profile = F.col("profile")
//     return artists.select(
//         "artist",
//         profile.withField("country", F.upper("profile.country")).alias(
//             "profile"
//         ),
//         F.coalesce(profile.getField("fans"), F.lit(0)).alias("fans"),
//     )
//
// artists (String, Struct(country: String, fans: Int64)):
//
//     artist   profile
//     Marea    {country: es, fans: 1200}
//     Low Sun  {country: No, fans: 85}
//
// Expected, in any order (String, Struct(country: String, fans: Int64),
// Int64):
//
//     artist   profile                    fans
//     Low Sun  {country: NO, fans: 85}    85
//     Marea    {country: ES, fans: 1200}  1200
//
// Check: cargo course check artist_cards
// Hint:  cargo course hint artist_cards

use polars::prelude::*;

/// `artist`, the changed `profile`, and `fans`.
pub fn artist_cards(artists: LazyFrame) -> PolarsResult<LazyFrame> {
    todo!()
}
