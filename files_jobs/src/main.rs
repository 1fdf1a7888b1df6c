use std::process::ExitCode;

use shared::tables::{changes, deliveries, stock, takings};
use shared::{Lesson, Step, in_folder};

mod reading;
mod updating;
mod writing;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let sold = || [takings()];
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Files and jobs",
        introduction: "A job starts and ends with files. Spark gives you \
            folders of part files, write modes and a catalog. Polars \
            gives you readers and writers, and you do the rest in a few \
            lines of Rust.\n\n\
            Many steps here take a `folder`, which is empty and \
            temporary. Such a step first writes its table to files there, \
            so that it has something to read. The examples start with \
            `use std::fs::{self, File};` and `use std::path::Path;`. Add \
            those lines to an exercise that needs them, and paste in any \
            helper function that you want to use.",
        sources: &[
            include_str!("reading.rs"),
            include_str!("writing.rs"),
            include_str!("updating.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("read_csv", sold(), in_folder(reading::read_csv))
                .first_try(in_folder(reading::read_and_guess))
                .prepares(&["supplier_prices"]),
            Step::table(
                "csv_defaults",
                sold(),
                in_folder(reading::csv_defaults),
            )
            .first_try(in_folder(reading::polars_defaults))
            .prepares(&["till_exports"]),
            Step::table(
                "bad_records",
                [deliveries()],
                in_folder(reading::bad_records),
            )
            .prepares(&["sound_deliveries"]),
            Step::table("read_json", sold(), in_folder(reading::read_json))
                .prepares(&["plant_catalogue"]),
            Step::table(
                "file_pattern",
                sold(),
                in_folder(reading::file_pattern),
            )
            .prepares(&["branch_sales"]),
            Step::table(
                "parquet_file",
                sold(),
                in_folder(reading::parquet_file),
            ),
            Step::table("many_files", sold(), in_folder(reading::many_files))
                .prepares(&["range_archive"]),
            Step::table("partitions", sold(), in_folder(writing::partitions))
                .aside(in_folder(writing::skipped_folders))
                .prepares(&["spring_stock"]),
            Step::text("write_csv", sold(), in_folder(writing::write_csv))
                .prepares(&["label_printer"]),
            Step::table(
                "write_modes",
                sold(),
                in_folder(writing::write_modes),
            )
            .prepares(&["nightly_append"]),
            Step::text(
                "failed_write",
                [deliveries()],
                in_folder(writing::failed_write),
            )
            .prepares(&["price_publication"]),
            Step::table(
                "dynamic_overwrite",
                sold(),
                in_folder(writing::dynamic_overwrite),
            )
            .prepares(&["restated_days"]),
            Step::table("upsert", [stock(), changes()], updating::upsert)
                .prepares(&["stock_upsert"]),
            Step::table("history", [changes()], updating::history),
            Step::table("changed_rows", sold(), updating::changed_rows)
                .first_try(updating::null_seen_as_changed)
                .prepares(&["price_history"]),
            Step::table(
                "incremental",
                sold(),
                in_folder(updating::incremental),
            ),
            Step::table("late_rows", sold(), updating::late_rows)
                .first_try(updating::past_the_mark)
                .prepares(&["incremental_load"]),
            Step::table("some_rows", sold(), updating::some_rows)
                .prepares(&["nightly_close"]),
        ],
    }
    .run()
}
