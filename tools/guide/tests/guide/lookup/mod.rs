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

macro_rules! frames {
    ($t:ident, $u:ident, $path:ident:
     $($id:ident $features:literal $($code:expr)=>+;)*) => {
        &[$(Operation {
            id: stringify!($id),
            features: $features,
            forms: &[$((
                stringify!($code),
                #[allow(unused_variables)]
                super::Body::Frame(|$t, $u, $path| Ok($code)),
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
mod columns;
mod dates;
mod frames;
mod joins;
mod text;
mod windows;

/// In the order of the page.
pub const SECTIONS: &[(&str, &[Operation])] = &[
    ("frames", frames::ROWS),
    ("joins", joins::ROWS),
    ("columns", columns::ROWS),
    ("text", text::ROWS),
    ("dates", dates::ROWS),
    ("aggregates", aggregates::ROWS),
    ("windows", windows::ROWS),
    ("sql", &[]),
    ("sql_functions", &[]),
];
