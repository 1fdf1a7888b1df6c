use std::process::ExitCode;

use shared::tables::{products, region_sales, regions, transactions};
use shared::{Lesson, Step};

mod ad_hoc;
mod by_region;
mod cheat_sheet;
mod queries;
mod session;
mod tiers;
mod tuned;
mod udf;
mod windows;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let sales = |columns: &[&str]| transactions().only(columns);
    let amounts = || [region_sales().only(&["region", "amount"])];
    let to_filter = sales(&["customer_id", "sale_date", "amount", "status"]);
    let to_total = sales(&["region_id", "sale_date", "amount"]);
    let to_tier = sales(&["customer_id", "amount", "loyalty_years"]);
    let to_window = sales(&["customer_id", "sale_date", "amount"]);
    let to_mix = sales(&["region_id", "product_id", "sale_date", "amount"]);
    let to_mix = [to_mix, regions(), products().only(&["product_id"])];
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "SQL or the DataFrame API",
        introduction: "Polars, like Spark, turns SQL and method calls into \
            the same kind of plan and gives both to one optimiser. So the \
            choice is about who reads, tests and changes the code. Each \
            step is written both ways, and the two are compared as you read.",
        sources: &[
            include_str!("session.rs"),
            include_str!("queries.rs"),
            include_str!("tuned.rs"),
            include_str!("tiers.rs"),
            include_str!("windows.rs"),
            include_str!("udf.rs"),
            include_str!("by_region.rs"),
            include_str!("cheat_sheet.rs"),
            include_str!("ad_hoc.rs"),
        ],
        spark: include_str!("../spark/steps.py"),
        steps: vec![
            Step::forms("filter", [to_filter])
                .via("sql", queries::filter_sql)
                .via("api", queries::filter_api)
                .aside(queries::filter_after_select)
                .verdict("SQL is shorter."),
            Step::forms("join_aggregate", [to_total, regions()])
                .via("sql", queries::join_aggregate_sql)
                .via("api", queries::join_aggregate_api)
                .idiom(queries::plain_total)
                .via("tuned", tuned::join_aggregate_tuned)
                .leaving_out("run_sql")
                .leaving_out("checked")
                .streaming()
                .verdict("SQL reads better; the API's parts can be reused."),
            Step::forms("tiers", [to_tier])
                .via("sql", tiers::tiers_sql)
                .via("api", tiers::tiers_api)
                .verdict("the API. Each rule is a function you can test."),
            Step::forms("windows", [to_window])
                .via("sql", windows::windows_sql)
                .via("api", windows::windows_api)
                .first_try(windows::nulls_last_ignored)
                .verdict("a tie. Both define the window once."),
            Step::table("mixed", to_mix, tiers::mixed)
                .verdict("use both, each where it is clearer."),
            Step::forms("udf", [sales(&["customer_id", "amount"])])
                .via("sql", udf::udf_sql)
                .via("api", udf::udf_api)
                .aside(udf::cost)
                .verdict("share the function, but prefer an expression."),
            Step::forms("by_region", amounts())
                .via("sql", by_region::by_region_sql)
                .via("api", by_region::by_region_api)
                .idiom(by_region::plain_sum)
                .aside(by_region::tests_compared)
                .verdict("the API. A function invites a real test."),
            Step::text("same_plan", amounts(), by_region::same_plan)
                .verdict("choose for upkeep, not for speed."),
            Step::text(
                "cheat_sheet",
                [transactions(), regions()],
                cheat_sheet::cheat_sheet,
            ),
            Step::sql("sql", ad_hoc::SAMPLE, ad_hoc::any_query)
                .finding_tables(sql::tables_in),
        ],
    }
    .run()
}
