//! A folder of part files, as Spark writes it, read as one table.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use percent_encoding::percent_decode_str;
use polars::prelude::*;
use walkdir::{DirEntry, WalkDir};

use super::container::Container;
use super::header::Wanted;
use super::notes::note;
use super::raw::{Origin, Raw, RawColumn, exactly};
use super::{Source, csv, source};

/// How Spark names the sub-folder of a null.
const NULL_PARTITION: &str = "__HIVE_DEFAULT_PARTITION__";
const TABLES: [&str; 7] =
    ["csv", "tsv", "json", "jsonl", "ndjson", "parquet", "xlsx"];

pub(super) fn read(wanted: &Wanted, folder: &Path) -> Result<Raw> {
    let source = folder.display().to_string();
    refuse_unfinished_or_versioned(folder)?;
    let files = data_files(folder)?;
    let mut wanted = wanted.clone();
    if wanted.has_header.is_none() {
        wanted.has_header = has_header(&wanted, &source, &files)?;
    }
    let wanted = &wanted;
    let mut parts = Vec::new();
    for file in &files {
        parts.extend(part(wanted, folder, file)?);
    }
    if parts.is_empty() {
        ensure!(
            folder.join("_SUCCESS").exists(),
            "{source}: the folder holds no table. Name a file, or a folder \
             that Spark wrote."
        );
        // Spark may write no part at all for a table without rows.
        let nothing = Source::bundled(&source, b"[]");
        return Container::of(&nothing, wanted.options)?
            .read(wanted, &nothing);
    }
    stack(wanted, source, parts)
}

fn refuse_unfinished_or_versioned(folder: &Path) -> Result<()> {
    let shown = folder.display();
    if folder.join("_temporary").exists() && !folder.join("_SUCCESS").exists()
    {
        bail!(
            "{shown}: Spark has not finished writing it. Wait, or write it again."
        );
    }
    if ["_delta_log", ".hoodie"].iter().any(|log| folder.join(log).exists()) {
        bail!(
            "{shown} is a Delta or Hudi table, whose files include deleted \
             rows. Export it as plain Parquet."
        );
    }
    Ok(())
}

/// Without a README, or anything else that is not of the parts' kind.
fn data_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = source::matches(folder);
    if !files.is_empty() {
        return Ok(files);
    }
    let entries = WalkDir::new(folder).follow_links(true).sort_by_file_name();
    for entry in entries.into_iter().filter_entry(is_data) {
        let entry = entry?;
        files.extend(entry.file_type().is_file().then(|| entry.into_path()));
    }
    // The surer a name is to be a table's, the higher.
    let standing = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let name = name.to_lowercase();
        let is_table = |part| TABLES.contains(&part);
        match name.split('.').skip(1).any(is_table) {
            _ if name.starts_with("readme") => 0,
            _ if name.starts_with("part-") => 3,
            true => 2,
            false => 1,
        }
    };
    let best = files.iter().map(standing).max().unwrap_or(0).max(1);
    let kinds: Vec<_> = (files.iter().filter(|file| standing(file) == best))
        .map(|file| file.extension().map(ToOwned::to_owned))
        .collect();
    files.retain(|file| {
        let kind = file.extension().map(ToOwned::to_owned);
        let is_part = standing(file) > 0 && kinds.contains(&kind);
        if !is_part {
            note(&format!(
                "{} is not like the parts beside it, and is skipped",
                file.display()
            ));
        }
        is_part
    });
    Ok(files)
}

/// Settled for all of Spark's CSV parts at once, from the first few.
fn has_header(
    wanted: &Wanted,
    name: &str,
    files: &[PathBuf],
) -> Result<Option<bool>> {
    let mut starts = Vec::new();
    for file in files {
        let source = Source::at(file)?;
        if source.is_spark_part()
            && source.extension() == "csv"
            && starts.len() < 4
        {
            let source = source.unpacked()?;
            let start =
                csv::first_lines(&String::from_utf8_lossy(&source.bytes()?));
            starts.extend((!start.is_empty()).then_some(start));
        }
    }
    Ok((!starts.is_empty()).then(|| csv::has_header(wanted, name, &starts)))
}

/// Spark's own rule, which leaves out `_SUCCESS` and `.crc` files.
fn is_data(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy();
    let is_hidden =
        name.starts_with('.') || name.starts_with('_') && !name.contains('=');
    entry.depth() == 0 || !is_hidden
}

/// One file, with a column for each `key=value` folder above it.
fn part(wanted: &Wanted, folder: &Path, path: &Path) -> Result<Option<Raw>> {
    let source = Source::at(path)?.unpacked()?;
    if source.start()?.is_empty() {
        return Ok(None);
    }
    let decoded =
        |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
    let folders = path.parent().and_then(|p| p.strip_prefix(folder).ok());
    let (keys, values): (Vec<_>, Vec<_>) = (folders.into_iter().flatten())
        .filter_map(|name| name.to_str()?.split_once('='))
        .map(|(key, value)| (decoded(key), decoded(value)))
        .unzip();
    let mut wanted = wanted.clone();
    wanted.folder_keys = Some(keys.clone());
    let mut raw =
        Container::of(&source, wanted.options)?.read(&wanted, &source)?;
    for key in wanted.select(&raw.source, &keys)? {
        if raw.columns.iter().all(|column| column.name != key.name) {
            let value = match values[key.index].as_str() {
                NULL_PARTITION => lit(NULL).cast(DataType::String),
                value => lit(value),
            };
            raw.frame = raw.frame.with_column(value.alias(key.name.as_str()));
            raw.columns.push(key.column(Origin::Folders));
        }
    }
    raw.found.extend(keys);
    Ok(Some(raw))
}

