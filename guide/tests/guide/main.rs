//! Runs every entry of `docs/spark-to-polars.md` against Spark's recorded
//! answer, and holds the page to what ran.

mod differences;
mod differences_page;
mod links;
mod lookup;
mod lookup_page;
mod recorded;

use std::path::PathBuf;

fn root() -> PathBuf {
    let folder =
        std::env::var_os("CARGO_MANIFEST_DIR").expect("run by cargo");
    PathBuf::from(folder).parent().expect("in a workspace").to_owned()
}

#[test]
fn every_entry_gives_sparks_answer_and_is_on_the_page() -> anyhow::Result<()>
{
    polars::error::set_warning_function(|_, _| {});
    let mut faults = Vec::new();
    let regions = [
        ("lookup".to_owned(), lookup_page::write(&mut faults)?),
        ("differences".to_owned(), differences_page::write(&mut faults)?),
    ];
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
    catalog::hold_regions(&root().join("docs/spark-to-polars.md"), &regions)
}
