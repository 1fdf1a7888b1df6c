//! JSON output.

use std::io::Write;

use anyhow::{Result, bail};
use polars::prelude::*;

use super::format::Pieces;

pub(super) fn array(pieces: Pieces, out: &mut impl Write) -> Result<()> {
    let mut has_rows = false;
    for piece in pieces {
        let mut text = Vec::new();
        encode(&mut piece?, JsonFormat::Json, &mut text)?;
        if let [b'[', rows @ .., b']'] = &text[..]
            && !rows.is_empty()
        {
            out.write_all(if has_rows { b"," } else { b"[" })?;
            out.write_all(rows)?;
            has_rows = true;
        }
    }
    Ok(out.write_all(if has_rows { b"]\n" } else { b"[]\n" })?)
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
    if frame.columns().iter().any(|column| column.dtype().is_decimal()) {
        return with_decimals(frame, format, out);
    }
    // An empty chunk would leave a stray comma in the array.
    frame.rechunk_mut();
    Ok(JsonWriter::new(out).with_json_format(format).finish(frame)?)
}

/// Polars would write a decimal as a string.
fn with_decimals(
    frame: &DataFrame,
    format: JsonFormat,
    out: &mut impl Write,
) -> Result<()> {
    let mut rows = vec![Vec::new(); frame.height()];
    for column in frame.columns() {
        let key = serde_json::to_string(column.name().as_str())?;
        let quotes: &[char] =
            if column.dtype().is_decimal() { &['"'] } else { &[] };
        for (row, value) in rows.iter_mut().zip(spelled(column)?.iter()) {
            row.push(format!(
                "{key}:{}",
                value.unwrap_or("null").trim_matches(quotes)
            ));
        }
    }
    let rows = rows.iter().map(|row| format!("{{{}}}", row.join(",")));
    let text = match format {
        JsonFormat::Json => {
            format!("[{}]", rows.collect::<Vec<_>>().join(","))
        }
        JsonFormat::JsonLines => rows.map(|row| row + "\n").collect(),
    };
    Ok(out.write_all(text.as_bytes())?)
}

/// Each value as JSON text.
pub(super) fn spelled(column: &Column) -> Result<StringChunked> {
    let mut lines = Vec::new();
    let mut frame = column.clone().with_name("v".into()).into_frame();
    JsonWriter::new(&mut lines).finish(frame.rechunk_mut())?;
    let values = str::from_utf8(&lines)?.lines().map(|line| {
        let value = line.strip_prefix("{\"v\":")?.strip_suffix('}')?;
        (value != "null").then_some(value)
    });
    Ok(values.collect::<StringChunked>().with_name(column.name().clone()))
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
