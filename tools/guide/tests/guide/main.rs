//! Runs the guide's code against Spark's recorded answers, and checks the docs.

mod claims;
mod differences;
mod differences_page;
mod flags;
mod links;
mod lookup;
mod lookup_page;
mod lookup_rows;
mod outputs;
mod proofs;
mod quiz;
mod recorded;
mod spark_names;
mod sql_pointers;

#[cfg(all(target_os = "linux", target_env = "gnu"))]
use dylib as _;
use protocol::cargo::workspace;

/// Fails unless the file at `path` holds `text`, or rewrites it if asked to.
fn keep_current(path: &str, text: &str) -> anyhow::Result<()> {
    if std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
        std::fs::write(workspace().join(path), text)?;
    }
    anyhow::ensure!(
        std::fs::read_to_string(workspace().join(path))? == text,
        "{path} is out of date. Run this test with INSTA_UPDATE=always"
    );
    Ok(())
}
