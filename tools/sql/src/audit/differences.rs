//! The constructs that are known to differ, and on which rows they do.

use polars::prelude::DataType;
use sqlparser::ast::{self, ExactNumberInfo, Expr};

use super::numbers::{self, ARITHMETIC, FLOAT_DIGITS, MOST_DIGITS};
use crate::guide::{self, Pointer};
use crate::relation::{FRACTION, Kind};
use crate::tree;

const ALWAYS: &str = "";
const IS_NAN: &str = "_0 = CAST('NaN' AS DOUBLE)";
/// `_1` is the number of places.
const ON_A_HALF: &str = "ABS(ABS(CAST(_0 AS DOUBLE)) * POWER(10.0, _1) % 1 \
    - 0.5) < 0.000001";
/// These ask whether the first operand equals another, or which is larger.
const COMPARISONS: &str = "… = …|… <…|… >…|… BETWEEN …|… IN …|… DISTINCT FROM …|\
    NULLIF(…";
const CUTS: &str = "FLOOR(…|CEIL…|…CAST(… AS …INT…";

/// Patterns of constructs, their difference, and a condition on their operands.
#[rustfmt::skip]
const KNOWN: &[(&str, Pointer, &str)] = &[
    ("… / …|… % …|MOD(…", guide::BY_ZERO, "_1 = 0 AND _0 IS NOT NULL"),
    ("… % …|MOD(…", guide::REMAINDER, "_0 < 0 OR _1 < 0"),
    ("decimal / integer|integer / decimal|decimal / decimal", guide::DECIMAL_DIVISION, ALWAYS),
    ("AVG(decimal)…", guide::DECIMAL_MEAN, ALWAYS),
    ("MAX(double)…|MIN(double)…", guide::NAN, IS_NAN),
    ("FLOOR(double)|CEIL(double)|CEILING(double)", guide::NAN_FLOOR, "ABS(_0) > 9.0e18"),
    ("ROUND(double…|ROUND(decimal…|CAST(double AS DECIMAL(…|CAST(decimal AS DECIMAL(…", guide::ROUNDING, ON_A_HALF),
    ("LN(…|LOG10(…|LOG2(…", guide::LOG_DOMAIN, "_0 <= 0"),
    ("STDDEV…|VAR…", guide::LAST_DIGIT, "ABS(_0) > 1.0e9"),
    ("LOG(…, …", guide::LOG_BASE, ALWAYS),
    ("…CAST(decimal AS …INT…", guide::CAST_DECIMAL, "_0 <> FLOOR(_0)"),
    ("…CAST(text AS …INT…", guide::CAST_TEXT, "_0 !~ '^-?[0-9]+$'"),
    ("…CAST(text AS DOUBLE)", guide::CAST_TEXT, "_0 !~ '^-?[0-9]+([.][0-9]+)?$'"),
    ("…CAST(text AS DATE)", guide::CAST_TEXT, "_0 !~ '^[0-9]{4}-[0-9]{2}-[0-9]{2}$'"),
    ("CAST(double AS STRING)|CAST(double AS VARCHAR(…", guide::DOUBLE_TEXT, "CAST(_0 AS STRING) <> '0.0' AND NOT ABS(_0) BETWEEN 0.001 AND 9999999"),
    ("SUBSTR(…, …|LEFT(…|RIGHT(…|…PAD(…", guide::SUBSTRING, "COALESCE(_1, 0) NOT BETWEEN 1 AND 2147483647"),
    ("SUBSTR(…, …, …", guide::SUBSTRING, "COALESCE(_2, 0) NOT BETWEEN 1 AND 2147483647"),
    ("TRIM(text)|LTRIM(text)|RTRIM(text)", guide::TRIM, "TRIM(_0) <> TRIM(BOTH ' ' FROM _0)"),
    ("EXTRACT(DOW …|EXTRACT(DAYOFWEEK …|DATE_PART('DOW'…|DATE_PART('DAYOFWEEK'…", guide::WEEKDAY, ALWAYS),
    ("list[…", guide::SUBSCRIPT, ALWAYS),
];

