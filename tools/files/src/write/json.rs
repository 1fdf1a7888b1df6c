//! JSON output.

use std::io::Write;

use anyhow::{Result, bail};
use polars::prelude::*;

pub(super) fn array(
    frame: &mut DataFrame,
    out: &mut impl Write,
) -> Result<()> {
    encode(frame, JsonFormat::Json, out)?;
    Ok(out.write_all(b"\n")?)
}

pub(super) fn lines(
    frame: &mut DataFrame,
    out: &mut impl Write,
) -> Result<()> {
    encode(frame, JsonFormat::JsonLines, out)
}

fn encode(
    frame: &mut DataFrame,
    format: JsonFormat,
    out: &mut impl Write,
) -> Result<()> {
    for column in frame.columns() {
        if let Some(what) = beyond_json(column)? {
            bail!(
                "the column {:?} holds {what}, which JSON cannot express. \
                 Write a .parquet file instead.",
                column.name().as_str()
            );
        }
    }
    // An empty chunk would leave a stray comma in the array.
    frame.rechunk_mut();
    Ok(JsonWriter::new(out).with_json_format(format).finish(frame)?)
}

/// Polars would write NaN and infinity as null, and cannot write bytes.
fn beyond_json(column: &Column) -> Result<Option<&'static str>> {
    let dtype = column.dtype();
    Ok(if dtype.leaf_dtype().is_binary() {
        Some("binary data")
    } else if dtype.is_float() && !column.is_finite()?.all() {
        Some("NaN or infinity")
    } else {
        None
    })
}
