//! The entries of `docs/spark-to-polars.md` that a query can run into.

use std::fmt;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entry {
    /// Its heading in the guide.
    title: &'static str,
    says: &'static str,
}

impl fmt::Display for Entry {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { title, says } = self;
        write!(out, "{says}. See \"{title}\" in docs/spark-to-polars.md")
    }
}

macro_rules! entries {
    ($($name:ident $title:literal $says:literal)*) => {
        $(pub const $name: Entry = Entry { title: $title, says: $says };)*
    };
}

entries! {
    DEFAULT_FRAME "The default frame"
        "Spark's default frame takes in tied rows; Polars stops at each row"
    RUNNING_AVG "A running AVG"
        "this aggregate accumulates in Spark; Polars takes the whole partition"
    NAMED_COUNT "COUNT over a named window"
        "over a named window, Polars counts the whole partition"
    WINDOW_DESC "DESC inside OVER"
        "with DESC inside OVER, Spark puts nulls last and Polars first"
    WINDOW_NULLS_LAST "NULLS LAST inside OVER"
        "Polars ignores NULLS LAST inside OVER"
    NULL_RANK "RANK of a null" "Spark ranks a null; Polars gives it no rank"
    ORDER_NULLS "Nulls in ORDER BY"
        "without NULLS FIRST or NULLS LAST, nulls go to the other end than \
         in Spark"
    FULL_USING "FULL JOIN with USING"
        "Spark merges the keys of a full join; Polars keeps both"
    COMPUTED_NAME "The name of a computed column"
        "without AS, a computed column has another name than in Spark"
    REMAINDER "The remainder in SQL"
        "the remainder of a negative number has another sign than in Spark"
    ROUNDING "Rounding as the number is written"
        "Polars may round a half otherwise than Spark"
    MIXED_DIRECTIONS "Mixed directions inside OVER"
        "Negate a number instead of writing DESC"
    TWO_KEYS "NULLS LAST inside OVER" "Compute one of the keys in a CTE"
    RANGE_FRAME "The default frame" "Accumulate by rows, then settle the ties"
    BOUNDED_FRAME "A bounded frame" "Subtract one running total from another"
    ORDER_AGGREGATE "An aggregate in ORDER BY"
        "Name the aggregate with AS, and order by that name"
    REUSED_ALIAS "An alias reused in its SELECT" "Define the alias in a CTE"
    GLOBAL_VIEW "A global view" "Leave out global_temp"
    LETTER_CASE "Names in another case" "Write the name in its own case"
    FUNCTION "A user-defined function"
        "Use a function that Polars has, or register your own"
}
