use std::process::ExitCode;

use shared::tables::{albums, messages, plays};
use shared::{Lesson, Step};

mod lists;
mod reshaping;
mod structs;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Nested data",
        introduction: "Spark's array is a list in Polars, under `list()`, and \
            its struct is a struct, under `struct_()`. Polars has no map.",
        sources: &[
            include_str!("lists.rs"),
            include_str!("structs.rs"),
            include_str!("reshaping.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("gather", [plays()], lists::gather)
                .first_try(lists::gather_everything),
            Step::table("look_inside", [albums()], lists::look_inside)
                .first_try(lists::look_and_say_no),
            Step::table("spread", [albums()], lists::spread)
                .first_try(lists::spread_and_keep),
            Step::table("lambdas", [albums()], lists::lambdas),
            Step::table("outer_column", [albums()], lists::outer_column),
            Step::table("structs", [plays()], structs::structs),
            Step::table("maps", [plays()], structs::maps),
            Step::table("json", [messages()], structs::json)
                .first_try(structs::json_or_fail),
            Step::table("pivot", [plays()], reshaping::pivot)
                .first_try(reshaping::pivot_with_zeros),
        ],
    }
    .run()
}
