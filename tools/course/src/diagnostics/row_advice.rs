//! Words a row of the guide as advice.

use guide::{Kind, Row};

use super::advice::Advice;
use super::fault::Fault;
use super::{chains, names};

pub fn show(fault: &Fault, row: &Row) -> Advice {
    let (spark, polars) = (&row.spark, &row.polars[0]);
    let mut advice = match &**polars {
        "t" => Advice::say(format!(
            "Polars has no need of `{spark}`. Leave it out."
        )),
        _ => {
            Advice::say(format!("For Spark's `{spark}`, write:")).code(polars)
        }
    };
    if row.kind == Kind::Window && !spark.contains(".over(team") {
        advice = advice.remark("First sort the frame by the window's order.");
    }
    let is_imported = fault.source.contains("use shared::recipes");
    let recipes =
        if is_imported { Vec::new() } else { names::recipes(fault) };
    let recipe_in = |code: &str| {
        let chains = chains::read(code);
        let name = recipes
            .iter()
            .find(|name| chains.iter().any(|c| c[0].name == **name))?;
        Some(format!("`{name}` needs `use shared::recipes::*;`."))
    };
    if let Some(import) =
        recipe_in(polars).filter(|_| !polars.starts_with(fault.marked()))
    {
        advice = advice.remark(&import);
    }
    if !row.note.is_empty() {
        advice = advice.remark(&without_links(&row.note));
    }
    if let Some(exact) = row.polars.get(1) {
        let cases: Vec<_> = row.mends.iter().map(|case| &*case.on).collect();
        advice = advice.remark(&format!(
            "For Spark's exact answer, write `{exact}`{}. The two differ on {}.",
            recipe_in(exact).map_or("", |_| ", with `use shared::recipes::*;`"),
            cases.join(", and on "),
        ));
    }
    advice.remark(&format!("More: {}#{}", guide::PAGE, row.anchor))
}

/// Keeps the words of each Markdown link.
fn without_links(note: &str) -> String {
    let Some((before, after)) = note.split_once("](") else {
        return note.to_owned();
    };
    let (before, words) = before.rsplit_once('[').unwrap_or(("", before));
    let after = after.split_once(')').map_or("", |(_, after)| after);
    format!("{before}{words}{}", without_links(after))
}
