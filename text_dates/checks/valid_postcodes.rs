use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "a look ahead",
            "Regular expressions",
            "Polars' regular expressions have no look-ahead such as (?!00). \
             Test the start of the text separately, with starts_with.",
            |inputs| a_look_ahead(inputs.table("addresses")?),
        )
        .mistake(
            "any digits",
            "Regular expressions",
            "In Polars, \\d also matches the digits of other scripts, such \
             as Arabic. In Spark it matches only 0 to 9, so write [0-9].",
            |inputs| any_digits(inputs.table("addresses")?),
        )
}

fn a_look_ahead(addresses: LazyFrame) -> PolarsResult<LazyFrame> {
    let five_digits =
        col("postcode").str().contains(lit(r"^(?!00)\d{5}\z"), true);
    let reserved = col("postcode").str().starts_with(lit("00"));
    Ok(addresses.with_column(five_digits.and(reserved.not()).alias("valid")))
}

fn any_digits(addresses: LazyFrame) -> PolarsResult<LazyFrame> {
    let five_digits = col("postcode").str().contains(lit(r"^\d{5}$"), true);
    let reserved = col("postcode").str().starts_with(lit("00"));
    Ok(addresses.with_column(five_digits.and(reserved.not()).alias("valid")))
}
