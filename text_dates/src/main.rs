use std::process::ExitCode;

use shared::tables::{parcels, scans, tariffs};
use shared::{Lesson, Step};

mod calendar;
mod text;
mod times;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let parcel = |column| [parcels().only(&[column])];
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Text and dates",
        introduction: "Text functions are under `str()`, and those for dates \
            under `dt()`. Spark's follow Java and Polars' follow Rust, so \
            patterns and edge cases differ more than the names do.",
        sources: &[
            include_str!("text.rs"),
            include_str!("calendar.rs"),
            include_str!("times.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("extract", parcel("code"), text::extract)
                .first_try(text::extract_or_null),
            Step::table("split", parcel("route"), text::split)
                .first_try(text::split_on_text),
            Step::table("pad", parcel("code"), text::pad)
                .first_try(text::pad_only),
            Step::table("parse", parcel("booked"), calendar::parse)
                .first_try(calendar::parse_loosely),
            Step::table("print_times", [scans()], calendar::print_times),
            Step::table("calendar", [scans()], calendar::calendar)
                .first_try(calendar::calendar_with_times),
            Step::table("zones", [scans()], times::zones)
                .first_try(times::zones_or_fail),
            Step::table("hourly", [scans()], times::hourly)
                .first_try(times::hourly_with_nulls),
            Step::table("as_of", [scans(), tariffs()], times::as_of),
            Step::table("clock", [scans()], times::clock),
        ],
    }
    .run()
}
