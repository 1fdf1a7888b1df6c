use std::path::Path;

use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "the folders' names not read",
            "Partitioned folders",
            "`month` is not in the files, but only in the folders' names. \
             Scan the folder `stock`, and leave `hive_options` enabled, as \
             it is by default.",
            |inputs| {
                LazyFrame::scan_parquet(
                    PlRefPath::try_from_path(
                        &inputs
                            .get::<&Path>("folder")?
                            .join("stock/*/*.parquet"),
                    )?,
                    ScanArgsParquet {
                        hive_options: HiveOptions::new_disabled(),
                        ..Default::default()
                    },
                )
                .map(|all| all.filter(col("month").gt_eq(3)))
            },
        )
        .mistake(
            "one file for each month",
            "Partitioned folders",
            "A month's folder may hold any number of files, with any names. \
             Scan the whole folder `stock`.",
            |inputs| one_file_for_each_month(inputs.get("folder")?),
        )
}

fn one_file_for_each_month(folder: &Path) -> PolarsResult<LazyFrame> {
    let keys =
        Schema::from_iter([Field::new("month".into(), DataType::Int32)]);
    let hive_options = HiveOptions {
        schema: Some(Arc::new(keys)),
        ..HiveOptions::new_enabled()
    };
    let args = ScanArgsParquet { hive_options, ..Default::default() };
    let path =
        PlRefPath::try_from_path(&folder.join("stock/*/part-0.parquet"))?;
    let in_spring = col("month").gt_eq(3).and(col("month").lt_eq(5));
    Ok(LazyFrame::scan_parquet(path, args)?.filter(in_spring))
}
