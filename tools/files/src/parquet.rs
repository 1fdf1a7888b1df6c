//! Parquet, as a lazy scan wherever Polars' scan reads it right. And Arrow.

use std::fs::File;
use std::io::Cursor;

use anyhow::{Result, anyhow, ensure};
use polars::io::mmap::MmapBytesReader;
use polars::prelude::*;
use polars_parquet::read::schema::{
    SchemaInferenceOptions, infer_schema_with_options,
};
use polars_parquet::write::schema_to_metadata_key;

use super::Source;
use super::header::{Match, Wanted};
use super::raw::{Origin, Raw, exactly};
use crate::notes::note;
use crate::table::Kind;

pub(super) fn read(wanted: &Wanted, source: &Source) -> Result<Raw> {
    let bytes;
    let file: Box<dyn MmapBytesReader> = match source.path() {
        Some(path) => {
            Box::new(File::open(path).map_err(|e| source.failed(e))?)
        }
        None => {
            bytes = source.bytes()?;
            Box::new(Cursor::new(&*bytes))
        }
    };
    let damaged = |error| {
        anyhow!(
            "{source} is not a whole Parquet file ({error}). Export it again."
        )
    };
    let mut reader = ParquetReader::new(file);
    let mut metadata = (**reader.get_metadata().map_err(damaged)?).clone();
    // Spark's timestamps are INT96. The scan reads them in nanoseconds, which
    // end in 2262.
    let as_scanned =
        infer_schema_with_options(&metadata, &None).map_err(damaged)?;
    let options = SchemaInferenceOptions {
        int96_coerce_to_timeunit: ArrowTimeUnit::Microsecond,
    };
    let mut schema = infer_schema_with_options(&metadata, &Some(options))?;

    let name = source.to_string();
    let found: Vec<_> = schema.iter_names().map(|n| n.to_string()).collect();
    let mut matches = wanted.select(&name, &found)?;
    wanted.require_matches(&name, &matches, &found)?;
    let mut can_scan = true;
    let mut int96 = Vec::new();
    for (at, field) in schema.iter_values_mut().enumerate() {
        if Some(&*field) != as_scanned.get(&field.name) {
            can_scan &= !field.dtype.is_nested();
            int96.push(at);
        }
        // These make the scan panic, even if nothing selects them.
        can_scan &= is_readable(&field.dtype);
        field.dtype = field.dtype.to_storage().clone();
        if !is_readable(&field.dtype) && matches.iter().any(|m| m.index == at)
        {
            let fault = format!(
                "{name}, column {:?}: its type cannot be read",
                field.name.as_str()
            );
            ensure!(
                wanted.is_open(),
                "{fault}. Export it as integers, doubles or text."
            );
            note(&format!("{fault}, so it is left out"));
            matches.retain(|each| each.index != at);
        }
    }
    let column = |at: usize| exactly(&found[at].as_str().into());
    int96.retain(|at| matches.iter().any(|each| each.index == *at));
    let mut args = ScanArgsParquet { glob: false, ..Default::default() };
    args.hive_options.enabled = Some(false);
    let mut frame =
        LazyFrame::scan_parquet_sources(source.for_scan()?, args)?;
    if can_scan && !int96.is_empty() {
        let is_clamped =
            |at: &usize| column(*at).to_physical().eq(lit(i64::MAX));
        let clamped = int96.iter().map(is_clamped).fold(lit(false), Expr::or);
        can_scan = frame.clone().select([clamped.any(true)]).collect()?[0]
            .bool()?
            .get(0)
            != Some(true);
    }
    if !can_scan {
        metadata.key_value_metadata =
            Some(vec![schema_to_metadata_key(&schema)]);
        reader.set_metadata(Arc::new(metadata));
        let mut taken: Vec<_> =
            matches.iter().map(|each| each.index).collect();
        taken.sort_unstable();
        taken.dedup();
        frame = reader
            .with_projection(Some(taken))
            .finish()
            .map_err(damaged)?
            .lazy();
    }
    for each in matches.iter().filter(|each| int96.contains(&each.index)) {
        if schema
            .get_at_index(each.index)
            .is_some_and(|(_, f)| !f.dtype.is_nested())
        {
            // They are in UTC, which matters once one is cut to its day.
            let is_cut = each.kind == Some(Kind::Date) && !wanted.is_open();
            let dtype = DataType::Datetime(
                TimeUnit::Microseconds,
                is_cut.then_some(TimeZone::UTC),
            );
            frame = frame.with_column(column(each.index).cast(dtype));
        }
    }
    Ok(typed(name, frame, &matches, found))
}

