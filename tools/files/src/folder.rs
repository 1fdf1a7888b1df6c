//! A folder of part files, as Spark writes it, read as one table.

use std::path::Path;

use anyhow::{Result, ensure};
use percent_encoding::percent_decode_str;
use polars::prelude::*;

use super::container::Container;
use super::header::Wanted;
use super::notes::note;
use super::raw::{Origin, Raw, RawColumn, exactly};
use super::source::Source;
use super::{csv, json, parts};

/// How Spark names the sub-folder of a null.
const NULL_PARTITION: &str = "__HIVE_DEFAULT_PARTITION__";

pub(super) fn read(wanted: &Wanted, folder: &Path) -> Result<Raw> {
    let source = folder.display().to_string();
    let files = parts::find(folder)?;
    let mut wanted = wanted.clone();
    if wanted.has_header.is_none() {
        let paths = files.iter().map(|(path, _)| path.as_path());
        wanted.has_header = has_header(&wanted, &source, paths)?;
    }
    let (mut parts, mut first) = (Vec::new(), None);
    for (path, folders) in &files {
        let file = Source::at(path)?.unpacked()?;
        if file.start()?.is_empty() {
            continue;
        }
        let decoded =
            |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
        let (keys, values): (Vec<_>, Vec<_>) = (folders.iter())
            .filter_map(|name| name.split_once('='))
            .map(|(key, value)| (decoded(key), decoded(value)))
            .unzip();
        let layout = (folders.len(), keys.join("/").to_lowercase());
        let (other, usual) =
            first.get_or_insert((path.display(), layout.clone()));
        ensure!(
            layout == *usual,
            "{other} and {file} differ in the folders above them. Move \
             one of them, or name the files with a pattern."
        );
        wanted.folder_keys = Some(keys);
        parts.push(part(&wanted, &source, &file, &values)?);
    }
    if parts.is_empty() {
        ensure!(
            folder.join("_SUCCESS").exists(),
            "{source}: the folder holds no table. Name a file, a folder that \
             Spark wrote, or a pattern such as 'sales/*/*.csv'."
        );
        // Spark may write no part at all for a table without rows.
        return json::read(&wanted, &source, "[]");
    }
    stack(&wanted, source, parts)
}

/// Decides from the first four of Spark's CSV parts, for all of them.
fn has_header<'a>(
    wanted: &Wanted,
    name: &str,
    files: impl Iterator<Item = &'a Path>,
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

/// One file, with a column for each `key=value` folder above it.
fn part(
    wanted: &Wanted,
    folder: &str,
    file: &Source,
    values: &[String],
) -> Result<Raw> {
    let mut raw = Container::of(file, wanted.options)?.read(wanted, file)?;
    let keys = wanted.folder_keys.as_deref().unwrap_or_default();
    for key in wanted.select(&raw.source, keys)? {
        let mut column = key.column(Origin::Folders);
        let name = key.name.to_lowercase();
        match raw.columns.iter_mut().find(|c| c.name.to_lowercase() == name) {
            Some(own) => {
                note(&format!(
                    "{folder}: {:?} is in both the files and their folders' \
                     names. As in Spark, the folders' values are read",
                    key.name
                ));
                column.name = own.name.clone();
                *own = column.clone();
            }
            None => raw.columns.push(column.clone()),
        }
        let value = match values[key.index].as_str() {
            NULL_PARTITION => lit(NULL).cast(DataType::String),
            value => lit(value),
        };
        raw.frame = raw.frame.with_column(value.alias(column.name));
    }
    raw.found.extend_from_slice(keys);
    Ok(raw)
}

