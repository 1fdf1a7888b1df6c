//! A lesson's walkthrough as data, and the two ways to show it: all at once,
//! or a screen at a time. It does not link Polars, so the tests can read it.

mod colour;
mod content;
mod pager;
mod text;
mod wrapping;

pub use content::{
    Block, FormOnPage, Language, StepContent, Walkthrough, ready_for,
    see_page,
};
pub use pager::has_reader;
pub use wrapping::{WIDTH, paragraph};
