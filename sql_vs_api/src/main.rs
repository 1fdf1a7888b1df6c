use std::process::ExitCode;

use shared::tables::{
    departments, employees, products, purchases, region_sales, regions,
    takings, transactions,
};
use shared::{Lesson, Step};

mod ad_hoc;
mod by_region;
mod cheat_sheet;
mod dialect;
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
    let spent = || [sales(&["customer_id", "amount"])];
    let to_quote = sales(&["customer_id", "status", "loyalty_years"]);
    let to_box = takings().only(&["item", "units"]);
    let to_count = purchases().only(&["customer", "date"]);
    let to_join = [employees(), departments()];
    let names = regions().only(&["region_name"]);
    Lesson {
        name: env!("CARGO_PKG_NAME"),
        title: "SQL or the DataFrame API",
        introduction: "Polars, like Spark, turns SQL and method calls \
            into the same kind of plan, and gives both to one optimiser. \
            So choose between them by who will read, test and change the \
            code.\n\n\
            Several steps are written both ways, first in SQL and then \
            with the DataFrame API. The others show Spark SQL that Polars \
            answers differently, and what to write instead.",
        sources: &[
            include_str!("session.rs"),
            include_str!("queries.rs"),
            include_str!("dialect.rs"),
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
                .verdict("for a simple query, SQL is shorter."),
            Step::table("quoting", [to_quote], dialect::quoting)
                .first_try(dialect::double_quotes)
                .prepares(&["docks_to_refill"]),
            Step::forms("join_aggregate", [to_total, regions()])
                .via("sql", queries::join_aggregate_sql)
                .via("api", queries::join_aggregate_api)
                .idiom(queries::plain_total)
                .via("tuned", tuned::join_aggregate_tuned)
                .leaving_out("run_sql")
                .leaving_out("checked")
                .streaming()
                .verdict("SQL reads better; the API's parts can be reused."),
            Step::table("distinct_count", spent(), queries::distinct_count)
                .first_try(queries::null_counted)
                .prepares(&["roaming_riders"]),
            Step::table("null_order", spent(), dialect::null_order)
                .first_try(dialect::nulls_sorted_last)
                .prepares(&["service_queue"]),
            Step::forms("tiers", [to_tier])
                .via("sql", tiers::tiers_sql)
                .via("api", tiers::tiers_api)
                .first_try(tiers::reused_alias)
                .aside(tiers::one_with_columns)
                .verdict("use the API, so that you can test each rule.")
                .prepares(&["battery_swaps"]),
            Step::table(
                "null_branch",
                [sales(&["amount"])],
                tiers::null_branch,
            )
            .first_try(tiers::null_kept)
            .prepares(&["capped_fares"]),
            Step::table("mixed", to_mix, tiers::mixed)
                .verdict("use both, each where it is clearer.")
                .prepares(&["analyst_report"]),
            Step::table(
                "user_text",
                [sales(&["status"])],
                dialect::user_text,
            )
            .first_try(dialect::text_pasted_in)
            .prepares(&["station_search"]),
            Step::table("full_join", to_join, dialect::full_join)
                .first_try(dialect::two_keys)
                .prepares(&["night_audit"]),
            Step::table("no_udf", [to_box], udf::no_udf)
                .first_try(udf::rounded_down)
                .prepares(&["overtime_fees"]),
            Step::forms("udf", spent())
                .via("sql", udf::udf_sql)
                .via("api", udf::udf_api)
                .aside(udf::cost)
                .verdict("one function serves both. Prefer an expression."),
            Step::table("text_udf", [names], udf::text_udf)
                .prepares(&["mistyped_bike_codes"]),
            Step::forms("windows", [to_window])
                .via("sql", windows::windows_sql)
                .via("api", windows::windows_api)
                .first_try(windows::nulls_last_ignored)
                .verdict("a tie. Both let you define a window once."),
            Step::table("running_average", spent(), windows::running_average)
                .first_try(windows::whole_average)
                .prepares(&["bike_rating_trend"]),
            Step::table("default_frame", [to_count], windows::default_frame)
                .first_try(windows::ties_left_out)
                .prepares(&["depot_stock_by_hour"]),
            Step::forms("by_region", amounts())
                .via("sql", by_region::by_region_sql)
                .via("api", by_region::by_region_api)
                .idiom(by_region::plain_sum)
                .aside(by_region::tests_compared)
                .verdict("use the API. A function is easy to test."),
            Step::text("same_plan", amounts(), by_region::same_plan)
                .verdict("choose the form that is easier to maintain."),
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
