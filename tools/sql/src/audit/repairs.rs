//! Polars' bugs in single functions and operators.

use polars::prelude::DataType;
use sqlparser::ast::Expr;

use super::constructs::Node;
use super::differences::COMPARISONS;
use super::numbers::MOST_DIGITS;
use crate::guide;
use crate::refusals::{Planned, Stop};
use crate::relation::Kind;
use crate::tree;

const POSITION: &str = "CASE WHEN _0 IS NULL OR _1 IS NULL THEN NULL \
    WHEN _0 = '' THEN 1 WHEN SPLIT_PART(_1, _0, 1) = _1 THEN 0 \
    ELSE CAST(LENGTH(SPLIT_PART(_1, _0, 1)) AS INT) + 1 END";

/// A pattern of constructs, and what Polars gets right instead.
#[rustfmt::skip]
const REWRITES: &[(&str, &str)] = &[
    // These give null for a null.
    ("boolean IS TRUE", "_0 <=> TRUE"),
    ("boolean IS FALSE", "_0 <=> FALSE"),
    ("boolean IS NOT TRUE", "NOT (_0 <=> TRUE)"),
    ("boolean IS NOT FALSE", "NOT (_0 <=> FALSE)"),
    // It takes a regular expression, and counts bytes.
    ("POSITION(text IN text)", POSITION),
    // Asked for more than there is, it gives less.
    ("RIGHT(text, integer)", "REVERSE(LEFT(REVERSE(_0), _1))"),
    // A power of integers wraps, and a quotient of decimals loses its digits.
    ("POW(…, …)|POWER(…, …)", "POWER(CAST(_0 AS DOUBLE), CAST(_1 AS DOUBLE))"),
    ("decimal / …|… / decimal", "CAST(_0 AS DOUBLE) / CAST(_1 AS DOUBLE)"),
    // Only in brackets does it leave alone the AND or the OR after it.
    ("… IS DISTINCT FROM …", "_0 IS DISTINCT FROM _1"),
    ("… IS NOT DISTINCT FROM …", "_0 IS NOT DISTINCT FROM _1"),
    // These keep their operand's type, which shows when they become text.
    ("FLOOR(double)", "TRY_CAST(FLOOR(_0) AS BIGINT)"),
    ("CEIL(double)|CEILING(double)", "TRY_CAST(CEIL(_0) AS BIGINT)"),
    ("SIGN(…)", "CAST(SIGN(_0) AS DOUBLE)"),
    // It subtracts from zero, so 0.0 keeps its sign.
    ("-double", "_0 * -1.0"),
];

/// The functions that heed an `ORDER BY` inside `OVER`, and those that heed
/// an `OVER` without one.
const ORDERED: &str = "avg count dense_rank first first_value lag last_value \
    lead max min rank row_number sum total";
const UNORDERED: &str = "avg count first first_value last max median min \
    row_number stddev stddev_samp stdev stdev_samp sum total var var_samp \
    variance";

