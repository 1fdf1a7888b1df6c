//! Parquet, as a lazy scan.

use std::fs::File;
use std::io::Cursor;

use anyhow::{Result, anyhow, ensure};
use polars::prelude::*;

use super::Source;
use super::header::Wanted;
use super::raw::{Origin, Raw, exactly};

pub(super) fn read(wanted: &Wanted, source: &Source) -> Result<Raw> {
    let mut args = ScanArgsParquet { glob: false, ..Default::default() };
    args.hive_options.enabled = Some(false);
    let scan = LazyFrame::scan_parquet_sources(source.for_scan()?, args)?;
    let found = column_names(wanted, source)?;
    let source = source.to_string();
    let matches = wanted.select(&source, &found)?;
    wanted.require_matches(&source, &matches, &found)?;
    let columns: Vec<_> =
        matches.iter().map(|m| m.column(Origin::Typed)).collect();
    let needed = matches.iter().map(|each| {
        exactly(&found[each.index].as_str().into()).alias(each.name.as_str())
    });
    let frame = scan.select(needed.collect::<Vec<_>>());
    let name = source.clone();
    let place = Box::new(move |row| format!("{name}, row {}", row + 1));
    Ok(Raw { source, frame, columns, found, place })
}

/// Also refuses the types that this build of Polars leaves out.
fn column_names(wanted: &Wanted, source: &Source) -> Result<Vec<String>> {
    use ArrowDataType::{Extension, Float16, UInt8, UInt16, UInt128};

    let schema = match source.path() {
        Some(path) => {
            let file =
                File::open(path).map_err(|error| source.failed(error))?;
            ParquetReader::new(file).schema()
        }
        None => ParquetReader::new(Cursor::new(&*source.bytes()?)).schema(),
    };
    let schema = schema.map_err(|error| {
        anyhow!(
            "{source} is not a whole Parquet file ({error}). Export it again."
        )
    })?;
    for field in schema.iter_values() {
        let readable = match field.dtype {
            // These make the scan panic even if nothing selects them.
            Float16 | UInt128 | Extension(_) => false,
            UInt8 | UInt16 => !wanted.takes(&field.name),
            _ => true,
        };
        ensure!(
            readable,
            "{source}, column {:?}: the type {:?} cannot be read. Export the \
             column as signed integers, doubles or text.",
            field.name.as_str(),
            field.dtype
        );
    }
    Ok(schema.iter_names().map(|name| name.to_string()).collect())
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
        let table =
            table(&[("i", Number), ("k", Key), ("s", Key), ("d", Date)]);
        let expected = df!(
            "i" => [7i64], "f" => [0.5], "k" => [3i64], "s" => ["7"],
            "whole" => [7i64], "cents" => [0.5], "d" => [day(1970, 1, 1)],
        );
        let open = Table {
            shape: Shape::Open,
            ..table
        };
        assert_same(through(frame, &open), expected);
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
