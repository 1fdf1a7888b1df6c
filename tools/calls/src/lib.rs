//! Finds the Polars calls in Rust code, and their pages on docs.rs. What
//! Polars has is read from its source, in the version that the course builds.
//!
//! A call is named as text:
//!
//! | Name | What it is |
//! | --- | --- |
//! | `col`, `NULL`, `df!`, `UnionArgs` | A function, constant, macro or type |
//! | `StringNameSpace::contains`, `JoinType::Left` | A method or a variant |
//! | `RankOptions.method` | A field |
//! | `recipes::sum_or_null` | A recipe |
//! | `?::len` | A method that Polars has, on a value of unknown type |

mod api;
mod crates;
mod declarations;
mod modules;
mod reader;
mod rusts_own;
mod source;
mod types;

pub use api::Api;
pub use reader::Reader;
