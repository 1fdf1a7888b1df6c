//! Runs every entry of `docs/spark-to-polars.md` against Spark's recorded
//! answer, and holds the page to what ran.

mod claims;
mod differences;
mod differences_page;
mod links;
mod lookup;
mod lookup_page;
mod recorded;

use std::path::{Path, PathBuf};

#[cfg(target_os = "linux")]
use dylib as _;

fn root() -> PathBuf {
    let folder =
        std::env::var_os("CARGO_MANIFEST_DIR").expect("run by cargo");
    let root = Path::new(&folder).ancestors().nth(2);
    root.expect("in the workspace's tools/").to_owned()
}

#[test]
fn every_entry_gives_sparks_answer_and_is_on_the_page() -> anyhow::Result<()>
{
    polars::error::set_warning_function(|_, _| {});
    let mut faults = Vec::new();
    let mut links = Default::default();
    let differences = differences_page::write(&mut links, &mut faults)?;
    let regions = [
        ("lookup".to_owned(), lookup_page::write(&links, &mut faults)?),
        ("differences".to_owned(), differences),
    ];
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
    catalog::hold_regions(&root().join("docs/spark-to-polars.md"), &regions)
}
