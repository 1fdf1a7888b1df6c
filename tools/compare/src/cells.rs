//! When two cells are the same, and how one is shown. `docs/maintaining.md`
//! has the JSON that holds each type.

use serde_json::Value;

use crate::types::Type;

impl Type {
    /// Floats may differ as the order of a sum decides. Nothing else may.
    pub(crate) fn same(&self, yours: &Value, spark: &Value) -> bool {
        match (self, yours, spark) {
            (Self::Float { single }, _, Value::Number(wanted)) => {
                let tolerance = if *single { 1e-6 } else { 1e-9 };
                let decimal = || yours.as_str()?.parse().ok();
                let float = yours.as_f64().filter(|_| yours.is_f64());
                float.or_else(decimal).zip(wanted.as_f64()).is_some_and(
                    |(x, y)| {
                        (x - y).abs() <= (tolerance * y.abs()).max(1e-12)
                    },
                )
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
    character.is_control() || (character.is_whitespace() && character != ' ')
}

fn quoted(text: &str) -> String {
    let shown = |character: char| match is_unseen(character) {
        true => character.escape_unicode().to_string(),
        false => character.to_string(),
    };
    Value::from(text).to_string().chars().map(shown).collect()
}
