//! The Polars half of the look-up table. Each file has the ids of its namesake
//! in `spark/lookup/`. A line gives the features that it needs besides `lazy`,
//! the plain idiom and, after `=>`, a form that is exact on more tables.

#![allow(clippy::needless_question_mark)]

#[macro_use]
pub mod operation;

mod aggregates;
mod ansi;
mod columns;
mod dates;
mod driver;
mod estimates;
mod files;
mod frames;
mod hashes;
mod joins;
mod lists;
mod numbers;
mod partitions;
mod reshaping;
mod schemas;
mod shaping;
mod structs;
mod text;
mod times;
mod windows;

/// In the order of the page.
pub const SECTIONS: &[(&str, &[operation::Operation])] = &[
    ("frames", frames::ROWS),
    ("joins", joins::ROWS),
    ("reshaping", reshaping::ROWS),
    ("schemas", schemas::ROWS),
    ("driver", driver::ROWS),
    ("files", files::ROWS),
    ("partitions", partitions::ROWS),
    ("columns", columns::ROWS),
    ("numbers", numbers::ROWS),
    ("text", text::ROWS),
    ("shaping", shaping::ROWS),
    ("dates", dates::ROWS),
    ("times", times::ROWS),
    ("lists", lists::ROWS),
    ("structs", structs::ROWS),
    ("aggregates", aggregates::ROWS),
    ("windows", windows::ROWS),
    ("hashes", hashes::ROWS),
    ("estimates", estimates::ROWS),
    ("ansi", ansi::ROWS),
    ("sql", &[]),
    ("sql_functions", &[]),
];
