//! A whole job: totals a folder of till files by branch and day.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Parser;
use polars::prelude::*;

#[derive(Parser)]
struct Arguments {
    /// A CSV file of branch, day and units, or a folder of them
    input: PathBuf,
    /// The Parquet file to make
    output: PathBuf,
}

fn main() -> Result<()> {
    tracing_subscriber::fmt().with_writer(std::io::stderr).init();
    let Arguments { input, output } = Arguments::parse();
    run(&input, &output)?;
    tracing::info!("wrote {}", output.display());
    Ok(())
}

fn run(input: &Path, output: &Path) -> Result<()> {
    let (from, to) = (input.display(), output.display());
    ensure!(!output.exists(), "{to} exists. Move it, or choose another name");
    let tills = read(input).with_context(|| format!("cannot read {from}"))?;
    write(daily_totals(tills), output)
        .with_context(|| format!("cannot make {to} from {from}"))
}

/// This returns anyhow's `Result`, so that `run` can call `with_context` on
/// it. A `PolarsResult` has two methods of that name, and the call would not
/// compile.
fn read(input: &Path) -> Result<LazyFrame> {
    let types = Schema::from_iter([
        Field::new("branch".into(), DataType::String),
        Field::new("day".into(), DataType::Date),
        Field::new("units".into(), DataType::Int64),
    ]);
    // `with_schema` matches columns by position. This matches them by name.
    Ok(LazyCsvReader::new(PlRefPath::try_from_path(input)?)
        .with_dtype_overwrite(Some(Arc::new(types)))
        .finish()?)
}

/// The logic is a function from a frame to a frame, so its test needs no
/// file.
fn daily_totals(tills: LazyFrame) -> LazyFrame {
    tills
        .filter(col("units").is_not_null())
        .group_by(["branch", "day"])
        .agg([col("units").sum()])
        .sort(["branch", "day"], Default::default())
}

/// Writes a temporary file, and renames it to `output` only if that works. If
/// the write fails, the temporary file is removed.
fn write(rows: LazyFrame, output: &Path) -> Result<()> {
    let draft = tempfile::NamedTempFile::new_in(output.with_file_name("."))?;
    let target = SinkTarget::Path(PlRefPath::try_from_path(draft.path())?);
    // Polars' statistics can be wrong, and readers then skip rows.
    let options = ParquetWriteOptions {
        statistics: StatisticsOptions::empty(),
        ..Default::default()
    };
    let parquet = FileWriteFormat::Parquet(options.into());
    rows.sink(SinkDestination::File { target }, parquet, Default::default())?
        .collect_with_engine(Engine::Streaming)?;
    draft.persist_noclobber(output)?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_day_with_no_known_units_has_no_total() -> Result<()> {
        let tills = df!(
            "branch" => ["North", "North", "South"],
            "day" => [1, 1, 1],
            "units" => [Some(3), Some(4), None],
        )?;
        let totals =
            df!("branch" => ["North"], "day" => [1], "units" => [7])?;
        assert_eq!(daily_totals(tills.lazy()).collect()?, totals);
        Ok(())
    }

    #[test]
    fn only_a_good_run_leaves_a_file_and_none_replaces_it() -> Result<()> {
        let folder = tempfile::tempdir()?;
        let [input, output] =
            ["in.csv", "out.parquet"].map(|name| folder.path().join(name));
        std::fs::write(&input, "branch,day,units\nNorth,2024-03-01,few\n")?;
        assert!(
            format!("{:#}", run(&input, &output).unwrap_err())
                .contains("few")
        );
        assert_eq!(folder.path().read_dir()?.count(), 1);

        std::fs::write(&input, "units,branch,day\n3,North,2024-03-01\n")?;
        run(&input, &output)?;
        let written =
            ParquetReader::new(std::fs::File::open(&output)?).finish()?;
        assert_eq!(written["units"].i64()?.get(0), Some(3));
        assert!(run(&input, &output).is_err());
        Ok(())
    }
}
