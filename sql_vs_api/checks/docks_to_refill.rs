use checker::Check;
use polars::prelude::*;
use polars::sql::SQLContext;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "text in double quotes",
            "Names and text",
            "Spark reads \"centre\" as text, but Polars SQL reads double \
             quotes as the name of a column. Write 'centre'.",
            |inputs| double_quoted(inputs.table("stations")?),
        )
        .mistake(
            "no alias",
            "Names and text",
            "Polars names a calculation after its first column, here \
             `docks`. Add `AS empty_docks`.",
            |inputs| unnamed(inputs.table("stations")?),
        )
}

fn double_quoted(stations: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("stations", stations);
    context.execute(
        "SELECT station, docks - bikes AS empty_docks FROM stations
         WHERE zone = \"centre\" AND bikes < 3",
    )
}

fn unnamed(stations: LazyFrame) -> PolarsResult<LazyFrame> {
    let mut context = SQLContext::new();
    context.register("stations", stations);
    context.execute(
        "SELECT station, docks - bikes FROM stations
         WHERE zone = 'centre' AND bikes < 3",
    )
}
