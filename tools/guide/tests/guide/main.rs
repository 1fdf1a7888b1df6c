//! Runs every entry of `docs/spark-to-polars.md` against Spark's recorded
//! answer, and holds the page to what ran.

mod claims;
mod differences;
mod differences_page;
mod lesson_rows;
mod links;
mod lookup;
mod lookup_page;
mod proofs;
mod recorded;
mod sql_pointers;

use std::path::{Path, PathBuf};

#[cfg(target_os = "linux")]
use dylib as _;

fn root() -> PathBuf {
    let folder =
        std::env::var_os("CARGO_MANIFEST_DIR").expect("run by cargo");
    let root = Path::new(&folder).ancestors().nth(2);
    root.expect("in the workspace's tools/").to_owned()
}

/// Fails unless the file at `path` holds `text`, or rewrites it if asked to.
fn hold_file(path: &str, text: &str) -> anyhow::Result<()> {
    if std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
        std::fs::write(root().join(path), text)?;
    }
    anyhow::ensure!(
        std::fs::read_to_string(root().join(path))? == text,
        "{path} is out of date. Run this test with INSTA_UPDATE=always"
    );
    Ok(())
}

#[test]
fn every_entry_gives_sparks_answer_and_is_on_the_page() -> anyhow::Result<()>
{
    polars::error::set_warning_function(|_, _| {});
    let mut faults = Vec::new();
    let mut links = Default::default();
    let differences = differences_page::write(&mut links, &mut faults)?;
    let (lookup, rows) = lookup_page::write(&links, &mut faults)?;
    let regions = [
        ("lookup".to_owned(), lookup),
        ("differences".to_owned(), differences),
    ];
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
    regions::keep_current(&root().join("docs/spark-to-polars.md"), &regions)?;
    lesson_rows::hold(&rows)
}
