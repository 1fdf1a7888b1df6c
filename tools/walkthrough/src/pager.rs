//! Shows a walkthrough a screen at a time.
//!
//! Each screen is printed below the last, so the reader can scroll back. No
//! mode of the terminal is changed, except by `console` while it reads a key.
//! An error or Ctrl-C therefore has nothing to restore.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use anyhow::Result;
use console::{Key, Term, measure_text_width, style, truncate_str};
use signal_hook::consts::SIGINT;

use crate::content::{StepContent, Walkthrough};
use crate::text::{self, Line};
use crate::wrapping::WIDTH;

/// The heading, the line of keys, and the blank line above that.
const FRAME_ROWS: usize = 3;
/// Fewer lines of a long listing than this are not worth starting it.
const FEWEST_LINES: usize = 6;

enum Move {
    Next,
    Back,
    Quit,
}

/// The rows and columns that are left for a step's lines.
#[derive(Clone, Copy)]
struct Room {
    rows: usize,
    columns: usize,
}

/// Whether someone can see a screen and press a key.
pub fn has_reader() -> bool {
    io::stdin().is_terminal()
        && io::stdout().is_terminal()
        && !std::env::var("TERM").is_ok_and(|name| name == "dumb")
}

impl Walkthrough {
    /// Like [`Walkthrough::print`], but waits for a key after each screen.
    pub fn page(
        &self,
        from: Option<usize>,
        mut run: impl FnMut(usize) -> Result<StepContent>,
    ) -> Result<()> {
        let terminal = Term::stdout();
        // After Ctrl-C in a step, the process could end while a key is read,
        // which would leave the terminal raw.
        let is_interrupted = Arc::new(AtomicBool::new(false));
        signal_hook::flag::register(SIGINT, is_interrupted.clone())?;
        // Part 0 is the opening, the steps follow, and the closing is last.
        let last = self.step_names.len() + 1;
        let mut parts = BTreeMap::from([
            (0, self.opening.clone()),
            (last, self.closing.clone()),
        ]);
        let mut part = from.map_or(0, |at| at + 1);
        // The screen's first line. `None` is that of the part's last screen.
        let mut top = Some(0);
        loop {
            let blocks = match parts.entry(part) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert(run(part - 1)?.blocks),
            };
            let room = Room::of(&terminal);
            let lines = text::lines(blocks, room.columns.min(WIDTH));
            let tops = room.tops(&lines);
            let start = (top.filter(|&top| top < lines.len()))
                .unwrap_or(tops[tops.len() - 1]);
            let end = room.end_of_screen(&lines, start);
            let has_more = end < lines.len();

            let mut heading = self.heading(part);
            if tops.len() > 1 {
                let screen = tops.partition_point(|&top| top <= start);
                heading += &format!(" (screen {screen}/{})", tops.len());
            }
            let next = match part {
                _ if has_more => "more",
                0 => "first step",
                _ if part == last => "finish",
                _ => "next step",
            };
            room.draw(&terminal, &heading, &lines[start..end], next)?;
            let chosen = match is_interrupted.load(SeqCst) {
                true => Ok(Move::Quit),
                false => read_move(&terminal),
            };
            terminal.clear_line()?;

            let above = tops.iter().copied().rfind(|&top| top < start);
            (part, top) = match chosen? {
                Move::Next if has_more => (part, Some(end)),
                Move::Next if part < last => (part + 1, Some(0)),
                Move::Back if above.is_some() => (part, above),
                Move::Back if part > 0 => (part - 1, None),
                Move::Back => (0, Some(0)),
                Move::Next | Move::Quit => break,
            };
        }
        if let Some(name) = self.step_name(part) {
            let resume = format!("{} -- --from {name}", self.command);
            terminal.write_line(&format!("To go on from here: {resume}"))?;
        }
        Ok(())
    }

    fn step_name(&self, part: usize) -> Option<&str> {
        self.step_names.get(part.checked_sub(1)?).copied()
    }

    fn heading(&self, part: usize) -> String {
        let steps = self.step_names.len();
        match self.step_name(part) {
            Some(name) => format!("Step {part} of {steps}: {name}"),
            None => self.title.clone(),
        }
    }
}

