//! Matches a file's columns to those that a table declares.

use std::collections::HashSet;

use anyhow::{Result, bail, ensure};

use super::options::FileOptions;
use super::raw::{Origin, RawColumn, shortened};
use crate::table::{Kind, Shape, Table};

const MAX_COLUMNS: usize = 20_000;

/// What a step asks of a file, with the user's `--column` applied.
#[derive(Clone)]
pub(super) struct Wanted<'a> {
    pub options: &'a FileOptions,
    /// For a file in a folder, the columns that its path supplies.
    pub folder_keys: Option<Vec<String>>,
    /// Whether a text table starts with its columns' names, once that is settled.
    pub has_header: Option<bool>,
    table: &'a Table,
    columns: Vec<Sought<'a>>,
}

#[derive(Clone)]
struct Sought<'a> {
    name: &'a str,
    kind: Option<Kind>,
    /// Its name in the file.
    theirs: &'a str,
    key: String,
    is_chosen: bool,
}

/// A column of the file that the table takes.
pub(super) struct Match {
    /// Its position in the file.
    pub index: usize,
    pub name: String,
    pub kind: Option<Kind>,
}

impl Match {
    pub fn column(&self, origin: Origin) -> RawColumn {
        RawColumn { name: self.name.as_str().into(), kind: self.kind, origin }
    }
}

impl<'a> Wanted<'a> {
    pub fn new(table: &'a Table, options: &'a FileOptions) -> Self {
        let sought = |name, kind, theirs, is_chosen| Sought {
            name,
            kind,
            theirs,
            key: loose(theirs),
            is_chosen,
        };
        let mut columns: Vec<_> = (table.columns.iter())
            .map(|&(name, kind)| sought(name, Some(kind), name, false))
            .collect();
        let prefix = format!("{}.", table.name);
        for (ours, theirs) in &options.column {
            let ours = ours.strip_prefix(&prefix).unwrap_or(ours);
            let is_ours = |c: &&mut Sought| c.name.eq_ignore_ascii_case(ours);
            if let Some(column) = columns.iter_mut().find(is_ours) {
                *column = sought(column.name, column.kind, theirs, true);
            } else if table.shape == Shape::Open && !ours.contains('.') {
                columns.push(sought(ours, None, theirs, true));
            }
        }
        Self {
            options,
            folder_keys: None,
            has_header: options.header,
            table,
            columns,
        }
    }

    /// Whether the file's column `name` is taken.
    pub fn takes(&self, name: &str) -> bool {
        self.is_open() || self.seeks(name)
    }

    /// Whether `name` is that of a declared column.
    pub fn seeks(&self, name: &str) -> bool {
        let key = loose(name);
        self.columns.iter().any(|column| column.key == key)
    }

    pub fn is_open(&self) -> bool {
        self.table.shape == Shape::Open
    }

    /// Whether the rows will be spelled as lines, which can refuse one.
    pub fn is_for_lines(&self) -> bool {
        self.table.shape == Shape::Lines
    }

    pub fn is_number(&self, name: &str) -> bool {
        let key = loose(name);
        let mut columns = self.columns.iter();
        columns.any(|c| c.key == key && c.kind == Some(Kind::Number))
    }

    /// How many columns a file must have, none if any will do.
    pub fn required(&self) -> usize {
        if self.is_open() { 0 } else { self.columns.len() }
    }

    /// The names of a file that has just the declared columns.
    pub fn expected_names(&self) -> Vec<String> {
        self.columns.iter().map(|c| c.theirs.to_owned()).collect()
    }

    /// The columns to take from those `found`: in the table's order, or in
    /// the file's if the table is open.
    pub fn select(
        &self,
        source: &str,
        found: &[String],
    ) -> Result<Vec<Match>> {
        check_width(source, found.len())?;
        let keys: Vec<_> = found.iter().map(|name| loose(name)).collect();
        let mut matches = Vec::new();
        for Sought { name, kind, theirs, key, is_chosen } in &self.columns {
            let mut places: Vec<_> =
                (0..found.len()).filter(|&at| keys[at] == *key).collect();
            if *is_chosen && places.iter().any(|&at| found[at] == *theirs) {
                places.retain(|&at| found[at] == *theirs);
            }
            ensure!(places.len() < 2, repeated(source, name));
            if let Some(index) = places.pop() {
                matches.push(Match {
                    index,
                    name: name.to_string(),
                    kind: *kind,
                });
            }
        }
        if self.is_open() {
            let taken: Vec<_> = matches.iter().map(|m| m.index).collect();
            for index in (0..found.len()).filter(|at| !taken.contains(at)) {
                let name = match found[index].trim() {
                    "" => format!("_c{index}"),
                    name => name.to_owned(),
                };
                matches.push(Match { index, name, kind: None });
            }
            matches.sort_by_key(|each| each.index);
            let mut seen = HashSet::new();
            for Match { name, .. } in &matches {
                ensure!(seen.insert(name), repeated(source, name));
            }
        }
        Ok(matches)
    }

