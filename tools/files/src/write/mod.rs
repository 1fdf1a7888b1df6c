//! Results out, to a stream or a file.

mod csv;
mod dictionary;
mod format;
mod json;
mod parquet;
mod save;
#[cfg(test)]
mod statistics_tests;
mod stream;
#[cfg(test)]
mod tests;

pub use self::format::{Format, Pieces};
pub use self::save::{refuse_to_overwrite, save, save_pieces};
pub use self::stream::{write, write_pieces};
