//! Everything that is made from the guide shows the code that just ran.

use anyhow::Result;

use crate::{differences_page, lookup_page, lookup_rows, sql_pointers};

#[test]
fn the_guide_gives_sparks_answers_and_its_files_are_current() -> Result<()> {
    polars::error::set_warning_function(|_, _| {});
    let mut faults = Vec::new();
    let (differences_text, differences) =
        differences_page::write(&mut faults)?;
    let (rows, preambles) = lookup_rows::run_all(&differences, &mut faults)?;
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));

    // One row a line, so that a diff shows which rows changed.
    let lines = rows.iter().map(serde_json::to_string);
    let lines = lines.collect::<Result<Vec<_>, _>>()?.join(",\n");
    let json = format!("{{\"version\": 1, \"rows\": [\n{lines}\n]}}\n");
    crate::keep_current("tools/guide/rows.json", &json)?;

    let page = [
        ("lookup".to_owned(), lookup_page::tables(&rows, &preambles)),
        ("differences".to_owned(), differences_text),
    ];
    regions::keep_current(&crate::workspace().join(guide::PAGE), &page)?;
    lookup_page::keep_lessons_current(&rows)?;
    sql_pointers::keep_current(&rows, &differences)
}
