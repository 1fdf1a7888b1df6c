//! The faults that recur across exercises and ports. Each has an edit that
//! mends it, so that it is named only where mending it really helps.

mod mends;

use self::mends::*;
use crate::plan_edits::Edit;
use crate::source::without_comments;

pub(crate) struct Habit {
    pub name: &'static str,
    pub explanation: &'static str,
    /// The explanation for a query in SQL, where it can have this fault.
    pub in_sql: Option<&'static str>,
    pub mend: Edit,
}

impl Habit {
    /// The explanation that suits the way in which `source` is written.
    pub fn explained_for(&self, source: &str) -> Option<&'static str> {
        let code = without_comments(source);
        let has_api = ["col(", ".sort("].iter().any(|c| code.contains(c));
        match code.contains(".execute(") && !has_api {
            true => self.in_sql,
            false => Some(self.explanation),
        }
    }
}

pub(crate) const HABITS: [Habit; 15] = [
    Habit {
        name: "integer division",
        explanation: "In Polars, `/` on two integers drops the fraction, so \
            7 / 2 is 3. Spark gives 3.5. Write `a.true_div(b)`.",
        in_sql: Some(
            "In Polars SQL, `/` on two integers drops the \
            fraction. Write `CAST(a AS DOUBLE) / b`.",
        ),
        mend: Edit::of(divide_truly),
    },
    Habit {
        name: "nulls sorted to the wrong end",
        explanation: "Spark puts nulls first in an ascending sort, and last \
            in a descending one. Polars puts them first in both. If you sort \
            by one key, descending, write `with_nulls_last(true)`. For \
            several keys, write `with_nulls_last_multi([..])`, with `true` \
            for each descending key and `false` for each other.",
        in_sql: Some(
            "Polars SQL puts nulls at the other end than Spark \
            does. Write `NULLS FIRST` after each ascending key, and \
            `NULLS LAST` after each descending one.",
        ),
        mend: Edit { sort: place_nulls_as_spark, ..Edit::of(sort_as_spark) },
    },
    Habit {
        name: "the sum of no values",
        explanation: "When every value is null, Polars' `sum` gives 0 and \
            Spark's gives null. Write `shared::recipes::sum_or_null(value)`.",
        in_sql: Some(
            "When every value is null, Spark's `SUM` gives null. \
            Write `CASE WHEN COUNT(x) > 0 THEN SUM(x) END`.",
        ),
        mend: Edit::of(sum_or_null),
    },
    Habit {
        name: "null counted as a value",
        explanation: "`n_unique` counts null as one more value, and Spark's \
            `count_distinct` does not. Write `drop_nulls().n_unique()`.",
        in_sql: None,
        mend: Edit::of(skip_nulls_in_n_unique),
    },
    Habit {
        name: "values counted in place of rows",
        explanation: "`count()` skips the rows in which its column is null. \
            To count every row, as `count(*)` does, write `len()`.",
        in_sql: Some(
            "`COUNT(x)` skips the rows in which `x` is null. To \
            count every row, write `COUNT(*)`.",
        ),
        mend: Edit::of(count_rows),
    },
    Habit {
        name: "a null in a comparison",
        explanation: "`neq` gives null when either side is null, and a filter \
            drops that row. `neq_missing` treats null as a value.",
        in_sql: Some(
            "`<>` gives null when either side is null, and \
            `WHERE` drops that row. Write `IS DISTINCT FROM`.",
        ),
        mend: Edit::of(compare_nulls),
    },
    Habit {
        name: "a cast that hides a bad value",
        explanation: "`cast` gives null for a value that it cannot convert, \
            where Spark stops with an error. Write `strict_cast`.",
        in_sql: None,
        mend: Edit::of(cast_strictly),
    },
    Habit {
        name: "more stripped than Spark's trim strips",
        explanation: "`strip_chars(lit(NULL))` also strips tabs and no-break \
            spaces. Spark's `trim` strips plain spaces alone. Write \
            `strip_chars(lit(\" \"))`.",
        in_sql: None,
        mend: Edit::of(|found| strip_only(found, " ")),
    },
    Habit {
        name: "more stripped than Spark's cast strips",
        explanation: "`strip_chars(lit(NULL))` also strips a no-break space, \
            which Spark's `cast` refuses. Name the characters: \
            `strip_chars(lit(\" \\t\\r\\n\"))`.",
        in_sql: None,
        mend: Edit::of(|found| strip_only(found, " \t\r\n")),
    },
    Habit {
        name: "tests counted, true or false",
        explanation: "After a test, `count()` counts `false` as well as \
            `true`. To count the rows that pass a test, write \
            `sum()` in place of `count()`.",
        in_sql: None,
        mend: Edit::of(count_only_true),
    },
    Habit {
        name: "rows sorted in place of a list's items",
        explanation: "`sort` on a column of lists moves whole lists between \
            rows. To sort the items of each list, write `list().sort(..)`.",
        in_sql: None,
        mend: Edit::of(sort_inside_lists),
    },
    Habit {
        name: "the column in place of each list",
        explanation: "On a column of lists, `len`, `first`, `last`, `sum`, \
            `min`, `max` and `mean` work on the rows of the column. To work \
            on the items of each list, write `list()` before the method, as \
            in `list().len()` or `list().first()`.",
        in_sql: None,
        mend: Edit {
            typed: Some(aggregate_inside_lists),
            ..Edit::of(|found| found)
        },
    },
    Habit {
        name: "a list in place of one value",
        explanation: "`list().eval` always gives a list, even of one value. \
            For the value itself, write `list().agg` in its place.",
        in_sql: None,
        mend: Edit::of(aggregate_in_place_of_eval),
    },
    Habit {
        name: "a division by zero",
        explanation: "In Polars, dividing by 0 gives infinity or NaN. For \
            null, write `when(b.clone().neq(0))`, then \
            `.then(a.true_div(b)).otherwise(lit(NULL))`.",
        in_sql: None,
        mend: Edit::of(divide_unless_zero),
    },
    Habit {
        name: "white space around a number",
        explanation: "Spark's `cast` ignores white space around a value, and \
            Polars' does not. Start with \
            `.str().strip_chars(lit(\" \\t\\r\\n\"))`.",
        in_sql: None,
        mend: Edit::of(strip_before_cast),
    },
];
