//! What the messages of `sql "QUERY"` point to is in the guide.

use anyhow::{Result, bail};
use compare::Answer;

use crate::lookup::SECTIONS;
use crate::lookup_page::Section;
use crate::recorded;

#[test]
fn every_entry_that_a_message_names_is_a_heading() -> Result<()> {
    let guide = std::fs::read_to_string(
        crate::root().join("docs/spark-to-polars.md"),
    )?;
    for title in sql::ENTRIES {
        assert!(
            guide.lines().any(|line| line == format!("### {title}")),
            "{title}"
        );
    }
    assert!(guide.lines().any(|line| line == "## Look-up"));
    Ok(())
}

#[test]
fn each_of_sparks_functions_points_to_its_row() -> Result<()> {
    let Answer::Table(names) =
        &recorded::answers("spark_functions")?[0].answer
    else {
        bail!("record the functions with `python3 -m oracle guide`");
    };
    let sections = SECTIONS
        .iter()
        .rev()
        .map(|(name, _)| recorded::entries(&format!("lookup/{name}")));
    let sections: Vec<Section> = sections.collect::<Result<_>>()?;
    let mut lines = String::new();
    for name in names.rows.iter().filter_map(|row| row[0].as_str()) {
        let advice =
            sections.iter().find_map(|section| advice(section, name));
        lines += format!("{name}\t{}", advice.unwrap_or_default()).trim_end();
        lines += "\n";
    }
    crate::hold_file("tools/sql/src/functions.tsv", &lines)
}

fn advice(section: &Section, function: &str) -> Option<String> {
    fn item(query: &str) -> Option<&str> {
        Some(query.strip_prefix("SELECT ")?.rsplit_once(" AS ")?.0)
    }
    let title = &section.title;
    section.rows.iter().find_map(|row| match &row.more.polars {
        Some(polars) => {
            let (spark, polars) = (item(&row.spark)?, item(polars)?);
            (spark.starts_with(&format!("{function}(")))
                .then(|| format!("For `{spark}` write `{polars}`. See \"{title}\""))
        }
        None => (row.spark.contains(&format!("F.{function}("))).then(|| {
            format!("The DataFrame API has it: see `F.{function}` under \"{title}\"")
        }),
    })
}
