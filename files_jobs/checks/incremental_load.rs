use std::fs::{self, File};
use std::path::Path;

use checker::{Check, Inputs};
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .inspect(is_named_after_the_run)
        .mistake(
            "late orders missed",
            "Incremental runs",
            "An order that arrives late has a day before the latest one in \
             `out`. Start two days before that latest day.",
            |inputs| {
                inputs.rows(late_orders_missed(
                    inputs.table("landing")?,
                    inputs.get("run")?,
                    inputs.get("folder")?,
                ))
            },
        )
        .mistake(
            "orders loaded twice",
            "Incremental runs",
            "The last two days hold orders that are already in `out`. \
             Remove them with an anti join on `order`.",
            |inputs| {
                inputs.rows(orders_loaded_twice(
                    inputs.table("landing")?,
                    inputs.get("run")?,
                    inputs.get("folder")?,
                ))
            },
        )
        .mistake(
            "a null mark",
            "Incremental runs",
            "If `out` has no day yet, its latest day is null, and a \
             comparison with null keeps no order. Add \
             `.or(col(\"mark\").is_null())` to the filter's test.",
            |inputs| {
                inputs.rows(null_mark_keeps_nothing(
                    inputs.table("landing")?,
                    inputs.get("run")?,
                    inputs.get("folder")?,
                ))
            },
        )
        .mistake(
            "only the first run read",
            "Incremental runs",
            "Every run adds a file to `out`. Scan the whole folder, and not \
             one file in it.",
            |inputs| {
                inputs.rows(only_the_first_run_read(
                    inputs.table("landing")?,
                    inputs.get("run")?,
                    inputs.get("folder")?,
                ))
            },
        )
        .mistake(
            "a fixed name",
            "Write modes",
            "The next run would replace this file. Name the file after the \
             run.",
            |inputs| {
                inputs.rows(
                    crate::solutions::incremental_load::incremental_load(
                        inputs.table("landing")?,
                        "increment",
                        inputs.get("folder")?,
                    ),
                )
            },
        )
}

/// The rows cannot show a fixed name, unless an old file happens to have it.
fn is_named_after_the_run(
    _: &LazyFrame,
    inputs: &Inputs,
) -> Result<(), String> {
    let look = || -> PolarsResult<(&str, Vec<String>)> {
        let mut names = Vec::new();
        for entry in fs::read_dir(inputs.get::<&Path>("folder")?.join("out"))?
        {
            names.push(entry?.file_name().to_string_lossy().into_owned());
        }
        names.retain(|name| !name.starts_with(['_', '.']));
        names.sort_by_key(|name| name != "first.parquet");
        Ok((inputs.get("run")?, names))
    };
    let (run, names) = look().map_err(|error| error.to_string())?;
    match names.as_slice() {
        [old, new] if old == "first.parquet" && !new.contains(run) => {
            Err(format!("The new file is not named after the run, {run}."))
        }
        _ => Ok(()),
    }
}

fn late_orders_missed(
    landing: LazyFrame,
    run: &str,
    folder: &Path,
) -> PolarsResult<()> {
    let out = folder.join("out");
    let loaded = LazyFrame::scan_parquet(
        PlRefPath::try_from_path(&out)?,
        Default::default(),
    )?;
    let mark = col("day").max().dt().offset_by(lit("1d")).alias("mark");
    let mut new = landing
        .cross_join(loaded.clone().select([mark]), None)
        .filter(col("mark").is_null().or(col("day").gt_eq(col("mark"))))
        .drop(cols(["mark"]))
        .anti_join(loaded, "order", "order")
        .collect()?;
    let draft = folder.join("draft.parquet");
    ParquetWriter::new(File::create(&draft)?)
        .with_statistics(StatisticsOptions::empty())
        .finish(&mut new)?;
    Ok(fs::rename(draft, out.join(format!("{run}.parquet")))?)
}

fn orders_loaded_twice(
    landing: LazyFrame,
    run: &str,
    folder: &Path,
) -> PolarsResult<()> {
    let out = folder.join("out");
    let loaded = LazyFrame::scan_parquet(
        PlRefPath::try_from_path(&out)?,
        Default::default(),
    )?;
    let mark = col("day").max().dt().offset_by(lit("-2d")).alias("mark");
    let mut new = landing
        .cross_join(loaded.clone().select([mark]), None)
        .filter(col("mark").is_null().or(col("day").gt_eq(col("mark"))))
        .drop(cols(["mark"]))
        .collect()?;
    let draft = folder.join("draft.parquet");
    ParquetWriter::new(File::create(&draft)?)
        .with_statistics(StatisticsOptions::empty())
        .finish(&mut new)?;
    Ok(fs::rename(draft, out.join(format!("{run}.parquet")))?)
}

fn null_mark_keeps_nothing(
    landing: LazyFrame,
    run: &str,
    folder: &Path,
) -> PolarsResult<()> {
    let out = folder.join("out");
    let loaded = LazyFrame::scan_parquet(
        PlRefPath::try_from_path(&out)?,
        Default::default(),
    )?;
    let mark = col("day").max().dt().offset_by(lit("-2d")).alias("mark");
    let mut new = landing
        .cross_join(loaded.clone().select([mark]), None)
        .filter(col("day").gt_eq(col("mark")))
        .drop(cols(["mark"]))
        .anti_join(loaded, "order", "order")
        .collect()?;
    let draft = folder.join("draft.parquet");
    ParquetWriter::new(File::create(&draft)?)
        .with_statistics(StatisticsOptions::empty())
        .finish(&mut new)?;
    Ok(fs::rename(draft, out.join(format!("{run}.parquet")))?)
}

fn only_the_first_run_read(
    landing: LazyFrame,
    run: &str,
    folder: &Path,
) -> PolarsResult<()> {
    let (first, new) = ("out/first.parquet", format!("out/{run}.parquet"));
    let alone = folder.join("alone");
    fs::create_dir_all(alone.join("out"))?;
    fs::copy(folder.join(first), alone.join(first))?;
    crate::solutions::incremental_load::incremental_load(
        landing, run, &alone,
    )?;
    Ok(fs::rename(alone.join(&new), folder.join(&new))?)
}
