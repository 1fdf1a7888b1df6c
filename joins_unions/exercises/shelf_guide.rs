// Shelf guide
//
// The guide at the till lists every book in the catalogue, once for each
// shelf that it is on. A book that is on no shelf is listed once, with a null
// `shelf`. The printer reads the columns by position, so they must be in the
// order `isbn`, `shelf`, `title`.
//
// In Spark:
//
//     return shelves.join(books, "isbn", "right")
//
// The port that looks right, and is not:
//
//     let args = JoinArgs::new(JoinType::Right);
//     Ok(shelves.join(books, [col("isbn")], [col("isbn")], args))
//
// shelves (String, Int64):
//
//     isbn  shelf
//     B1    4
//     B3    2
//
// books (String, String):
//
//     isbn  title
//     B1    Emma
//     B2    Dracula
//     B3    Ulysses
//
// Expected, in any order (String, Int64, String):
//
//     isbn  shelf  title
//     B1    4      Emma
//     B2    null   Dracula
//     B3    2      Ulysses
//
// Check: cargo course check shelf_guide
// Hint:  cargo course hint shelf_guide

use polars::prelude::*;

/// `isbn`, `shelf` and `title` for every book in the catalogue.
pub fn shelf_guide(
    shelves: LazyFrame,
    books: LazyFrame,
) -> PolarsResult<LazyFrame> {
    todo!()
}
