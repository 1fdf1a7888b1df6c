//! Which files a folder or a pattern stands for.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use walkdir::{DirEntry, WalkDir};

use super::notes::note;
use super::source;

const TABLES: [&str; 7] =
    ["csv", "tsv", "json", "jsonl", "ndjson", "parquet", "xlsx"];

/// Each file, with the names of the folders between `path` and it.
pub(super) fn find(path: &Path) -> Result<Vec<(PathBuf, Vec<String>)>> {
    let is_pattern = !path.exists();
    let roots =
        if is_pattern { source::matches(path) } else { vec![path.into()] };
    let mut parts = Vec::new();
    for root in &roots {
        // `**` matches a folder and its files alike.
        let holds = |other: &PathBuf| other.parent() == Some(root);
        if root.is_dir() && roots.iter().any(holds) {
            continue;
        }
        let entries = WalkDir::new(root).follow_links(true);
        let keep = |e: &DirEntry| e.depth() == 0 && !is_pattern || is_data(e);
        for entry in
            entries.sort_by_file_name().into_iter().filter_entry(keep)
        {
            let entry = entry?;
            let path = entry.path();
            if entry.depth() == 0 || path.is_dir() {
                refuse_unfinished_or_versioned(path)?;
            }
            if path.is_file() {
                let between = path.strip_prefix(root)?.parent();
                let names = between.into_iter().flatten();
                let names = names.map(|name| name.to_string_lossy().into());
                parts.push((path.to_owned(), names.collect()));
            }
        }
    }
    if !is_pattern {
        keep_one_kind(&mut parts);
    }
    Ok(parts)
}

/// Spark's own rule, which leaves out `_SUCCESS`, `.crc` files and `backup/`.
fn is_data(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy();
    let is_hidden =
        name.starts_with('.') || name.starts_with('_') && !name.contains('=');
    let is_stray = entry.depth() == 1
        && entry.file_type().is_dir()
        && !name.contains('=');
    let path = entry.path().display();
    if is_stray && !is_hidden {
        note(&format!("{path} is no key=value folder, and is skipped"));
    } else if name == "_spark_metadata" {
        note(&format!("{path} is ignored, so failed batches are read too"));
    }
    !is_hidden && !is_stray
}

fn refuse_unfinished_or_versioned(path: &Path) -> Result<()> {
    let shown = path.display();
    ensure!(
        !path.join("_temporary").exists() || path.join("_SUCCESS").exists(),
        "{shown}: Spark has not finished writing it. Wait, or write it again."
    );
    versioned_table(path).map_or(Ok(()), |fault| bail!(fault))
}

/// What to tell the user, if `path` is or lies in a table that keeps old files.
pub(super) fn versioned_table(path: &Path) -> Option<String> {
    let format_of = |folder: &Path| {
        let mut listed =
            folder.join("metadata").read_dir().into_iter().flatten();
        let is_snapshot = |file: std::fs::DirEntry| {
            file.file_name().to_string_lossy().contains(".metadata.json")
        };
        match listed.any(|file| file.is_ok_and(is_snapshot)) {
            true => Some("an Iceberg"),
            _ if folder.join("_delta_log").exists() => Some("a Delta"),
            _ => folder.join(".hoodie").exists().then_some("a Hudi"),
        }
    };
    let format = path.canonicalize().ok()?.ancestors().find_map(format_of)?;
    Some(format!(
        "{} belongs to {format} table, whose files include deleted and \
         replaced rows. Export the table as plain Parquet.",
        path.display()
    ))
}

/// Drops a README, or anything else that is not of the parts' kind.
fn keep_one_kind(parts: &mut Vec<(PathBuf, Vec<String>)>) {
    // The more a name looks like a table's, the higher it ranks.
    let rank = |path: &Path| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let name = name.to_lowercase();
        match name.split('.').skip(1).any(|part| TABLES.contains(&part)) {
            _ if name.starts_with("readme") => 0,
            _ if name.starts_with("part-") => 3,
            true => 2,
            false => 1,
        }
    };
    let kind = |path: &Path| path.extension().map(ToOwned::to_owned);
    let files = parts.iter().map(|(file, _)| file.as_path());
    let best = files.clone().map(rank).max().unwrap_or(0);
    let kinds: Vec<_> =
        files.filter(|file| rank(file) == best).map(kind).collect();
    parts.retain(|(file, _)| {
        let is_part = rank(file) > 0 && kinds.contains(&kind(file));
        if !is_part {
            let file = file.display();
            note(&format!(
                "{file} is not like the parts beside it, and is skipped"
            ));
        }
        is_part
    });
}