/// The parts one under another. A JSON part lacks the keys that are all null.
fn stack(
    wanted: &Wanted,
    source: String,
    mut parts: Vec<Raw>,
) -> Result<Raw> {
    spell_alike(&mut parts);
    let mut columns: PlIndexMap<PlSmallStr, RawColumn> =
        PlIndexMap::default();
    let mut types: PlHashMap<PlSmallStr, DataType> = PlHashMap::default();
    let mut found = PlIndexSet::default();
    for part in &parts {
        let schema = part.frame.clone().collect_schema()?;
        for column in &part.columns {
            let name = &column.name;
            let merged =
                columns.entry(name.clone()).or_insert(column.clone());
            let dtype = schema.try_get(name)?;
            let first_type =
                types.entry(name.clone()).or_insert(dtype.clone());
            merged.origin = merged.origin.max(column.origin);
            if first_type != dtype {
                // As text, no value is rounded to fit another part's type.
                *first_type = DataType::String;
                merged.origin = merged.origin.max(Origin::Literals);
            }
        }
        found.extend(part.found.iter().cloned());
    }
    let mut columns: Vec<_> = columns.into_values().collect();
    columns.sort_by_key(|column| wanted.rank(&column.name));
    let aligned = |part: &Raw| {
        let own: PlHashSet<_> =
            part.columns.iter().map(|c| &c.name).collect();
        let (mut filled, mut ordered) = (Vec::new(), Vec::new());
        for RawColumn { name, .. } in &columns {
            if !own.contains(name) {
                filled.push(lit(NULL).alias(name.clone()));
            }
            ordered.push(exactly(name).strict_cast(types[name].clone()));
        }
        part.frame.clone().with_columns(filled).select(ordered)
    };
    let frames: Vec<_> = parts.iter().map(aligned).collect();
    let frame = concat(frames, UnionArgs::default())?;
    let (found, name) = (found.into_iter().collect(), source.clone());
    let place = move |row| place_among(&parts, row).unwrap_or(name.clone());
    Ok(Raw { source, frame, columns, found, place: Box::new(place) })
}

/// To Spark, `ID` in one part and `id` in another are one column.
fn spell_alike(parts: &mut [Raw]) {
    let mut spellings: Vec<PlSmallStr> = Vec::new();
    for part in parts {
        let own: Vec<_> =
            part.columns.iter().map(|c| c.name.clone()).collect();
        for column in
            part.columns.iter_mut().filter(|c| !spellings.contains(&c.name))
        {
            let first = (spellings
                .iter()
                .filter(|first| !own.contains(first)))
            .find(|first| first.to_lowercase() == column.name.to_lowercase());
            if let Some(first) = first {
                part.frame =
                    part.frame.clone().rename([&column.name], [first], true);
                column.name = first.clone();
            }
        }
        let names = part.columns.iter().map(|column| column.name.clone());
        let new: Vec<_> =
            names.filter(|name| !spellings.contains(name)).collect();
        spellings.extend(new);
    }
}

fn place_among(parts: &[Raw], mut row: usize) -> Option<String> {
    for part in parts {
        let height = part.frame.clone().collect().ok()?.height();
        if row < height {
            return Some((part.place)(row));
        }
        row -= height;
    }
    None
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use crate::testing::*;

    fn folder_of(files: &[(&str, &[u8])]) -> anyhow::Result<DataFrame> {
        let folder = tempfile::tempdir()?;
        for (name, content) in files {
            let path = folder.path().join(name);
            std::fs::create_dir_all(path.parent().unwrap())?;
            std::fs::write(path, content)?;
        }
        let table = table(&[("k", Text), ("n", Number), ("d", Date)]);
        Ok(scan(&table, folder.path())?.collect()?)
    }

    #[test]
    fn parts_are_typed_together_and_folders_become_columns() {
        let mut zipped =
            flate2::write::GzEncoder::new(Vec::new(), Default::default());
        zipped.write_all(b"d,n\n25/03/2024,2.5\n").unwrap();
        let frame = folder_of(&[
            ("_SUCCESS", b""),
            ("k=007/.part-00000.csv.crc", b"crc\0"),
            ("k=007/part-00000.csv", b"n,d\n1,04/03/2024\n"),
            ("k=007/part-00001.csv", b""),
            ("k=__HIVE_DEFAULT_PARTITION__/part-00000.json", b"{}"),
            ("k=a%2Fb/part-00000.csv.gz", &zipped.finish().unwrap()),
        ]);
        let expected = df!(
            "k" => [Some("007"), None, Some("a/b")],
            "n" => [Some(1.0), None, Some(2.5)],
            "d" => [Some(day(2024, 3, 4)), None, Some(day(2024, 3, 25))],
        );
        assert_same(frame, expected);
    }

    #[test]
    fn an_error_names_the_part() {
        let first = ("part-00000.csv", &b"k,n,d\na,1,\n"[..]);
        let bad = folder_of(&[first, ("part-00001.csv", b"k,n,d\nb,ten,\n")]);
        assert_refused(bad, &["part-00001.csv, line 2", "ten"]);
        let narrow = folder_of(&[first, ("part-00001.csv", b"k,d\nb,\n")]);
        assert_refused(narrow, &["part-00001.csv", "missing column \"n\""]);
        let delta = folder_of(&[first, ("_delta_log/0.json", b"{}")]);
        assert_refused(delta, &["Delta"]);
    }
}
