//! What Spark's type for a number says, and Polars' does not.

use polars::prelude::DataType;
use sqlparser::ast::Expr;

use super::constructs::Node;
use crate::relation::{FRACTION, Kind};
use crate::tree;

pub const MOST_DIGITS: usize = 38;
/// A float tells apart all numbers of this many digits.
pub const FLOAT_DIGITS: usize = 15;
pub const ARITHMETIC: &str = "… + …|… - …|… * …|… / …|… % …";
/// Polars computes these in another way, or in another order.
const ROUGH: &str = "… / …|LN(…|LOG…|EXP(…|POW…|SUM(…|AVG(double…|STDDEV…|\
    VAR…|MEDIAN(double…";

/// The kind of `expr`, a `node` to which Polars gives `dtype`.
pub fn kind_of(node: &Node, expr: &Expr, dtype: DataType) -> Kind {
    let mut kind = Kind::from(dtype);
    let is_cast = matches!(expr, Expr::Cast { .. });
    let is_fraction = match tree::is_literal(expr) {
        true => !expr.to_string().contains(['e', 'E']),
        false => node.is_of_fractions(),
    };
    if kind.dtype.is_float() {
        kind.is_rough =
            node.is(ROUGH) || node.kinds.iter().any(|k| k.is_rough);
        if is_fraction && !is_cast && !node.is("POW…") {
            kind.class = FRACTION.to_owned();
        }
    } else if let DataType::Decimal(digits, places) = &mut kind.dtype
        && !is_cast
    {
        *digits = (needed(node).0 + *places).min(MOST_DIGITS);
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

/// The [`digits`] that hold every value of two decimals of different scales.
pub fn digits_for_both(one: &Kind, other: &Kind) -> Option<(usize, usize)> {
    let of = |kind: &Kind| digits(kind).filter(|_| kind.dtype.is_decimal());
    let (a, b) = of(one).zip(of(other))?;
    (a.1 != b.1).then_some((a.0.max(b.0), a.1.max(b.1)))
}

/// The [`digits`] that `node` needs. Past 38, Spark gives up places.
pub fn needed(node: &Node) -> (usize, usize) {
    let values =
        if node.is("… OVER …|ROUND(…") { 1 } else { usize::MAX };
    let (whole, places): (Vec<_>, Vec<_>) =
        node.kinds.iter().take(values).filter_map(digits).unzip();
    if node.is("… * …") {
        return (whole.iter().sum::<usize>() + 1, places.iter().sum());
    }
    let most = |each: &[usize]| each.iter().copied().max().unwrap_or(0);
    let carry = usize::from(node.is("… + …|… - …"));
    let more = if node.is("SUM(…") { 10 } else { carry };
    (most(&whole) + more, most(&places))
}