    /// As [`Wanted::select`], for a container that names every column up
    /// front, so that one that is missing is refused before any row is read.
    pub fn select_all(
        &self,
        source: &str,
        found: &[String],
    ) -> Result<Vec<Match>> {
        let matches = self.select(source, found)?;
        let keys = self.folder_keys.as_deref().unwrap_or_default();
        let supplied = self.select(source, keys)?;
        let has = |name: &str| {
            matches.iter().chain(&supplied).any(|m| m.name == name)
        };
        self.require(source, has, found).map(|()| matches)
    }

    /// Refuses a file unless it `has` each required column.
    pub fn require(
        &self,
        source: &str,
        has: impl Fn(&str) -> bool,
        found: &[String],
    ) -> Result<()> {
        let required = self.columns.iter().take(self.required());
        let missing: Vec<_> = required.filter(|c| !has(c.name)).collect();
        let Some(first) = missing.first() else { return Ok(()) };
        let (table, name) = (&self.table.name, first.name);
        let scope = match first.is_chosen {
            true => format!(", or for one table only, {table}.{name}=THEIRS"),
            false => String::new(),
        };
        bail!(
            "{source}: missing column {}. The table {table} needs {}; the \
             file has {}. If it goes by another name, add --column \
             {name}=THEIRS{scope}.",
            list(missing.iter().map(|column| column.theirs)),
            list(self.columns.iter().map(|column| column.name)),
            list(found.iter().map(String::as_str)),
        )
    }

    /// Where the column `name` goes among the others.
    pub fn rank(&self, name: &str) -> Option<usize> {
        let required = self.columns.iter().take(self.required());
        required.map(|column| column.name).position(|each| each == name)
    }
}

pub(super) fn check_width(source: &str, columns: usize) -> Result<()> {
    ensure!(
        columns <= MAX_COLUMNS,
        "{source} has more than {MAX_COLUMNS} columns, which is the limit. \
         Export only those that you need."
    );
    Ok(())
}

/// A name without its case, spaces and word separators.
fn loose(name: &str) -> String {
    let matters =
        |c: &char| !c.is_whitespace() && !"_-\u{feff}\u{200b}".contains(*c);
    name.chars().filter(matters).flat_map(char::to_lowercase).collect()
}

fn repeated(source: &str, name: &str) -> String {
    format!(
        "{source}: the header names the column {name:?} twice. Rename one of \
         them or, if they are spelled differently, pick one with --column."
    )
}

fn list<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> String {
    const MOST: usize = 40;
    let hidden = names.len().saturating_sub(MOST);
    let quote = |name| format!("{:?}", shortened(name));
    let mut quoted: Vec<_> = names.take(MOST).map(quote).collect();
    if hidden > 0 {
        quoted.push(format!("and {hidden} more"));
    }
    if quoted.is_empty() { "none".to_owned() } else { quoted.join(", ") }
}

#[cfg(test)]
mod tests {
    use crate::testing::*;

    #[test]
    fn columns_come_in_the_declared_order() {
        let table = table(&[("a", Text), ("b", Text)]);
        let frame = load(&table, "t.csv", "b,x,x,a\n1,2,3,4\n");
        assert_same(frame, df!("a" => ["4"], "b" => ["1"]));
    }

    #[test]
    fn missing_and_repeated_columns_are_named() {
        let table = table(&[("a", Text)]);
        let missing = load(&table, "t.csv", "b,c\n");
        assert_refused(missing, &["missing column \"a\"", "\"b\", \"c\""]);
        assert_refused(load(&table, "t.csv", "a,a\n"), &["\"a\" twice"]);
    }

    #[test]
    fn names_are_never_patterns() {
        let frame = load(&any_table(), "t[1].csv", "*,^a$\n1,2\n");
        assert_same(frame, df!("*" => [1i64], "^a$" => [2i64]));
    }

    #[test]
    fn case_spaces_and_underscores_do_not_matter() {
        let table = table(&[("sale_date", Text), ("ID", Text)]);
        let frame = load(&table, "t.csv", " Sale Date ,id\nx,y\n");
        assert_same(frame, df!("sale_date" => ["x"], "ID" => ["y"]));
        let twice = load(&table, "t.csv", "sale_date,id,Id\n");
        assert_refused(twice, &["\"ID\" twice", "--column"]);
    }

    #[test]
    fn a_chosen_column_wins_over_one_of_the_same_name() {
        let table = table(&[("a", Text)]);
        let text = "a,Vendedor,A\n1,2,3\n";
        let renamed = |ours: &str, theirs: &str| {
            let column = vec![(ours.to_owned(), theirs.to_owned())];
            let options = FileOptions { column, ..Default::default() };
            load_with(&table, "t.csv", text, options)
        };
        assert_same(renamed("a", "vendedor"), df!("a" => ["2"]));
        assert_same(renamed("things.a", "Vendedor"), df!("a" => ["2"]));
        assert_same(renamed("a", "A"), df!("a" => ["3"]));
        assert_refused(renamed("a", "Vend"), &["\"Vend\"", "\"Vendedor\""]);
    }

    #[test]
    fn too_many_columns_are_refused() {
        let text = "a,".repeat(super::MAX_COLUMNS) + "b\n";
        let frame = load(&table(&[("b", Text)]), "t.csv", text);
        assert_refused(frame, &["more than 20000 columns"]);
    }
}
