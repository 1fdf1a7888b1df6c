use std::process::ExitCode;

use shared::tables::{lots, quotes};
use shared::{Lesson, Step};

mod functions;
mod numbers;
mod schemas;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let quoted = |columns| [quotes().only(columns)];
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Types and schemas",
        introduction: "A lazy frame knows its schema before it reads a row, \
            so code can be built from it. The types have Spark's widths, but \
            not always its arithmetic.",
        sources: &[
            include_str!("schemas.rs"),
            include_str!("numbers.rs"),
            include_str!("functions.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("each_column", [lots()], schemas::each_column),
            Step::table("in_stages", [lots()], schemas::in_stages)
                .first_try(schemas::all_at_once),
            Step::table("driver", [lots()], schemas::driver),
            Step::table("casts", quoted(&["kilos"]), numbers::casts)
                .first_try(numbers::casts_as_they_come),
            Step::table("integers", [lots()], numbers::integers)
                .first_try(numbers::integers_that_wrap),
            Step::table("money", quoted(&["price", "kilos"]), numbers::money)
                .first_try(numbers::money_at_one_scale),
            Step::table("nan", quoted(&["origin", "moisture"]), numbers::nan)
                .first_try(numbers::nan_skipped),
            Step::table("keys", [lots()], functions::keys),
            Step::table("own_function", [lots()], functions::own_function),
        ],
    }
    .run()
}
