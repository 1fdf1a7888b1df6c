//! The ways to change a solution. None knows Rust's types: a change that
//! makes no sense is left for the compiler to refuse.

mod additions;
mod ascii;
mod floats;
mod folders;
mod inputs;
mod keys;
mod literals;
mod removals;
mod sql;
mod swaps;
#[cfg(test)]
mod tests;

use crate::mutant::Change;
use crate::solution::Solution;

pub const ALL: &[fn(&Solution) -> Vec<Change>] = &[
    additions::bounds,
    additions::clamped_differences,
    additions::day_numbers,
    additions::tidied_aggregates,
    additions::tidied_comparisons,
    ascii::ascii_methods,
    ascii::other_spaces,
    floats::floats_for_decimals,
    folders::new_file_names,
    folders::overlooked_files,
    inputs::cleaned_inputs,
    inputs::distinct_result,
    keys::dropped_keys,
    keys::matching_nulls,
    keys::sort_orders,
    keys::tidied_keys,
    literals::constants,
    literals::patterns,
    removals::dropped_calls,
    removals::plain_idioms,
    sql::queries,
    swaps::methods,
    swaps::operators,
    swaps::paths,
];

/// Each says how it makes two different texts equal.
const TIDYINGS: [(&str, &str); 2] = [
    ("trim", ".str().strip_chars(lit(NULL))"),
    ("lower-case", ".str().to_lowercase()"),
];

/// What a table of pairs gives for `key`.
fn look_up<T: Copy>(table: &[(&str, T)], key: &str) -> Option<T> {
    table.iter().find(|(each, _)| *each == key).map(|(_, value)| *value)
}
