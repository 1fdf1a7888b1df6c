use std::process::ExitCode;

use shared::tables::{departments, employees, new_hires};
use shared::{Lesson, Step};

mod joins;
mod unions;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let joined = || [employees(), departments()];
    let stacked = || [employees(), new_hires()];
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "Joins and unions",
        introduction: "A join puts tables side by side: it matches rows on \
            a key and adds columns. A union puts one table under another: \
            it matches nothing and adds rows.",
        sources: &[include_str!("joins.rs"), include_str!("unions.rs")],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::table("inner", joined(), joins::inner)
                .idiom(joins::plain_inner),
            Step::table("left", joined(), joins::left),
            Step::table("right", joined(), joins::right)
                .first_try(joins::right_as_it_comes),
            Step::table("full", joined(), joins::full)
                .first_try(joins::full_with_two_keys)
                .streaming(),
            Step::table("union", stacked(), unions::union)
                .idiom(unions::plain_concat),
            Step::table("union_distinct", stacked(), unions::union_distinct),
        ],
    }
    .run()
}
