//! A list that is missing its brackets. That compiles, so the checker finds it
//! too. Here it is added to the advice on another error in the same call.

use super::chains::Place;

/// What to write, if this call has text in the place of a list of keys.
pub fn cure(source: &str, call: Place) -> Option<String> {
    let (name, [key]) = (call.name(), call.arguments()) else { return None };
    let key = &source[key.clone()];
    let takes_keys = matches!(name, "group_by" | "group_by_stable" | "over");
    let is_text = key.starts_with('"') && key.ends_with('"');
    (takes_keys && is_text).then(|| {
        format!(
            "`{name}` takes a list of columns: write `{name}([{key}])`. Without \
             the square brackets, Polars reads the name as a list of character \
             codes, such as 107 for `k`, and never looks at the column."
        )
    })
}
