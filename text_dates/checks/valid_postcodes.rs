use checker::Check;
use polars::prelude::*;

pub fn check() -> Check {
    Check::default()
        .mistake(
            "a look ahead",
            "Regular expressions",
            "Rust's patterns have no look-ahead. Test the start of the \
             text separately.",
            |inputs| a_look_ahead(inputs.table("addresses")?),
        )
        .mistake(
            "any digits",
            "Regular expressions",
            "In Rust \\d matches the digits of every script. Java's is \
             [0-9].",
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
