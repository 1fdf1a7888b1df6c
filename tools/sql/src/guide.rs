//! The differences in `docs/spark-to-polars.md` that a query can run into.

use std::fmt;

pub const PAGE: &str = "docs/spark-to-polars.md";
pub const UNREAD: &str = "If Spark accepts this, it is syntax that Polars \
    lacks: the \"Look-up\" in docs/spark-to-polars.md has the DataFrame \
    API's form of each operation";

/// A sentence about one difference, and where the guide explains it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pointer {
    /// Its heading in the guide.
    title: &'static str,
    says: &'static str,
}

impl fmt::Display for Pointer {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { title, says } = self;
        write!(out, "{says}. See \"{title}\" in {PAGE}")
    }
}

macro_rules! pointers {
    ($($name:ident $title:literal $says:literal)*) => {
        $(pub const $name: Pointer = Pointer { title: $title, says: $says };)*

        /// The headings of the guide that messages point to.
        pub const ENTRIES: &[&str] = &[$($title),*];
    };
}

pointers! {
    // Differences.
    BACKSLASH "A backslash in text" "It starts an escape in Spark alone"
    BY_ZERO "Dividing by zero in SQL" "A divisor is zero, on which Spark fails"
    CAST_DECIMAL "Casting a decimal to an integer" "Spark cuts, and Polars rounds"
    CAST_TEXT "Casting text with spaces" "The two read some of this text differently"
    COMPUTED_NAME "The name of a computed column" "Without AS, it has another name"
    CONCAT "CONCAT of a null" "Spark gives null, and Polars skips it"
    DECIMAL_DIVISION "Dividing a decimal" "Spark rounds the result to a decimal"
    DECIMAL_MEAN "The average of decimals" "Spark rounds the result to a decimal"
    DEFAULT_FRAME "The default frame" "Rows tie, and Spark's frame takes in all of them"
    DOUBLE_QUOTES "Double quotes" "Spark reads it as text. Quote a name with backticks"
    DOUBLE_TEXT "A float as text" "The two spell large and small numbers differently"
    FRACTION "A number with a point" "Spark computes with decimals here, and Polars with floats"
    LAST_DIGIT "The last digit of a float" "It depends on a float's last digit, which the two may compute differently"
    LOG_BASE "LOG with a base" "Polars takes the base last"
    LOG_DOMAIN "The logarithm of zero" "At zero and below, Spark gives null"
    NAN "The largest value, with NaN" "There is a NaN, which Spark counts as the largest"
    NAN_FLOOR "The floor of NaN" "Spark's result is a 64-bit integer, and a value is past that"
    OVERFLOW "A result too large for its type" "It overflows, on which Spark fails"
    REMAINDER "The remainder in SQL" "Below zero, it has another sign"
    ROUNDING "ROUND in SQL" "A value is on a half, which Polars may round the other way"
    SUBSCRIPT "An item of a list" "Spark counts from 0, and Polars from 1"
    SUBSTRING "SUBSTR from the end" "A position or a length is below 1, or past 32 bits"
    TRIM "TRIM of a tab" "Spark trims spaces alone"
    TWO_LITERALS "Two texts in a row" "Spark joins them"
    WEEKDAY "The day of the week in SQL" "Sunday is 1 in Spark, and 0 in Polars"
    WIDE_DECIMAL "A product of decimals" "It needs more than 38 digits, so Spark keeps fewer places"

    // What Polars lacks, or gets wrong beyond repair.
    BOUNDED_FRAME "A bounded frame" "Subtract one running total from another"
    DISTINCT_AGGREGATE "SUM of distinct values" "Take the distinct rows in a CTE first"
    FUNCTION "A user-defined function" "Spark has none either. Register your own"
    GLOBAL_VIEW "A global view" "Polars has no databases: give the table's name alone"
    INTEGER_DIVISION "DIV" "For `a DIV b` write `CAST(a / b AS BIGINT)`"
    INTERVAL "An interval" "Put the unit inside the quotes: INTERVAL '7 days'"
    LAG_DEFAULT "LAG with a default" "Use CASE, with ROW_NUMBER"
    LATERAL_VIEW "LATERAL VIEW" "Use UNNEST"
    MIXED_DIRECTIONS "Mixed directions inside OVER" "Negate a number instead of writing DESC"
    OUTER_CONDITION "An extra condition in an outer join" "Make an inner join in a CTE, then join that to the table on its key"
    PIVOT "PIVOT" "Write an aggregate with FILTER for each column"
    RANGE_FRAME "The default frame" "Accumulate by rows, then settle the ties"
    REUSED_ALIAS "An alias reused in its SELECT" "Define the alias in a CTE"
    ROLLUP "ROLLUP, CUBE and GROUPING SETS" "Write a GROUP BY for each level, with UNION ALL between them"
    SCALAR_SUBQUERY "A subquery as a value" "Compute it in a CTE, and join that"
    SET_ALL "EXCEPT ALL" "Number the repeats, and leave out ALL"
    WINDOW_AGGREGATE "Another aggregate over a window" "Compute it with GROUP BY in a CTE, and join that"
}
