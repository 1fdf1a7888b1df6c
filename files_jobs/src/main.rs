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
        introduction: "A job starts and ends at files. Spark brings folders \
            of parts, write modes and a catalog. Polars brings readers and \
            writers, and leaves the rest to a few lines of Rust. Where a \
            step takes a `folder`, it is an empty, temporary one.",
        sources: &[
            include_str!("reading.rs"),
            include_str!("writing.rs"),
            include_str!("updating.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("read_csv", sold(), in_folder(reading::read_csv))
                .first_try(in_folder(reading::read_and_guess)),
            Step::table("bad_records", [deliveries()], reading::bad_records),
            Step::table("many_files", sold(), in_folder(reading::many_files)),
            Step::table("partitions", sold(), in_folder(writing::partitions))
                .aside(in_folder(writing::skipped_folders)),
            Step::table(
                "write_modes",
                sold(),
                in_folder(writing::write_modes),
            ),
            Step::table("upsert", [stock(), changes()], updating::upsert),
            Step::table("history", [changes()], updating::history),
            Step::table(
                "incremental",
                sold(),
                in_folder(updating::incremental),
            ),
        ],
    }
    .run()
}
