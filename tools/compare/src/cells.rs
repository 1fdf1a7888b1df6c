//! When two cells are the same, and how one is shown.

use serde_json::Value;

use crate::escape::is_direction_mark;
use crate::types::Type;

/// Adding the same floats in another order changes the last digits of the sum.
/// So two floats are the same if they agree to nine digits, or to six if they
/// are `single`, or if they are within 1e-12. NaN is the same as NaN.
pub fn same_float(yours: f64, wanted: f64, single: bool) -> bool {
    if !wanted.is_finite() {
        return yours == wanted || (yours.is_nan() && wanted.is_nan());
    }
    let tolerance = if single { 1e-6 } else { 1e-9 };
    (yours - wanted).abs() <= (tolerance * wanted.abs()).max(1e-12)
}

impl Type {
    pub(crate) fn same(&self, yours: &Value, spark: &Value) -> bool {
        match (self, yours, spark) {
            (Self::Float { single }, _, Value::Number(wanted)) => {
                let decimal = || yours.as_str()?.parse().ok();
                let float = yours.as_f64().filter(|_| yours.is_f64());
                let pair = float.or_else(decimal).zip(wanted.as_f64());
                pair.is_some_and(|(a, b)| same_float(a, b, *single))
            }
            (
                Self::List { element, open },
                Value::Array(a),
                Value::Array(b),
            ) => {
                a.len() == b.len()
                    && match open {
                        true => element.same_in_any_order(a, b),
                        false => {
                            a.iter().zip(b).all(|(a, b)| element.same(a, b))
                        }
                    }
            }
            (Self::Struct(fields), Value::Object(_), Value::Object(_)) => {
                fields
                    .iter()
                    .all(|(name, kind)| kind.same(&yours[name], &spark[name]))
            }
            _ => yours == spark,
        }
    }

    fn same_in_any_order(&self, yours: &[Value], spark: &[Value]) -> bool {
        let mut spare: Vec<_> = yours.iter().collect();
        spark.iter().all(|wanted| {
            let position =
                spare.iter().position(|got| self.same(got, wanted));
            position.map(|position| spare.swap_remove(position)).is_some()
        })
    }

    pub(crate) fn spell(&self, value: &Value) -> String {
        match (self, value) {
            (Self::List { element, .. }, Value::Array(items)) => {
                let items =
                    items.iter().map(|item| element.spell_inside(item));
                format!("[{}]", items.collect::<Vec<_>>().join(", "))
            }
            (Self::Struct(fields), Value::Object(_)) => {
                let fields = fields.iter().map(|(name, kind)| {
                    format!("{name}: {}", kind.spell_inside(&value[name]))
                });
                format!("{{{}}}", fields.collect::<Vec<_>>().join(", "))
            }
            (Self::Binary, Value::String(digits)) => format!("0x{digits}"),
            _ => spell(value),
        }
    }

    fn spell_inside(&self, value: &Value) -> String {
        match (self, value.as_str()) {
            (Self::Text, Some(text))
                if text.contains([',', '[', ']', '{', '}']) =>
            {
                quoted(text)
            }
            _ => self.spell(value),
        }
    }
}

/// A cell as a person reads it. Text is quoted where it could mislead.
pub fn spell(value: &Value) -> String {
    match value.as_str() {
        Some(text) if is_plain(text) => text.to_owned(),
        Some(text) => quoted(text),
        None => value.to_string(),
    }
}

fn is_plain(text: &str) -> bool {
    !text.is_empty()
        && text != "null"
        && text.trim() == text
        && !text.contains("  ")
        && !text.contains(is_unseen)
}

/// A no-break space must not pass for a space.
fn is_unseen(character: char) -> bool {
    character.is_control()
        || is_direction_mark(character)
        || (character.is_whitespace() && character != ' ')
}

/// As a Rust string, so that it can be pasted into an answer.
fn quoted(text: &str) -> String {
    let shown = |c: char| match is_unseen(c) || matches!(c, '"' | '\\') {
        true => c.escape_default().to_string(),
        false => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(shown).collect::<String>())
}

#[cfg(test)]
mod tests {
    use super::{same_float, spell};

    #[test]
    fn unseen_characters_are_spelled_as_in_rust() {
        let cell = serde_json::Value::from("a\u{202e}\u{1}\r\"\\");
        assert_eq!(spell(&cell), r#""a\u{202e}\u{1}\r\"\\""#);
    }

    #[test]
    fn only_the_last_digits_of_a_float_may_differ() {
        assert!(same_float(0.1 + 0.2, 0.3, false));
        assert!(same_float(0.1 + 0.2 - 0.3, 0.0, false));
        assert!(same_float(1.000_000_1, 1.0, true));
        assert!(!same_float(1.000_000_1, 1.0, false));
        let unlike = [1.0, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];
        for (i, a) in unlike.into_iter().enumerate() {
            for (j, b) in unlike.into_iter().enumerate() {
                assert_eq!(same_float(a, b, false), i == j, "{a} and {b}");
            }
        }
    }
}
