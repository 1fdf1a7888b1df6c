//! Parquet, as a lazy scan wherever Polars' scan reads it right. And Arrow.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::Cursor;

use anyhow::{Result, anyhow, ensure};
use chrono::NaiveDate;
use polars::io::mmap::MmapBytesReader;
use polars::prelude::*;
use polars_parquet::parquet::schema::Repetition;
use polars_parquet::read::schema::ParquetType::{self, GroupType};
use polars_parquet::read::schema::{
    KeyValue, SchemaDescriptor, SchemaInferenceOptions,
    infer_schema_with_options,
};
use polars_parquet::write::schema_to_metadata_key;

use super::header::{Match, Wanted};
use super::raw::{Origin, Raw, exactly};
use super::source::Source;
use crate::notes::note;

const RETYPE: &str =
    "Export it as integers, doubles, text or timestamps in UTC.";
const WITH_SPARK: &str =
    "Read it with Spark, and write it again with the default settings.";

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
            "{source} is not a whole Parquet file ({error}), or has a type \
             that Polars lacks, such as VARIANT. Export it again."
        )
    };
    let mut reader = ParquetReader::new(file);
    let mut metadata = (**reader.get_metadata().map_err(damaged)?).clone();
    let as_scanned =
        infer_schema_with_options(&metadata, &None).map_err(damaged)?;
    let mut fields = metadata.schema().fields().to_vec();
    let is_standard: Vec<_> =
        fields.iter_mut().map(|f| standardise(f, false)).collect();
    metadata.schema_descr = SchemaDescriptor::new("schema".into(), fields);
    // Spark's timestamps are INT96. The scan reads them in nanoseconds, which
    // end in 2262.
    let options = SchemaInferenceOptions {
        int96_coerce_to_timeunit: ArrowTimeUnit::Microsecond,
    };
    let mut schema = infer_schema_with_options(&metadata, &Some(options))?;

    let name = source.to_string();
    let found: Vec<_> = schema.iter_names().map(|n| n.to_string()).collect();
    let mut matches = wanted.select_all(&name, &found)?;
    let (mut can_scan, mut int96) = (true, Vec::new());
    for (at, field) in schema.iter_values_mut().enumerate() {
        let is_taken = matches.iter().any(|each| each.index == at);
        if is_taken && Some(&*field) != as_scanned.get(&field.name) {
            match field.dtype.is_nested() {
                true => can_scan = false,
                false => int96.push(exactly(&field.name)),
            }
        }
        // These make the scan panic, even if nothing selects them.
        can_scan &= is_readable(&field.dtype);
        field.dtype = field.dtype.to_storage().clone();
        let (fault, cure) = match is_readable(&field.dtype) {
            false => ("its type or time zone cannot be read", RETYPE),
            true if is_standard[at] => continue,
            true => ("its legacy list layout cannot be read", WITH_SPARK),
        };
        if is_taken {
            let fault = format!("{name}, column {:?}: {fault}", found[at]);
            ensure!(wanted.is_open(), "{fault}. {cure}");
            note(&format!("{fault}, so it is left out. {cure}"));
            matches.retain(|each| each.index != at);
        }
    }
    let mut args = ScanArgsParquet { glob: false, ..Default::default() };
    args.hive_options.enabled = Some(false);
    // Polars' own writer gets statistics wrong. Ours writes no column index.
    let mut chunks =
        metadata.row_groups.iter().flat_map(|g| g.parquet_columns());
    let writer = metadata.created_by.as_deref().unwrap_or_default();
    args.use_statistics = !writer.starts_with("Polars")
        || chunks.all(|chunk| chunk.column_index_offset().is_none());
    let pairs = metadata.key_value_metadata.clone().unwrap_or_default();
    let mut described = pairs.iter().flat_map(|pair| &pair.value);
    if described.any(|schema| schema.contains(r#"ype":"interval "#)) {
        note(&format!(
            "{name}: intervals are read as months or microseconds"
        ));
    }
    let is_julian = pairs.iter().any(marks_legacy_calendar);
    let mut frame =
        LazyFrame::scan_parquet_sources(source.for_scan()?, args)?;
    if can_scan && !int96.is_empty() {
        let is_clamped = |c: &Expr| c.clone().to_physical().eq(lit(i64::MAX));
        let clamped = int96.iter().map(is_clamped).fold(lit(false), Expr::or);
        let found = frame.clone().select([clamped.any(true)]).collect()?;
        can_scan = !found[0].bool()?.any();
    }
    if !can_scan {
        metadata.key_value_metadata =
            Some(vec![schema_to_metadata_key(&schema)]);
        reader.set_metadata(Arc::new(metadata));
        let taken: BTreeSet<_> = matches.iter().map(|m| m.index).collect();
        let reader = reader.with_projection(Some(Vec::from_iter(taken)));
        frame = reader.finish().map_err(damaged)?.lazy();
    }
    for column in int96 {
        let dtype = DataType::Datetime(TimeUnit::Microseconds, None);
        frame = frame.with_column(column.cast(dtype));
    }
    let raw = typed(name, frame, &matches, found)?;
    for column in raw.columns.iter().filter(|_| is_julian) {
        let values = raw.frame.clone().select([exactly(&column.name)]);
        ensure!(
            !has_early_dates(values.collect()?[0].as_materialized_series())?,
            "{source}, column {:?}: it is in Spark's legacy calendar, which \
             shifts its dates before 1583 or timestamps before 1900. {WITH_SPARK}",
            column.name.as_str()
        );
    }
    Ok(raw)
}

