//! Keeps a row's Polars code both as text and as a function.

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

/// Turns what a row's code gives into the table that is compared with Spark's.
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
                frames::Made::rows((), path.parent().unwrap_or(path))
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
                super::operation::Body::Frame(|mut $t, _, path| {
                    let json = serde_json::json!($code).to_string();
                    super::operation::Shown::rows(super::operation::Text(json), path)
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
                super::operation::Body::Frame(|mut $t, $u, $path| {
                    super::operation::Shown::rows($code, $path)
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
                super::operation::Body::Expression(|| Ok($code)),
            )),+],
        }),*]
    };
}
