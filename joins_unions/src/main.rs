use std::process::ExitCode;

use shared::tables::{bonuses, departments, employees, new_hires};
use shared::{Lesson, Step};

mod joins;
mod keys;
mod matches;
mod unions;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    use {joins::*, keys::*, matches::*, unions::*};
    let joined = || [employees(), departments()];
    let stacked = || [employees(), new_hires()];
    let with_bonuses = |table| [table, bonuses()];
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Joins and unions",
        introduction: "A join puts two tables side by side. It matches their \
            rows on a key, and the result has the columns of both. A union \
            puts one table under the other, and the result has the rows of \
            both.\n\n\
            The tables keep their Spanish column names: `Nombre` is the name, \
            and `Departamento` is the department.",
        sources: &[
            include_str!("joins.rs"),
            include_str!("matches.rs"),
            include_str!("keys.rs"),
            include_str!("unions.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("inner", joined(), inner)
                .idiom(plain_inner)
                .prepares(&["packing_slips"]),
            Step::table("left", joined(), left),
            Step::table("count_matches", joined(), count_matches)
                .first_try(count_rows)
                .prepares(&["orders_per_customer"]),
            Step::table("right", joined(), right)
                .first_try(right_as_it_comes)
                .prepares(&["shelf_guide"]),
            Step::table("full", joined(), full)
                .first_try(full_with_two_keys)
                .streaming()
                .prepares(&["stocktake_gaps"]),
            Step::table("semi", with_bonuses(employees()), semi)
                .first_try(inner_for_semi)
                .prepares(&["reviewed_books"]),
            Step::table("anti", joined(), anti).prepares(&["lapsed_customers"]),
            Step::table("cross", joined(), cross).prepares(&["delivery_quotes"]),
            Step::table("self_join", [bonuses()], self_join).prepares(&["club_referrals"]),
            Step::table("several_keys", stacked(), several_keys).prepares(&["edition_prices"]),
            Step::table("null_safe", joined(), null_safe)
                .first_try(nulls_apart)
                .prepares(&["postage_due"]),
            Step::table("union", stacked(), union).idiom(plain_concat),
            Step::table("union_distinct", stacked(), union_distinct).idiom(plain_unique),
            Step::table("union_by_position", joined(), union_by_position)
                .first_try(other_names)
                .prepares(&["van_routes"]),
            Step::table("union_by_name", joined(), union_by_name).prepares(&["combined_takings"]),
            Step::table(
                "total_then_join",
                with_bonuses(departments()),
                total_then_join,
            )
            .first_try(join_then_total)
            .prepares(&["still_owed"]),
        ],
    }
    .run()
}
