//! The Polars half of the look-up table. Each file has the ids of its namesake
//! in `spark/lookup/`. A line gives the features that it needs besides `lazy`,
//! the plain idiom and, after `=>`, a form that is exact on more tables.

#![allow(clippy::needless_question_mark)]

use polars::prelude::*;

use crate::recorded::Code;

pub struct Operation {
    pub id: &'static str,
    pub features: &'static str,
    /// The plain form first, each with its text.
    pub forms: &'static [(&'static str, Body)],
}

pub enum Body {
    Frame(Code),
    Expression(fn() -> PolarsResult<Expr>),
}

/// What a row's code gives, as the table that is compared with Spark's.
pub trait Shown {
    fn rows(self, path: &str) -> PolarsResult<LazyFrame>;
}

impl Shown for LazyFrame {
    fn rows(self, _: &str) -> PolarsResult<LazyFrame> {
        Ok(self)
    }
}

/// Code that ends in a write is judged on what it leaves at `path`.
macro_rules! written {
    ($($type:ty),*) => {$(
        impl Shown for $type {
            fn rows(self, path: &str) -> PolarsResult<LazyFrame> {
                let path = std::path::Path::new(path);
                checker::tables::Made::rows((), path.parent().unwrap_or(path))
            }
        }
    )*};
}

written!((), u64, DataFrame);

/// A value in the driver, as JSON, or what was printed.
pub struct Text(pub String);

impl Shown for Text {
    fn rows(self, _: &str) -> PolarsResult<LazyFrame> {
        Ok(df!("out" => [self.0])?.lazy())
    }
}

macro_rules! values {
    ($t:ident: $($id:ident $features:literal $code:expr;)*) => {
        &[$(Operation {
            id: stringify!($id),
            features: $features,
            forms: &[(
                stringify!($code),
                #[allow(unused_mut)]
                super::Body::Frame(|mut $t, _, path| {
                    let json = serde_json::json!($code).to_string();
                    super::Shown::rows(super::Text(json), path)
                }),
            )],
        }),*]
    };
}

macro_rules! frames {
    ($t:ident, $u:ident, $path:ident:
     $($id:ident $features:literal $($code:expr)=>+;)*) => {
        &[$(Operation {
            id: stringify!($id),
            features: $features,
            forms: &[$((
                stringify!($code),
                #[allow(unused_variables, unused_mut)]
                super::Body::Frame(|mut $t, $u, $path| {
                    super::Shown::rows($code, $path)
                }),
            )),+],
        }),*]
    };
}

macro_rules! expressions {
    ($($id:ident $features:literal $($code:expr)=>+;)*) => {
        &[$(Operation {
            id: stringify!($id),
            features: $features,
            forms: &[$((
                stringify!($code),
                super::Body::Expression(|| Ok($code)),
            )),+],
        }),*]
    };
}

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
pub const SECTIONS: &[(&str, &[Operation])] = &[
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
