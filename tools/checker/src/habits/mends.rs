//! The edit that mends each habit, applied to each part of an expression.

use polars::chunked_array::cast::CastOptions;
use polars::prelude::*;

pub(super) fn count_only_true(found: Expr) -> Expr {
    let Expr::Agg(AggExpr::Count { input, .. }) = &found else {
        return found;
    };
    match &**input {
        Expr::Function { function: FunctionExpr::Boolean(_), .. } => {
            Expr::clone(input).sum()
        }
        Expr::BinaryExpr { op, .. } if op.is_comparison() => {
            Expr::clone(input).sum()
        }
        _ => found,
    }
}

pub(super) fn sort_inside_lists(found: Expr) -> Expr {
    let Expr::Sort { expr, options } = &found else { return found };
    Expr::clone(expr).list().sort(*options)
}

pub(super) fn aggregate_inside_lists(found: Expr, schema: &Schema) -> Expr {
    let Expr::Agg(aggregate) = &found else { return found };
    let (input, method): (_, fn(ListNameSpace) -> Expr) = match aggregate {
        AggExpr::Count { input, .. } => (input, ListNameSpace::len),
        AggExpr::First(input) => (input, ListNameSpace::first),
        AggExpr::Last(input) => (input, ListNameSpace::last),
        AggExpr::Sum(input) => (input, ListNameSpace::sum),
        AggExpr::Mean(input) => (input, ListNameSpace::mean),
        AggExpr::Min { input, .. } => (input, ListNameSpace::min),
        AggExpr::Max { input, .. } => (input, ListNameSpace::max),
        _ => return found,
    };
    match input.to_field(schema).is_ok_and(|field| field.dtype.is_list()) {
        true => method(Expr::clone(input).list()),
        false => found,
    }
}

pub(super) fn aggregate_in_place_of_eval(mut found: Expr) -> Expr {
    if let Expr::Eval { variant: kind @ EvalVariant::List, .. } = &mut found {
        *kind = EvalVariant::ListAgg;
    }
    found
}

pub(super) fn divide_unless_zero(found: Expr) -> Expr {
    use Operator::{RustDivide, TrueDivide};
    let Expr::BinaryExpr { op: TrueDivide | RustDivide, right, .. } = &found
    else {
        return found;
    };
    when(Expr::clone(right).neq(0)).then(found).otherwise(lit(NULL))
}

pub(super) fn strip_before_cast(mut found: Expr) -> Expr {
    let strip = |part: Expr| match part {
        Expr::Column(_) => part.str().strip_chars(lit(" \t\r\n")),
        other => other,
    };
    if let Expr::Cast { expr, .. } = &mut found {
        *expr = Arc::new(Expr::clone(expr).map_expr(strip));
    }
    found
}

pub(super) fn divide_truly(mut found: Expr) -> Expr {
    if let Expr::BinaryExpr { op: op @ Operator::RustDivide, .. } = &mut found
    {
        *op = Operator::TrueDivide;
    }
    found
}

pub(super) fn place_nulls_as_spark(options: &mut SortMultipleOptions) {
    options.nulls_last = options.descending.clone();
}

pub(super) fn sort_as_spark(mut found: Expr) -> Expr {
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

pub(super) fn sum_or_null(found: Expr) -> Expr {
    let Expr::Agg(AggExpr::Sum(value)) = &found else { return found };
    let has_values = Expr::clone(value).count().gt(0);
    when(has_values).then(found).otherwise(lit(NULL))
}

pub(super) fn skip_nulls_in_n_unique(found: Expr) -> Expr {
    let Expr::Agg(AggExpr::NUnique(value)) = &found else { return found };
    Expr::clone(value).drop_nulls().n_unique()
}

pub(super) fn count_rows(mut found: Expr) -> Expr {
    if let Expr::Agg(AggExpr::Count { include_nulls, .. }) = &mut found {
        *include_nulls = true;
    }
    found
}

pub(super) fn compare_nulls(mut found: Expr) -> Expr {
    if let Expr::BinaryExpr { op: op @ Operator::NotEq, .. } = &mut found {
        *op = Operator::NotEqValidity;
    }
    found
}

pub(super) fn cast_strictly(mut found: Expr) -> Expr {
    if let Expr::Cast { options, .. } = &mut found {
        *options = CastOptions::Strict;
    }
    found
}

pub(super) fn strip_only(mut found: Expr, characters: &str) -> Expr {
    if let Expr::Function { input, function } = &mut found
        && *function == FunctionExpr::StringExpr(StringFunction::StripChars)
        && input[1] == lit(NULL)
    {
        input[1] = lit(characters);
    }
    found
}
