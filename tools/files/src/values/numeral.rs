//! One number, as people write it: `1.234,50 €`, `(1,234.50)`, `1e3`.

use std::borrow::Cow;

use crate::options::Decimal;

pub(super) const CURRENCIES: [char; 4] = ['€', '$', '£', '¥'];
pub(super) const MARKS: [Decimal; 2] = [Decimal::Point, Decimal::Comma];
/// Between thousands, whatever the decimal mark.
const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// `cell` as a program would write it, if it is a number under `mark`.
pub(super) fn normalised(cell: &str, mark: Decimal) -> Option<Cow<'_, str>> {
    if is_same_under_both_marks(cell)
        || mark == Decimal::Point && is_plain(cell)
    {
        return Some(cell.into());
    }
    let (point, thousands) = match mark {
        Decimal::Point => ('.', ','),
        Decimal::Comma => (',', '.'),
    };
    let (sign, digits) = signed(cell);
    let (digits, exponent) =
        digits.split_at(digits.find(['e', 'E']).unwrap_or(digits.len()));
    let (whole, fraction) = match digits.split_once(point) {
        Some((whole, fraction)) => (whole, Some(fraction)),
        None => (digits, None),
    };
    let mut number = sign.to_owned() + &ungrouped(whole, thousands)?;
    if let Some(fraction) = fraction {
        number.push('.');
        number += Some(fraction).filter(|f| all_digits(f))?;
    }
    number += exponent;
    number.parse::<f64>().is_ok().then_some(number.into())
}

pub(super) fn fits_either_mark(cell: &str) -> bool {
    MARKS.iter().any(|mark| normalised(cell, *mark).is_some())
}

/// Digits alone, or a spelling that only a program uses.
pub(super) fn is_same_under_both_marks(cell: &str) -> bool {
    let unsigned = cell.strip_prefix('-').unwrap_or(cell);
    let has_exponent =
        || unsigned.contains(['e', 'E']) && cell.parse::<f64>().is_ok();
    !unsigned.is_empty() && all_digits(unsigned)
        || matches!(unsigned, "inf" | "Inf" | "Infinity")
        || has_exponent()
}

/// `-12` or `12.5`.
pub(super) fn is_plain(cell: &str) -> bool {
    let unsigned = cell.strip_prefix('-').unwrap_or(cell);
    let whole = unsigned.bytes().take_while(u8::is_ascii_digit).count();
    whole > 0
        && match unsigned[whole..].strip_prefix('.') {
            Some(fraction) => !fraction.is_empty() && all_digits(fraction),
            None => whole == unsigned.len(),
        }
}

/// Whether a plain number such as `1.234` is also one under a decimal comma.
pub fn could_be_thousands(cell: &str) -> bool {
    let unsigned = cell.strip_prefix('-').unwrap_or(cell);
    unsigned.split_once('.').is_some_and(|(whole, fraction)| {
        (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
            && fraction.len() == 3
            && is_plain(cell)
    })
}

/// A plain number, with a zero added if it could be taken for thousands.
pub fn not_thousands(number: String) -> String {
    if could_be_thousands(&number) { number + "0" } else { number }
}

/// A plain number, spelled so that it reads the same under both marks.
pub fn unmistakable(number: &str) -> Cow<'_, str> {
    match number.contains('.') && is_plain(number) {
        true => format!("{number}e0").into(),
        false => number.into(),
    }
}

/// Splits off the sign and any currency symbol, in either order.
fn signed(cell: &str) -> (&'static str, &str) {
    fn bare(text: &str) -> &str {
        let text = text.trim();
        let rest =
            text.strip_prefix(CURRENCIES).or(text.strip_suffix(CURRENCIES));
        rest.unwrap_or(text).trim()
    }
    let cell = bare(cell);
    let negative = (cell.strip_prefix('(').and_then(|c| c.strip_suffix(')')))
        .or_else(|| cell.strip_prefix(['-', '−']))
        .or_else(|| cell.strip_suffix('-'));
    match negative {
        Some(size) => ("-", bare(size)),
        None => ("", bare(cell.strip_prefix('+').unwrap_or(cell))),
    }
}

/// The digits of `1.234.567`, if the groups are really thousands.
fn ungrouped(whole: &str, thousands: char) -> Option<Cow<'_, str>> {
    let Some(spacer) = whole.chars().find(|c| !c.is_ascii_digit()) else {
        return Some(whole.into());
    };
    let groups: Vec<_> = whole.split(spacer).collect();
    let (first, rest) = groups.split_first()?;
    let is_grouped = (spacer == thousands || SPACERS.contains(&spacer))
        && groups.iter().all(|group| all_digits(group))
        && (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && rest.iter().all(|group| group.len() == 3);
    is_grouped.then(|| groups.concat().into())
}

fn all_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}
