//! The Polars code of each difference. Each file has the ids of its namesake
//! in `spark/differences/`. Before each `=>` is the obvious code, and after it
//! the recipe.

#![allow(unused_variables, clippy::needless_question_mark)]

#[macro_use]
pub mod pair;

mod files;
mod frames;
mod numbers;
mod sql;
mod text_dates;

/// In the order of the page.
pub const SECTIONS: &[(&str, &[pair::Pair])] = &[
    ("frames", frames::PAIRS),
    ("numbers", numbers::PAIRS),
    ("text_dates", text_dates::PAIRS),
    ("sql", sql::PAIRS),
    ("sql_clauses", &[]),
    ("sql_expressions", &[]),
    ("files", files::PAIRS),
];
