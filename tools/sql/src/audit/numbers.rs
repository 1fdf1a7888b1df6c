//! What Spark's type for a number says, and Polars' does not.

use polars::prelude::DataType;
use sqlparser::ast::Expr;

use crate::relation::{FRACTION, Kind};
use crate::tree;

pub const MOST_DIGITS: usize = 38;
/// A float tells apart all numbers of this many digits.
pub const FLOAT_DIGITS: usize = 15;
pub const ARITHMETIC: &str = "… + …|… - …|… * …|… / …|… % …";
/// Polars computes these in another way, or in another order.
const ROUGH: &str = "… / …|LN(…|LOG…|EXP(…|POW…|SUM(…|AVG(double…|STDDEV…|\
    VAR…|MEDIAN(double…";

/// The kind of `expr`, a `construct` to which Polars gives `dtype`.
pub fn kind_of(
    construct: &str,
    expr: &Expr,
    dtype: DataType,
    operands: &[Kind],
) -> Kind {
    let mut kind = Kind::from(dtype);
    let has = |class: &str| operands.iter().any(|kind| kind.class == class);
    let is_cast = matches!(expr, Expr::Cast { .. });
    let is_fraction = match tree::is_literal(expr) {
        true => !expr.to_string().contains(['e', 'E']),
        false => has(FRACTION) && !has("double"),
    };
    if kind.dtype.is_float() {
        kind.is_rough = tree::fits(construct, ROUGH)
            || operands.iter().any(|operand| operand.is_rough);
        if is_fraction && !is_cast && !construct.starts_with("POW") {
            kind.class = FRACTION.to_owned();
        }
    } else if let DataType::Decimal(digits, places) = &mut kind.dtype
        && !is_cast
    {
        *digits = (needed(construct, operands).0 + *places).min(MOST_DIGITS);
    } else if let Expr::Interval(interval) = expr {
        let text = interval.to_string().to_lowercase();
        let words = text.split(|c: char| !c.is_alphabetic());
        let units = words.skip(1).filter(|word| !word.is_empty());
        let units: Vec<_> =
            units.map(|unit| unit.trim_end_matches('s')).collect();
        kind.class = format!("interval of {}s", units.join("s and "));
    }
    kind
}

/// How many digits Spark sets aside for an exact number, before the point and
/// after it.
pub fn digits(kind: &Kind) -> Option<(usize, usize)> {
    match kind.dtype {
        DataType::Decimal(all, places) => {
            Some((all.saturating_sub(places), places))
        }
        DataType::Int64 => Some((20, 0)),
        _ => kind.dtype.is_integer().then_some((10, 0)),
    }
}

/// The [`digits`] that `construct` needs. Past 38, Spark gives up places.
pub fn needed(construct: &str, operands: &[Kind]) -> (usize, usize) {
    let is = |patterns| tree::fits(construct, patterns);
    let values =
        if is("… OVER …|ROUND(…") { 1 } else { operands.len() };
    let (whole, places): (Vec<_>, Vec<_>) =
        operands.iter().take(values).filter_map(digits).unzip();
    let most = |each: &[usize]| each.iter().copied().max().unwrap_or(0);
    let more = match () {
        _ if is("… * …") => {
            return (whole.iter().sum::<usize>() + 1, places.iter().sum());
        }
        _ if is("SUM(…") => 10,
        _ => usize::from(is("… + …|… - …")),
    };
    (most(&whole) + more, most(&places))
}
