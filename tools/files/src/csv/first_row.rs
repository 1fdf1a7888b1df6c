//! Whether the first row of a text table holds its columns' names.

use std::collections::BTreeSet;

use crate::header::Wanted;
use crate::notes::note;
use crate::values::is_only_text;

/// Enough of `text` for [`has_header`].
pub fn first_lines(text: &str) -> Vec<String> {
    text.lines().take(20).map(str::to_lowercase).collect()
}

/// Whether Spark wrote `parts` with a header, which by default it does not.
pub fn has_header(
    wanted: &Wanted,
    source: &str,
    parts: &[Vec<String>],
) -> bool {
    let first_lines = parts.iter().flat_map(|lines| lines.first());
    let rows: Vec<_> = first_lines.map(|line| cells(line)).collect();
    let Some((first, others)) = rows.split_first() else { return true };
    let is_repeated =
        !others.is_empty() && others.iter().all(|row| row == first);
    // A later part may have gained or lost a column.
    let is_alike =
        |row: &BTreeSet<&str>| row.is_subset(first) || row.is_superset(first);
    let has_names = is_repeated
        || first.iter().any(|name| wanted.seeks(name))
        || others.iter().all(is_alike)
            && rows.iter().flatten().all(|c| is_only_text(c));
    let mut sample = parts[0].iter().flat_map(|line| cells(line));
    let is_all_text = sample.all(|c| c.is_empty() || is_only_text(c));
    if !has_names {
        note(&format!(
            "{source} seems to have no header, so its columns are _c0, _c1 and \
             so on; --header yes takes the first row for one"
        ));
    } else if others.is_empty() && wanted.is_open() && is_all_text {
        note(&format!(
            "{source}: the first row is taken for a header; if Spark wrote \
             none, add --header no"
        ));
    }
    has_names
}

fn cells(line: &str) -> BTreeSet<&str> {
    let cells = line.split([',', ';', '\t', '|']);
    cells.map(|cell| cell.trim_matches(['"', ' ', '\u{feff}'])).collect()
}
