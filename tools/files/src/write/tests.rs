use std::{fs, io};

use anyhow::Result;
use proptest::collection::vec;
use proptest::{option, prop_assert, proptest};

use super::{save, write};
use crate::Format;
use crate::testing::*;

fn text(frame: DataFrame, format: Format) -> Result<String> {
    let mut out = Vec::new();
    write(&frame, format, &mut out)?;
    Ok(String::from_utf8(out)?)
}

#[test]
fn nulls_and_dates_are_spelled_out() -> Result<()> {
    let frame = df!("d" => [day(2023, 1, 5)], "t" => [None::<&str>])?;
    let json = "[{\"d\":\"2023-01-05\",\"t\":null}]\n";
    assert_eq!(text(frame.clone(), Format::Json)?, json);
    assert_eq!(
        text(frame.clone(), Format::Csv { raw: false })?,
        "d,t\n2023-01-05,\n"
    );
    assert_eq!(text(frame.clear(), Format::Json)?, "[]\n");
    assert_eq!(text(frame.clear(), Format::JsonLines)?, "");
    Ok(())
}

#[test]
fn every_format_reads_back_the_same() -> Result<()> {
    let frame = df!(
        "t" => [Some(""), None, Some("NULL"), Some("a,\"\r\né\r")],
        "f" => [0.1 + 0.2, 1e300, -5e-324, 2.0],
        "i" => [Some(i64::MAX), Some(i64::MIN), None, Some(0)],
    )?;
    let table = table(&[("t", Text), ("f", Number), ("i", Number)]);
    let folder = tempfile::tempdir()?;
    for name in ["t.csv", "t.json", "t.jsonl", "t.PARQUET"] {
        let path = folder.path().join(name);
        save(&frame, &path, false)?;
        let back = scan(&table, &path)?.collect();
        assert_same(Ok(back?), Ok(frame.clone()));
    }
    Ok(())
}

#[test]
fn parquet_row_groups_keep_their_order() -> Result<()> {
    let numbers = df!("n" => (0..1_400_000i64).collect::<Vec<_>>())?;
    let frame = numbers
        .slice(700_000, 700_000)
        .vstack(&numbers.head(Some(600_001)))?;
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("t.parquet");
    save(&frame, &path, false)?;
    assert_same(Ok(scan(&any_table(), &path)?.collect()?), Ok(frame));
    Ok(())
}

proptest! {
    #[test]
    fn parquet_keeps_runs_of_any_length(
        runs in vec((option::of(0..4i64), 1..40usize), 0..6),
    ) {
        let numbers: Vec<_> =
            runs.iter().flat_map(|(n, length)| vec![*n; *length]).collect();
        let texts = numbers.iter().map(|n| n.map(|n| "é".repeat(5 * n as usize)));
        let frame = df!("t" => texts.collect::<Vec<_>>(), "n" => numbers)?;
        // In two chunks, the first of them sliced.
        let frame = frame.slice(1, usize::MAX).vstack(&frame)?;
        let mut bytes = Vec::new();
        write(&frame, Format::Parquet, &mut bytes).unwrap();
        let back = ParquetReader::new(io::Cursor::new(bytes)).finish()?;
        prop_assert!(back.equals_missing(&frame), "{back} {frame}");
    }
}

#[test]
fn a_closed_pipe_keeps_its_kind() -> Result<()> {
    let frame = df!("a" => (0..50_000i64).collect::<Vec<_>>())?;
    for format in [
        Format::Csv { raw: false },
        Format::Json,
        Format::JsonLines,
        Format::Parquet,
    ] {
        let (reader, mut writer) = io::pipe()?;
        drop(reader);
        let error = write(&frame, format, &mut writer).unwrap_err();
        let kind = error.downcast::<io::Error>()?.kind();
        assert_eq!(kind, io::ErrorKind::BrokenPipe);
    }
    Ok(())
}

#[test]
fn a_failed_save_leaves_the_old_file_alone() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("t.json");
    fs::write(&path, "old")?;
    let frame = df!("a" => [f64::NAN])?;
    assert_refused(save(&frame, &path, false), &["t.json", "NaN"]);
    let nowhere = folder.path().join("gone/t.csv");
    assert_refused(save(&frame, &nowhere, false), &["gone does not exist"]);
    let unknown = folder.path().join("t.xls");
    assert_refused(save(&frame, &unknown, false), &["t.xls", ".parquet"]);
    assert_eq!(fs::read_to_string(path)?, "old");
    assert_eq!(fs::read_dir(folder.path())?.count(), 1);
    Ok(())
}

#[cfg(unix)]
#[test]
fn a_saved_file_has_normal_permissions() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let [plain, saved] = ["a.csv", "b.csv"].map(|n| folder.path().join(n));
    fs::write(&plain, "")?;
    save(&df!("a" => [1])?, &saved, false)?;
    assert_eq!(
        saved.metadata()?.permissions(),
        plain.metadata()?.permissions()
    );
    Ok(())
}

#[test]
fn formulas_are_guarded_and_read_back() -> Result<()> {
    let cells = ["=1+1", "+34", "-x", "@a", "'=b", "-5", "'tis", "\t=c"];
    let frame = df!("=t" => cells, "n" => [-1i64; 8])?;
    let guarded = text(frame.clone(), Format::Csv { raw: false })?;
    assert_eq!(
        guarded.replace(",-1\n", " "),
        "'=t,n\n'=1+1 '+34 '-x '@a ''=b -5 'tis '\t=c "
    );
    let open = any_table();
    assert_same(load(&open, "t.csv", guarded), Ok(frame.clone()));
    let raw = text(frame.clone(), Format::Csv { raw: true })?;
    assert!(raw.starts_with("=t,n\n=1+1,-1\n"), "{raw}");
    let options = FileOptions { raw_csv: true, ..Default::default() };
    assert_same(load_with(&open, "t.csv", raw, options), Ok(frame));
    Ok(())
}

#[test]
fn our_csv_is_never_ambiguous_or_blank() -> Result<()> {
    let frame = df!("t" => [Some("a"), None], "n" => [Some(1.234), None])?;
    let written = text(frame.clone(), Format::Csv { raw: false })?;
    assert_eq!(written, "t,n\na,1.2340\n,\"\"\n");
    let table = table(&[("t", Text), ("n", Number)]);
    assert_same(load(&table, "t.csv", written), Ok(frame));
    Ok(())
}