/// The parts one under another, as with Spark's `mergeSchema`.
fn stack(
    wanted: &Wanted,
    source: String,
    mut parts: Vec<Raw>,
) -> Result<Raw> {
    spell_alike(&mut parts);
    let mut columns = PlIndexMap::default();
    let mut found = PlIndexSet::default();
    for part in &parts {
        let schema = part.frame.clone().collect_schema()?;
        for column in &part.columns {
            let name = column.name.as_str();
            let dtype = schema.try_get(name)?;
            let new = (column.clone(), DataType::Null);
            let (merged, known) = columns.entry(name).or_insert(new);
            merged.origin = merged.origin.max(column.origin);
            if known.is_null() {
                *known = dtype.clone();
            } else if known != dtype && !dtype.is_null() {
                let fault = format!(
                    "{source}, column {name:?}: its type differs between the parts"
                );
                let is_exact = |t: &DataType| {
                    t.is_nested() || t.is_binary() || t.is_decimal()
                };
                ensure!(
                    !is_exact(known) && !is_exact(dtype),
                    "{fault}, and changes in {}. Read the parts of each type \
                     apart, or write them again with one schema.",
                    part.source
                );
                note(&format!(
                    "{fault}, so it is read as text and typed again"
                ));
                // As text, no value is rounded to fit another part's type.
                *known = DataType::String;
                merged.origin = merged.origin.max(Origin::Literals);
            }
        }
        found.extend(part.found.iter().cloned());
    }
    columns.sort_by_cached_key(|name, _| wanted.rank(name));
    let aligned = |part: &Raw| {
        let own: PlHashSet<_> =
            part.columns.iter().map(|c| &c.name).collect();
        let (mut filled, mut ordered) = (Vec::new(), Vec::new());
        for (RawColumn { name, .. }, dtype) in columns.values() {
            if !own.contains(name) {
                filled.push(lit(NULL).alias(name.clone()));
                // Spark's JSON leaves out a key whose value is null.
                if !part.source.contains(".json") {
                    let name = name.as_str();
                    note(&format!(
                        "{source}, column {name:?}: it is null in the parts that lack it"
                    ));
                }
            }
            ordered.push(exactly(name).strict_cast(dtype.clone()));
        }
        part.frame.clone().with_columns(filled).select(ordered)
    };
    let frames: Vec<_> = parts.iter().map(aligned).collect();
    let frame = concat(frames, UnionArgs::default())?;
    let columns = columns.into_values().map(|(column, _)| column).collect();
    let place = Box::new(move |source: &str, row| {
        place_among(&parts, row).unwrap_or(source.to_owned())
    });
    Ok(Raw { source, frame, columns, found: Vec::from_iter(found), place })
}

/// To Spark, `ID` in one part and `id` in another are one column.
fn spell_alike(parts: &mut [Raw]) {
    let mut spellings = PlHashMap::default();
    for Raw { frame, columns, .. } in parts {
        let own: PlHashSet<_> =
            columns.iter().map(|c| c.name.clone()).collect();
        for RawColumn { name, .. } in columns {
            let first =
                spellings.entry(name.to_lowercase()).or_insert(name.clone());
            if !own.contains(first) {
                *frame = frame.clone().rename([&*name], [&*first], true);
                *name = first.clone();
            }
        }
    }
}

fn place_among(parts: &[Raw], mut row: usize) -> Option<String> {
    for part in parts {
        let height = part.frame.clone().collect().ok()?.height();
        if row < height {
            return Some((part.place)(&part.source, row));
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
    fn parts_whose_structs_differ_are_refused() -> anyhow::Result<()> {
        let folder = tempfile::tempdir()?;
        let homes = [
            df!("city" => ["Vigo"])?,
            df!("city" => ["Lugo"], "zip" => [27])?,
        ];
        for (name, home) in ["a.parquet", "b.parquet"].iter().zip(homes) {
            let home = home.into_struct("home".into()).into_series();
            let path = folder.path().join(name);
            crate::save(&home.into_frame(), &path, false)?;
        }
        let frame = scan(&any_table(), folder.path()).map(drop);
        assert_refused(frame, &["\"home\"", "differs", "b.parquet"]);
        Ok(())
    }

    /// Windows refuses every name with a `*`. Other systems refuse this one
    /// in the same way, because it is too long.
    #[test]
    fn a_pattern_need_not_be_a_valid_file_name() -> anyhow::Result<()> {
        let folder = tempfile::tempdir()?;
        std::fs::write(folder.path().join("a1.csv"), "n\n7\n")?;
        let starting_with = |letter: &str| {
            let pattern = format!("[{}]*.csv", letter.repeat(300));
            Ok(scan(&any_table(), &folder.path().join(pattern))?.collect()?)
        };
        assert_same(starting_with("a"), df!("n" => [7i64]));
        assert_refused(starting_with("b"), &["no such file"]);
        Ok(())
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