/// Polars sees that a list's items can be null only if the group around them
/// is called `list`, so Spark's and Hive's `bag` gets that name. `false` if a
/// field repeats in one of the older ways, which Polars would misread.
fn standardise(field: &mut ParquetType, may_repeat: bool) -> bool {
    let repeats = field.get_field_info().repetition == Repetition::Repeated;
    let mut is_standard = may_repeat || !repeats;
    if let GroupType { field_info, logical_type, converted_type, fields } =
        field
    {
        let name = &mut field_info.name;
        let is_item = name == "array" || name.ends_with("_tuple");
        if may_repeat && repeats && fields.len() == 1 && !is_item {
            *name = "list".into();
        }
        let is_list = logical_type.is_some() || converted_type.is_some();
        for inner in fields {
            is_standard &= standardise(inner, is_list && !repeats);
        }
    }
    is_standard
}

/// Since 3.1, Spark says when it has used the Julian calendar for early dates.
fn marks_legacy_calendar(KeyValue { key, value }: &KeyValue) -> bool {
    key.starts_with("org.apache.spark.legacy")
        || key == "org.apache.spark.version" && value.as_deref() < Some("3.1")
}

/// Whether a value, at any depth, may differ between Spark's two calendars.
fn has_early_dates(values: &Series) -> PolarsResult<bool> {
    let inner = match values.dtype() {
        DataType::List(_) => vec![values.list()?.get_inner()],
        DataType::Struct(_) => values.struct_()?.fields_as_series(),
        dtype if dtype.is_date() || dtype.is_datetime() => {
            let limit = if dtype.is_date() { 1583 } else { 1900 };
            let limit = NaiveDate::from_yo_opt(limit, 1).unwrap_or_default();
            let first =
                values.cast(&DataType::Date)?.date()?.physical().min();
            return Ok(first.is_some_and(|day| day < limit.to_epoch_days()));
        }
        _ => Vec::new(),
    };
    inner.iter().try_fold(false, |any, s| Ok(any || has_early_dates(s)?))
}

/// Arrow's own file format, also called IPC or Feather.
pub(super) fn read_arrow(wanted: &Wanted, source: &Source) -> Result<Raw> {
    let bytes = source.bytes()?;
    let mut reader = IpcReader::new(Cursor::new(&*bytes));
    let damaged = |error| {
        anyhow!(
            "{source} is not a whole Arrow file ({error}). Export it again."
        )
    };
    for field in reader.schema().map_err(damaged)?.iter_values() {
        ensure!(
            is_readable(field.dtype.to_storage()),
            "{source}, column {:?}: its type or time zone cannot be read. {RETYPE}",
            field.name.as_str()
        );
    }
    let frame = reader.finish().map_err(damaged)?;
    let name = source.to_string();
    let found: Vec<_> =
        frame.schema().iter_names().map(|n| n.to_string()).collect();
    let matches = wanted.select_all(&name, &found)?;
    typed(name, frame.lazy(), &matches, found)
}

/// The `matches`, with every time zone turned to UTC, as in a Spark session
/// there.
fn typed(
    source: String,
    mut frame: LazyFrame,
    matches: &[Match],
    found: Vec<String>,
) -> Result<Raw> {
    let columns = matches.iter().map(|m| m.column(Origin::Typed)).collect();
    let (schema, mut needed) = (frame.collect_schema()?, Vec::new());
    for Match { index, name, .. } in matches {
        let mut values = exactly(&found[*index].as_str().into());
        let dtype = schema.try_get(&found[*index])?;
        let in_utc = dtype.clone().map_leaves(&mut |leaf| match leaf {
            DataType::Datetime(unit, Some(_)) => {
                DataType::Datetime(unit, Some(TimeZone::UTC))
            }
            other => other,
        });
        if in_utc != *dtype {
            note(&format!(
                "{source}, column {name:?}: timestamps with a time zone are converted to UTC"
            ));
            values = values.cast(in_utc);
        }
        needed.push(values.alias(name.as_str()));
    }
    let frame = frame.select(needed);
    let place =
        Box::new(|name: &str, row| format!("{name}, row {}", row + 1));
    Ok(Raw { source, frame, columns, found, place })
}