fn read_move(terminal: &Term) -> io::Result<Move> {
    use Key::*;
    loop {
        return Ok(match terminal.read_key_raw()? {
            Char(' ' | 'n') | Enter | ArrowRight | ArrowDown | PageDown => {
                Move::Next
            }
            Char('b') | Backspace | ArrowLeft | ArrowUp | PageUp => {
                Move::Back
            }
            // The second character is Ctrl-D.
            Char('q' | '\x04') | CtrlC => Move::Quit,
            _ => continue,
        });
    }
}

impl Room {
    fn of(terminal: &Term) -> Self {
        let (rows, columns) = terminal.size();
        let rows = usize::from(rows).saturating_sub(FRAME_ROWS).max(1);
        Self { rows, columns: usize::from(columns).max(1) }
    }

    /// The terminal folds a line that is wider than it is.
    fn rows_of(self, lines: &[Line]) -> usize {
        let rows = |line: &Line| {
            measure_text_width(&line.text).div_ceil(self.columns).max(1)
        };
        lines.iter().map(rows).sum()
    }

    /// Where the screen that begins at `start` ends: between two paragraphs,
    /// unless the next is too tall for any screen.
    fn end_of_screen(self, lines: &[Line], start: usize) -> usize {
        let fits = |from: usize, to: usize| {
            self.rows_of(&lines[from..to]) <= self.rows
        };
        let ends = start + 1..=lines.len();
        let full = ends.take_while(|&end| fits(start, end)).last();
        let full = full.unwrap_or(lines.len().min(start + 1));
        let is_break = |&at: &usize| lines.get(at).is_none_or(|l| l.is_break);
        let Some(before) = (start + 1..=full).rfind(is_break) else {
            return full;
        };
        let after = (full..lines.len()).find(is_break).unwrap_or(lines.len());
        match fits(before, after) || full - before < FEWEST_LINES {
            true => before,
            false => full,
        }
    }

    /// The first line of each screen.
    fn tops(self, lines: &[Line]) -> Vec<usize> {
        let next = |&top: &usize| {
            Some(self.end_of_screen(lines, top))
                .filter(|&end| end < lines.len())
        };
        std::iter::successors(Some(0), next).collect()
    }

    /// Fills the terminal, and leaves the cursor on its last row.
    fn draw(
        self,
        terminal: &Term,
        heading: &str,
        lines: &[Line],
        next: &str,
    ) -> io::Result<()> {
        let fitted = |text| truncate_str(text, self.columns - 1, "");
        let mut screen =
            format!("{}\n", style(fitted(heading)).bold().yellow());
        for line in lines {
            screen.extend([line.text.as_str(), "\n"]);
        }
        screen += &"\n".repeat(self.rows.saturating_sub(self.rows_of(lines)));
        let keys = format!(" Space: {next}   b: back   q: quit ");
        screen += &format!("\n{}", style(fitted(&keys)).reverse());
        terminal.write_str(&screen)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::content::{Block, Language};

    fn lines(heights: &[usize]) -> Vec<Line> {
        let listing = |&height: &usize| {
            let text = format!("{}\n", "x".repeat(50)).repeat(height);
            Block::listing("Caption:", Language::Text, &text)
        };
        text::lines(&Vec::from_iter(heights.iter().map(listing)), WIDTH)
    }

    #[test]
    fn every_line_is_on_a_screen_that_fits() {
        let lines = lines(&[3, 40, 1, 18, 19, 2]);
        for rows in 2..50 {
            for columns in [30, 80] {
                let room = Room { rows, columns };
                let mut tops = room.tops(&lines);
                tops.push(lines.len());
                for screen in tops.windows(2) {
                    let used = room.rows_of(&lines[screen[0]..screen[1]]);
                    assert!((1..=rows).contains(&used), "{rows}x{columns}");
                }
            }
        }
    }

    #[test]
    fn a_listing_is_cut_only_if_no_screen_holds_it() {
        let room = Room { rows: 21, columns: 80 };
        // A listing takes three more lines, for its caption and the gaps.
        assert_eq!(room.tops(&lines(&[5, 15])), [0, 8]);
        assert_eq!(room.tops(&lines(&[5, 30])), [0, 21]);
        assert_eq!(room.tops(&lines(&[15, 30])), [0, 18, 39]);
    }
}
