use std::process::ExitCode;

use shared::tables::{parcels, scans, tariffs};
use shared::{Lesson, Step};

mod calendar;
mod patterns;
mod text;
mod times;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let parcel = |column| [parcels().only(&[column])];
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Text and dates",
        introduction: "In Polars, a function on text comes after `str()`, as \
            in `col(\"code\").str().to_uppercase()`, and a function on dates \
            comes after `dt()`. Most of Spark's functions have a close \
            match. But Spark uses Java's regular expressions and date \
            formats, and Polars uses Rust's, so this lesson shows the rows \
            on which they differ.",
        sources: &[
            include_str!("patterns.rs"),
            include_str!("text.rs"),
            include_str!("calendar.rs"),
            include_str!("times.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("extract", parcel("code"), patterns::extract)
                .first_try(patterns::extract_or_null)
                .prepares(&["tracking_codes"]),
            Step::table("replacing", parcel("code"), patterns::replacing)
                .first_try(patterns::replace_once),
            Step::table("matching", parcel("code"), patterns::matching)
                .first_try(patterns::match_ahead)
                .prepares(&["phone_digits", "valid_postcodes"]),
            Step::table("split", parcel("route"), patterns::split)
                .first_try(patterns::split_on_text),
            Step::table("list_ends", parcel("route"), patterns::list_ends)
                .prepares(&["route_stops"]),
            Step::table("pad", parcel("code"), text::pad)
                .first_try(text::pad_only),
            Step::table("concatenate", [scans()], text::concatenate)
                .first_try(text::concatenate_known)
                .prepares(&["shelf_labels", "sorting_lanes"]),
            Step::table("parse", parcel("booked"), calendar::parse)
                .first_try(calendar::parse_loosely)
                .prepares(&["booking_days"]),
            Step::table("print_times", [scans()], calendar::print_times),
            Step::table("epochs", [scans()], calendar::epochs)
                .prepares(&["scan_times"]),
            Step::table("calendar", [scans()], calendar::calendar)
                .first_try(calendar::calendar_with_times),
            Step::table("date_parts", [scans()], calendar::date_parts)
                .prepares(&["contract_renewals", "weekly_volumes"]),
            Step::table("zones", [scans()], times::zones)
                .first_try(times::zones_or_fail)
                .prepares(&["shift_starts"]),
            Step::table("hourly", [scans()], times::hourly)
                .first_try(times::hourly_with_nulls)
                .prepares(&["depot_load"]),
            Step::table("as_of", [scans(), tariffs()], times::as_of)
                .prepares(&["tariff_in_force"]),
            Step::table("clock", [scans()], times::clock)
                .prepares(&["overdue_parcels"]),
            Step::table("durations", [scans()], times::durations)
                .prepares(&["service_levels"]),
        ],
    }
    .run()
}
