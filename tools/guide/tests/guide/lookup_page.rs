//! The look-up rows in Markdown, for the guide and for the lessons.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use guide::{Difference, Kind, Row};

pub fn tables(rows: &[Row], preambles: &BTreeMap<String, String>) -> String {
    let mut page = String::new();
    for section in rows.chunk_by(|a, b| a.section == b.section) {
        let title = &section[0].section;
        page +=
            format!("### {title}\n\n{}", preambles[title].trim()).trim_end();
        page += "\n\n| Spark | Polars | Differs on | Features |\n| --- | --- | --- | --- |\n";
        for row in section {
            let features: Vec<_> =
                row.features.iter().map(|f| code(f)).collect();
            let (differs, features) =
                (links(&row.differs), features.join(", "));
            page +=
                &format!("{} {differs} | {features} |\n", both_sides(row));
        }
        page += "\n";
    }
    page
}

/// A lesson's `<!-- rows: ID ID -->` shows those rows.
pub fn keep_lessons_current(rows: &[Row]) -> Result<()> {
    for lesson in catalog::LESSONS {
        let page = crate::workspace().join(lesson).join("README.md");
        let mut tables = Vec::new();
        for ids in
            (std::fs::read_to_string(&page)?.lines()).filter_map(|line| {
                line.strip_prefix("<!-- rows: ")?.strip_suffix(" -->")
            })
        {
            let mut table = "| Spark | Polars |\n| --- | --- |\n".to_owned();
            for id in ids.split(' ') {
                let row = rows.iter().find(|row| row.id == id);
                let lost = || format!("{lesson}: the guide has no row {id}");
                table += &(both_sides(row.with_context(lost)?) + "\n");
            }
            let table =
                table.replace("](#", &format!("](../{}#", guide::PAGE));
            tables.push((format!("rows: {ids}"), table));
        }
        regions::keep_current(&page, &tables)?;
    }
    Ok(())
}

/// The Spark cell and the Polars cell.
fn both_sides(row: &Row) -> String {
    let mut lines = vec![code(&row.polars[0])];
    if row.kind == Kind::Sql && row.polars[0] == row.spark {
        lines[0] = "The same".to_owned();
    }
    if let Some(exact) = row.polars.get(1) {
        lines.push(format!("For {}: {}", links(&row.mends), code(exact)));
    }
    if !row.note.is_empty() {
        lines.push(row.note.clone());
    }
    if !row.example.is_empty() {
        let mode = if row.ansi { "On" } else { "Off" };
        lines.push(format!("**{mode}:** {}", row.example));
    }
    format!("| {} | {} |", code(&row.spark), lines.join("<br>"))
}

fn links(differences: &[Difference]) -> String {
    let link = |d: &Difference| format!("[{}](#{})", d.on, d.anchor);
    differences.iter().map(link).collect::<Vec<_>>().join(", ")
}

fn code(text: &str) -> String {
    format!("`{}`", text.replace('|', "\\|"))
}