/// Arrow's own file format, also called IPC or Feather.
pub(super) fn read_arrow(wanted: &Wanted, source: &Source) -> Result<Raw> {
    let frame = IpcReader::new(Cursor::new(&*source.bytes()?)).finish();
    let frame = frame.map_err(|error| {
        anyhow!(
            "{source} is not a whole Arrow file ({error}). Export it again."
        )
    })?;
    let name = source.to_string();
    let found: Vec<_> =
        frame.schema().iter_names().map(|n| n.to_string()).collect();
    let matches = wanted.select(&name, &found)?;
    wanted.require_matches(&name, &matches, &found)?;
    Ok(typed(name, frame.lazy(), &matches, found))
}

fn typed(
    source: String,
    frame: LazyFrame,
    matches: &[Match],
    found: Vec<String>,
) -> Raw {
    let columns = matches.iter().map(|m| m.column(Origin::Typed)).collect();
    let needed = matches.iter().map(|each| {
        exactly(&found[each.index].as_str().into()).alias(each.name.as_str())
    });
    let frame = frame.select(needed.collect::<Vec<_>>());
    let name = source.clone();
    let place = Box::new(move |row| format!("{name}, row {}", row + 1));
    Raw { source, frame, columns, found, place }
}

/// Whether this build of Polars has the type, and every type inside it.
fn is_readable(dtype: &ArrowDataType) -> bool {
    use ArrowDataType::*;

    match dtype {
        Float16 | UInt128 | Decimal256(..) | Interval(_) | Extension(_) => {
            false
        }
        List(item)
        | LargeList(item)
        | FixedSizeList(item, _)
        | Map(item, _) => is_readable(&item.dtype),
        Struct(fields) => {
            fields.iter().all(|field| is_readable(&field.dtype))
        }
        _ => true,
    }
}

#[cfg(test)]
mod tests {
    use crate::save;
    use crate::table::{Shape, Table};
    use crate::testing::*;

    fn through(
        mut frame: DataFrame,
        table: &Table,
    ) -> anyhow::Result<DataFrame> {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("t[1].parquet");
        save(&mut frame, &path, false)?;
        Ok(scan(table, &path)?.collect()?)
    }

    #[test]
    fn types_widen_to_their_kind() -> anyhow::Result<()> {
        let stamp = DataType::Datetime(TimeUnit::Milliseconds, None);
        let frame =
            df!("i" => [7i32], "f" => [0.5f32], "k" => [3.0], "s" => ["7"])?
                .lazy()
                .with_columns([
                    col("i").cast(DataType::Decimal(30, 0)).alias("whole"),
                    col("f").cast(DataType::Decimal(9, 2)).alias("cents"),
                    col("i").cast(DataType::Int64).cast(stamp).alias("d"),
                ])
                .collect()?;
        let table = table(&[
            ("i", Number),
            ("f", Number),
            ("k", Key),
            ("s", Key),
            ("whole", Number),
            ("cents", Number),
            ("d", Date),
        ]);
        let expected = df!(
            "i" => [7i64], "f" => [0.5], "k" => [3i64], "s" => ["7"],
            "whole" => [7i64], "cents" => [0.5], "d" => [day(1970, 1, 1)],
        );
        assert_same(through(frame.clone(), &table), expected);
        let open =
            through(frame.clone(), &Table { shape: Shape::Open, ..table })?;
        for kept in ["whole", "cents", "d"] {
            assert_eq!(open[kept], frame[kept]);
            assert_eq!(open[kept].dtype(), frame[kept].dtype());
        }
        Ok(())
    }

    #[test]
    fn a_huge_integer_is_a_key_but_not_a_number() -> anyhow::Result<()> {
        let frame = df!("a" => [1, u64::MAX])?;
        let key = through(frame.clone(), &table(&[("a", Key)]));
        assert_same(key, df!("a" => ["1", "18446744073709551615"]));
        let number = through(frame, &table(&[("a", Number)]));
        assert_refused(number, &["row 2", "64 bits"]);
        Ok(())
    }

    #[test]
    fn filters_reach_the_scan() -> anyhow::Result<()> {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("t.parquet");
        save(&mut df!("a" => [1i64], "b" => ["x"])?, &path, false)?;
        let table = table(&[("a", Key), ("b", Text)]);
        let plan = scan(&table, &path)?
            .filter(col("a").gt(lit(0)))
            .select([col("a")])
            .explain(true)?;
        assert!(plan.contains("SELECTION") && plan.contains("1/2"), "{plan}");
        Ok(())
    }

    #[test]
    fn other_content_is_refused() {
        for text in ["", "a,b\n1,2\n3,4\n5,6\n"] {
            let frame = load(&any_table(), "t.parquet", text);
            assert_refused(frame, &["t.parquet is not a whole Parquet"]);
        }
    }
}
