use std::fs::{self, File};
use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "late orders missed",
            "Incremental runs",
            "An order that comes late is below the mark. Go back two days.",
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
            "The days that are read again hold orders that are loaded \
             already. Anti-join on the key.",
            |inputs| {
                inputs.rows(orders_loaded_twice(
                    inputs.table("landing")?,
                    inputs.get("run")?,
                    inputs.get("folder")?,
                ))
            },
        )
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
    ParquetWriter::new(File::create(&draft)?).finish(&mut new)?;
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
    ParquetWriter::new(File::create(&draft)?).finish(&mut new)?;
    Ok(fs::rename(draft, out.join(format!("{run}.parquet")))?)
}
