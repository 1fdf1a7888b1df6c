//! Shortens a failed check to the height of the terminal.
//!
//! A failure is prose and indented tables: what failed, the input tables, how
//! the result differs, and last the cure. Prose is kept longest.

use console::{strip_ansi_codes, truncate_str};

use crate::screen::height;

/// A table keeps its header and two rows, and says how many more it has.
const SHORTEST_TABLE: usize = 3;

struct Block {
    lines: Vec<String>,
    is_table: bool,
    has_gap_before: bool,
    rows_left_out: usize,
}

pub fn fit(text: &str, rows: usize, columns: usize) -> String {
    if height(text, columns) <= rows {
        return text.to_owned();
    }
    let mut blocks = blocks(text, columns);
    while height(&join(&blocks), columns) > rows {
        if shorten(&mut blocks).is_none() {
            break;
        }
    }
    join(&blocks)
}

/// Keeps the first lines, for a text that starts with its cure.
pub fn top(text: &str, rows: usize, columns: usize) -> String {
    let mut used = 0;
    let fits = |line: &&str| {
        used += height(line, columns).max(1);
        used <= rows
    };
    text.lines().take_while(fits).collect::<Vec<_>>().join("\n")
}

fn blocks(text: &str, columns: usize) -> Vec<Block> {
    let (mut blocks, mut has_gap_before) = (Vec::<Block>::new(), false);
    for line in text.lines() {
        if line.trim().is_empty() {
            has_gap_before = true;
            continue;
        }
        let is_table = strip_ansi_codes(line).starts_with(' ');
        // Prose is cut by whole lines, so a line must be no taller than one.
        let line = match is_table {
            true => vec![line.to_owned()],
            false => textwrap::wrap(line, columns)
                .iter()
                .map(|l| l.to_string())
                .collect(),
        };
        match blocks.last_mut() {
            Some(last) if !has_gap_before && last.is_table == is_table => {
                last.lines.extend(line)
            }
            _ => blocks.push(Block {
                lines: line,
                is_table,
                has_gap_before,
                rows_left_out: 0,
            }),
        }
        has_gap_before = false;
    }
    // A row that differs may wrap, because its last cell may be the wrong one.
    let last = blocks.iter().rposition(|block| block.is_table).unwrap_or(0);
    for table in blocks[..last].iter_mut().filter(|block| block.is_table) {
        if !table.lines.iter().any(|line| line.contains("Spark has")) {
            for line in &mut table.lines {
                *line = truncate_str(line, columns, "...").into_owned();
            }
        }
    }
    blocks
}

/// Takes out the least useful line or table that is left.
fn shorten(blocks: &mut Vec<Block>) -> Option<()> {
    if let Some(gap) =
        blocks.iter_mut().find(|b| b.is_table && b.has_gap_before)
    {
        gap.has_gap_before = false;
        return Some(());
    }
    let is_long = |b: &&mut Block| {
        // The line that counts the missing rows must stand for at least two.
        let spare = usize::from(b.rows_left_out == 0);
        b.is_table && b.lines.len() > SHORTEST_TABLE + spare
    };
    let long = blocks.iter_mut().rev().filter(is_long);
    if let Some(table) = long.max_by_key(|table| table.lines.len()) {
        // The checker may have left rows out already.
        let line = table.lines.pop()?;
        let count = line.trim().strip_prefix("and ");
        let count = count
            .and_then(|n| n.strip_suffix(" more")?.parse::<usize>().ok());
        table.rows_left_out += count.unwrap_or(1);
        return Some(());
    }
    if let Some(gap) = blocks.iter_mut().find(|block| block.has_gap_before) {
        gap.has_gap_before = false;
        return Some(());
    }
    let first = blocks.iter().position(|block| block.is_table);
    if let Some(first) = first.filter(|first| *first > 0)
        && blocks[first + 1..].iter().any(|block| block.is_table)
    {
        let has_title = first > 1 && blocks[first - 1].lines.len() == 1;
        blocks.drain(first - usize::from(has_title)..=first);
        return Some(());
    }
    // An error's text can be any length, and its first lines say the most.
    let is_long = |block: &&mut Block| block.lines.len() > 1;
    // The last block is the cure, which is of no use without its end.
    let (cure, others) = blocks.split_last_mut()?;
    let others = others.iter_mut().rev().filter(is_long);
    let longest = others.max_by_key(|block| block.lines.len());
    let longest = longest.or(Some(cure).filter(is_long));
    match longest {
        Some(block) => block.lines.pop().map(drop),
        None => (blocks.len() > 2).then(|| drop(blocks.remove(1))),
    }
}

fn join(blocks: &[Block]) -> String {
    let mut lines = Vec::new();
    for block in blocks {
        lines.extend(block.has_gap_before.then(String::new));
        lines.extend(block.lines.iter().cloned());
        if block.rows_left_out > 0 {
            lines.push(format!("  and {} more", block.rows_left_out));
        }
    }
    lines.join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    const CURE: &str = "Known mistake: ties. Spark's frame includes\n\
                        every row that ties.\nHint: cargo course hint balance";

    fn table(title: &str, rows: usize) -> String {
        let rows: String =
            (1..=rows).map(|n| format!("\n  A  {n}")).collect();
        format!("{title}:\n\n  k  n{rows}")
    }

    fn failure(inputs: usize, rows: usize) -> String {
        let inputs = vec![table("payments", rows); inputs].join("\n\n");
        let cells = table("Cells that differ", 8) + "\n  and 5 more";
        format!("balance: fails\n\n{inputs}\n\n{cells}\n\n{CURE}")
    }

    #[test]
    fn what_fits_is_left_alone() {
        assert_eq!(fit(&failure(1, 2), 40, 80), failure(1, 2));
    }

    #[test]
    fn the_verdict_the_difference_and_the_cure_outlast_the_inputs() {
        for (inputs, rows) in [(1, 3), (1, 48), (2, 10), (6, 48)] {
            let text = fit(&failure(inputs, rows), 18, 80);
            assert!(text.lines().count() <= 18, "{text}");
            assert!(text.starts_with("balance: fails\n"), "{text}");
            assert!(
                text.contains("Cells that differ:\n  k  n\n  A  1"),
                "{text}"
            );
            assert!(text.ends_with(CURE), "{text}");
        }
    }

    #[test]
    fn the_rows_that_are_left_out_are_counted() {
        let text = fit(&failure(1, 48), 18, 80);
        assert!(text.contains("  A  2\n  and 46 more"), "{text}");
        assert!(text.contains("  A  3\n  and 10 more"), "{text}");
    }

    #[test]
    fn a_long_or_wide_error_gives_way_to_the_cure() {
        for error in ["no such column\n".repeat(60), "wide ".repeat(900)] {
            let text = fit(&format!("fails\n\n{error}\n\n{CURE}"), 18, 80);
            assert!(
                height(&text, 80) <= 18 && text.ends_with(CURE),
                "{text}"
            );
        }
    }
}
