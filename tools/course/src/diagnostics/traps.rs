//! A habit from Spark that compiles, and then means something else.

use super::chains::{self, Place};
use crate::screen::fill;

/// `group_by` and `over` take any list of values, and to Rust text is a list of
/// bytes. So `group_by("k")` groups by the number 107.
pub fn trap_in(source: &str) -> Option<String> {
    let chains = chains::read(source);
    let mut cures = chains::places(&chains).filter_map(|at| cure(source, at));
    cures.next().as_deref().map(fill)
}

/// What to write, if this call has text in the place of a list of keys.
pub fn cure(source: &str, call: Place) -> Option<String> {
    let (name, [key]) = (call.name(), call.arguments()) else { return None };
    let key = &source[key.clone()];
    let takes_keys = matches!(name, "group_by" | "group_by_stable" | "over");
    let is_text = key.starts_with('"') && key.ends_with('"');
    (takes_keys && is_text).then(|| {
        format!(
            "`{name}` takes a list of columns: write `{name}([{key}])`. Without \
             the square brackets, Polars takes each letter for a number, and \
             never looks at the column."
        )
    })
}

#[test]
fn only_text_in_the_place_of_a_list_is_a_trap() {
    let cure = trap_in(r#"Ok(t.group_by("city").agg([len()]))"#).unwrap();
    assert!(cure.contains(r#"`group_by(["city"])`"#), "{cure}");
    let right = r#"t.group_by(["a"]).over(keys).alias("b") // .over("c")"#;
    assert_eq!(trap_in(right), None);
}
