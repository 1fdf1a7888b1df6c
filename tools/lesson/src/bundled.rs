//! A bundled table by itself, for the scratch file.

use anyhow::Result;
use polars::prelude::LazyFrame;

use crate::inputs::Inputs;
use crate::table::Table;

pub fn bundled(table: &Table) -> Result<LazyFrame> {
    let options = Default::default();
    let inputs = Inputs { given: Vec::new(), scale: 1, options };
    Ok(inputs.load(std::slice::from_ref(table))?.remove(0))
}
