use std::process::ExitCode;

use shared::tables::{customs, lots, quotes};
use shared::{Lesson, Step};

mod casts;
mod functions;
mod numbers;
mod schemas;
mod values;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let quoted = |columns| [quotes().only(columns)];
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Types and schemas",
        introduction: "A lazy frame knows the names and types of its columns \
            before it reads a row. The first half of this lesson uses that \
            to write code that works on any table. The second half is about \
            the types themselves. Polars has Spark's integers, decimals and \
            floats, but its casts and arithmetic sometimes give other \
            answers.",
        sources: &[
            include_str!("schemas.rs"),
            include_str!("values.rs"),
            include_str!("casts.rs"),
            include_str!("numbers.rs"),
            include_str!("functions.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("renaming", [lots()], schemas::renaming)
                .prepares(&["tidy_headers"]),
            Step::table("each_column", [lots()], schemas::each_column)
                .prepares(&["blank_to_null"]),
            Step::table("per_column", [quotes()], schemas::per_column)
                .prepares(&["missing_values"]),
            Step::table("in_stages", [lots()], schemas::in_stages)
                .first_try(schemas::all_at_once),
            Step::table("greatest", quoted(&["moisture"]), numbers::greatest)
                .prepares(&["landed_costs"]),
            Step::table("column_loop", [lots()], schemas::column_loop),
            Step::table("driver", [lots()], values::driver)
                .prepares(&["origin_flags"]),
            Step::table("no_collect", [lots()], values::no_collect)
                .prepares(&["large_lots"]),
            Step::table("casts", quoted(&["kilos"]), casts::casts)
                .first_try(casts::casts_as_they_come),
            Step::table("booleans", [customs()], casts::booleans)
                .first_try(casts::booleans_by_cast)
                .prepares(&["typed_manifest"]),
            Step::table("ansi_off", quoted(&["kilos"]), casts::ansi_off)
                .first_try(casts::ansi_off_by_cast)
                .prepares(&["legacy_counts"]),
            Step::table("integers", [lots()], numbers::integers)
                .first_try(numbers::integers_that_wrap)
                .prepares(&["pallet_loads"]),
            Step::table("money", quoted(&["price", "kilos"]), numbers::money)
                .first_try(numbers::money_at_one_scale)
                .prepares(&["invoice_totals"]),
            Step::table(
                "quotients",
                quoted(&["price", "kilos"]),
                numbers::quotients,
            )
            .first_try(numbers::quotients_at_one_scale)
            .prepares(&["average_prices"]),
            Step::table(
                "drop_missing",
                quoted(&["origin", "moisture"]),
                numbers::drop_missing,
            )
            .first_try(numbers::drop_only_nulls),
            Step::table("nan", quoted(&["origin", "moisture"]), numbers::nan)
                .first_try(numbers::nan_skipped)
                .prepares(&["moisture_readings"]),
            Step::table("keys", [lots()], functions::keys)
                .prepares(&["lot_keys"]),
            Step::table("own_function", [lots()], functions::own_function)
                .prepares(&["cupping_grades", "contract_report"]),
        ],
    }
    .run()
}