/// The shape to run in place of that of `node`, whose result is a `dtype`.
pub fn mend(node: &Node, dtype: &DataType) -> Option<Expr> {
    let Node { shape, operands, kinds, .. } = node;
    let is = |patterns| node.is(patterns);
    let call = shape.to_string();
    let cast_to =
        |name: &str| call.replacen("_0", &format!("CAST(_0 AS {name})"), 1);
    let dtypes: Vec<_> = kinds.iter().map(|kind| &kind.dtype).collect();
    let is_narrow = dtype.is_integer()
        && !matches!(dtype, DataType::Int32 | DataType::Int64)
        && !matches!(shape, Expr::Cast { .. });
    let text = match dtypes[..] {
        _ if let Some((_, text)) = REWRITES.iter().find(|(p, _)| is(p)) => {
            text.to_string()
        }
        // A sum wraps. The cast back fails instead, as Spark does.
        [summed, ..] if is("SUM(…") && summed.is_integer() => {
            format!("CAST({} AS BIGINT)", cast_to("HUGEINT"))
        }
        [DataType::Decimal(_, scale), ..] if is("SUM(…") => {
            cast_to(&format!("DECIMAL(38, {scale})"))
        }
        // The places that are rounded off stay, as zeros.
        [DataType::Decimal(digits, scale), ..]
            if is("ROUND(…|FLOOR(…|CEIL…") =>
        {
            let asked = operands.get(1).map(|n| tree::bare(n).to_string());
            let kept =
                asked.map_or(0, |n| n.parse().unwrap_or(0)).min(*scale);
            let digits = (digits - scale + 1 + kept).min(MOST_DIGITS);
            format!("CAST({call} AS DECIMAL({digits}, {kept}))")
        }
        // It takes a null to mean that nothing changes.
        _ if is("REPLACE(text, text, text)")
            && !tree::is_literal(&operands[2]) =>
        {
            format!("CASE WHEN _2 IS NOT NULL THEN {call} END")
        }
        // It does not accumulate.
        _ if is("AVG(… OVER (ORDER BY…") => {
            let name = call.split('(').next()?;
            let sum = cast_to("DOUBLE").replacen(name, "SUM", 1);
            format!("{sum} / {}", call.replacen(name, "COUNT", 1))
        }
        // The product is rounded to the larger scale of the two.
        [DataType::Decimal(_, a), DataType::Decimal(_, b)]
            if is("decimal * decimal") && a + b <= MOST_DIGITS =>
        {
            format!("CAST(_0 AS DECIMAL(38, {})) * _1", a + b)
        }
        // Counts have no sign and a month has 8 bits, so sums of them wrap.
        _ if is("COUNT(…") => format!("CAST({call} AS BIGINT)"),
        _ if is_narrow && kinds.iter().all(|kind| kind.dtype != *dtype) => {
            format!("CAST({call} AS INT)")
        }
        _ => return None,
    };
    Some(tree::template(&text, &[]))
}

/// Where two decimals meet, Polars adds places to one but no digits, so 1000
/// in `DECIMAL(4, 0)` turns null beside a `DECIMAL(4, 2)`.
pub fn widen_decimals(node: &mut Node) {
    let meets = node.is(COMPARISONS)
        || node.is("… + …|… - …|… % …|CASE …|COALESCE(…|IFNULL(…");
    let scale = |kind: &Kind| match kind.dtype {
        DataType::Decimal(_, scale) if meets => Some(scale),
        _ => None,
    };
    let most = node.kinds.iter().filter_map(scale).max();
    for (operand, kind) in node.operands.iter_mut().zip(&node.kinds) {
        if let Some(own) = scale(kind).filter(|own| Some(*own) < most) {
            let wide = format!("CAST(_0 AS DECIMAL({MOST_DIGITS}, {own}))");
            *operand = tree::template(&wide, std::slice::from_ref(operand));
        }
    }
}

/// Refuses what Polars accepts and then ignores.
pub fn refuse(node: &Node, expr: &Expr) -> Planned<()> {
    if let Some(window) = tree::window_of(expr) {
        let name = tree::function_name(expr).unwrap_or_default();
        let heeded =
            if window.order_by.is_empty() { UNORDERED } else { ORDERED };
        let is_ignored = heeded.split(' ').all(|known| known != name)
            || node.is("COUNT(DISTINCT …(ORDER BY…|…OVER (a frame)");
        if is_ignored {
            let words = tree::call_words(expr);
            return Err(Stop::bug(&words, guide::WINDOW_AGGREGATE));
        }
    }
    if node.is("CEIL(…, …|FLOOR(…, …") {
        return Err(Stop::Bug(format!(
            "Polars' SQL would ignore the scale in `{}`. Multiply by a power \
             of ten first, and divide afterwards: CEIL(x * 100) / 100",
            tree::words(expr)
        )));
    }
    Ok(())
}
