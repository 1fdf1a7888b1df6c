// Cupping grades
//
// Spark calls a Python `udf` for nulls too, and the function may return one.
// In Rust both are `None`, which is why `badge` takes and returns an
// `Option`. `match` takes the first line that fits, and `_` fits any score.
// `as usize` converts the score to the type that `repeat` needs.

use polars::prelude::*;

/// Every lot, with `badge` at the end.
pub fn cupping_grades(lots: LazyFrame) -> PolarsResult<LazyFrame> {
    let each = |scores: Column| {
        let badges: StringChunked = scores.i64()?.iter().map(badge).collect();
        Ok(badges.into_column())
    };
    let text = |_: &Schema, score: &Field| {
        Ok(Field::new(score.name.clone(), DataType::String))
    };
    Ok(lots.with_column(col("score").map(each, text).alias("badge")))
}

fn badge(score: Option<i64>) -> Option<String> {
    match score {
        None => Some("pending".to_owned()),
        Some(score) if score >= 80 => {
            Some("*".repeat((score as usize - 75) / 5))
        }
        Some(_) => None,
    }
}
