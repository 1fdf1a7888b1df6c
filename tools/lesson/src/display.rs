//! A frame as a table for a person to read.

use polars::prelude::*;
use unicode_width::UnicodeWidthStr;

pub(crate) const MAX_ROWS: usize = 20;
const MAX_CELL_CHARACTERS: usize = 36;
const GAP: &str = "  ";

/// The first rows of `frame`, and how many it has. Columns that do not fit
/// in `width` continue in a block below, matched by row number.
pub(crate) fn table(frame: &DataFrame, width: usize) -> String {
    top_of(frame, frame.height(), width)
}

/// [`table`], where `frame` is only the start of so many `rows`.
pub(crate) fn top_of(frame: &DataFrame, rows: usize, width: usize) -> String {
    let shown = frame.head(Some(MAX_ROWS));
    let columns: Vec<_> = shown.columns().iter().map(column_lines).collect();
    let span = |column: &Vec<String>| column[0].width() + GAP.len();
    let mut blocks = Vec::new();
    if columns.iter().map(span).sum::<usize>() <= width {
        blocks.push(columns);
    } else {
        let numbers: Vec<_> = (1..=shown.height() as u32).collect();
        let numbers = column_lines(&Column::new("#".into(), numbers));
        let mut room = 0;
        for column in columns {
            if span(&column) > room {
                room = width.saturating_sub(span(&numbers));
                blocks.push(vec![numbers.clone()]);
            }
            room = room.saturating_sub(span(&column));
            let last = blocks.len() - 1;
            blocks[last].push(column);
        }
    }
    let blocks: Vec<_> =
        blocks.iter().map(|block| side_by_side(block)).collect();
    let mut text = blocks.join("\n") + "(" + &row_count(rows);
    if rows > MAX_ROWS {
        text += &format!(", first {MAX_ROWS} shown; --output FILE has all");
    }
    text + ")"
}

/// `1 row`, `4,000 rows`.
pub(crate) fn row_count(rows: usize) -> String {
    let plural = if rows == 1 { "" } else { "s" };
    format!("{} row{plural}", indicatif::HumanCount(rows as u64))
}

fn side_by_side(columns: &[Vec<String>]) -> String {
    let line = |row: usize| {
        let cells: Vec<_> = columns.iter().map(|c| c[row].as_str()).collect();
        cells.join(GAP).trim_end().to_owned() + "\n"
    };
    (0..columns.first().map_or(0, Vec::len)).map(line).collect()
}

/// The header, a rule and the cells, padded to one width.
fn column_lines(column: &Column) -> Vec<String> {
    let values = column.as_materialized_series().rechunk();
    let mut lines = vec![printable(column.name())];
    lines.extend(values.iter().map(|value| cell(&value)));
    let width = lines.iter().map(|line| line.width()).max().unwrap_or(0);
    lines.insert(1, "-".repeat(width));
    let pad = |line: String| {
        let padding = " ".repeat(width - line.width());
        match column.dtype().is_numeric() {
            true => padding + &line,
            false => line + &padding,
        }
    };
    lines.into_iter().map(pad).collect()
}

fn cell(value: &AnyValue) -> String {
    match (value, value.get_str()) {
        // Quoted, so that neither passes for a missing value.
        (_, Some(text @ ("" | "null"))) => format!("{text:?}"),
        (_, Some(text)) => printable(text),
        (AnyValue::Float64(number), _) => format!("{number:?}"),
        _ => printable(&value.to_string()),
    }
}

/// One short line, with nothing that a terminal would act on.
fn printable(text: &str) -> String {
    let mut line = String::new();
    for (position, character) in text.chars().enumerate() {
        if position == MAX_CELL_CHARACTERS {
            return line + "...";
        } else if character.is_control() {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    line
}
