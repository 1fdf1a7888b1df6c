use std::process::ExitCode;

use shared::tables::{people, people_txt};
use shared::{Lesson, Step};

mod columns;
mod session;
mod text;
mod views;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let names = || people().only(&["name"]);
    let ages = || people().only(&["age"]);
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "First DataFrames",
        introduction: "Polars is a library inside your process, with the \
            same two halves as Spark: you describe a query, then you run \
            it. Each example is a function from lazy frames to a lazy \
            frame. In Rust, `?` hands an error to the caller, and `Ok(..)` \
            wraps a result that succeeded.",
        sources: &[
            include_str!("session.rs"),
            include_str!("columns.rs"),
            include_str!("views.rs"),
            include_str!("text.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::text("session", [], session::session)
                .in_full(session::with_live_settings),
            Step::table("show", [people()], columns::show),
            Step::text("schema", [people().open()], session::schema),
            Step::table("select_name", [names()], columns::select_name),
            Step::table("age_plus_one", [people()], columns::age_plus_one)
                .idiom(columns::plain_plus_one)
                .leaving_out("checked"),
            Step::table("older_than_21", [people()], columns::older_than_21),
            Step::table("with_over_21", [people()], columns::with_over_21),
            Step::table("age_group", [people()], columns::age_group),
            Step::table("oldest_first", [people()], columns::oldest_first)
                .first_try(columns::plain_sort),
            Step::table("count_by_age", [ages()], columns::count_by_age)
                .first_try(columns::count_ages),
            Step::table("temp_view", [people()], views::temp_view)
                .aside(views::second_session),
            Step::table("global_temp_view", [people()], views::global_view),
            Step::table("inferred_schema", [people_txt()], text::teenagers),
            Step::table("explicit_schema", [people_txt()], text::names),
        ],
    }
    .run()
}