/// Whether this build of Polars has the type, and every type inside it.
fn is_readable(dtype: &ArrowDataType) -> bool {
    use ArrowDataType::*;

    match dtype {
        Float16 | UInt128 | Decimal256(..) | Interval(_) | Extension(_) => {
            false
        }
        // Polars has no zone for an offset such as +05:30.
        Timestamp(_, zone) => TimeZone::opt_try_new(zone.clone()).is_ok(),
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

    fn through(frame: DataFrame, table: &Table) -> anyhow::Result<DataFrame> {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("t[1].parquet");
        save(&frame, &path, false)?;
        Ok(scan(table, &path)?.collect()?)
    }

    #[test]
    fn types_widen_to_their_kind() -> anyhow::Result<()> {
        let stamp = DataType::Datetime(TimeUnit::Milliseconds, None);
        let plain =
            df!("i" => [7i32], "f" => [0.5f32], "k" => [3.0], "s" => ["7"])?;
        let frame = plain.lazy().with_columns([
            col("i").cast(DataType::Decimal(30, 0)).alias("whole"),
            col("f").cast(DataType::Decimal(9, 2)).alias("cents"),
            col("i").cast(DataType::Int64).cast(stamp).alias("d"),
        ]);
        let frame = frame.collect()?;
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
        save(&df!("a" => [1i64], "b" => ["x"])?, &path, false)?;
        let table = table(&[("a", Key), ("b", Text)]);
        let plan = scan(&table, &path)?
            .filter(col("a").gt(lit(0)))
            .select([col("a")])
            .explain(true)?;
        assert!(plan.contains("SELECTION") && plan.contains("1/2"), "{plan}");
        Ok(())
    }

    #[test]
    fn only_sound_statistics_skip_rows() -> anyhow::Result<()> {
        let text = (0..262_144).map(|row| (row % 2 == 0).then_some("x"));
        let mut frame = df!("c" => text.collect::<Vec<_>>())?;
        let folder = tempfile::tempdir()?;
        let stock = folder.path().join("stock.parquet");
        ParquetWriter::new(std::fs::File::create(&stock)?)
            .finish(&mut frame)?;
        for path in [&stock, folder.path()] {
            let kept =
                scan(&any_table(), path)?.filter(col("c").is_not_null());
            assert_eq!(kept.collect()?.height(), 131_072);
        }
        let ours = folder.path().join("ours.parquet");
        save(&frame, &ours, false)?;
        for (path, is_trusted) in [(stock, false), (ours, true)] {
            let plan = scan(&any_table(), &path)?.logical_plan;
            let uses_them = plan.into_iter().any(|node| {
                matches!(node, DslPlan::Scan { scan_type, .. } if matches!(
                    &**scan_type,
                    FileScanDsl::Parquet { options } if options.use_statistics
                ))
            });
            assert_eq!(uses_them, is_trusted);
        }
        Ok(())
    }

    #[test]
    fn every_zone_is_turned_to_utc() -> anyhow::Result<()> {
        let in_zone = |zone: &str| -> PolarsResult<DataFrame> {
            let zone = TimeZone::opt_try_new(Some(zone))?;
            // 04:30 UTC on 5 March, which is 23:30 the day before in New York.
            let moment = lit(1_709_613_000_000_000i64)
                .cast(DataType::Datetime(TimeUnit::Microseconds, zone));
            let inside = as_struct(vec![moment.clone().alias("at")]);
            let columns =
                [moment.alias("at"), inside.implode(true).alias("events")];
            DataFrame::empty().lazy().select(columns).collect()
        };
        let mut zoned = in_zone("America/New_York")?;
        assert_same(through(zoned.clone(), &any_table()), in_zone("UTC"));
        let mut arrow = Vec::new();
        IpcWriter::new(&mut arrow).finish(&mut zoned)?;
        assert_same(load(&any_table(), "t.arrow", arrow), in_zone("UTC"));
        let days = through(zoned, &table(&[("at", Date)]));
        assert_same(days, df!("at" => [day(2024, 3, 5)]));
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
