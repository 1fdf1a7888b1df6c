use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "text pasted into the query",
            "Text from a user",
            "A quote in the text ends the SQL string, and what follows it \
             is read as SQL. Filter with `lit(search)` before you register \
             the frame.",
            |inputs| port(inputs.table("rides")?, inputs.get("search")?),
        )
        .mistake(
            "quotes removed",
            "Text from a user",
            "Without its quote, St John's Gate is a different name. Leave \
             the text as it is, and filter with `lit(search)`.",
            |inputs| {
                without_quotes(inputs.table("rides")?, inputs.get("search")?)
            },
        )
}

fn port(rides: LazyFrame, search: &str) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("rides", rides);
    context.execute(&format!(
        "SELECT rider, COUNT(*) AS visits FROM rides
         WHERE station = '{search}' GROUP BY rider"
    ))
}

fn without_quotes(rides: LazyFrame, search: &str) -> PolarsResult<LazyFrame> {
    let search = search.replace('\'', "");
    let mut context = SQLContext::new();
    context.register("rides", rides);
    context.execute(&format!(
        "SELECT rider, COUNT(*) AS visits FROM rides
         WHERE station = '{search}' GROUP BY rider"
    ))
}
