//! The faults that recur across exercises and ports. Each has an edit that
//! mends it, so that it is named only where mending it really helps.

use polars::chunked_array::cast::CastOptions;
use polars::prelude::*;

use crate::plan_edits::Edit;

pub(crate) struct Habit {
    pub name: &'static str,
    pub explanation: &'static str,
    pub mend: Edit,
}

pub(crate) const HABITS: [Habit; 9] = [
    Habit {
        name: "integer division",
        explanation: "In Polars, `/` on two integers drops the fraction, so \
            7 / 2 is 3. Spark gives 3.5. Write `a.true_div(b)`.",
        mend: Edit::of(divide_truly),
    },
    Habit {
        name: "nulls sorted to the wrong end",
        explanation: "Spark puts nulls first in an ascending sort, and last \
            in a descending one. Polars puts them first in both. Set \
            `with_nulls_last` to `true` for a descending key alone, or use \
            `with_nulls_last_multi` for several keys.",
        mend: Edit { expression: sort_as_spark, sort: place_nulls_as_spark },
    },
    Habit {
        name: "the sum of no values",
        explanation: "When every value is null, Polars' `sum` gives 0 and \
            Spark's gives null. Write `shared::recipes::sum_or_null(value)`.",
        mend: Edit::of(sum_or_null),
    },
    Habit {
        name: "null counted as a value",
        explanation: "`n_unique` counts null as one more value, and Spark's \
            `count_distinct` does not. Write `drop_nulls().n_unique()`.",
        mend: Edit::of(skip_nulls_in_n_unique),
    },
    Habit {
        name: "values counted in place of rows",
        explanation: "`count()` skips the rows in which its column is null. \
            To count every row, as `count(*)` does, write `len()`.",
        mend: Edit::of(count_rows),
    },
    Habit {
        name: "a null in a comparison",
        explanation: "`neq` gives null when either side is null, and a filter \
            drops that row. `neq_missing` treats null as a value.",
        mend: Edit::of(compare_nulls),
    },
    Habit {
        name: "a cast that hides a bad value",
        explanation: "`cast` gives null for a value that it cannot convert, \
            where Spark stops with an error. Write `strict_cast`.",
        mend: Edit::of(cast_strictly),
    },
    Habit {
        name: "more stripped than Spark's trim strips",
        explanation: "`strip_chars(lit(NULL))` also strips tabs and no-break \
            spaces. Spark's `trim` strips plain spaces alone. Write \
            `strip_chars(lit(\" \"))`.",
        mend: Edit::of(|found| strip_only(found, " ")),
    },
    Habit {
        name: "more stripped than Spark's cast strips",
        explanation: "`strip_chars(lit(NULL))` also strips a no-break space, \
            which Spark's `cast` refuses. Name the characters: \
            `strip_chars(lit(\" \\t\\r\\n\"))`.",
        mend: Edit::of(|found| strip_only(found, " \t\r\n")),
    },
];

fn divide_truly(mut found: Expr) -> Expr {
    if let Expr::BinaryExpr { op: op @ Operator::RustDivide, .. } = &mut found
    {
        *op = Operator::TrueDivide;
    }
    found
}

fn place_nulls_as_spark(options: &mut SortMultipleOptions) {
    options.nulls_last = options.descending.clone();
}

fn sort_as_spark(mut found: Expr) -> Expr {
    match &mut found {
        Expr::SortBy { sort_options, .. } => {
            place_nulls_as_spark(sort_options);
        }
        Expr::Sort { options, .. }
        | Expr::Over { order_by: Some((_, options)), .. } => {
            options.nulls_last = options.descending;
        }
        _ => (),
    }
    found
}

fn sum_or_null(found: Expr) -> Expr {
    let Expr::Agg(AggExpr::Sum(value)) = &found else { return found };
    let has_values = Expr::clone(value).count().gt(0);
    when(has_values).then(found).otherwise(lit(NULL))
}

fn skip_nulls_in_n_unique(found: Expr) -> Expr {
    let Expr::Agg(AggExpr::NUnique(value)) = &found else { return found };
    Expr::clone(value).drop_nulls().n_unique()
}

fn count_rows(mut found: Expr) -> Expr {
    if let Expr::Agg(AggExpr::Count { include_nulls, .. }) = &mut found {
        *include_nulls = true;
    }
    found
}

fn compare_nulls(mut found: Expr) -> Expr {
    if let Expr::BinaryExpr { op: op @ Operator::NotEq, .. } = &mut found {
        *op = Operator::NotEqValidity;
    }
    found
}

fn cast_strictly(mut found: Expr) -> Expr {
    if let Expr::Cast { options, .. } = &mut found {
        *options = CastOptions::Strict;
    }
    found
}

fn strip_only(mut found: Expr, characters: &str) -> Expr {
    if let Expr::Function { input, function } = &mut found
        && *function == FunctionExpr::StringExpr(StringFunction::StripChars)
        && input[1] == lit(NULL)
    {
        input[1] = lit(characters);
    }
    found
}
