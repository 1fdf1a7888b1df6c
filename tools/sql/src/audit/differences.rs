//! The constructs that are known to differ, and on which rows they do.

use polars::prelude::DataType;
use sqlparser::ast::ExactNumberInfo::PrecisionAndScale;
use sqlparser::ast::{DataType::Decimal, Expr};

use super::constructs::Node;
use super::numbers::{self, ARITHMETIC, FLOAT_DIGITS, MOST_DIGITS};
use crate::guide::{self, Pointer};
use crate::tree;

const ALWAYS: &str = "";
const IS_NAN: &str = "_0 = CAST('NaN' AS DOUBLE)";
/// `_1` is the number of places.
const ON_A_HALF: &str = "ABS(ABS(CAST(_0 AS DOUBLE)) * POWER(10.0, _1) % 1 \
    - 0.5) < 0.000001";
/// These ask whether the first operand equals another, or which is larger.
pub const COMPARISONS: &str = "… = …|… <…|… >…|… BETWEEN …|… IN …|… DISTINCT FROM …|\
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
pub fn of(node: &Node) -> Vec<(Pointer, Option<Expr>)> {
    let known = KNOWN.iter().filter(|(patterns, ..)| node.is(patterns));
    let mut found: Vec<_> = known
        .map(|(_, pointer, rows)| (*pointer, rows.to_string()))
        .collect();
    let any_operand = |test: &str| {
        let tests = (0..node.operands.len())
            .map(|at| test.replace("_0", &format!("_{at}")));
        tests.collect::<Vec<_>>().join(" OR ")
    };
    if node.is(ARITHMETIC) && node.is_of_fractions() {
        found.push((guide::FRACTION, ALWAYS.into()));
    }
    found.extend(in_last_digits(node));
    let (whole, fractional) = numbers::needed(node);
    // Arithmetic always keeps six places, and a sum all of them.
    let is_kept =
        node.is("SUM(…|… / …") || node.is(ARITHMETIC) && fractional <= 6;
    if whole + fractional > MOST_DIGITS && !is_kept {
        found.push((guide::WIDE_DECIMAL, ALWAYS.into()));
    }
    if node.is("CONCAT(…") {
        found.push((guide::CONCAT, any_operand("_0 IS NULL")));
    }
    if node.is("GREATEST(…double…|LEAST(…double…") {
        found.push((guide::NAN, any_operand(IS_NAN)));
    }
    if node.is("integer + integer|integer - integer|integer * integer")
        || node.is("-integer|ABS(integer)")
    {
        found.push((guide::OVERFLOW, overflows(node)));
    }
    if node.is("… OVER (ORDER BY)")
        && node.is("SUM(…|COUNT(…|MIN(…|MAX(…|AVG(…|LAST_VALUE(…")
    {
        found.extend(
            ties(&node.shape).map(|rows| (guide::DEFAULT_FRAME, rows)),
        );
    }
    // How many digits a rounding keeps, where no operand says.
    let places = match node.shape {
        Expr::Cast {
            data_type: Decimal(PrecisionAndScale(_, n)), ..
        } => n,
        _ => 0,
    };
    let mut operands = node.operands.clone();
    operands.push(tree::template(&places.to_string(), &[]));
    let on_rows = |rows: String| {
        (!rows.is_empty()).then(|| tree::template(&rows, &operands))
    };
    found.into_iter().map(|(known, rows)| (known, on_rows(rows))).collect()
}

/// Where a float stands for an exact number, or its last digit may differ.
fn in_last_digits(node: &Node) -> Vec<(Pointer, String)> {
    // A long list would give a condition too deep to run.
    let kinds = &node.kinds[..node.kinds.len().min(20)];
    let float = |operand: &str| format!("CAST({operand} AS DOUBLE)");
    let first = float("_0");
    let meets = |other: &str| {
        format!("ABS({first} - {other}) < ABS({first}) * 1.0e-14")
    };
    let grazes =
        |other: &str| format!("{} AND {first} <> {other}", meets(other));
    let any_other = |test: &dyn Fn(&str) -> String| {
        let tests =
            (1..kinds.len()).map(|at| test(&float(&format!("_{at}"))));
        tests.collect::<Vec<_>>().join(" OR ")
    };
    let mut found = Vec::new();
    for (at, kind) in kinds.iter().enumerate() {
        let (whole, places) = numbers::digits(kind).unwrap_or_default();
        if whole + places > FLOAT_DIGITS
            && node.is_of_fractions()
            && !node.is("POW…")
        {
            let size = format!("ABS(CAST(_{at} AS DOUBLE)) * 1.0e{places}");
            let mut rows = format!("{size} >= 1.0e{FLOAT_DIGITS}");
            if node.is(COMPARISONS) {
                rows += &format!(" AND ({})", any_other(&meets));
            }
            found.push((guide::FRACTION, rows));
        }
    }
    let rows = match () {
        _ if !node.kinds.iter().any(|kind| kind.is_rough) => return found,
        _ if node.is("…CAST(… AS STRING)") => {
            format!("LENGTH(CAST(_0 AS STRING)) > {FLOAT_DIGITS}")
        }
        _ if node.is(CUTS) => {
            grazes(&float("ROUND(_0)")) + " OR ABS(_0) > 1.0e14"
        }
        _ if node.is(COMPARISONS) && kinds.len() > 1 => any_other(&grazes),
        _ => return found,
    };
    found.push((guide::LAST_DIGIT, rows));
    found
}

/// The same sum in floats is past the integer's range.
fn overflows(Node { shape, kinds, .. }: &Node) -> String {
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
