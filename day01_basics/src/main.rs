use std::process::ExitCode;

use shared::tables::{people, people_txt, wallets};
use shared::{Lesson, Step};

use crate::people_file::PeopleFile;

mod columns;
mod conditions;
mod numbers;
mod people_file;
mod rows;
mod screen;
mod session;
mod text;
mod views;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    use {columns::*, conditions::*, numbers::*, rows::*, views::*};
    let names = || people().only(&["name"]);
    let ages = || people().only(&["age"]);
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "First DataFrames",
        introduction: "Polars is a library that runs inside your program. As \
            in Spark, you first describe a query and then run it. Each step \
            shows some PySpark, the same in Polars, and the result.\n\n\
            Rust has no exceptions. A function that can fail returns a \
            `PolarsResult`, which is `Ok(value)` or an error. A `?` after a \
            call takes the value out, or returns the error at once. The last \
            line of a function has no `;` and is its result. The page \
            docs/rust.md explains the rest of the Rust that you will meet.",
        sources: &[
            include_str!("session.rs"),
            include_str!("columns.rs"),
            include_str!("conditions.rs"),
            include_str!("rows.rs"),
            include_str!("numbers.rs"),
            include_str!("views.rs"),
            include_str!("text.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::text("session", [], session::session)
                .in_full(session::with_live_settings),
            Step::text("read_file", [], PeopleFile(session::read_file)),
            Step::table("show", [people()], session::show)
                .aside(session::printed),
            Step::text("schema", [people().open()], session::schema),
            Step::table("select_name", [names()], select_name),
            Step::table("age_plus_one", [people()], age_plus_one)
                .idiom(plain_plus_one)
                .leaving_out("checked")
                .prepares(&["price_board"]),
            Step::table("with_over_21", [people()], with_over_21),
            Step::table("dog_years", [people()], dog_years)
                .first_try(plain_division)
                .prepares(&["average_speed"]),
            Step::table("older_than_21", [people()], older_than_21),
            Step::table("andy_or_no_age", [people()], andy_or_no_age)
                .first_try(text_without_lit),
            Step::table("not_thirty", [people()], not_thirty)
                .first_try(plain_neq)
                .prepares(&["billable_rides"]),
            Step::table("age_group", [people()], age_group),
            Step::table("may_rent_a_car", [people()], may_rent_a_car)
                .first_try(otherwise_no)
                .prepares(&["fare_bands"]),
            Step::table("first_two", [people()], first_two),
            Step::table("oldest_first", [people()], oldest_first)
                .first_try(plain_sort)
                .prepares(&["longest_rides"]),
            Step::table("count_by_age", [ages()], count_by_age)
                .first_try(count_ages),
            Step::table("distinct_ages", [people()], distinct_ages)
                .first_try(plain_n_unique)
                .prepares(&["riders_per_station"]),
            Step::table("cast_text", [wallets()], cast_text)
                .first_try(plain_cast)
                .prepares(&["odometer_readings"]),
            Step::table("remainder", [wallets()], remainder)
                .first_try(plain_remainder)
                .prepares(&["hours_overdue"]),
            Step::table("temp_view", [people()], temp_view)
                .aside(second_session),
            Step::table("global_temp_view", [people()], global_view),
            Step::table("sorted_in_sql", [ages()], sorted_in_sql)
                .first_try(copied_query)
                .prepares(&["workshop_queue"]),
            Step::table("inferred_schema", [people_txt()], text::teenagers),
            Step::text("json_to_struct", [], text::json_to_struct)
                .prepares(&["dock_reports"]),
            Step::table("explicit_schema", [people_txt()], text::names)
                .prepares(&["partner_feed"]),
        ],
    }
    .run()
}