/// A difference with no condition holds whatever the data.
pub fn of(
    construct: &str,
    shape: &Expr,
    operands: &[Expr],
    kinds: &[Kind],
) -> Vec<(Pointer, Option<Expr>)> {
    let is = |patterns: &str| tree::fits(construct, patterns);
    let known = KNOWN.iter().filter(|(patterns, ..)| is(patterns));
    let mut found: Vec<_> = known
        .map(|(_, pointer, rows)| (*pointer, rows.to_string()))
        .collect();
    let has = |class: &str| kinds.iter().any(|kind| kind.class == class);
    let each = |test: &str, joint: &str| {
        let tests = (0..operands.len())
            .map(|at| test.replace("_0", &format!("_{at}")));
        tests.collect::<Vec<_>>().join(joint)
    };
    if is(ARITHMETIC) && has(FRACTION) && !has("double") {
        found.push((guide::FRACTION, ALWAYS.into()));
    }
    found.extend(in_last_digits(construct, kinds));
    let (whole, fractional) = numbers::needed(construct, kinds);
    // Arithmetic always keeps six places, and a sum all of them.
    let is_kept = is("SUM(…|… / …") || is(ARITHMETIC) && fractional <= 6;
    if whole + fractional > MOST_DIGITS && !is_kept {
        found.push((guide::WIDE_DECIMAL, ALWAYS.into()));
    }
    if is("CONCAT(…") {
        found.push((guide::CONCAT, each("_0 IS NULL", " OR ")));
    }
    if is("GREATEST(…double…|LEAST(…double…") {
        found.push((guide::NAN, each(IS_NAN, " OR ")));
    }
    if is("integer + integer|integer - integer|integer * integer")
        || is("-integer|ABS(integer)")
    {
        found.push((guide::OVERFLOW, overflows(shape, kinds)));
    }
    if is("… OVER (ORDER BY)")
        && is("SUM(…|COUNT(…|MIN(…|MAX(…|AVG(…|LAST_VALUE(…")
    {
        found.extend(ties(shape).map(|rows| (guide::DEFAULT_FRAME, rows)));
    }
    let places = tree::template(&places(shape).to_string(), &[]);
    let operands = [operands, &[places]].concat();
    let on_rows = |(pointer, rows): (Pointer, String)| {
        (
            pointer,
            (!rows.is_empty()).then(|| tree::template(&rows, &operands)),
        )
    };
    found.into_iter().map(on_rows).collect()
}

/// Where a float stands for an exact number, or its last digit may differ.
fn in_last_digits(construct: &str, kinds: &[Kind]) -> Vec<(Pointer, String)> {
    let is = |patterns: &str| tree::fits(construct, patterns);
    let close = |a: &str, b: &str| {
        let [a, b] = [a, b].map(|each| format!("CAST({each} AS DOUBLE)"));
        (
            format!("ABS({a} - {b}) < ABS({a}) * 1.0e-14"),
            format!("{a} <> {b}"),
        )
    };
    // A long list would give a condition too deep to run.
    let others =
        (1..kinds.len().min(20)).map(|at| close("_0", &format!("_{at}")));
    let (meets, differs): (Vec<_>, Vec<_>) = others.unzip();
    let mut found = Vec::new();
    let has = |class: &str| kinds.iter().any(|kind| kind.class == class);
    if has(FRACTION) && !has("double") && !is("POW…") {
        for (at, kind) in kinds.iter().enumerate().take(20) {
            if let Some((whole, places)) = numbers::digits(kind)
                && whole + places > FLOAT_DIGITS
            {
                let size =
                    format!("ABS(CAST(_{at} AS DOUBLE)) * 1.0e{places}");
                let mut rows = format!("{size} >= 1.0e{FLOAT_DIGITS}");
                if is(COMPARISONS) {
                    rows += &format!(" AND ({})", meets.join(" OR "));
                }
                found.push((guide::FRACTION, rows));
            }
        }
    }
    let rows = match () {
        _ if !kinds.iter().any(|kind| kind.is_rough) => return found,
        _ if is("…CAST(… AS STRING)") => {
            format!("LENGTH(CAST(_0 AS STRING)) > {FLOAT_DIGITS}")
        }
        _ if is(CUTS) => {
            let (meets, differs) = close("_0", "ROUND(_0)");
            format!("{meets} AND {differs} OR ABS(_0) > 1.0e14")
        }
        _ if is(COMPARISONS) && !meets.is_empty() => {
            let each = meets.iter().zip(differs);
            let each = each.map(|(a, b)| format!("{a} AND {b}"));
            each.collect::<Vec<_>>().join(" OR ")
        }
        _ => return found,
    };
    found.push((guide::LAST_DIGIT, rows));
    found
}

/// How many digits a rounding keeps, where no operand says.
fn places(shape: &Expr) -> i64 {
    match shape {
        Expr::Cast {
            data_type:
                ast::DataType::Decimal(ExactNumberInfo::PrecisionAndScale(
                    _,
                    scale,
                )),
            ..
        } => *scale,
        _ => 0,
    }
}

/// The same sum in floats is past the integer's range.
fn overflows(shape: &Expr, kinds: &[Kind]) -> String {
    let is_long = kinds.iter().any(|kind| kind.dtype == DataType::Int64);
    let bound = if is_long { "9.2e18" } else { "2147483647" };
    let in_floats = shape.to_string().replace("_0", "CAST(_0 AS DOUBLE)");
    format!("ABS({in_floats}) > {bound}")
}

fn ties(shape: &Expr) -> Option<String> {
    let window = tree::window_of(shape)?;
    let order = window.order_by.iter().map(|key| &key.expr);
    let keys = window.partition_by.iter().chain(order).map(Expr::to_string);
    let keys = keys.collect::<Vec<_>>().join(", ");
    Some(format!("COUNT(*) OVER (PARTITION BY {keys}) > 1"))
}
